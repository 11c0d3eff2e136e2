#pragma once

#include "domain/promise.h"
#include "warehouse.h"

#include <stdexcept>
#include <string>
#include <vector>

namespace allot::simulation {

/// The model refuses the command.
struct Refused : std::runtime_error {
    using std::runtime_error::runtime_error;
};

void refuseIf(bool condition, const char *why);
/// Refuses a quantity that is below `least` or above a thousand million.
Units checked(Quantity quantity, Units least);

/// Refuses a barcode that two products have.
void checkBarcodes(const Warehouse &warehouse);

/// The allocation rules for one product, written the slow and obvious way.
class Rules {
public:
    Rules(Goods &goods, Date today) : m_goods(goods), m_today(today) {}

    [[nodiscard]] Goods &goods() const { return m_goods; }
    [[nodiscard]] Pile *findPile(const std::string &reference) const;
    [[nodiscard]] Demand *findDemand(const std::string &order) const;
    // These refuse what they cannot find.
    [[nodiscard]] Pile &pile(const BatchRef &reference) const;
    [[nodiscard]] Demand &openDemand(const OrderId &order) const;

    [[nodiscard]] Units free(const Pile &pile) const;
    [[nodiscard]] bool isExpired(const Pile &pile) const;
    [[nodiscard]] bool takesLines(const Pile &pile) const;
    [[nodiscard]] bool canLeave(const std::string &reference) const;
    [[nodiscard]] bool isOnExpired(const Demand &demand) const;
    [[nodiscard]] Promise promiseOf(const Demand &demand) const;
    /// Whether staff have had it in their hands.
    [[nodiscard]] bool wasHandled(const Pile &pile) const;
    [[nodiscard]] bool isFlexible() const;
    [[nodiscard]] Date neededOn(const Demand &demand) const;
    /// A day that sorts as the pile's promise does: the shelf, then overdue, then its ETA.
    [[nodiscard]] Date due(const Pile &pile) const;
    [[nodiscard]] Date lastDue(const Shares &shares) const;
    /// The last day on which a line may leave with it.
    [[nodiscard]] Date lastDay(const Pile &pile) const;
    /// Whether each share is good until it is needed, and until the last of them arrives.
    [[nodiscard]] bool lasts(const Shares &shares, Date needed) const;
    /// Whether it takes lines, and has the shelf life for one that leaves as soon as it can.
    [[nodiscard]] bool canOffer(const Pile &pile) const;
    /// In the order of service.
    [[nodiscard]] std::vector<Demand *> queue() const;
    /// In the order in which lines try them.
    [[nodiscard]] std::vector<const Pile *> pilesInOrder() const;
    /// Those of them that take lines.
    [[nodiscard]] std::vector<const Pile *> usablePiles() const;
    [[nodiscard]] std::string furtherReference(const std::string &reference,
                                               const std::vector<std::string> &reserved = {}) const;
    void checkLineSize(Quantity quantity) const;

    Pile &enter(const Advice &advice) const;
    /// Places a backorder by first fit, if there is room.
    void place(Demand &demand) const;
    static void putOn(Demand &demand, const Pile &pile, Units units);
    static void takeOff(Demand &demand);
    static void cancel(Demand &demand);
    /// Gives the line a new total.
    void amend(Demand &demand, Units total) const;
    /// Takes lines off until they hold no more than `room` of it.
    void evict(const Pile &pile, Units room) const;
    /// Sets what is on the shelf, or on its way.
    void resize(Pile &pile, Units here) const;
    /// Returns whether any batch was held or released for its lot.
    bool followLots() const;
    void fillBackorders() const;

private:
    void serveWhole() const;
    void replaceExpired() const;

    Goods &m_goods;
    Date m_today;
};

} // namespace allot::simulation
