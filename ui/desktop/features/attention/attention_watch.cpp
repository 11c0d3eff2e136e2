#include "ui/desktop/features/attention/attention_watch.h"

#include "app/attention/todo_queries.h"
#include "app/ports/queries.h"
#include "ui/desktop/framework/backend/backend.h"

namespace allot::desktop {

AttentionWatch::AttentionWatch(Backend &backend, QObject *parent)
    : QObject(parent), m_backend(backend) {
    for (const auto update : {&AttentionWatch::count, &AttentionWatch::seekGains}) {
        connect(&backend, &Backend::opened, this, update);
        connect(&backend, &Backend::changed, this, update);
    }
    // What this desk has just done may be the very thing that a hint offers.
    connect(&backend, &Backend::commandDone, this, [this] {
        m_seeking.cancel();
        emit gainsFound({});
    });
    connect(&backend, &Backend::closed, this, [this] {
        emit counted(0);
        emit gainsFound({});
    });
}

void AttentionWatch::setSeeksGains(bool seeks) {
    m_seeksGains = seeks;
    m_seeking.cancel();
    seekGains();
}

void AttentionWatch::count() {
    m_needsRecount = m_counting.isPending();
    if (m_needsRecount)
        return;
    m_counting = m_backend.run(
        JobQueue::Hints, this,
        [](JobContext &context) {
            return context.database.queries().list(TodoQuery{}, context.today)->count();
        },
        [this](const Result<std::int64_t> &todos) {
            if (todos)
                emit counted(*todos);
            if (m_needsRecount)
                count();
        });
}

void AttentionWatch::seekGains() {
    m_needsNewSearch = m_seeking.isPending();
    if (!m_seeksGains || !m_backend.database())
        return emit gainsFound({});
    if (m_needsNewSearch)
        return;
    m_seeking = m_backend.run(
        JobQueue::Hints, this,
        [planner = m_backend.services().planner](JobContext &context) {
            return findGains(context.bus, context.database.queries(), *planner, context.today,
                             context.progress);
        },
        [this](const Result<Gains> &gains) {
            emit gainsFound(gains.value_or(Gains{}));
            if (m_needsNewSearch)
                seekGains();
        });
}

} // namespace allot::desktop
