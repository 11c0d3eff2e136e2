#include "ui/desktop/features/attention/attention_hints.h"

#include "app/planning/gains.h"
#include "ui/desktop/features/planning/plan_dialog.h"
#include "ui/desktop/features/planning/rule_dialog.h"
#include "ui/desktop/features/products/product_actions.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QBoxLayout>

namespace allot::desktop {

namespace {

/// The names of the warehouses whose rule this user wants to keep.
constexpr auto declinedKey = "attention/flexibleRuleDeclined";

} // namespace

AttentionHints::AttentionHints(Shell &shell)
    : m_shell(shell), m_plan(new MessageBar("planHint")),
      m_rebalancing(new MessageBar("rebalanceHint")), m_rule(new MessageBar("ruleHint")) {
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (MessageBar *bar : {m_plan, m_rebalancing, m_rule})
        layout->addWidget(bar);
    hide();
}

void AttentionHints::showGains(const Gains &gains) {
    offerPlan(gains);
    offerRebalancing(gains);
    offerFlexibleRule(gains);
    hideIfEmpty();
}

void AttentionHints::offerPlan(const Gains &gains) {
    if (gains.ordersByPlanning == 0)
        return m_plan->clear();
    Message hint{tr("%Ln more order(s) could be on time.", nullptr, gains.ordersByPlanning)};
    if (m_shell.permission() >= Permission::Clerk)
        hint.buttons = {{"planHintButton", tr("Plan…"), [this] { new PlanDialog(m_shell); }}};
    m_plan->showMessage(hint);
}

void AttentionHints::offerRebalancing(const Gains &gains) {
    if (gains.worthRebalancing.empty())
        return m_rebalancing->clear();
    Message hint{gains.backordersByRebalancing > 0
                     ? tr("Rebalancing would fill %Ln backorder(s) from stock that you have.",
                          nullptr, gains.backordersByRebalancing)
                     : tr("Rebalancing would bring promises forward.")};
    if (m_shell.permission() >= Permission::Clerk) {
        hint.buttons = {{"rebalanceHintButton", tr("Preview…"),
                         [this, skus = gains.worthRebalancing] { askRebalance(m_shell, skus); }}};
    }
    m_rebalancing->showMessage(hint);
}

void AttentionHints::offerFlexibleRule(const Gains &gains) {
    if (gains.linesByFlexibleRule == 0 || m_shell.permission() < Permission::Manager)
        return m_rule->clear();
    const QString warehouse = m_shell.backend().database()->displayName;
    const QStringList declined = m_shell.preferences().value(declinedKey).toStringList();
    if (declined.contains(warehouse))
        return m_rule->clear();
    const auto decline = [this, all = declined + QStringList{warehouse}] {
        m_shell.preferences().setValue(declinedKey, all);
        m_rule->clear();
        hideIfEmpty();
    };
    m_rule->showMessage(
        {tr("The flexible rule would give %Ln line(s) an earlier promise.", nullptr,
            gains.linesByFlexibleRule),
         Tone::Info,
         {{"ruleHintButton", tr("Preview…"), [this] { askForFlexibleRule(m_shell); }},
          {"ruleHintDecline", tr("No, thanks"), decline}}});
}

void AttentionHints::hideIfEmpty() {
    setHidden(m_plan->isHidden() && m_rebalancing->isHidden() && m_rule->isHidden());
}

} // namespace allot::desktop
