#pragma once

#include <QWidget>

namespace allot {
struct Gains;
}

namespace allot::desktop {

class MessageBar;
class Shell;

/// Says what could be gained with no more stock, and offers the way to it. It hides while there is
/// nothing to say.
class AttentionHints final : public QWidget {
    Q_OBJECT

public:
    explicit AttentionHints(Shell &shell);

    void showGains(const allot::Gains &gains);

private:
    void offerPlan(const Gains &gains);
    void offerRebalancing(const Gains &gains);
    void offerFlexibleRule(const Gains &gains);
    void hideIfEmpty();

    Shell &m_shell;
    MessageBar *m_plan;
    MessageBar *m_rebalancing;
    MessageBar *m_rule;
};

} // namespace allot::desktop
