#pragma once

#include "ui/desktop/features/planning/plan_presenter.h"
#include "ui/desktop/framework/forms/command_dialog.h"

class QCheckBox;
class QProgressBar;

namespace allot::desktop {

class FixedModel;
class OnTimeBars;

/// Makes a plan, shows who gains and who loses by it, and applies it. It opens when it is made.
class PlanDialog final : public CommandDialog {
    Q_OBJECT

public:
    explicit PlanDialog(Shell &shell);

private:
    void plan();
    void showPlanning();
    void showFailure(const QString &reason);
    void showEffect(const Outcome &preview);

    PlanPresenter m_planner;
    QCheckBox *m_mayDelay;
    Label *m_summary;
    QProgressBar *m_progress;
    OnTimeBars *m_bars;
    FixedModel *m_orders;
    MessageBar *m_remark;
};

} // namespace allot::desktop
