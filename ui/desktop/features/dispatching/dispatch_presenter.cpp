#include "ui/desktop/features/dispatching/dispatch_presenter.h"

#include "app/dispatching/hindrance.h"
#include "app/dispatching/tracking_number.h"
#include "app/printing/paperwork.h"
#include "ui/desktop/features/lines/line_names.h"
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

} // namespace

DispatchPresenter::DispatchPresenter(WarehouseService &service, Preferences &preferences,
                                     DispatchView &view, OrderId order,
                                     std::vector<LineRow> unticked)
    : m_service(service), m_preferences(preferences), m_view(view), m_order(std::move(order)),
      m_unticked(std::move(unticked)) {}

std::vector<Column> DispatchPresenter::columns() {
    return {{tr("SKU")},
            {tr("Name"), Column::Kind::Elastic},
            {tr("Batch"), Column::Kind::Elastic},
            {tr("Quantity"), Column::Kind::Number},
            {tr("State")}};
}

void DispatchPresenter::start() {
    const int slip = m_preferences.value(slipPreference).toInt();
    m_view.showForm(
        {.slip = static_cast<Slip>(std::clamp(slip, 0, static_cast<int>(Slip::None))),
         .carriage = {m_preferences.value(carrierPreference).toString().toStdString()}});
    connect(&m_service, &WarehouseService::changed, this, &DispatchPresenter::refresh);
    refresh();
}

void DispatchPresenter::scan(const std::string &raw) {
    const auto tracking = trackingNumberOf(readScan(raw, m_service.today()), m_order);
    if (!tracking || !m_view.isTrackingFocused())
        return m_view.refuseScan();
    DispatchForm form = m_view.form();
    form.carriage.tracking = *tracking;
    m_view.showForm(form);
}

Command DispatchPresenter::command() const {
    const DispatchForm form = m_view.form();
    return DispatchOrder{m_order, form.partial, form.carriage};
}

void DispatchPresenter::dispatched() {
    const DispatchForm form = m_view.form();
    m_preferences.setValue(slipPreference, static_cast<int>(form.slip));
    m_preferences.setValue(carrierPreference, wording::text(form.carriage.carrier));
    if (form.slip != Slip::None)
        m_view.outputSlip(m_order, form.slip == Slip::Print ? Output::Printer : Output::Pdf);
}

void DispatchPresenter::refresh() {
    m_reading = m_service.read(
        this,
        [order = m_order](Queries &queries, Date today) {
            return readPickList(queries, {order}, today);
        },
        [this](const Result<PickList> &list) {
            if (!list)
                return m_view.showWarning({wording::describe(list.error()), Tone::Bad});
            showOrder(*list);
        });
}

void DispatchPresenter::showOrder(const PickList &list) {
    CellRows rows;
    const auto addRow = [&rows](const LineRow &line, const Cell &state) {
        rows.push_back({line.sku, line.productName,
                        line.batch ? Cell{line.batch->reference} : Cell{}, line.quantity, state});
    };
    for (const LineRow &line : list.notReady)
        addRow(line, whyItStays(line));
    std::vector<LineRow> unticked;
    for (const LineRow &line : list.lines) {
        if (std::ranges::find(m_unticked, line.key(), &LineRow::key) == m_unticked.end()) {
            addRow(line, Cell::status(tr("Leaves now"), Tone::Good));
        } else {
            addRow(line, Cell::status(tr("Leaves, not ticked"), Tone::Warning));
            unticked.push_back(line);
        }
    }
    m_view.showLines(std::move(rows));
    m_view.offerPartial(!list.notReady.empty());
    if (!list.orders.empty())
        m_view.showCustomer(wording::text(list.orders.front().terms.customer));
    if (unticked.empty())
        return m_view.showWarning({});
    m_view.showWarning({tr("%Ln line(s) not ticked off on the pick list will leave too: %1",
                           nullptr, static_cast<int>(unticked.size()))
                            .arg(namesOf(unticked)),
                        Tone::Warning});
}

Cell DispatchPresenter::whyItStays(const LineRow &line) {
    switch (hindranceOf(line)) {
    case Hindrance::OutOfStock:
        return Cell::status(tr("Stays: out of stock"), Tone::Bad);
    case Hindrance::Expired:
        return Cell::status(tr("Stays: expired"), Tone::Bad);
    case Hindrance::InTransit:
        break;
    }
    return Cell::status(tr("Stays: in transit"), Tone::Warning);
}

} // namespace allot::desktop
