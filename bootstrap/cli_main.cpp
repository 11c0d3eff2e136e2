#include "bootstrap/services.h"
#include "ui/cli/program.h"

#include <QGuiApplication>

#include <memory>

int main(int argc, char *argv[]) {
    allot::prepareProcess();
    QStringList words;
    for (int index = 1; index < argc; ++index)
        words << QString::fromLocal8Bit(argv[index]);

    int nameOnly = 1; // Qt would take an argument such as -style for its own.
    std::unique_ptr<QCoreApplication> application;
    if (allot::cli::needsFonts(words)) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        application = std::make_unique<QGuiApplication>(nameOnly, argv);
    } else {
        application = std::make_unique<QCoreApplication>(nameOnly, argv);
    }
    return allot::cli::run(words, allot::makeServices());
}
