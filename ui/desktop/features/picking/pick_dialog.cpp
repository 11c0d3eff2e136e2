#include "ui/desktop/features/picking/pick_dialog.h"

#include "ui/desktop/features/dispatching/dispatch_dialog.h"
#include "ui/desktop/features/printing/printing.h"
#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/features/scanning/scan_wording.h"
#include "ui/desktop/framework/forms/check_list.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/read_then.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>

#include <algorithm>
#include <functional>
#include <span>
#include <utility>

namespace allot::desktop {
namespace {

using wording::mention;
using wording::text;

constexpr int orderColumn = 3;

auto pickingOf(const std::vector<OrderId> &orders) {
    return [orders](Queries &queries, Date today) { return Picking::read(queries, orders, today); };
}

/// As "12 × OAK-CHAIR (SO-1042)", for the first few.
QString listed(const std::vector<LineRow> &lines) {
    constexpr std::size_t mostNamed = 5;
    QStringList names;
    for (const LineRow &line : std::span{lines}.first(std::min(lines.size(), mostNamed)))
        names << QStringLiteral("%1 × %2 (%3)")
                     .arg(text(line.quantity), mention(line.sku), text(line.order));
    if (lines.size() > mostNamed)
        names << QStringLiteral("…");
    return names.join(", ");
}

} // namespace

void PickDialog::start(Shell &shell, const std::vector<OrderId> &orders) {
    shell.hideBanner("ready");
    shell.backend().send(StartPicking{orders}, {}, &shell, [&shell, orders](const auto &outcome) {
        if (!outcome)
            return shell.showResult({wording::describe(outcome.error()), Tone::Bad});
        readThen(shell, &shell, pickingOf(orders), [&shell, orders](Picking picking) {
            if (!isInADialog(shell))
                new PickDialog(shell, orders, std::move(picking));
        });
    });
}

PickDialog::PickDialog(Shell &shell, std::vector<OrderId> orders, Picking picking)
    : QDialog(shell.window()), m_shell(shell), m_orders(std::move(orders)),
      m_isForMany(m_orders.size() > 1), m_picking(std::move(picking)),
      m_progress(new Label({}, Tone::Muted)),
      m_scans(new ScanBar(this,
                          tr("Scan each item or its batch label, or press Enter to tick a line."))),
      m_list(new CheckList("pick", tr("Pick list"),
                           {{tr("Location")},
                            {tr("SKU")},
                            {tr("Name"), Column::Kind::Elastic},
                            {tr("Order")},
                            {tr("Batch"), Column::Kind::Elastic},
                            {tr("Lot"), Column::Kind::Elastic},
                            {tr("Quantity"), Column::Kind::Number},
                            {tr("State")}})),
      m_picked(new Field<Quantity>("pickedEdit", Topic::Quantity, {},
                                   [](const QString &typed) {
                                       return typed.trimmed().isEmpty()
                                                  ? Quantity{}
                                                  : wording::readQuantity(typed, Quantity{0});
                                   })),
      m_notReady(new MessageBar("notReady")) {
    setObjectName("pickDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(m_orders.size() == 1
                       ? tr("Pick %1").arg(text(m_orders.front()))
                       : tr("Pick %Ln order(s)", nullptr, static_cast<int>(m_orders.size())));
    m_progress->setObjectName("subjectLabel");
    m_list->addField(tr("P&icked"), m_picked, 11);
    m_list->setColumnShown(orderColumn, m_isForMany);

    auto *heading = new QVBoxLayout;
    heading->setSpacing(2);
    heading->addWidget(Label::heading(windowTitle(), 1.3));
    heading->addWidget(m_progress);
    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->addLayout(heading);
    layout->addWidget(m_scans);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_notReady);
    layout->addWidget(makeButtons());
    m_dispatch->setDefault(true);

    connect(m_scans, &ScanBar::scanned, this, &PickDialog::scan);
    connect(m_list, &CheckList::lineSelected, this, &PickDialog::showField);
    connect(m_picked, &FieldBase::edited, this, &PickDialog::readField);
    connect(&shell.backend(), &Backend::changed, this, &PickDialog::refresh);
    connect(&shell.backend(), &Backend::opened, this, [this] { QDialog::reject(); });

    showLines();
    showField();
    showNotReady();
    orderTabsByLayout(this);
    resize(fontMetrics().horizontalAdvance(u'0') * 124, fontMetrics().height() * 34);
    open();
    m_picked->setFocus();
}

QDialogButtonBox *PickDialog::makeButtons() {
    auto *buttons = new QDialogButtonBox;
    const auto add = [&](const QString &name, const QString &caption,
                         QDialogButtonBox::ButtonRole role, const std::function<void()> &press) {
        auto *button = makeButton<QPushButton>(name, caption);
        buttons->addButton(button, role);
        connect(button, &QPushButton::clicked, this, press);
        return button;
    };
    const auto output = [this](Output where) {
        printOrSave(m_shell, this, m_picking.list(), where,
                    [this](const Message &message) { m_scans->showMessage(message); });
    };
    add("printButton", tr("&Print…"), QDialogButtonBox::ResetRole,
        [output] { output(Output::Printer); });
    add("savePdfButton", tr("&Save as PDF…"), QDialogButtonBox::ResetRole,
        [output] { output(Output::Pdf); });
    add("putBackButton", tr("Put &back"), QDialogButtonBox::ResetRole, [this] {
        for (const OrderId &order : m_orders)
            sendAtOnce(m_shell, PutBack{order});
        accept();
    });
    add("dismissButton", tr("Close"), QDialogButtonBox::RejectRole, [this] { reject(); });
    m_dispatch = add("dispatchButton", tr("&Dispatch…"), QDialogButtonBox::AcceptRole,
                     [this] { dispatch(m_picking.list().lines.at(*m_list->currentLine()).order); });
    return buttons;
}

void PickDialog::scan(const std::string &raw) {
    const Date today = m_shell.backend().today();
    const Scan scan = readScan(raw, today);
    if (const auto order = m_picking.orderNamedBy(scan))
        return dispatch(*order);

    const Verdict verdict = m_picking.scan(raw, today);
    Message message = ScanWording::describe(verdict, m_picking.tally(), scan);
    if (verdict.isTicked() && m_isForMany) {
        const OrderId &order = m_picking.list().lines[*verdict.line].order;
        message.text = wording::paragraph({message.text, tr("For order %1.").arg(text(order))});
    }
    m_scans->showMessage(message);
    showLines();
    if (const auto line = verdict.line ? verdict.line : m_list->currentLine())
        m_list->select(verdict.isTicked() ? m_picking.nextOpen(*line).value_or(*line) : *line);
}

void PickDialog::readField() {
    const auto line = m_list->currentLine();
    const auto picked = m_picked->read();
    if (m_isShowingField || !line || !picked)
        return;
    if (!m_picking.setPicked(*line, *picked)) {
        m_picked->showProblem(
            tr("This line wants only %1.").arg(text(m_picking.list().lines[*line].quantity)));
    }
    showLines();
}

void PickDialog::showField() {
    const QScopedValueRollback showing{m_isShowingField, true};
    const auto line = m_list->currentLine();
    const Quantity picked = line ? m_picking.tally().tick(*line).counted : Quantity{};
    m_picked->editor()->setText(picked.isZero() ? QString{} : text(picked));
    m_picked->setEnabled(line.has_value());
    m_dispatch->setEnabled(line.has_value());
    if (line && m_isForMany) {
        const QString order = text(m_picking.list().lines[*line].order).replace(u'&', "&&");
        m_dispatch->setText(tr("&Dispatch %1…").arg(order));
    }
}

void PickDialog::showLines() {
    const std::vector<LineRow> &lines = m_picking.list().lines;
    std::vector<std::vector<Cell>> rows;
    rows.reserve(lines.size());
    int done = 0;
    for (const LineRow &line : lines) {
        const Quantity picked = m_picking.tally().tick(rows.size()).counted;
        Cell state = Cell::status(tr("To pick"), Tone::Muted);
        if (picked == line.quantity) {
            state = Cell::status(tr("Picked"), Tone::Good);
            ++done;
        } else if (!picked.isZero()) {
            //: A part and the whole, both quantities.
            state = Cell::status(tr("%1 of %2").arg(text(picked), text(line.quantity)), Tone::Info);
        }
        rows.push_back({line.batch->location, line.sku, line.productName, line.order,
                        line.batch->reference, line.batch->lot, line.quantity, state});
    }
    m_list->setRows(std::move(rows));
    m_mayDiscard = !m_picking.hasTicks();
    m_progress->setText(
        lines.empty()
            ? tr("Nothing is left to pick.")
            : tr("%L1 of %Ln line(s) picked.", nullptr, static_cast<int>(lines.size())).arg(done));
}

void PickDialog::showNotReady() {
    const std::vector<LineRow> &lines = m_picking.list().notReady;
    if (lines.empty())
        return m_notReady->clear();
    m_notReady->showMessage(
        {tr("Not ready, and not on this list: %1").arg(listed(lines)), Tone::Warning});
}

void PickDialog::refresh() {
    m_reading = readThen(m_shell, this, pickingOf(m_orders), [this](Picking picking) {
        std::vector<LineRow> surplus = picking.carryOver(m_picking);
        std::erase_if(surplus, [this](const LineRow &line) {
            return std::ranges::find(m_orders, line.order) == m_orders.end();
        });
        if (!surplus.empty()) {
            m_scans->showMessage(
                {tr("The list has changed. Already picked, but no longer wanted from its batch: %1")
                     .arg(listed(surplus)),
                 Tone::Bad});
        }
        const bool isSame = std::ranges::equal(picking.list().lines, m_picking.list().lines, {},
                                               &LineRow::key, &LineRow::key);
        m_picking = std::move(picking);
        showLines();
        showNotReady();
        if (!isSame || !surplus.empty())
            showField();
    });
}

void PickDialog::dispatch(const OrderId &order) {
    if (const std::vector<LineRow> lacking = m_picking.partlyPickedOf(order); !lacking.empty()) {
        return m_scans->showMessage(
            {tr("A line leaves whole, and this is still to pick: %1. If it is not on the shelf, "
                "close this list and count the batch, or amend the line.")
                 .arg(listed(lacking)),
             Tone::Bad});
    }
    auto *dialog = new DispatchDialog(m_shell, order, this, m_picking.openLinesOf(order));
    connect(dialog, &CommandDialog::succeeded, this, [this, order] { dispatched(order); });
}

void PickDialog::dispatched(const OrderId &order) {
    std::erase(m_orders, order);
    const auto isOfAnother = [&](const LineRow &line) { return line.order != order; };
    if (std::ranges::none_of(m_picking.list().lines, isOfAnother))
        return accept();
    m_scans->showMessage({tr("Order %1 is dispatched.").arg(text(order)), Tone::Good});
    refresh();
}

void PickDialog::reject() {
    if (std::exchange(m_mayDiscard, true))
        return QDialog::reject();
    m_scans->showMessage(
        {tr("These ticks are not saved. Close again to drop them."), Tone::Warning});
}

/// Enter ticks the selected line and goes on to the next. Once all are ticked, it dispatches.
void PickDialog::keyPressEvent(QKeyEvent *event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const auto line = m_list->currentLine();
    if (!isEnter || !line || !m_picking.nextOpen(*line))
        return QDialog::keyPressEvent(event);
    const Quantity wanted = m_picking.list().lines[*line].quantity;
    if (!m_list->checkFields() || m_picked->value() > wanted)
        return;
    if (m_picked->isBlank())
        m_picking.setPicked(*line, wanted);
    showLines();
    m_list->select(m_picking.nextOpen(*line + 1).value_or(*line));
}

} // namespace allot::desktop
