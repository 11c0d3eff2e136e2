#pragma once

#include "app/importing/file_news.h"

namespace allot::desktop {

class Shell;

void installImporting(Shell &shell);

/// Opens the wizard on a file that a watched folder could not import. Importing it settles it.
void openWaitingFile(Shell &shell, const FileNews &file);

/// Takes news off Attention, and offers to put it back.
void settle(Shell &shell, const std::vector<std::string> &ids, bool isSettled = true);

} // namespace allot::desktop
