#pragma once

#include "domain/code.h"
#include "ui/desktop/framework/backend/ticket.h"

#include <QObject>

#include <cstdint>
#include <vector>

namespace allot::desktop {

class Backend;

/// What rebalancing would gain, as its previews found.
struct RebalanceGain {
    std::vector<Sku> skus;
    int backordersFilled = 0;
};

/// Works out in the background, after every change, how much needs attention and whether
/// rebalancing would help.
class AttentionWatch final : public QObject {
    Q_OBJECT

public:
    /// Only this many of the likeliest products are tried.
    static constexpr int productsTried = 20;

    AttentionWatch(Backend &backend, QObject *parent);

    /// Rebalancing is previewed only while its result is on screen, since previews are costly.
    void setTriesRebalancing(bool tries);

signals:
    void counted(std::int64_t concerns);
    void gainFound(const allot::desktop::RebalanceGain &gain);

private:
    void count();
    void tryRebalancing();

    Backend &m_backend;
    Latest m_counting;
    Latest m_trying;
    bool m_triesRebalancing = false;
    bool m_needsRecount = false;
    bool m_needsRetry = false;
};

} // namespace allot::desktop
