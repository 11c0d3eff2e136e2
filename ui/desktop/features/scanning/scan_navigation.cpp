#include "ui/desktop/features/scanning/scan_navigation.h"

#include "domain/overloaded.h"
#include "ui/desktop/features/scanning/keyboard_wedge.h"
#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/features/scanning/scan_wording.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/tr.h"

#include <algorithm>

namespace allot::desktop {
namespace {

using wording::text;

constexpr auto banner = "scan";

QString describeTarget(const Match::Target &target) {
    return std::visit(
        Overloaded{
            [](const OrderId &order) { return Tr::tr("Order %1").arg(text(order)); },
            [](const Sku &sku) { return Tr::tr("Product %1").arg(text(sku)); },
            [](const LocationKey &key) { return Tr::tr("Location %1").arg(text(key.name)); },
            [](const ShipmentKey &key) { return Tr::tr("Shipment due %1").arg(text(key.eta)); },
            [](const BatchKey &key) {
                return Tr::tr("Batch %1 of %2").arg(text(key.reference), wording::mention(key.sku));
            }},
        target);
}

void goTo(Shell &shell, const Match::Target &target) {
    std::visit([&](const auto &key) { shell.goTo(key); }, target);
}

/// Opens the likeliest match, and offers the next few.
void show(Shell &shell, const Lookup &lookup) {
    if (lookup.matches.empty()) {
        shell.showBanner(banner, {ScanWording::describeMiss(lookup), Tone::Bad, {}, true});
        return raiseAlarm(shell.window());
    }
    goTo(shell, lookup.matches.front().target);
    if (lookup.matches.size() == 1)
        return shell.hideBanner(banner);

    constexpr std::size_t mostOffered = 3;
    Message others{Tr::tr("“%1” has %Ln other match(es).", nullptr,
                          static_cast<int>(lookup.matches.size() - 1))
                       .arg(ScanWording::shown(lookup.scan.raw)),
                   Tone::Info,
                   {},
                   true};
    for (std::size_t i = 1; i < std::min(lookup.matches.size(), mostOffered + 1); ++i) {
        const Match::Target &target = lookup.matches[i].target;
        others.buttons.push_back({QStringLiteral("scanMatch%1Button").arg(i),
                                  describeTarget(target).replace(u'&', "&&"),
                                  [&shell, target] { goTo(shell, target); }});
    }
    shell.showBanner(banner, others);
}

} // namespace

void listenForScans(Shell &shell) {
    auto *wedge = new KeyboardWedge(shell.window());
    QObject::connect(wedge, &KeyboardWedge::scanned, &shell, [&shell](const QString &raw) {
        readThen(
            shell, &shell,
            [raw = raw.toStdString()](Queries &queries, Date today) {
                return lookUpScan(queries, raw, today);
            },
            [&shell](const Lookup &lookup) { show(shell, lookup); });
    });
}

} // namespace allot::desktop
