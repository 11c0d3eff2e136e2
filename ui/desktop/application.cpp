#include "ui/desktop/application.h"

#include "app/out_of_memory.h"
#include "ui/desktop/desktop.h"
#include "ui/desktop/framework/shell/window_commands.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/language.h"
#include "ui/wording/wording.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QMessageBox>

#include <cstdio>
#include <new>

namespace allot::desktop {

namespace {

constexpr int wrongUsage = 2;
constexpr int startAgain = -1;

struct Arguments {
    std::optional<DatabaseAddress> address;
    QString fileToImport;
};

/// Exits the program for --help and --version.
tl::expected<Arguments, QString> readArguments() {
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Gives each order line a batch of stock."));
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption database(
        "db", Tr::tr("The warehouse: a file, or a postgresql:// URL. By default, $ALLOT_DB."),
        Tr::tr("DATABASE"));
    parser.addOption(database);
    parser.addPositionalArgument(Tr::tr("FILE"), Tr::tr("Shipments or orders to import."),
                                 u'[' + Tr::tr("FILE") + u']');
    if (!parser.parse(QApplication::arguments()))
        return tl::make_unexpected(parser.errorText());
    parser.process(QApplication::arguments());
    if (parser.positionalArguments().size() > 1)
        return tl::make_unexpected(Tr::tr("Name one file at most."));

    const QString location =
        parser.isSet(database) ? parser.value(database) : qEnvironmentVariable("ALLOT_DB");
    Arguments arguments{.fileToImport = parser.positionalArguments().value(0)};
    if (!location.isEmpty())
        arguments.address = DatabaseAddress{location.toStdString()};
    return arguments;
}

/// Updates `arguments` so that the next window opens the warehouse that this one showed.
int showWindow(const Services &services, Arguments &arguments) try {
    Desktop desktop(services);
    Shell &shell = desktop.shell();
    QObject::connect(&shell, &Shell::languageChosen, [] { QApplication::exit(startAgain); });
    QObject::connect(
        &shell.backend(), &Backend::opened, &shell,
        [&] {
            if (const QString file = std::exchange(arguments.fileToImport, {}); !file.isEmpty())
                emit shell.fileDropped(QFileInfo(file).absoluteFilePath());
        },
        Qt::QueuedConnection);
    shell.window()->show();
    shell.openWarehouse(arguments.address);

    const int code = QApplication::exec();
    if (const ConnectedDatabase *open = shell.backend().database())
        arguments.address = open->address;
    return code;
} catch (const std::bad_alloc &) {
    // A worker reports its own lack of memory. This was the window's, and Qt cannot resume an event
    // loop that an exception has left.
    QMessageBox::critical(nullptr, QStringLiteral("Allot"), wording::outOfMemoryLastWords());
    return outOfMemoryExitCode;
}

} // namespace

int run(const Services &services) {
    wording::installLanguage(chosenLanguage(Preferences()));
    auto arguments = readArguments();
    if (!arguments) {
        std::fprintf(stderr, "allot: %s\n", qPrintable(arguments.error()));
        return wrongUsage;
    }
    for (;;) {
        if (const int code = showWindow(services, *arguments); code != startAgain)
            return code;
        wording::installLanguage(chosenLanguage(Preferences()));
    }
}

} // namespace allot::desktop
