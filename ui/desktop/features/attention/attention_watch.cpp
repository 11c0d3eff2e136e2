#include "ui/desktop/features/attention/attention_watch.h"

#include "app/attention/attention_queries.h"
#include "app/ports/queries.h"
#include "ui/desktop/framework/backend/backend.h"

#include <algorithm>

namespace allot::desktop {

namespace {

RebalanceGain gainOfRebalancing(JobContext &context) {
    RebalanceGain gain;
    for (const Sku &sku : context.database.queries().rebalanceCandidates(
             context.today, AttentionWatch::productsTried)) {
        if (!context.progress(0, 0))
            break;
        const auto preview = context.bus.preview(Rebalance{{sku}}, context.progress);
        if (!preview || !preview->changed)
            continue;
        gain.skus.push_back(sku);
        gain.backordersFilled += static_cast<int>(
            std::ranges::count_if(preview->promises, [](const PromiseChange &change) {
                return change.before == Promise{Promise::Kind::Short};
            }));
    }
    return gain;
}

} // namespace

AttentionWatch::AttentionWatch(Backend &backend, QObject *parent)
    : QObject(parent), m_backend(backend) {
    for (const auto update : {&AttentionWatch::count, &AttentionWatch::tryRebalancing}) {
        connect(&backend, &Backend::opened, this, update);
        connect(&backend, &Backend::changed, this, update);
    }
    connect(&backend, &Backend::closed, this, [this] {
        emit counted(0);
        emit gainFound({});
    });
}

void AttentionWatch::setTriesRebalancing(bool tries) {
    m_triesRebalancing = tries;
    m_trying.cancel();
    tryRebalancing();
}

void AttentionWatch::count() {
    m_needsRecount = m_counting.isPending();
    if (m_needsRecount)
        return;
    m_counting = m_backend.run(
        JobQueue::Hints, this,
        [](JobContext &context) {
            return context.database.queries().list(AttentionQuery{}, context.today)->count();
        },
        [this](const Result<std::int64_t> &concerns) {
            if (concerns)
                emit counted(*concerns);
            if (m_needsRecount)
                count();
        });
}

void AttentionWatch::tryRebalancing() {
    m_needsRetry = m_trying.isPending();
    if (!m_triesRebalancing || !m_backend.database())
        return emit gainFound({});
    if (m_needsRetry)
        return;
    m_trying = m_backend.run(JobQueue::Hints, this, gainOfRebalancing,
                             [this](const Result<RebalanceGain> &gain) {
                                 emit gainFound(gain.value_or(RebalanceGain{}));
                                 if (m_needsRetry)
                                     tryRebalancing();
                             });
}

} // namespace allot::desktop
