#pragma once

#include "app/scanning/lookup.h"
#include "app/scanning/tally.h"
#include "ui/desktop/framework/look/message.h"

#include <QCoreApplication>

namespace allot::desktop {

/// What a scan did, or why it did nothing, in a clerk's words.
class ScanWording {
    Q_DECLARE_TR_FUNCTIONS(ScanWording)

public:
    [[nodiscard]] static Message describe(const Verdict &verdict, const Tally &tally,
                                          const Scan &scan);
    /// Says that a scan matched nothing.
    [[nodiscard]] static QString describeMiss(const Lookup &lookup);
    /// The scan's raw text, with its separators made visible.
    [[nodiscard]] static QString shown(const std::string &raw);

private:
    static QString aboutLine(const Verdict &verdict, const TallyLine &line, const Tick &tick);
    static QString wrongLot(const std::string &scanned, const TallyLine &line);
    static QString unreadable(const Scan &scan);
    static QString withHint(const QString &sentence, const std::optional<LayoutHint> &hint);
};

} // namespace allot::desktop
