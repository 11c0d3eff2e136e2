#include "ui/desktop/features/attention/backorder_notice.h"

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

namespace {

constexpr auto outOfStockBanner = "outOfStock";

Message noticeOf(Shell &shell, const std::vector<OutOfStock> &lines) {
    const OutOfStock &first = lines.front();
    const auto show = [&shell] {
        shell.hideBanner(outOfStockBanner);
        shell.showScreen("attention");
    };
    return {lines.size() == 1 ? Tr::tr("Out of stock: %1 in order %2 is now a backorder.")
                                    .arg(wording::mention(first.sku), wording::text(first.order))
                              : Tr::tr("Out of stock: %Ln line(s) became backorders.", nullptr,
                                       static_cast<int>(lines.size())),
            Tone::Warning,
            {{"outOfStockShow", Tr::tr("Show"), show}},
            true};
}

} // namespace

void announceBackorders(Shell &shell) {
    const Backend *backend = &shell.backend();
    const auto hide = [&shell] { shell.hideBanner(outOfStockBanner); };
    QObject::connect(backend, &Backend::commandDone, &shell, hide);
    QObject::connect(backend, &Backend::opened, &shell, hide);
    QObject::connect(backend, &Backend::outOfStock, &shell,
                     [&shell](const std::vector<OutOfStock> &lines) {
                         shell.showBanner(outOfStockBanner, noticeOf(shell, lines));
                     });
}

} // namespace allot::desktop
