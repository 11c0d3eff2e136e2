#include "ui/desktop/features/receiving/receive_dialog.h"

#include "app/printing/paperwork.h"
#include "ui/desktop/features/picking/pick_dialog.h"
#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/features/scanning/scan_wording.h"
#include "ui/desktop/framework/forms/check_list.h"
#include "ui/desktop/framework/shell/read_then.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>

#include <utility>

namespace allot::desktop {
namespace {

using wording::text;

template <class T>
QString textOrBlank(const std::optional<T> &value) {
    return value ? text(*value) : QString{};
}

/// Unlike a line's quantity, a count may be 0.
Field<std::optional<Quantity>> *countField(const QString &name) {
    return new Field<std::optional<Quantity>>(
        name, Topic::Quantity, {},
        [](const QString &typed) -> wording::Typed<std::optional<Quantity>> {
            if (typed.trimmed().isEmpty())
                return std::nullopt;
            return wording::readQuantity(typed, Quantity{0});
        });
}

void announceReady(Shell &shell, const std::vector<OrderSummaryRow> &rows) {
    constexpr qsizetype mostNamed = 12;
    std::vector<OrderId> orders;
    QStringList names;
    for (const OrderSummaryRow &row : rows) {
        orders.push_back(row.id);
        names << text(row.id);
    }
    if (orders.empty())
        return shell.hideBanner("ready");
    if (names.size() > mostNamed)
        names = names.first(mostNamed) << QStringLiteral("…");
    const int count = static_cast<int>(orders.size());
    shell.showBanner("ready",
                     {ReceiveDialog::tr("%Ln order(s) just became ready: %1", nullptr, count)
                          .arg(names.join(", ")),
                      Tone::Good,
                      {{"pickReadyButton", ReceiveDialog::tr("Pick %Ln order(s)…", nullptr, count),
                        [&shell, orders] { PickDialog::start(shell, orders); }}},
                      true});
}

} // namespace

void ReceiveDialog::start(Shell &shell, const ShipmentKey &shipment) {
    readThen(
        shell, &shell,
        [shipment](Queries &queries, Date today) {
            return Delivery::read(queries, shipment, today);
        },
        [&shell, shipment](Delivery delivery) {
            if (delivery.size() == 0) {
                const ShipmentRefusal gone{ShipmentRefusal::Cause::NothingInTransit,
                                           shipment.shipment};
                return shell.showResult({wording::describe(Error{gone}), Tone::Bad});
            }
            // An impatient second Enter must not open it twice.
            if (!isInADialog(shell))
                new ReceiveDialog(shell, shipment, std::move(delivery));
        });
}

ReceiveDialog::ReceiveDialog(Shell &shell, const ShipmentKey &shipment, Delivery delivery)
    : CommandDialog(
          shell,
          {"receiveDialog", tr("Receive %1").arg(text(shipment.shipment)), {}, tr("&Receive")}),
      m_shell(shell), m_delivery(std::move(delivery)),
      m_scans(new ScanBar(this, tr("Scan the goods, or type each count and press Enter."))),
      m_list(new CheckList("delivery", tr("Batches"),
                           {{tr("SKU")},
                            {tr("Name"), Column::Kind::Elastic},
                            {tr("Batch"), Column::Kind::Elastic},
                            {tr("Advised"), Column::Kind::Number},
                            {tr("Counted"), Column::Kind::Number},
                            {tr("State")},
                            {tr("Location"), Column::Kind::Elastic},
                            {tr("Lot"), Column::Kind::Elastic},
                            {tr("Expiry")}})),
      m_commonLocation(textField("commonLocationEdit")), m_counted(countField("countedEdit")),
      m_restEta(optionalDateField("restEtaEdit", shell.backend().today())),
      m_location(textField("locationEdit")), m_lot(textField("lotEdit")),
      m_expiry(optionalDateField("expiryEdit", shell.backend().today())),
      m_asAdvised(makeButton<QPushButton>("asAdvisedButton", tr("All as &advised"))) {
    setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 150);
    add(tr("&Put away at"), m_commonLocation)
        ->setHint(tr("For each batch that has no location of its own."));
    addWide(m_scans);
    addWide(m_list, 3);
    addFields();

    connect(m_scans, &ScanBar::scanned, this, &ReceiveDialog::scan);
    connect(m_list, &CheckList::lineSelected, this, &ReceiveDialog::showFields);
    connect(m_commonLocation, &FieldBase::edited, this, &ReceiveDialog::showLines);
    connect(this, &CommandDialog::incomplete, this, [this] {
        m_counted->showProblem(tr("Nothing has been counted yet."));
        m_counted->setFocus();
    });
    connect(this, &CommandDialog::succeeded, &shell, [&shell](const Outcome &outcome) {
        readThen(
            shell, &shell,
            [outcome](Queries &queries, Date today) {
                return readOrdersMadeReady(queries, outcome, today);
            },
            [&shell](const std::vector<OrderSummaryRow> &orders) { announceReady(shell, orders); });
    });

    showLines();
    m_list->select(0);
    ask([this]() -> std::optional<Command> {
        ReceiveBatches command = m_delivery.command(m_commonLocation->value());
        return command.items.empty() ? std::nullopt : std::optional<Command>{std::move(command)};
    });
    m_counted->setFocus();
}

void ReceiveDialog::addFields() {
    const auto addField = [this](const QString &caption, FieldBase *field, int characters) {
        m_list->addField(caption, field, characters);
        connect(field, &FieldBase::edited, this, &ReceiveDialog::readFields);
    };
    addField(tr("&Counted"), m_counted, 11);
    addField(tr("Rest &due on"), m_restEta, 19);
    addField(tr("&Location"), m_location, 12);
    addField(tr("Lo&t"), m_lot, 15);
    addField(tr("&Expiry"), m_expiry, 19);

    m_asAdvised->setToolTip(tr("Counts every batch that has no count yet as advised."));
    m_asAdvised->setAutoDefault(false);
    m_list->addButton(m_asAdvised);
    connect(m_asAdvised, &QPushButton::clicked, this, [this] {
        m_delivery.countRestAsAdvised();
        showFields();
        showLines();
    });
}

void ReceiveDialog::scan(const std::string &raw) {
    const Date today = m_shell.backend().today();
    const Scan scan = readScan(raw, today);
    if (takeAsLocation(scan))
        return;
    const Verdict verdict = m_delivery.scan(raw, today);
    m_scans->showMessage(ScanWording::describe(verdict, m_delivery.tally(), scan));
    m_list->select(verdict.line.value_or(*m_list->currentLine()));
    showLines();
}

/// A shelf's barcode, scanned while the cursor waits in an empty location field.
bool ReceiveDialog::takeAsLocation(const Scan &scan) {
    if (scan.plain.empty() || scan.gs1 || m_delivery.tally().isExpected(scan))
        return false;
    for (const FieldBase *field : {m_commonLocation, m_location}) {
        if (focusWidget() == field->editor() && field->isBlank()) {
            field->editor()->setText(text(scan.plain));
            m_scans->showMessage({tr("Location: %1").arg(text(scan.plain)), Tone::Info});
            return true;
        }
    }
    return false;
}

void ReceiveDialog::readFields() {
    if (m_isShowingFields)
        return;
    const std::size_t line = *m_list->currentLine();
    m_delivery.setEntry(line, {.counted = m_counted->read().value_or(std::nullopt),
                               .restEta = m_restEta->read().value_or(std::nullopt),
                               .location = m_location->value(),
                               .lot = m_lot->value(),
                               .expiry = m_expiry->read().value_or(std::nullopt)});
    m_restEta->setEnabled(m_delivery.isShort(line));
    showLines();
}

void ReceiveDialog::showFields() {
    const QScopedValueRollback showing{m_isShowingFields, true};
    const std::size_t line = *m_list->currentLine();
    const Delivery::Entry &entry = m_delivery.entry(line);
    m_counted->editor()->setText(textOrBlank(entry.counted));
    m_restEta->editor()->setText(textOrBlank(entry.restEta));
    m_restEta->setEnabled(m_delivery.isShort(line));
    m_location->editor()->setText(text(entry.location));
    m_lot->editor()->setText(text(entry.lot));
    m_expiry->editor()->setText(textOrBlank(entry.expiry));
}

void ReceiveDialog::showLines() {
    const Date today = m_shell.backend().today();
    std::vector<std::vector<Cell>> rows;
    rows.reserve(m_delivery.size());
    for (std::size_t line = 0; line < m_delivery.size(); ++line) {
        const BatchRow &row = m_delivery.batch(line);
        const Delivery::Entry &entry = m_delivery.entry(line);
        const bool isExpired = entry.expiry && *entry.expiry < today;
        rows.push_back({row.sku, row.productName, row.batch.reference, row.batch.quantity,
                        entry.counted, stateOf(line),
                        entry.location.empty() ? Cell{m_commonLocation->value()}.in(Tone::Muted)
                                               : Cell{entry.location},
                        entry.lot,
                        isExpired
                            ? Cell::status(tr("Expired %1").arg(text(*entry.expiry)), Tone::Bad)
                            : Cell{entry.expiry}});
    }
    m_list->setRows(std::move(rows));

    const auto uncounted = static_cast<int>(m_delivery.uncounted());
    setSubject(uncounted == 0
                   ? tr("Every batch is counted.")
                   : tr("%Ln batch(es) not counted yet. What is not counted stays in transit.",
                        nullptr, uncounted));
    const bool isUntouched = m_delivery.uncounted() == m_delivery.size();
    m_asAdvised->setText(isUntouched ? tr("All as &advised") : tr("Rest as &advised"));
    m_asAdvised->setAccessibleName(plainTitle(m_asAdvised->text()));
    m_mayDiscard = isUntouched;
    edited();
}

Cell ReceiveDialog::stateOf(std::size_t line) const {
    const Delivery::Entry &entry = m_delivery.entry(line);
    const Quantity advised = m_delivery.batch(line).batch.quantity;
    if (!entry.counted)
        return Cell::status(tr("Not counted"), Tone::Muted);
    if (*entry.counted == advised)
        return Cell::status(tr("As advised"), Tone::Good);
    if (*entry.counted > advised)
        return Cell::status(tr("%1 more").arg(text(*entry.counted - advised)), Tone::Warning);
    const QString missing = text(advised - *entry.counted);
    return entry.restEta
               ? Cell::status(tr("%1 due on %2").arg(missing, text(*entry.restEta)), Tone::Info)
               : Cell::status(tr("%1 short, not coming").arg(missing), Tone::Bad);
}

/// Enter goes on to the next batch while one is uncounted, and only then receives.
void ReceiveDialog::keyPressEvent(QKeyEvent *event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && m_list->checkFields()) {
        for (std::size_t step = 1; step <= m_delivery.size(); ++step) {
            const std::size_t line = (*m_list->currentLine() + step) % m_delivery.size();
            if (!m_delivery.entry(line).counted) {
                m_counted->setFocus();
                return m_list->select(line);
            }
        }
        if (focusWidget() == m_counted->editor() && m_counted->editor()->isModified())
            return pauseAfterLastCount();
    }
    CommandDialog::keyPressEvent(event);
}

/// The Enter that ends a count is a habit by then, and no decision to receive.
void ReceiveDialog::pauseAfterLastCount() {
    m_counted->editor()->setModified(false);
    if (m_restEta->isEnabled() && m_restEta->isBlank()) {
        m_restEta->setFocus();
        m_scans->showMessage({tr("That is short. If the rest is still coming, say when. Then press "
                                 "Enter to receive."),
                              Tone::Warning});
    } else {
        m_scans->showMessage({tr("Check the counts, then press Enter to receive."), Tone::Info});
    }
}

void ReceiveDialog::reject() {
    if (std::exchange(m_mayDiscard, true))
        return CommandDialog::reject();
    m_scans->showMessage(
        {tr("These counts are not saved. Cancel again to drop them."), Tone::Warning});
}

} // namespace allot::desktop
