#pragma once

#include "app/outcome.h"
#include "ui/desktop/framework/look/message.h"
#include "ui/desktop/framework/tables/cell.h"

#include <QObject>

#include <deque>
#include <optional>
#include <string>
#include <vector>

namespace allot {
struct Match;
struct Scan;
} // namespace allot

namespace allot::desktop {

class WarehouseService;

class BenchView {
public:
    virtual ~BenchView() = default;

    [[nodiscard]] virtual std::string carrier() const = 0;
    virtual void showFeedback(const Message &message) = 0;
    /// What is to go into the parcel; no rows between orders.
    virtual void showParcel(CellRows rows) = 0;
    virtual void showSentCount(int orders) = 0;
    /// For an order that needs a decision.
    virtual void askToDispatch(const OrderId &order) = 0;
};

/// The packing bench: scan an order, scan the carrier's label, and the order has left.
class BenchPresenter final : public QObject {
    Q_OBJECT

public:
    BenchPresenter(WarehouseService &service, BenchView &view) : m_service(service), m_view(view) {}

    [[nodiscard]] static std::vector<Column> columns();

    /// Scans are taken in turn, however quickly they come.
    void scan(const std::string &raw);
    void sendWithoutLabel();
    /// An order has left from this bench, by either way.
    void dispatched(const Outcome &outcome);
    [[nodiscard]] const std::vector<DispatchNumber> &sent() const { return m_sent; }

private:
    struct Parcel {
        OrderId order;
        Versions previewed;
    };

    void takeNextScan();
    void judge(const Scan &scan, const std::vector<Match> &matches);
    void open(const OrderId &order);
    void send(const std::string &tracking);
    void endStep(const Message &message);

    WarehouseService &m_service;
    BenchView &m_view;
    std::deque<std::string> m_scans;
    bool m_isBusy = false;
    std::optional<Parcel> m_parcel;
    std::vector<DispatchNumber> m_sent;
    std::vector<std::string> m_usedLabels;
};

} // namespace allot::desktop
