#pragma once

class QWidget;

namespace allot::desktop {

class Shell;
struct OtherBatch;

/// Asks from which batch on the shelves a line's units were taken, and how many.
void askForOtherBatch(Shell &shell, QWidget *parent, const OtherBatch &question);

} // namespace allot::desktop
