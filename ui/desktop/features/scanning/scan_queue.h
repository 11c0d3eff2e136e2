#pragma once

#include "app/scanning/lookup.h"
#include "ui/desktop/framework/backend/warehouse_service.h"

#include <deque>

namespace allot::desktop {

/// A scan, with the product that it names, if any.
struct IdentifiedScan {
    Scan scan;
    std::optional<ScannedProduct> product;
};

/// Hands scans on one at a time and in their order, although each needs a look at the warehouse,
/// and the next may come before the answer.
class ScanQueue final : public QObject {
public:
    using Handler = std::function<void(const Result<IdentifiedScan> &)>;

    ScanQueue(WarehouseService &service, Handler handler)
        : m_service(service), m_handler(std::move(handler)) {}

    void add(const std::string &raw) {
        m_waiting.push_back(raw);
        goOn();
    }

    /// While it is paused, scans wait: for what the last one asked for to be read.
    void setPaused(bool isPaused) {
        m_isPaused = isPaused;
        goOn();
    }

private:
    void goOn() {
        if (m_isPaused || m_isReading || m_waiting.empty())
            return;
        m_isReading = true;
        m_service.read(
            this,
            [raw = m_waiting.front()](Queries &queries, Date today) {
                IdentifiedScan found{readScan(raw, today)};
                found.product = productNamedBy(queries, found.scan, today);
                return found;
            },
            [this](const Result<IdentifiedScan> &found) {
                if (!m_isPaused) {
                    m_waiting.pop_front();
                    m_handler(found);
                }
                m_isReading = false;
                goOn();
            });
    }

    WarehouseService &m_service;
    Handler m_handler;
    std::deque<std::string> m_waiting;
    bool m_isPaused = false;
    bool m_isReading = false;
};

} // namespace allot::desktop
