#include "ui/desktop/features/receiving/ready_banner.h"

#include "ui/desktop/features/picking/pick_dialog.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {
namespace {

void showReadyBanner(Shell &shell, const std::vector<OrderBecameReady> &events) {
    constexpr qsizetype mostNamed = 12;
    std::vector<OrderId> orders;
    orders.reserve(events.size());
    for (const OrderBecameReady &event : events)
        orders.push_back(event.order);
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

void announceOrdersMadeReady(Shell &shell) {
    const Backend *backend = &shell.backend();
    QObject::connect(
        backend, &Backend::ordersReady, &shell,
        [&shell](const std::vector<OrderBecameReady> &events) { showReadyBanner(shell, events); });
    QObject::connect(backend, &Backend::opened, &shell, [&shell] { shell.hideBanner("ready"); });
    // The news is stale once a later delivery has come, the orders are worked on, or it is undone.
    QObject::connect(backend, &Backend::commandDone, &shell, [&shell](const Outcome &outcome) {
        const Action action = outcome.act.action;
        if (action == Action::Receive || action == Action::Dispatch || action == Action::Undo)
            shell.hideBanner("ready");
    });
}

} // namespace allot::desktop
