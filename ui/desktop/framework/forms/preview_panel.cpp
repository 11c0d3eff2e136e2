#include "ui/desktop/framework/forms/preview_panel.h"

#include "app/outcome.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/tables/cell_view.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>
#include <QCheckBox>

#include <algorithm>
#include <chrono>
#include <map>
#include <utility>

namespace allot::desktop {

namespace {

constexpr std::chrono::milliseconds patience{400};
constexpr std::size_t mostLinesListed = 1000;

/// What a command does to a line. The preview lists lines in this order.
enum class Effect : std::uint8_t {
    GoesShort,
    Later,
    Backordered,
    Cancelled,
    Removed,
    Filled,
    Earlier,
    Placed,
    Dispatched,
    SameDay,
};

/// All that an outcome says of one line.
struct LineEffect {
    const PromiseChange *promise = nullptr;
    std::vector<const Move *> moves;
    const LineBefore *before = nullptr;
    Effect effect = Effect::SameDay;
};

Effect effectOf(const LineEffect &line) {
    if (const PromiseChange *change = line.promise) {
        const bool isShort = change->after.kind == Promise::Kind::Short;
        if (!change->before)
            return isShort ? Effect::Backordered : Effect::Placed;
        if (change->isDelay())
            return isShort ? Effect::GoesShort : Effect::Later;
        return change->before->kind == Promise::Kind::Short ? Effect::Filled : Effect::Earlier;
    }
    switch (line.moves.front()->kind) {
    case Move::Kind::Cancelled:
        return Effect::Cancelled;
    case Move::Kind::Removed:
        return Effect::Removed;
    case Move::Kind::Dispatched:
        return Effect::Dispatched;
    default:
        return Effect::SameDay;
    }
}

std::vector<LineEffect> effectsOf(const Outcome &outcome) {
    std::map<std::pair<OrderId, Sku>, LineEffect> byLine;
    for (const PromiseChange &change : outcome.promises)
        byLine[{change.order, change.sku}].promise = &change;
    for (const Move &move : outcome.moves)
        byLine[{move.order, move.sku}].moves.push_back(&move);
    for (const LineBefore &before : outcome.linesBefore) {
        if (const auto line = byLine.find({before.order, before.sku}); line != byLine.end())
            line->second.before = &before;
    }
    std::vector<LineEffect> lines;
    for (auto &[key, line] : byLine) {
        line.effect = effectOf(line);
        lines.push_back(std::move(line));
    }
    std::ranges::stable_sort(lines, {}, &LineEffect::effect);
    return lines;
}

bool missesItsDay(const PromiseChange &change) {
    return change.terms.neededBy && change.after.date &&
           *change.after.date > *change.terms.neededBy;
}

Cell statusOf(const LineEffect &line) {
    const bool isLate = line.promise && missesItsDay(*line.promise);
    switch (line.effect) {
    case Effect::GoesShort:
        return Cell::status(PreviewPanel::tr("Goes short"), Tone::Bad);
    case Effect::Later:
        return isLate ? Cell::status(PreviewPanel::tr("Later than needed"), Tone::Bad)
                      : Cell::status(PreviewPanel::tr("Later"), Tone::Warning);
    case Effect::Backordered:
        return Cell::status(PreviewPanel::tr("Backordered"), Tone::Bad);
    case Effect::Cancelled:
        return Cell::status(PreviewPanel::tr("Cancelled"), Tone::Muted);
    case Effect::Removed:
        return Cell::status(PreviewPanel::tr("Removed"), Tone::Muted);
    case Effect::Filled:
        return Cell::status(PreviewPanel::tr("Filled"), Tone::Good);
    case Effect::Earlier:
        return Cell::status(PreviewPanel::tr("Earlier"), Tone::Good);
    case Effect::Placed:
        return isLate ? Cell::status(PreviewPanel::tr("Later than needed"), Tone::Warning)
                      : Cell::status(PreviewPanel::tr("Placed"), Tone::Good);
    case Effect::Dispatched:
        return Cell::status(PreviewPanel::tr("Dispatched"), Tone::Good);
    case Effect::SameDay:
        break;
    }
    return Cell::status(PreviewPanel::tr("Same promise"), Tone::Info);
}

/// As "4 Mar 2027 · SH-104".
QString placeOf(const std::optional<Promise> &promise, const LineEffect &line,
                std::optional<BatchRef> Move::*end) {
    QStringList batches;
    for (const Move *move : line.moves) {
        if (move->*end)
            batches << wording::text(*(move->*end));
    }
    batches.removeDuplicates();
    return joined({promise ? wording::text(*promise) : QString(), batches.join(" + ")});
}

/// Whether the command changes a line that is being picked.
bool disturbsAPick(const LineEffect &line) {
    return line.before && line.before->wasBeingPicked && line.effect != Effect::Dispatched;
}

Cell beforeOf(const LineEffect &line) {
    std::optional<Promise> promise = line.promise ? line.promise->before : std::nullopt;
    if (line.before)
        promise = line.before->promise;
    if (!disturbsAPick(line))
        return placeOf(promise, line, &Move::from);
    return {joined({PreviewPanel::tr("Being picked"), placeOf(std::nullopt, line, &Move::from)}),
            Tone::Warning};
}

Cell afterOf(const LineEffect &line) {
    std::optional<Promise> promise;
    if (line.promise)
        promise = line.promise->after;
    else if (line.before && line.effect == Effect::SameDay)
        promise = line.before->promise;
    return placeOf(promise, line, &Move::to);
}

std::vector<Cell> cellsOf(const LineEffect &line) {
    const PromiseChange *change = line.promise;
    Quantity moved;
    for (const Move *move : line.moves)
        moved += move->quantity;
    const std::string customer = line.before ? line.before->customer : std::string();
    return {change ? change->order : line.moves.front()->order,
            change ? change->terms.customer : customer,
            change ? change->sku : line.moves.front()->sku,
            change ? change->quantity : moved,
            beforeOf(line),
            afterOf(line),
            statusOf(line)};
}

QString summaryOf(const std::vector<LineEffect> &lines) {
    const auto count = [&](std::initializer_list<Effect> effects) {
        return static_cast<int>(std::ranges::count_if(lines, [&](const LineEffect &line) {
            return std::ranges::find(effects, line.effect) != effects.end();
        }));
    };
    QStringList sentences;
    if (const int n = count({Effect::GoesShort, Effect::Backordered}))
        sentences << PreviewPanel::tr("%Ln line(s) will be short.", nullptr, n);
    if (const int n = count({Effect::Later}))
        sentences << PreviewPanel::tr("%Ln line(s) will be promised later.", nullptr, n);
    if (const int n = count({Effect::Cancelled, Effect::Removed}))
        sentences << PreviewPanel::tr("%Ln line(s) will be taken off.", nullptr, n);
    if (const int n = count({Effect::Filled}))
        sentences << PreviewPanel::tr("%Ln backorder(s) will be filled.", nullptr, n);
    if (const int n = count({Effect::Earlier}))
        sentences << PreviewPanel::tr("%Ln line(s) will be promised earlier.", nullptr, n);
    if (const int n = count({Effect::Placed}))
        sentences << PreviewPanel::tr("%Ln line(s) will be placed.", nullptr, n);
    if (const int n = count({Effect::Dispatched}))
        sentences << PreviewPanel::tr("%Ln line(s) will be dispatched.", nullptr, n);
    if (const int n = count({Effect::SameDay}))
        sentences << PreviewPanel::tr("%Ln line(s) will change with the same promise.", nullptr, n);
    if (const auto n = static_cast<int>(std::ranges::count_if(lines, disturbsAPick)))
        sentences << PreviewPanel::tr("%Ln line(s) is being picked: tell the picker.", nullptr, n);
    if (lines.size() > mostLinesListed)
        sentences << PreviewPanel::tr("The first %Ln line(s) are listed.", nullptr,
                                      mostLinesListed);
    return wording::paragraph(sentences);
}

} // namespace

PreviewPanel::PreviewPanel(QWidget *parent)
    : QWidget(parent), m_summary(Label::heading({}, 1)),
      m_model(new FixedModel({{tr("Order")},
                              {tr("Customer"), Column::Kind::Elastic},
                              {tr("SKU"), Column::Kind::Elastic},
                              {tr("Qty"), Column::Kind::Number},
                              {tr("Before")},
                              {tr("After")},
                              {tr("Effect")}},
                             this)),
      m_view(named(new CellView(m_model), "previewTable", tr("Order lines affected"))),
      m_unfold(makeButton<QCheckBox>("showLinesCheck", tr("Show the order lines"))) {
    m_summary->setObjectName("previewSummary");
    m_view->setSelectionMode(QAbstractItemView::NoSelection);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    auto *heading = new QHBoxLayout;
    heading->addWidget(m_summary, 1);
    heading->addWidget(m_unfold);
    layout->addLayout(heading);
    layout->addWidget(m_view, 1);
    m_unfold->setChecked(true);
    m_unfold->hide();
    connect(m_unfold, &QCheckBox::toggled, m_view, &QWidget::setVisible);
    showOutcome(nullptr);

    m_patience.setSingleShot(true);
    m_patience.setInterval(patience);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        showOutcome(nullptr);
        m_summary->setText(tr("Working out which orders this affects…"));
    });
}

void PreviewPanel::fold() {
    m_unfold->show();
    m_unfold->setChecked(false);
    m_view->setFixedHeight(7 * fontMetrics().height());
}

void PreviewPanel::awaitOutcome() {
    if (!m_patience.isActive())
        m_patience.start();
}

void PreviewPanel::showOutcome(const Outcome *outcome) {
    m_patience.stop();
    const auto lines = outcome ? effectsOf(*outcome) : std::vector<LineEffect>{};
    std::vector<std::vector<Cell>> rows;
    for (std::size_t index = 0; index < std::min(lines.size(), mostLinesListed); ++index)
        rows.push_back(cellsOf(lines[index]));
    m_model->setRows(std::move(rows));

    // Only the first delay unfolds the lines, so that the user can fold them again.
    if (m_unfoldsOnDelay && outcome && outcome->hasDelays() && !std::exchange(m_hadDelays, true))
        m_unfold->setChecked(true);

    m_summary->setTone(lines.empty() ? Tone::Muted : Tone::Plain);
    if (!outcome)
        m_summary->setText(tr("The orders that this affects will show here."));
    else if (!outcome->changed)
        m_summary->setText(tr("This changes nothing."));
    else
        m_summary->setText(lines.empty() ? tr("No order is affected.") : summaryOf(lines));
}

QSize PreviewPanel::sizeHint() const {
    if (!m_unfold->isHidden())
        return QWidget::sizeHint();
    return {fontMetrics().horizontalAdvance(u'0') * 124, fontMetrics().height() * 13};
}

} // namespace allot::desktop
