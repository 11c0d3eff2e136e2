// Times the real window on a large database beside a small one, and during a large import.
//
// Usage: reads_window_benchmark LARGE.db SMALL.db [FOLDER]
// FOLDER holds batches.csv and orders.csv. Each window runs in a process of its own, so that
// starting and memory are measured as a user would meet them. It needs no display.

#include "tests/benchmarks/reads/measures.h"
#include "tests/benchmarks/reads/window_driver.h"

#include <QApplication>
#include <QFileInfo>
#include <QProcess>

#include <algorithm>
#include <cstdio>
#include <vector>

using namespace allot::benchmark;

namespace {

struct Figure {
    QString kind;
    QString name;
    double value;
};

void finish(QProcess &process) {
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit ||
        process.exitCode() != 0) {
        throw std::runtime_error(process.program().toStdString() +
                                 " failed: " + process.readAllStandardError().toStdString());
    }
}

std::vector<Figure> measure(const QString &what, const QString &path) {
    QProcess child;
    child.start(QCoreApplication::applicationFilePath(), {what, path});
    finish(child);
    std::vector<Figure> figures;
    for (const QString &line : QString::fromUtf8(child.readAll()).split('\n', Qt::SkipEmptyParts)) {
        const QStringList cells = line.split('\t');
        figures.push_back({cells.value(0), cells.value(1), cells.value(2).toDouble()});
    }
    return figures;
}

double timeShell(const QString &database, const QString &statement) {
    QProcess shell;
    shell.setStandardOutputFile(QProcess::nullDevice());
    QElapsedTimer timer;
    timer.start();
    shell.start("sqlite3", {database, statement});
    finish(shell);
    return millisecondsOf(timer);
}

void print(const Figure &figure, const QString &beside, double limit) {
    std::printf("%-46s %9.0f %9s %9.0f  %s\n", qPrintable(figure.name), figure.value,
                qPrintable(beside), limit, figure.value <= limit ? "ok" : "MISSED");
}

void compareBrowsing(const QString &large, const QString &small) {
    const double scan = timeShell(large, "SELECT * FROM lines");
    const double sum = timeShell(large, "SELECT SUM(quantity) FROM lines WHERE product_id > 0");
    std::printf("The sqlite3 shell reads out every line in %.0f ms, and adds them up in %.0f ms.\n",
                scan, sum);
    std::printf("%-46s %9s %9s %9s\n", "The window (ms, MB)", "large", "small", "limit");

    const std::vector<Figure> baseline = measure("--quick", small);
    for (const Figure &figure : measure("--browse", large)) {
        const auto twin = std::ranges::find(baseline, figure.name, &Figure::name);
        const QString beside = twin == baseline.end() ? "" : QString::number(qRound(twin->value));
        if (figure.kind == "quick")
            print(figure, beside, std::max(3 * twin->value, 150.0));
        else if (figure.kind == "other")
            print(figure, beside, std::max(2 * scan, 1000.0));
        else
            print(figure, beside, figure.kind == "memory" ? 200 : 50);
    }
}

void showWork(const char *title, const QString &what, const QString &folder = {}) {
    std::printf("The window during %s (ms)\n", title);
    for (const Figure &figure : measure(what, folder)) {
        if (figure.kind == "note")
            std::printf("%-46s %9.0f\n", qPrintable(figure.name), figure.value);
        else
            print(figure, {}, figure.kind == "stall" ? 50 : 1000);
    }
}

int run(const QStringList &arguments) {
    const QString first = arguments.value(0);
    if (first == "--import") {
        measureImporting(arguments.value(1));
    } else if (first == "--stocktake") {
        measureStocktaking();
    } else if (first == "--browse" || first == "--quick") {
        measureBrowsing(arguments.value(1), first == "--browse");
    } else if (arguments.size() >= 2 &&
               std::ranges::all_of(arguments, qOverload<const QString &>(&QFileInfo::exists))) {
        compareBrowsing(first, arguments.at(1));
        showWork("a stocktake", "--stocktake");
        if (arguments.size() > 2)
            showWork("an import", "--import", arguments.at(2));
    } else {
        std::fputs("Usage: reads_window_benchmark LARGE.db SMALL.db [FOLDER]\n", stderr);
        return 2;
    }
    return 0;
}

} // namespace

int main(int argc, char **argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application{argc, argv};
    try {
        return run(QApplication::arguments().mid(1));
    } catch (const std::exception &error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
