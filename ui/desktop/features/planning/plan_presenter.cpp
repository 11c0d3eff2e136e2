#include "ui/desktop/features/planning/plan_presenter.h"

#include "ui/desktop/framework/backend/backend.h"

namespace allot::desktop {

PlanPresenter::PlanPresenter(Backend &backend) : m_backend(backend) {}

void PlanPresenter::plan(Guarantee guarantee) {
    m_request.guarantee = guarantee;
    m_tries = 0;
    start();
}

void PlanPresenter::takeRefusal(const Error &error) {
    if (m_made && std::holds_alternative<PlanFault>(error) && m_tries < mostPlanTries)
        start();
}

void PlanPresenter::start() {
    ++m_tries;
    m_made.reset();
    emit started();
    const Ticket ticket = m_backend.run(
        JobQueue::LongJobs, this,
        [planner = m_backend.services().planner, request = m_request](JobContext &context) {
            return makePlan(context.bus, *planner, request, context.progress);
        },
        [this](const Result<MadePlan> &made) {
            if (!made)
                return emit failed(made.error());
            m_made = *made;
            emit finished();
        });
    ticket.onProgress([this](std::int64_t done, std::int64_t total) {
        emit progressed(total > 0 ? static_cast<int>(100 * done / total) : 0);
    });
    m_planning = ticket;
}

} // namespace allot::desktop
