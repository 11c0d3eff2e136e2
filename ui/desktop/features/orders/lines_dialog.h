#pragma once

#include "ui/desktop/framework/forms/command_dialog.h"

namespace allot::desktop {

class LinesEditor;

/// A dialog in which order lines are typed. Enter goes from field to field, and confirms only in
/// the blank line after the last.
class LinesDialog : public CommandDialog {
    Q_OBJECT

public:
    LinesDialog(Shell &shell, const DialogSpec &spec);

    [[nodiscard]] const LinesEditor &lines() const { return *m_lines; }

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    LinesEditor *m_lines;
};

} // namespace allot::desktop
