#include "ui/desktop/features/receiving/receive_presenter.h"

#include "ui/desktop/features/scanning/scan_wording.h"
#include "ui/desktop/framework/look/message.h"
#include "ui/wording/wording.h"

#include <utility>

namespace allot::desktop {
namespace {

using Input = ReceiveView::Input;
using wording::text;

template <typename T> // With "class", lupdate files the strings below under T.
QString textOrBlank(const std::optional<T> &value) {
    return value ? text(*value) : QString{};
}

} // namespace

void ReceivePresenter::readDelivery(WarehouseService &service, const ShipmentKey &shipment,
                                    QObject *receiver, Reply<Delivery> reply) {
    service.read(
        receiver,
        [shipment](Queries &queries, Date today) {
            return Delivery::read(queries, shipment, today);
        },
        [shipment, reply = std::move(reply)](Result<Delivery> delivery) {
            if (delivery && delivery->size() == 0) {
                return reply(fail(
                    ShipmentRefusal{ShipmentRefusal::Cause::NothingInTransit, shipment.shipment}));
            }
            reply(std::move(delivery));
        });
}

ReceivePresenter::ReceivePresenter(WarehouseService &service, ReceiveView &view, Delivery delivery)
    : m_service(service), m_view(view), m_delivery(std::move(delivery)) {}

std::vector<Column> ReceivePresenter::columns() {
    return {{tr("SKU")},
            {tr("Name"), Column::Kind::Elastic},
            {tr("Batch"), Column::Kind::Elastic},
            {tr("Advised"), Column::Kind::Number},
            {tr("Counted"), Column::Kind::Number},
            {tr("Damaged"), Column::Kind::Number},
            {tr("State")},
            {tr("Location"), Column::Kind::Elastic},
            {tr("Lot"), Column::Kind::Elastic},
            {tr("Expiry")}};
}

void ReceivePresenter::start() {
    showLines();
    goTo(0);
}

void ReceivePresenter::scan(const std::string &raw) {
    const Date today = m_service.today();
    const Scan scan = readScan(raw, today);
    if (takeAsLocation(scan))
        return;
    const Verdict verdict = m_delivery.scan(raw, today);
    if (verdict.kind == Verdict::Kind::WrongItem && !m_isAdvised)
        return addItem(raw, true);
    Message said = ScanWording::describe(verdict, m_delivery.tally(), scan);
    if (verdict.kind == Verdict::Kind::WrongItem)
        said.buttons.push_back(
            {"acceptItemButton", tr("Take it all the same"), [this, raw] { addItem(raw, true); }});
    if (verdict.isTicked() && m_delivery.tally().lines()[*verdict.line].expected.isZero()) {
        const BatchRow &row = m_delivery.batch(*verdict.line);
        const Delivery::Entry &entry = m_delivery.entry(*verdict.line);
        said.text = tr("%1: %2").arg(joined({wording::mention(row.sku), text(entry.lot)}),
                                     text(entry.counted.value_or(Quantity{}), row.measures));
    }
    m_view.showFeedback(said);
    showLines();
    goTo(verdict.line.value_or(currentLine()));
}

void ReceivePresenter::split() {
    if (m_delivery.size() == 0 || !m_view.list().checkFields())
        return;
    const std::size_t line = m_delivery.addFurther(currentLine());
    showLines();
    goTo(line);
    m_view.focusOn(Input::Counted);
    m_view.showFeedback({tr("Count these units, and give them their own lot or location.")});
}

void ReceivePresenter::addItem(const std::string &code, bool isScanned) {
    m_service.read(
        this,
        [code](Queries &queries, Date today) { return Delivery::identify(queries, code, today); },
        [this, code, isScanned](Result<std::optional<Delivery::Goods>> goods) {
            if (!goods)
                return m_view.showFeedback({wording::describe(goods.error()), Tone::Bad});
            if (!*goods) {
                return m_view.showFeedback(
                    {tr("No product has the code “%1”. Add it under Warehouse > New product.")
                         .arg(ScanWording::shown(code)),
                     Tone::Bad});
            }
            const std::size_t line = m_delivery.lineOf(std::move(**goods));
            showLines();
            goTo(line);
            m_view.focusOn(Input::Counted);
            if (isScanned && m_delivery.tally().isExpected(readScan(code, m_service.today())))
                scan(code);
        });
}

/// A shelf's barcode is taken as such only while the cursor waits in an empty location field.
bool ReceivePresenter::takeAsLocation(const Scan &scan) {
    const Input input = m_view.focusedInput();
    const bool isAwaited = (input == Input::CommonLocation && m_view.commonLocation().empty()) ||
                           (input == Input::Location && m_view.entry().location.empty());
    if (!isAwaited || !m_delivery.couldBeLocation(scan))
        return false;
    m_view.enter(input, text(scan.plain));
    m_view.showFeedback({tr("Location: %1").arg(text(scan.plain)), Tone::Info});
    return true;
}

void ReceivePresenter::showCurrentLine() {
    if (m_delivery.size() == 0)
        return m_view.offerRestEta(false);
    const Delivery::Entry &entry = m_delivery.entry(currentLine());
    m_view.list().setMeasures(m_delivery.batch(currentLine()).measures);
    m_view.list().fillFields(
        {textOrBlank(entry.counted),
         textOrBlank(m_delivery.entry(m_delivery.headOf(currentLine())).restEta),
         text(entry.location), text(entry.lot), textOrBlank(entry.expiry),
         entry.damaged.isZero() ? QString{} : text(entry.damaged)});
    m_view.offerRestEta(m_delivery.isShort(currentLine()));
    m_isTypingCount = false;
}

void ReceivePresenter::showLines() {
    bool hasCounts = false;
    CellRows rows;
    rows.reserve(m_delivery.size());
    for (std::size_t line = 0; line < m_delivery.size(); ++line) {
        const BatchRow &row = m_delivery.batch(line);
        const Delivery::Entry &entry = m_delivery.entry(line);
        const bool isHead = !m_delivery.isFurther(line);
        const Cell location{m_delivery.locationOf(line, m_view.commonLocation())};
        rows.push_back({row.sku, row.productName,
                        isHead && !row.batch.quantity.isZero() ? row.batch.reference : Cell{},
                        isHead ? row.batch.quantity : Cell{}, entry.counted,
                        entry.damaged.isZero() ? Cell{} : Cell{entry.damaged}.in(Tone::Bad),
                        isHead ? stateOf(line) : Cell{},
                        entry.location.empty() ? location.in(Tone::Muted) : location, entry.lot,
                        expiryOf(line)});
        hasCounts = hasCounts || entry.counted;
    }
    m_view.list().showRows(std::move(rows));

    const auto uncounted = static_cast<int>(m_delivery.uncounted());

    m_mayDiscard = !hasCounts;
    using Counted = ReceiveView::Counted;
    if (!m_isAdvised)
        return m_view.showProgress(tr("Scan what came, or add each item by its SKU."),
                                   Counted::All);
    if (uncounted == 0)
        return m_view.showProgress(tr("Every batch is counted."), Counted::All);
    m_view.showProgress(tr("%Ln batch(es) not counted yet. What is not counted stays in transit.",
                           nullptr, uncounted),
                        hasCounts ? Counted::Some : Counted::None);
}

void ReceivePresenter::entryEdited() {
    if (m_delivery.size() == 0)
        return;
    m_isTypingCount = m_isTypingCount || m_view.focusedInput() == Input::Counted;
    m_delivery.setEntry(currentLine(), m_view.entry());
    m_view.offerRestEta(m_delivery.isShort(currentLine()));
    showLines();
}

void ReceivePresenter::countRestAsAdvised() {
    m_delivery.countRestAsAdvised();
    m_view.focusOn(Input::Counted);
    showCurrentLine();
    showLines();
}

bool ReceivePresenter::advance() {
    if (!m_view.list().checkFields())
        return true;
    if (m_delivery.size() == 0)
        return false;
    if (const auto next = m_delivery.nextUncounted(currentLine())) {
        m_view.focusOn(Input::Counted);
        goTo(*next);
        return true;
    }
    if (m_view.focusedInput() != Input::Counted || !std::exchange(m_isTypingCount, false))
        return false;
    pauseAfterLastCount();
    return true;
}

/// A clerk ends every count with Enter, so the Enter after the last count must not receive yet.
void ReceivePresenter::pauseAfterLastCount() {
    if (m_delivery.findingOf(currentLine()) != Delivery::Finding::RestNotComing)
        return m_view.showFeedback({tr("Check the counts, then press Enter to receive.")});
    m_view.focusOn(Input::RestEta);
    m_view.showFeedback(
        {tr("That is short. If the rest is still coming, say when. Then press Enter to receive."),
         Tone::Warning});
}

std::optional<Command> ReceivePresenter::command() const {
    ReceiveBatches command = m_delivery.command(m_view.commonLocation());
    return command.items.empty() ? std::nullopt : std::optional<Command>{std::move(command)};
}

void ReceivePresenter::askForACount() {
    m_view.showCountProblem(tr("Nothing has been counted yet."));
    m_view.focusOn(Input::Counted);
}

bool ReceivePresenter::requestClose() {
    if (std::exchange(m_mayDiscard, true))
        return true;
    m_view.showFeedback(
        {tr("These counts are not saved. Cancel again to drop them."), Tone::Warning});
    return false;
}

void ReceivePresenter::goTo(std::size_t line) {
    if (line < m_delivery.size())
        m_view.list().setCurrentLine(line);
    showCurrentLine();
}

std::size_t ReceivePresenter::currentLine() const {
    return m_view.list().currentLine().value_or(0);
}

Cell ReceivePresenter::stateOf(std::size_t line) const {
    const Delivery::Entry &entry = m_delivery.entry(line);
    const Quantity advised = m_delivery.batch(line).batch.quantity;
    const Quantity counted = m_delivery.total(line).value_or(Quantity{});
    switch (m_delivery.findingOf(line)) {
    case Delivery::Finding::NotCounted:
        break;
    case Delivery::Finding::Unadvised:
        return Cell::status(tr("Not advised"), Tone::Warning);
    case Delivery::Finding::AsAdvised:
        return Cell::status(tr("As advised"), Tone::Good);
    case Delivery::Finding::Surplus:
        return Cell::status(tr("%1 more").arg(text(counted - advised)), Tone::Warning);
    case Delivery::Finding::RestToFollow:
        return Cell::status(tr("%1 due on %2").arg(text(advised - counted), text(*entry.restEta)),
                            Tone::Info);
    case Delivery::Finding::RestNotComing:
        return Cell::status(tr("%1 short, not coming").arg(text(advised - counted)), Tone::Bad);
    }
    return Cell::status(tr("Not counted"), Tone::Muted);
}

Cell ReceivePresenter::expiryOf(std::size_t line) const {
    const std::optional<Date> &expiry = m_delivery.entry(line).expiry;
    return m_delivery.isExpired(line, m_service.today())
               ? Cell::status(tr("Expired %1").arg(text(*expiry)), Tone::Bad)
               : Cell{expiry};
}

} // namespace allot::desktop
