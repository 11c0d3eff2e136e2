#include "ui/desktop/features/dispatching/bench_presenter.h"

#include "app/dispatching/tracking_number.h"
#include "app/ports/queries.h"
#include "app/scanning/match.h"
#include "ui/desktop/framework/backend/warehouse_service.h"
#include "ui/wording/wording.h"

#include <algorithm>
#include <utility>

namespace allot::desktop {

std::vector<Column> BenchPresenter::columns() {
    return {{tr("SKU")},
            {tr("Name"), Column::Kind::Elastic},
            {tr("Batch"), Column::Kind::Elastic},
            {tr("Lot"), Column::Kind::Elastic},
            {tr("Quantity"), Column::Kind::Number}};
}

void BenchPresenter::scan(const std::string &raw) {
    m_scans.push_back(raw);
    takeNextScan();
}

void BenchPresenter::sendWithoutLabel() {
    if (m_parcel && !std::exchange(m_isBusy, true))
        send({});
}

void BenchPresenter::dispatched(const Outcome &outcome) {
    for (const Dispatch &dispatch : outcome.dispatches) {
        m_sent.push_back(dispatch.heading.number);
        m_usedLabels.push_back(dispatch.heading.carriage.tracking);
    }
    m_view.showSentCount(static_cast<int>(m_sent.size()));
    m_view.showFeedback(
        {tr("Order %1 has left. Scan the next one.").arg(wording::text(outcome.act.subject)),
         Tone::Good});
}

void BenchPresenter::takeNextScan() {
    if (m_scans.empty() || std::exchange(m_isBusy, true))
        return;
    const Scan scan = readScan(m_scans.front(), m_service.today());
    m_scans.pop_front();
    m_service.read(
        this, [code = scan.plain](Queries &queries, Date) { return queries.lookUp(code); },
        [this, scan](const Result<std::vector<Match>> &matches) {
            if (!matches)
                return endStep({wording::describe(matches.error()), Tone::Bad});
            judge(scan, *matches);
        });
}

void BenchPresenter::judge(const Scan &scan, const std::vector<Match> &matches) {
    for (const Match &match : matches) {
        if (const auto *order = std::get_if<OrderId>(&match.target))
            return open(*order);
    }
    if (!m_parcel)
        return endStep({tr("That is no order. Scan the order first."), Tone::Bad});
    const auto tracking = trackingNumberOf(scan, m_parcel->order);
    if (!tracking || !matches.empty() || !scan.batchCodes().empty())
        return endStep({tr("That is no carrier's label. The order has not left."), Tone::Bad});
    if (std::ranges::find(m_usedLabels, *tracking) != m_usedLabels.end())
        return endStep({tr("That label is on another parcel. The order has not left."), Tone::Bad});
    send(*tracking);
}

void BenchPresenter::open(const OrderId &order) {
    m_parcel.reset();
    m_view.showParcel({});
    m_service.preview(DispatchOrder{order}, this, [this, order](const Result<Outcome> &preview) {
        if (!preview) {
            return endStep({wording::describe(preview.error()),
                            Tone::Bad,
                            {{"decideButton", tr("&Decide…"),
                              [this, order] { m_view.askToDispatch(order); }}}});
        }
        const Dispatch &dispatch = preview->dispatches.front();
        CellRows rows;
        for (const DispatchItem &item : dispatch.items)
            rows.push_back({item.sku, item.productName, item.reference, item.lot, item.quantity});
        m_parcel = Parcel{order, preview->versions};
        m_view.showParcel(std::move(rows));
        QStringList names{wording::text(order), wording::text(dispatch.heading.customer)};
        names.removeAll(QString{});
        endStep({tr("%1: now scan the carrier's label.").arg(names.join(", ")), Tone::Info});
    });
}

void BenchPresenter::send(const std::string &tracking) {
    const Parcel parcel = *std::exchange(m_parcel, std::nullopt);
    m_service.send(DispatchOrder{.order = parcel.order, .carriage = {m_view.carrier(), tracking}},
                   {.previewed = parcel.previewed}, this, [this](const Result<Outcome> &outcome) {
                       m_view.showParcel({});
                       if (!outcome)
                           return endStep({tr("The order has not left, so scan it again. %1")
                                               .arg(wording::describe(outcome.error())),
                                           Tone::Bad});
                       dispatched(*outcome);
                       endStep({});
                   });
}

void BenchPresenter::endStep(const Message &message) {
    if (!message.text.isEmpty())
        m_view.showFeedback(message);
    m_isBusy = false;
    takeNextScan();
}

} // namespace allot::desktop
