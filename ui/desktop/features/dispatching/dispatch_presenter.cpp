#include "ui/desktop/features/dispatching/dispatch_presenter.h"

#include "app/dispatching/staying.h"
#include "app/dispatching/tracking_number.h"
#include "app/ports/queries.h"
#include "domain/warehouse/order_pick.h"
#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/backend/warehouse_service.h"
#include "ui/wording/wording.h"

#include <algorithm>
#include <utility>

namespace allot::desktop {
namespace {

using Slip = DispatchForm::Slip;

constexpr auto slipPreference = "warehouse/packingSlip";
constexpr auto carrierPreference = "warehouse/carrier";

Cell whyItStays(Hindrance hindrance) {
    switch (hindrance) {
    case Hindrance::OutOfStock:
        return Cell::status(DispatchPresenter::tr("Stays: out of stock"), Tone::Bad);
    case Hindrance::Expired:
        return Cell::status(DispatchPresenter::tr("Stays: expired"), Tone::Bad);
    case Hindrance::InTransit:
        return Cell::status(DispatchPresenter::tr("Stays: in transit"), Tone::Warning);
    case Hindrance::PickChanged:
        return Cell::status(DispatchPresenter::tr("Stays: pick changed"), Tone::Bad);
    case Hindrance::NotPicked:
        return Cell::status(DispatchPresenter::tr("Stays: not picked"), Tone::Warning);
    case Hindrance::RestOfOrder:
        return Cell::status(DispatchPresenter::tr("Stays: order incomplete"), Tone::Warning);
    case Hindrance::NotChosen:
        break;
    }
    return Cell::status(DispatchPresenter::tr("Stays"), Tone::Muted);
}

/// What stays comes first, since that is what the user must know.
CellRows rowsOfDispatch(const std::vector<Staying> &staying, const Outcome &preview) {
    constexpr std::size_t mostRows = 2000;
    CellRows rows;
    for (const auto &[line, hindrance] : staying) {
        if (rows.size() < mostRows) {
            rows.push_back({line.order, line.sku, line.productName,
                            line.batch ? Cell{line.batch->reference} : Cell{}, line.quantity,
                            whyItStays(hindrance)});
        }
    }
    for (const Dispatch &dispatch : preview.dispatches) {
        for (const DispatchItem &item : dispatch.items) {
            if (rows.size() < mostRows) {
                rows.push_back({dispatch.heading.order, item.sku, item.productName, item.reference,
                                item.quantity,
                                Cell::status(DispatchPresenter::tr("Leaves now"), Tone::Good)});
            }
        }
    }
    return rows;
}

} // namespace

DispatchPresenter::DispatchPresenter(WarehouseService &service, Preferences &preferences,
                                     DispatchView &view, DispatchScope scope)
    : m_service(service), m_preferences(preferences), m_view(view), m_scope(std::move(scope)) {}

std::vector<Column> DispatchPresenter::columns() {
    return {{tr("Order")},
            {tr("SKU")},
            {tr("Name"), Column::Kind::Elastic},
            {tr("Batch"), Column::Kind::Elastic},
            {tr("Quantity"), Column::Kind::Number},
            {tr("State")}};
}

std::string DispatchPresenter::lastCarrier(const Preferences &preferences) {
    return preferences.value(carrierPreference).toString().toStdString();
}

void DispatchPresenter::rememberCarrier(Preferences &preferences, const std::string &carrier) {
    preferences.setValue(carrierPreference, wording::text(carrier));
}

void DispatchPresenter::start() {
    const int slip = m_preferences.value(slipPreference).toInt();
    m_view.showForm({.slip = static_cast<Slip>(std::clamp(slip, 0, static_cast<int>(Slip::None))),
                     .carriage = {lastCarrier(m_preferences)}});
    connect(&m_service, &WarehouseService::changed, this, &DispatchPresenter::refresh);
    refresh();
}

void DispatchPresenter::scan(const std::string &raw) {
    const auto tracking =
        trackingNumberOf(readScan(raw, m_service.today()), m_scope.orders.front());
    if (!tracking || !m_view.isTrackingFocused())
        return m_view.refuseScan();
    DispatchForm form = m_view.form();
    form.carriage.tracking = *tracking;
    m_view.showForm(form);
}

Command DispatchPresenter::command() const {
    const DispatchForm form = m_view.form();
    if (m_scope.isOfMany())
        return DispatchOrders{m_scope.orders, form.partial, form.carriage, form.asAllocated, true};
    DispatchOrder command{m_scope.orders.front(), form.partial, form.carriage, form.asAllocated};
    if (m_scope.line)
        command.lines.emplace(*m_scope.line, form.quantity);
    return command;
}

Command DispatchPresenter::lenientCommand() const {
    if (m_scope.isOfMany() || m_scope.line)
        return command();
    return DispatchOrders{.orders = m_scope.orders,
                          .partial = true,
                          .asAllocated = m_view.form().asAllocated,
                          .passesOver = true};
}

void DispatchPresenter::dispatched(const Outcome &outcome) {
    const DispatchForm form = m_view.form();
    m_preferences.setValue(slipPreference, static_cast<int>(form.slip));
    rememberCarrier(m_preferences, form.carriage.carrier);
    std::vector<DispatchNumber> numbers;
    numbers.reserve(outcome.dispatches.size());
    for (const Dispatch &dispatch : outcome.dispatches)
        numbers.push_back(dispatch.heading.number);
    if (form.slip != Slip::None && !numbers.empty())
        m_view.outputSlips(numbers, form.slip == Slip::Print ? Output::Printer : Output::Pdf);
}

void DispatchPresenter::refresh() {
    const auto read = [orders = m_scope.orders](Queries &queries, Date today) {
        const LineQuery parts{
            .filter = LineQuery::Filter::Open, .sort = LineQuery::Sort::Order, .orders = orders};
        OpenOrders open{queries.list(parts, today)->all()};
        for (const auto &[order, pick] : queries.picksOf(orders)) {
            if (!pick.picked.empty())
                open.picked.push_back(order);
        }
        return open;
    };
    m_reading = m_service.read(this, read, [this](const Result<OpenOrders> &open) {
        if (!open)
            return m_view.showWarning({wording::describe(open.error()), Tone::Bad});
        m_reading = m_service.preview(lenientCommand(), this,
                                      [this, open = *open](const Result<Outcome> &preview) {
                                          show(open, preview.value_or(Outcome{}));
                                      });
    });
}

void DispatchPresenter::show(OpenOrders open, const Outcome &preview) {
    const DispatchForm form = m_view.form();
    if (m_scope.isOfMany()) {
        m_view.showSubject(
            tr("%L1 of %Ln order(s) will leave.", nullptr, static_cast<int>(m_scope.orders.size()))
                .arg(preview.dispatches.size()));
    } else if (!open.parts.empty()) {
        m_view.showSubject(wording::text(open.parts.front().terms.customer));
    }
    const bool isDisturbed = std::ranges::any_of(open.parts, &LineRow::pickDisturbed);
    const std::vector<Staying> staying = whatStays(std::move(open.parts), preview, open.picked);
    const bool hasChanged =
        std::ranges::count(staying, Hindrance::PickChanged, &Staying::hindrance) > 0;
    m_view.showLines(rowsOfDispatch(staying, preview));
    m_view.offerPartial(!m_scope.line && (form.partial || !staying.empty()));
    m_view.offerAsAllocated(form.asAllocated || hasChanged || isDisturbed);
    m_view.showWarning({});
}

} // namespace allot::desktop
