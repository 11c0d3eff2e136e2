#include "ui/desktop/features/planning/plan_dialog.h"

#include "ui/desktop/features/lines/order_wording.h"
#include "ui/desktop/features/planning/on_time_bars.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/cell_view.h"
#include "ui/wording/wording.h"

#include <QCheckBox>
#include <QProgressBar>

#include <algorithm>
#include <span>

namespace allot::desktop {

namespace {

Cell lossOf(const PlanEffect::Change &change) {
    if (change.after > change.before) {
        return change.after.kind == Promise::Kind::Short
                   ? Cell::status(PlanDialog::tr("Goes short"), Tone::Bad)
                   : Cell::status(PlanDialog::tr("Later"), Tone::Warning);
    }
    return Cell::status(PlanDialog::tr("Gives up %1").arg(wording::text(change.unitsLost)),
                        Tone::Warning);
}

Cell gainOf(const PlanEffect::Change &) {
    return Cell::status(PlanDialog::tr("On time"), Tone::Good);
}

constexpr std::size_t mostOrdersListed = 1000; // Of those that gain, and of those that lose.

void listChanges(CellRows &rows, std::span<const PlanEffect::Change> changes,
                 Cell (*effectOf)(const PlanEffect::Change &)) {
    for (const auto &change : changes.first(std::min(changes.size(), mostOrdersListed))) {
        rows.push_back({change.order, change.terms.customer, priorityOf(change.terms.priority),
                        change.terms.neededBy, wording::text(change.before),
                        wording::text(change.after), effectOf(change)});
    }
}

QString summaryOfPlan(const PlanEffect &effect) {
    const auto more = static_cast<int>(effect.onTimeAfter.all - effect.onTimeBefore.all);
    const auto urgent = static_cast<int>(effect.onTimeAfter.urgent - effect.onTimeBefore.urgent);
    const auto losing = static_cast<int>(effect.losing.size());
    QStringList sentences;
    if (more > 0)
        sentences << PlanDialog::tr("%Ln more order(s) will be on time.", nullptr, more);
    if (urgent > 0)
        sentences << PlanDialog::tr("%Ln more urgent order(s) will be on time.", nullptr, urgent);
    sentences << (losing == 0 ? PlanDialog::tr("No order loses anything.")
                              : PlanDialog::tr("%Ln order(s) will give up stock or wait longer.",
                                               nullptr, losing));
    if (std::max(effect.gained.size(), effect.losing.size()) > mostOrdersListed)
        sentences << PlanDialog::tr("The first %L1 of each are listed.").arg(mostOrdersListed);
    return wording::paragraph(sentences);
}

} // namespace

PlanDialog::PlanDialog(Shell &shell)
    : CommandDialog(shell, {.name = "planDialog",
                            .title = tr("Plan for the most orders on time"),
                            .subject = tr("Moves stock between orders, across all products, so "
                                          "that more are complete by their day. Lines that are "
                                          "being picked or were placed by hand stay."),
                            .confirm = tr("Apply the plan"),
                            .previewLook = PreviewLook::Hidden}),
      m_planner(shell.backend()),
      m_mayDelay(makeButton<QCheckBox>(
          "mayDelayCheck", tr("&Let orders that are not urgent become late, if more then gain"))),
      m_summary(Label::heading({}, 1.1)),
      m_progress(named(new QProgressBar, "planProgress", tr("Planning"))),
      m_bars(named(new OnTimeBars, "onTimeBars", tr("Orders on time"))),
      m_orders(new FixedModel({{tr("Order")},
                               {tr("Customer"), Column::Kind::Elastic},
                               {tr("Priority")},
                               {tr("Needed by")},
                               {tr("Before")},
                               {tr("After")},
                               {tr("Effect")}},
                              this)),
      m_remark(new MessageBar("planRemark")) {
    auto *table = named(new CellView(m_orders), "planTable", tr("Orders affected"));
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setMinimumSize(fontMetrics().horizontalAdvance(u'0') * 110, fontMetrics().height() * 14);
    m_summary->setObjectName("planSummary");
    addWide(m_summary);
    addWide(m_progress);
    addWide(m_bars);
    addWide(table, 1);
    addWide(m_mayDelay);
    addWide(m_remark);

    connect(m_mayDelay, &QCheckBox::toggled, this, &PlanDialog::plan);
    connect(&m_planner, &PlanPresenter::started, this, &PlanDialog::showPlanning);
    connect(&m_planner, &PlanPresenter::progressed, m_progress, &QProgressBar::setValue);
    connect(&m_planner, &PlanPresenter::finished, this, &CommandDialog::edited);
    connect(&m_planner, &PlanPresenter::failed, this,
            [this](const Error &error) { showFailure(wording::describe(error)); });
    connect(this, &CommandDialog::refused, this, [this](const Error &error) {
        if (!std::holds_alternative<StorageError>(error) || !m_progress->isHidden())
            showFailure(tr("This plan cannot be used."));
        m_planner.takeRefusal(error);
    });
    setPreviewCheck([this](const Outcome &preview, bool) {
        showEffect(preview);
        return preview.changed;
    });
    ask([this]() -> std::optional<Command> {
        const auto &made = m_planner.made();
        return made ? std::optional<Command>{made->command} : std::nullopt;
    });
    plan();
}

void PlanDialog::plan() {
    m_planner.plan(m_mayDelay->isChecked() ? Guarantee::UrgentOrders : Guarantee::AllOrders);
}

void PlanDialog::showPlanning() {
    m_summary->setText(tr("Looking for the best plan…"));
    m_progress->setValue(0);
    m_progress->show();
    m_bars->hide();
    m_orders->setRows({});
    m_remark->clear();
    setConfirmable(false);
    edited();
}

void PlanDialog::showFailure(const QString &reason) {
    m_progress->hide();
    m_remark->showMessage(
        {reason, Tone::Bad, {{"planAgainButton", tr("Plan again"), [this] { plan(); }}}});
}

void PlanDialog::showEffect(const Outcome &preview) {
    const PlanEffect effect = preview.plan.value_or(PlanEffect{});
    CellRows rows;
    listChanges(rows, effect.gained, gainOf);
    listChanges(rows, effect.losing, lossOf);
    m_orders->setRows(std::move(rows));
    m_summary->setText(preview.changed
                           ? summaryOfPlan(effect)
                           : tr("No plan was found that has more orders on time than now."));
    m_progress->hide();
    m_bars->setCounts({effect.onTimeBefore.all, effect.onTimeAfter.all, effect.open.all});
    m_bars->show();
    m_remark->clear();
    if (const auto &failure = m_planner.made()->solverFailure) {
        m_remark->showMessage({tr("The solver could not be used, so a better plan may exist: %1")
                                   .arg(wording::text(*failure)),
                               Tone::Warning});
    }
    setConfirmable(preview.changed);
}

} // namespace allot::desktop
