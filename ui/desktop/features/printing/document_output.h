#pragma once

#include "app/ports/documents.h"
#include "ui/desktop/features/printing/output.h"
#include "ui/desktop/framework/look/widgets.h"

#include <functional>

class QPrinter;

namespace allot::desktop {

class Shell;

/// Asks for a printer or a file over `parent`, and makes the document off the window's thread. How
/// it went is told to `report` while `parent` lasts, and otherwise to the status line.
void printOrSave(Shell &shell, QWidget *parent, const Document &document, Output output,
                 const std::function<void(const Message &)> &report = {});

/// Prints or saves the packing slip of the order's last dispatch.
void printOrSaveSlip(Shell &shell, const OrderId &order, Output output);
/// As one job, or one file.
void printOrSaveSlips(Shell &shell, const std::vector<DispatchNumber> &dispatches, Output output);

/// Prints the pages at their true size, unless the paper is smaller. Returns false if the printer
/// fails. Any thread may call this.
[[nodiscard]] bool printPages(const Documents &documents, const Document &document,
                              QPrinter &printer);

} // namespace allot::desktop
