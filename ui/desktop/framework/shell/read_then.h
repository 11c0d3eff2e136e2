#pragma once

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/wording.h"

#include <QDialog>

#include <utility>

namespace allot::desktop {

/// The dialog that the user is in, or else the window. One may have opened during a read.
[[nodiscard]] inline QWidget *topmostWindow(const Shell &shell) {
    QList<QDialog *> dialogs = shell.window()->findChildren<QDialog *>();
    dialogs.removeIf([](const QDialog *each) { return !each->isVisible() || !each->isModal(); });
    return dialogs.isEmpty() ? shell.window() : dialogs.last();
}

[[nodiscard]] inline bool isInADialog(const Shell &shell) {
    return topmostWindow(shell) != shell.window();
}

/// Runs `read(Queries &, Date today)` off the window's thread, then `use` with what it gave. A
/// failure goes to the status line instead.
template <class Read, class Use>
Ticket readThen(Shell &shell, QObject *receiver, Read read, Use use) {
    return shell.backend().read(
        receiver, std::move(read), [&shell, use = std::move(use)](auto result) {
            if (result)
                return use(std::move(*result));
            wording::log(result.error());
            shell.showResult({wording::describe(result.error()), Tone::Bad});
        });
}

} // namespace allot::desktop
