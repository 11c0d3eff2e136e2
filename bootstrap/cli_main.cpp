#include "app/out_of_memory.h"
#include "bootstrap/services.h"
#include "ui/cli/program.h"

#include <QGuiApplication>
#ifdef ALLOT_WITH_MIMALLOC
#include <mimalloc.h>
#endif

#include <memory>

int main(int argc, char *argv[]) {
    allot::prepareForOutOfMemory();
#ifdef ALLOT_WITH_MIMALLOC
    // A large import reads memory all over, and is a fifth quicker with large pages. The window,
    // which stays open all day, keeps the system's allocator and its smaller footprint.
    mi_option_enable(mi_option_large_os_pages);
#endif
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
