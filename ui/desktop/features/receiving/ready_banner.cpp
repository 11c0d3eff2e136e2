#include "ui/desktop/features/receiving/ready_banner.h"

#include "app/printing/paperwork.h"
#include "ui/desktop/features/picking/pick_dialog.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/tr.h"

namespace allot::desktop {
namespace {

void showReadyBanner(Shell &shell, const std::vector<OrderId> &orders) {
    constexpr qsizetype mostNamed = 12;
    if (orders.empty())
        return shell.hideBanner("ready");
    QStringList names;
    for (const OrderId &order : orders)
        names << wording::text(order);
    if (names.size() > mostNamed)
        names = names.first(mostNamed) << QStringLiteral("…");
    const int count = static_cast<int>(orders.size());
    shell.showBanner(
        "ready",
        {Tr::tr("%Ln order(s) just became ready: %1", nullptr, count).arg(names.join(", ")),
         Tone::Good,
         {{"pickReadyButton", Tr::tr("Pick %Ln order(s)…", nullptr, count),
           [&shell, orders] { PickDialog::start(shell, orders); }}},
         true});
}

} // namespace

void announceOrdersMadeReady(Shell &shell, const Outcome &outcome) {
    readThen(
        shell, &shell,
        [outcome](Queries &queries, Date today) {
            std::vector<OrderId> orders;
            for (const OrderSummaryRow &row : readOrdersMadeReady(queries, outcome, today))
                orders.push_back(row.id);
            return orders;
        },
        [&shell](const std::vector<OrderId> &orders) { showReadyBanner(shell, orders); });
}

} // namespace allot::desktop
