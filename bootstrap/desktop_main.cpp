#include "app/out_of_memory.h"
#include "bootstrap/services.h"
#include "ui/desktop/application.h"

#include <QApplication>

int main(int argc, char *argv[]) {
    allot::prepareForOutOfMemory();
    const QApplication application{argc, argv};
    allot::prepareProcess(); // Afterwards, so that a missing display is reported on the terminal.
    return allot::desktop::run(allot::makeServices());
}
