#include "ui/desktop/application.h"

#include "ui/desktop/desktop.h"
#include "ui/desktop/tr.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>

#include <cstdio>

namespace allot::desktop {

namespace {

constexpr int wrongUsage = 2;

} // namespace

int run(const Services &services) {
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
    const bool isUnderstood = parser.parse(QApplication::arguments());
    if (!isUnderstood || parser.positionalArguments().size() > 1) {
        const QString reason = isUnderstood ? Tr::tr("Name one file at most.") : parser.errorText();
        std::fprintf(stderr, "allot: %s\n", qPrintable(reason));
        return wrongUsage;
    }
    parser.process(QApplication::arguments());

    const QString named =
        parser.isSet(database) ? parser.value(database) : qEnvironmentVariable("ALLOT_DB");
    Desktop desktop(services);
    Shell &shell = desktop.shell();
    for (const QString &file : parser.positionalArguments()) {
        QObject::connect(
            &shell.backend(), &Backend::opened, &shell,
            [&shell, file] { emit shell.fileDropped(QFileInfo(file).absoluteFilePath()); },
            static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
    }
    shell.window()->show();
    shell.openWarehouse(named.isEmpty() ? std::nullopt
                                        : std::optional(DatabaseAddress{named.toStdString()}));
    return QApplication::exec();
}

} // namespace allot::desktop
