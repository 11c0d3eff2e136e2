#pragma once

#include "app/planning/gains.h"
#include "ui/desktop/framework/backend/ticket.h"

#include <QObject>

#include <cstdint>

namespace allot::desktop {

class Backend;

/// Works out in the background, after every change, how many things there are to do, and what
/// could be gained with no more stock.
class AttentionWatch final : public QObject {
    Q_OBJECT

public:
    AttentionWatch(Backend &backend, QObject *parent);

    /// Gains are sought only while they would be on screen, since that is costly.
    void setSeeksGains(bool seeks);

signals:
    void counted(std::int64_t todos);
    void gainsFound(const allot::Gains &gains);

private:
    void count();
    void seekGains();

    Backend &m_backend;
    Latest m_counting;
    Latest m_seeking;
    bool m_seeksGains = false;
    bool m_needsRecount = false;
    bool m_needsNewSearch = false;
};

} // namespace allot::desktop
