#pragma once

#include "ui/desktop/framework/look/widgets.h"

namespace allot::desktop {

class ImportPresenter;
struct ImportReview;

/// The first thing that stands between the user and the import, with its likely answers as
/// buttons named "answer1", "answer2"... Empty if nothing does.
[[nodiscard]] Message promptOf(ImportPresenter &presenter, const QString &fileName);

/// As "12 new, 3 changed, 40 unchanged; 1,200 units."
[[nodiscard]] QString summaryOf(const ImportReview &review);

} // namespace allot::desktop
