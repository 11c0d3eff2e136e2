#pragma once

#include "app/planning/make_plan.h"
#include "ui/desktop/framework/backend/ticket.h"

#include <QObject>

#include <optional>

namespace allot::desktop {

class Backend;

/// Makes a plan off the window's thread, and another when the stock has outrun it. A
/// CommandPresenter previews and sends it.
class PlanPresenter final : public QObject {
    Q_OBJECT

public:
    explicit PlanPresenter(Backend &backend);

    /// Drops the present plan, or stops the one that is being made.
    void plan(Guarantee guarantee);
    /// Plans again if the error says that the plan no longer fits, but only a few times in a row.
    void takeRefusal(const Error &error);
    /// Nothing while it is being made, or if that failed.
    [[nodiscard]] const std::optional<MadePlan> &made() const { return m_made; }

signals:
    void started();
    void progressed(int percent);
    void finished();
    void failed(const allot::Error &error);

private:
    void start();

    Backend &m_backend;
    PlanRequest m_request;
    std::optional<MadePlan> m_made;
    int m_tries = 0;
    Latest m_planning;
};

} // namespace allot::desktop
