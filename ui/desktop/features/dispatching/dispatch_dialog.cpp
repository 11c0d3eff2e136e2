#include "ui/desktop/features/dispatching/dispatch_dialog.h"

#include "app/printing/paperwork.h"
#include "ui/desktop/features/printing/printing.h"
#include "ui/desktop/features/scanning/keyboard_wedge.h"
#include "ui/desktop/features/scanning/scan_bar.h"
#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/forms/preview_panel.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/tables/cell_view.h"

#include <QCheckBox>
#include <QComboBox>

namespace allot::desktop {
namespace {

using wording::text;

/// As the combo box lists them.
enum class Slip : std::uint8_t { Print, Save, None };

constexpr auto slipPreference = "warehouse/packingSlip";

Cell whyItStays(const LineRow &line) {
    if (!line.batch)
        return Cell::status(DispatchDialog::tr("Stays: out of stock"), Tone::Bad);
    if (line.expired)
        return Cell::status(DispatchDialog::tr("Stays: expired"), Tone::Bad);
    return Cell::status(DispatchDialog::tr("Stays: in transit"), Tone::Warning);
}

} // namespace

DispatchDialog::DispatchDialog(Shell &shell, const OrderId &order, QWidget *parent, int unticked)
    : CommandDialog(shell,
                    {"dispatchDialog", tr("Dispatch %1").arg(text(order)), {}, tr("&Dispatch")}),
      m_shell(shell), m_order(order),
      m_model(new FixedModel({{tr("SKU")},
                              {tr("Name"), Column::Kind::Elastic},
                              {tr("Batch"), Column::Kind::Elastic},
                              {tr("Quantity"), Column::Kind::Number},
                              {tr("State")}},
                             this)),
      m_partial(new QCheckBox(tr("Send what is ready &now, and the rest later"))),
      m_slip(new QComboBox) {
    setParent(parent, windowFlags());
    // The table below says more of a dispatch than the usual preview can.
    findChild<PreviewPanel *>()->hide();

    m_slip->setObjectName("slipCombo");
    m_slip->addItems({tr("Print"), tr("Save as PDF"), tr("None")});
    m_slip->setCurrentIndex(shell.preferences().value(slipPreference, 0).toInt());
    m_partial->setObjectName("partialCheck");
    add(tr("Packing &slip"), m_slip);
    add({}, m_partial);
    if (unticked > 0) {
        auto *warning = new MessageBar("unticked");
        addWide(warning);
        warning->showMessage(
            {tr("%Ln line(s) not ticked off on the pick list will leave too.", nullptr, unticked),
             Tone::Warning});
    }
    auto *view = named(new CellView(m_model), "dispatchTable", tr("Lines"));
    view->setMinimumHeight(12 * fontMetrics().height());
    addWide(view, 1);

    // A stray scan ends in Enter, which would confirm.
    connect(new KeyboardWedge(this), &KeyboardWedge::scanned, this, [this] { raiseAlarm(this); });
    connect(&shell.backend(), &Backend::changed, this, &DispatchDialog::refresh);
    connect(this, &CommandDialog::succeeded, this, &DispatchDialog::putOutSlip);
    refresh();
    ask([this] { return Dispatch{m_order, m_partial->isChecked()}; });
}

void DispatchDialog::refresh() {
    m_reading = readThen(
        m_shell, this,
        [order = m_order](Queries &queries, Date today) {
            return readPickList(queries, {order}, today);
        },
        [this](const PickList &list) { showLines(list); });
}

void DispatchDialog::showLines(const PickList &list) {
    std::vector<std::vector<Cell>> rows;
    const auto addLine = [&](const LineRow &line, const Cell &state) {
        rows.push_back({line.sku, line.productName,
                        line.batch ? Cell{line.batch->reference} : Cell{}, line.quantity, state});
    };
    for (const LineRow &line : list.notReady)
        addLine(line, whyItStays(line));
    for (const LineRow &line : list.lines)
        addLine(line, Cell::status(tr("Leaves now"), Tone::Good));
    m_model->setRows(std::move(rows));
    m_partial->setEnabled(!list.notReady.empty());
    if (!list.orders.empty())
        setSubject(text(list.orders.front().terms.customer));
}

void DispatchDialog::putOutSlip() {
    m_shell.preferences().setValue(slipPreference, m_slip->currentIndex());
    const auto slip = static_cast<Slip>(m_slip->currentIndex());
    if (slip != Slip::None)
        printOrSaveSlip(m_shell, m_order, slip == Slip::Print ? Output::Printer : Output::Pdf);
}

} // namespace allot::desktop
