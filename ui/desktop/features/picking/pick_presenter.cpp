#include "ui/desktop/features/picking/pick_presenter.h"

#include "ui/desktop/features/lines/line_names.h"
#include "ui/desktop/features/scanning/scan_wording.h"
#include "ui/wording/wording.h"

#include <algorithm>
#include <memory>
#include <utility>

namespace allot::desktop {
namespace {

using wording::text;

Ticket readPicking(WarehouseService &service, const std::vector<OrderId> &orders, QObject *receiver,
                   Reply<Picking> reply) {
    return service.read(
        receiver,
        [orders](Queries &queries, Date today) { return Picking::read(queries, orders, today); },
        std::move(reply));
}

} // namespace

void PickPresenter::beginPicking(WarehouseService &service, const std::vector<OrderId> &orders,
                                 QObject *receiver, Reply<Picking> reply) {
    service.send(
        StartPicking{orders}, {}, receiver,
        [&service, orders, receiver, reply = std::move(reply)](const Result<Outcome> &outcome) {
            if (!outcome)
                return reply(fail(outcome.error()));
            readPicking(service, orders, receiver, reply);
        });
}

PickPresenter::PickPresenter(WarehouseService &service, PickView &view, std::vector<OrderId> orders,
                             Picking picking)
    : m_service(service), m_view(view), m_orders(std::move(orders)),
      m_isForMany(m_orders.size() > 1), m_picking(std::move(picking)) {}

std::vector<Column> PickPresenter::columns() {
    return {{tr("Location")},
            {tr("SKU")},
            {tr("Name"), Column::Kind::Elastic},
            {tr("Order")},
            {tr("Batch"), Column::Kind::Elastic},
            {tr("Lot"), Column::Kind::Elastic},
            {tr("Quantity"), Column::Kind::Number},
            {tr("State")}};
}

QString PickPresenter::title() const {
    return m_orders.size() == 1
               ? tr("Pick %1").arg(text(m_orders.front()))
               : tr("Pick %Ln order(s)", nullptr, static_cast<int>(m_orders.size()));
}

void PickPresenter::start() {
    connect(&m_service, &WarehouseService::changed, this, &PickPresenter::refresh);
    showLines();
    showCurrentLine();
    showNotReady();
}

void PickPresenter::scan(const std::string &raw) {
    const Date today = m_service.today();
    const Scan scan = readScan(raw, today);
    if (const auto order = m_picking.orderNamedBy(scan))
        return dispatch(*order);

    const Verdict verdict = m_picking.scan(raw, today);
    Message message = ScanWording::describe(verdict, m_picking.tally(), scan);
    if (verdict.isTicked() && m_isForMany) {
        const OrderId &order = m_picking.list().lines[*verdict.line].order;
        message.text = wording::paragraph({message.text, tr("For order %1.").arg(text(order))});
    }
    m_view.showFeedback(message);
    showLines();
    if (const auto line = verdict.line ? verdict.line : m_view.list().currentLine())
        goTo(verdict.isTicked() ? m_picking.nextOpen(*line).value_or(*line) : *line);
}

void PickPresenter::showCurrentLine() {
    const auto line = m_view.list().currentLine();
    const Quantity picked = line ? m_picking.tally().tick(*line).counted : Quantity{};
    m_view.list().fillFields({picked.isZero() ? QString{} : text(picked)});
    m_view.showCurrentOrder(line ? std::optional{currentRow()->order} : std::nullopt);
}

void PickPresenter::pickedEdited() {
    const auto line = m_view.list().currentLine();
    const auto picked = m_view.picked();
    if (!line || !picked)
        return;
    if (!m_picking.setPicked(*line, *picked))
        m_view.showPickedProblem(tr("This line wants only %1.").arg(text(currentRow()->quantity)));
    showLines();
}

bool PickPresenter::tickAndAdvance() {
    const auto line = m_view.list().currentLine();
    if (!line || !m_picking.nextOpen(*line))
        return false;
    const Quantity wanted = currentRow()->quantity;
    if (!m_view.list().checkFields() || m_view.picked() > wanted)
        return true;
    if (m_view.isPickedBlank())
        m_picking.setPicked(*line, wanted);
    showLines();
    goTo(m_picking.nextOpen(*line + 1).value_or(*line));
    return true;
}

void PickPresenter::dispatchCurrentOrder() {
    if (const LineRow *row = currentRow())
        dispatch(row->order);
}

void PickPresenter::dispatch(const OrderId &order) {
    const std::vector<LineRow> lacking = m_picking.partlyPickedOf(order);
    if (lacking.empty())
        return m_view.askToDispatch(order, m_picking.openLinesOf(order));
    m_view.showFeedback(
        {tr("A line leaves whole, and this is still to pick: %1. If it is not on the shelf, "
            "close this list and count the batch, or amend the line.")
             .arg(namesOf(lacking)),
         Tone::Bad});
}

void PickPresenter::dispatched(const OrderId &order) {
    std::erase(m_orders, order);
    if (!m_picking.hasLinesBesides(order))
        return m_view.finish();
    m_view.showFeedback({tr("Order %1 is dispatched.").arg(text(order)), Tone::Good});
    refresh();
}

void PickPresenter::putBack() {
    // The list closes once every order is put back. After a failure it stays, for another try.
    const auto remaining = std::make_shared<std::size_t>(m_orders.size());
    for (const OrderId &order : m_orders) {
        m_service.send(PutBack{order}, {}, this, [this, remaining](const Result<Outcome> &outcome) {
            if (!outcome)
                m_view.showFeedback({wording::describe(outcome.error()), Tone::Bad});
            else if (--*remaining == 0)
                m_view.finish();
        });
    }
}

bool PickPresenter::requestClose() {
    if (std::exchange(m_mayDiscard, true))
        return true;
    m_view.showFeedback(
        {tr("These ticks are not saved. Close again to drop them."), Tone::Warning});
    return false;
}

void PickPresenter::refresh() {
    m_reading = readPicking(m_service, m_orders, this, [this](Result<Picking> picking) {
        if (!picking)
            return m_view.showNotReady({wording::describe(picking.error()), Tone::Bad});
        follow(std::move(*picking));
    });
}

/// Takes over a new reading of the list, with the ticks and the cursor of the last one.
void PickPresenter::follow(Picking picking) {
    std::vector<LineRow> surplus = picking.carryOver(m_picking);
    std::erase_if(surplus, [this](const LineRow &line) {
        return std::ranges::find(m_orders, line.order) == m_orders.end();
    });
    if (!surplus.empty()) {
        m_view.showFeedback(
            {tr("The list has changed. Already picked, but no longer wanted from its batch: %1")
                 .arg(namesOf(surplus)),
             Tone::Bad});
    }
    const LineRow *current = currentRow();
    const auto sameLine = current ? picking.positionOf(current->key()) : std::nullopt;
    m_picking = std::move(picking);
    showLines();
    showNotReady();
    if (!m_picking.list().lines.empty())
        m_view.list().setCurrentLine(sameLine ? *sameLine : m_picking.nextOpen(0).value_or(0));
    // What the picker is typing stays in the field for as long as it is true of its line.
    if (!sameLine || !surplus.empty())
        showCurrentLine();
}

void PickPresenter::goTo(std::size_t line) {
    m_view.list().setCurrentLine(line);
    showCurrentLine();
}

void PickPresenter::showLines() {
    const std::vector<LineRow> &lines = m_picking.list().lines;
    CellRows rows;
    rows.reserve(lines.size());
    int done = 0;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const LineRow &line = lines[index];
        done += m_picking.isPicked(index) ? 1 : 0;
        rows.push_back({line.batch->location, line.sku, line.productName, line.order,
                        line.batch->reference, line.batch->lot, line.quantity, stateOf(index)});
    }
    m_view.list().showRows(std::move(rows));
    m_view.showProgress(
        lines.empty()
            ? tr("Nothing is left to pick.")
            : tr("%L1 of %Ln line(s) picked.", nullptr, static_cast<int>(lines.size())).arg(done));
    m_mayDiscard = !m_picking.hasTicks();
}

void PickPresenter::showNotReady() {
    const std::vector<LineRow> &lines = m_picking.list().notReady;
    if (lines.empty())
        return m_view.showNotReady({});
    m_view.showNotReady(
        {tr("Not ready, and not on this list: %1").arg(namesOf(lines)), Tone::Warning});
}

Cell PickPresenter::stateOf(std::size_t line) const {
    if (m_picking.isPicked(line))
        return Cell::status(tr("Picked"), Tone::Good);
    const Quantity picked = m_picking.tally().tick(line).counted;
    if (picked.isZero())
        return Cell::status(tr("To pick"), Tone::Muted);
    const Quantity wanted = m_picking.list().lines[line].quantity;
    //: A part and the whole, both quantities.
    return Cell::status(tr("%1 of %2").arg(text(picked), text(wanted)), Tone::Info);
}

const LineRow *PickPresenter::currentRow() const {
    const auto line = m_view.list().currentLine();
    return line ? &m_picking.list().lines.at(*line) : nullptr;
}

} // namespace allot::desktop
