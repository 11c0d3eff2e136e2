#include "ui/desktop/features/picking/pick_presenter.h"

#include "app/ports/queries.h"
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

std::vector<OrderId> ordersOf(const Picking &picking) {
    std::vector<OrderId> orders;
    for (const auto &[order, picker] : picking.pickers())
        orders.push_back(order);
    return orders;
}

void startAndRead(WarehouseService &service, const StartPicking &command, QObject *receiver,
                  const Reply<Picking> &reply) {
    service.send(
        command, {}, receiver,
        [&service, orders = command.orders, receiver, reply](const Result<Outcome> &outcome) {
            if (!outcome)
                return reply(fail(outcome.error()));
            readPicking(service, orders, receiver, reply);
        });
}

QString describeMissing(const RecordPick &report, const Outcome &outcome) {
    constexpr qsizetype mostNamed = 8;
    QStringList delayed;
    bool isServed = true;
    for (const PromiseChange &change : outcome.promises) {
        isServed = isServed && change.order != report.order;
        if (change.isDelay())
            delayed << text(change.order);
    }
    if (delayed.size() > mostNamed)
        delayed = delayed.first(mostNamed) << QStringLiteral("…");
    QStringList sentences{PickPresenter::tr("Booked as missing, and listed for a recount.")};
    if (isServed)
        sentences << PickPresenter::tr("Take the rest from the place that the list now shows.");
    if (!delayed.isEmpty())
        sentences << PickPresenter::tr("Now short or later: %1").arg(delayed.join(", "));
    return wording::paragraph(sentences);
}

} // namespace

void PickPresenter::beginPicking(WarehouseService &service, const StartPicking &command,
                                 QObject *receiver, Reply<Picking> reply) {
    if (command.orders.size() != 1)
        return startAndRead(service, command, receiver, reply);
    service.read(
        receiver,
        [order = command.orders.front()](Queries &queries, Date) {
            return queries.pickedWith(order);
        },
        [&service, command, receiver,
         reply = std::move(reply)](const Result<std::vector<OrderId>> &list) {
            if (!list)
                return reply(fail(list.error()));
            startAndRead(service, list->empty() ? command : StartPicking{*list, command.takesOver},
                         receiver, reply);
        });
}

PickPresenter::PickPresenter(WarehouseService &service, PickView &view, Picking picking)
    : m_service(service), m_view(view), m_picking(std::move(picking)),
      m_orders(ordersOf(m_picking)), m_isForMany(m_orders.size() > 1),
      m_user(m_orders.empty() ? std::string{} : m_picking.pickers().begin()->second) {}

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
    if (const auto first = m_picking.nextOpen(0))
        m_view.list().setCurrentLine(*first);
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
    m_refusedScan.reset();
    if (verdict.kind == Verdict::Kind::WrongBatch || verdict.kind == Verdict::Kind::WrongLot) {
        m_refusedScan = scan;
        message.buttons = {
            {"takeScannedButton", tr("Take it instead…"), [this] { pickElsewhere(); }}};
    }
    m_view.showFeedback(message);
    saveTicks();
    if (const auto line = verdict.line ? verdict.line : m_view.list().currentLine())
        goTo(verdict.isTicked() ? m_picking.nextOpen(*line).value_or(*line) : *line);
}

void PickPresenter::showCurrentLine() {
    const auto line = m_view.list().currentLine();
    const Quantity picked = line ? m_picking.tally().tick(*line).counted : Quantity{};
    if (line)
        m_view.list().setMeasures(m_picking.list().measuresOf(currentRow()->sku));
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
    saveTicks();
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
    saveTicks();
    goTo(m_picking.nextOpen(*line + 1).value_or(*line));
    return true;
}

void PickPresenter::reportMissing() {
    const auto line = m_view.list().currentLine();
    if (!line || !m_view.list().checkFields())
        return;
    if (m_picking.isPicked(*line))
        return m_view.showFeedback(
            {tr("This line is wholly picked. Type how many you found first."), Tone::Warning});
    const RecordPick report = m_picking.restIsMissing(*line);
    send(report, [this, report](const Outcome &outcome) {
        m_view.showFeedback({describeMissing(report, outcome), Tone::Warning});
    });
}

void PickPresenter::pickElsewhere() {
    const auto line = m_view.list().currentLine();
    if (!line)
        return;
    OtherBatch question{*currentRow()};
    question.line.quantity = m_picking.tally().lacking(*line);
    if (const auto scan = std::exchange(m_refusedScan, std::nullopt)) {
        question.scanned = scan->batchCodes();
        question.lot = scan->gs1 ? scan->gs1->lot : std::nullopt;
    }
    m_view.askForOtherBatch(question);
}

void PickPresenter::dispatchCurrentOrder() {
    if (const LineRow *row = currentRow())
        dispatch(row->order);
}

void PickPresenter::dispatch(const OrderId &order) {
    if (m_unanswered > 0)
        m_toDispatch = order;
    else
        m_view.askToDispatch(order);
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

void PickPresenter::putDown() {
    WarehouseService *service = &m_service;
    m_service.send(PutDown{m_orders}, {}, service,
                   [service](const Result<Outcome> &) { emit service->changed(); });
}

void PickPresenter::send(const Command &command, std::function<void(const Outcome &)> then) {
    m_reading.cancel();
    ++m_unanswered;
    m_service.send(
        command, {}, this, [this, then = std::move(then)](const Result<Outcome> &outcome) {
            if (!outcome) {
                m_toDispatch.reset();
                m_view.showFeedback(
                    {tr("Not saved: %1").arg(wording::describe(outcome.error())), Tone::Bad});
            } else if (then) {
                then(*outcome);
            }
            if (--m_unanswered > 0)
                return;
            refresh();
            if (const auto order = std::exchange(m_toDispatch, std::nullopt))
                m_view.askToDispatch(*order);
        });
}

void PickPresenter::saveTicks() {
    for (const RecordPick &command : m_picking.takeUnsaved())
        send(command);
    showLines();
}

void PickPresenter::refresh() {
    if (m_unanswered > 0)
        return;
    m_reading = readPicking(m_service, m_orders, this, [this](Result<Picking> picking) {
        if (!picking)
            return m_view.showNotReady({wording::describe(picking.error()), Tone::Bad});
        follow(std::move(*picking));
    });
}

/// Takes over a new reading of the list, with the cursor of the last one.
void PickPresenter::follow(Picking picking) {
    const auto line = m_view.list().currentLine();
    const auto sameLine = line ? picking.positionOf(*currentRow()) : std::nullopt;
    const bool isAsShown = sameLine && picking.tally().tick(*sameLine).counted ==
                                           m_picking.tally().tick(*line).counted;
    const bool hasShrunk =
        sameLine && picking.list().lines[*sameLine].quantity < currentRow()->quantity;
    const bool isNews = picking.stalePicks().size() > m_picking.stalePicks().size() ||
                        picking.pickers() != m_picking.pickers();
    m_picking.follow(std::move(picking));
    showLines();
    showNotReady();
    showWhatChanged(isNews);
    if (m_picking.list().lines.empty())
        return showCurrentLine();
    // What the picker is typing stays in the field for as long as it is true of its line.
    if (isAsShown && !hasShrunk)
        return m_view.list().setCurrentLine(*sameLine);
    goTo(sameLine && !hasShrunk
             ? *sameLine
             : m_picking.nextOpen(sameLine.value_or(0)).value_or(sameLine.value_or(0)));
}

void PickPresenter::showWhatChanged(bool isNews) {
    if (!isNews)
        return;
    const auto resume = [this](bool takesOver) {
        send(StartPicking{openOrders(), takesOver}, [this](const Outcome &) {
            m_view.showFeedback({tr("Go on with the list."), Tone::Info});
        });
    };
    for (const auto &[order, picker] : m_picking.pickers()) {
        if (picker == m_user)
            continue;
        const auto cause =
            picker.empty() ? PickRefusal::Cause::NotMine : PickRefusal::Cause::WithAnother;
        return m_view.showFeedback(
            {wording::describe(PickRefusal{.cause = cause, .order = order, .name = picker}),
             Tone::Bad,
             {{"takeBackButton", tr("Take it over"), [resume] { resume(true); }}}});
    }
    QStringList sentences;
    for (const StalePick &stale : m_picking.stalePicks())
        sentences << wording::describe(stale);
    if (!sentences.isEmpty()) {
        m_view.showFeedback({wording::paragraph(sentences.mid(0, 3)),
                             Tone::Bad,
                             {{"putBackDoneButton", tr("Done"), [resume] { resume(false); }}}});
    }
}

std::vector<OrderId> PickPresenter::openOrders() const {
    std::vector<OrderId> orders;
    for (const PickList::Heading &heading : m_picking.list().orders)
        orders.push_back(heading.order);
    return orders;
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
                        line.batch->reference, line.batch->lot,
                        text(line.quantity, m_picking.list().measuresOf(line.sku)),
                        stateOf(index)});
    }
    m_view.list().showRows(std::move(rows));
    m_view.showProgress(
        lines.empty()
            ? tr("Nothing is left to pick.")
            : tr("%L1 of %Ln line(s) picked.", nullptr, static_cast<int>(lines.size())).arg(done));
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
