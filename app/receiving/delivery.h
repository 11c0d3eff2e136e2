#pragma once

#include "app/receiving/receiving_commands.h"
#include "app/scanning/tally.h"
#include "app/stock/batch_queries.h"

namespace allot {

class Queries;

/// A shipment at the door, while it is being counted. Nothing is saved until its command is sent.
///
/// It has a line for each batch that was advised, and for each item that was not. Further lines
/// follow such a line, for units of another lot or for another location.
class Delivery {
public:
    /// What the warehouse knows of a line's product.
    struct Goods {
        BatchRow row; ///< For an item that was not advised, a batch of 0.
        ScanCodes codes = {};

        std::string usualLocation = {}; ///< Where most of it lies already.
    };

    /// What staff have found of one line so far.
    struct Entry {
        std::optional<Quantity> counted; ///< None: it stays in transit.
        std::optional<Date> restEta;     ///< Counts only while its batch is short.
        std::string location;
        std::string lot;
        std::optional<Date> expiry;
        Quantity damaged = {}; ///< Of those counted.
    };

    /// How a batch's count, with its further lines, compares with what was advised.
    enum class Finding : std::uint8_t {
        NotCounted,
        AsAdvised,
        Surplus,
        RestToFollow,
        RestNotComing,
        Unadvised,
    };

    Delivery(BatchRef shipment, std::vector<Goods> advised);

    // These two may throw StorageError.
    /// The batches that are still in transit for that day.
    [[nodiscard]] static Delivery read(Queries &queries, const ShipmentKey &shipment, Date today);
    /// The product that a scan or a typed code names, for lineOf().
    [[nodiscard]] static std::optional<Goods> identify(Queries &queries, std::string_view code,
                                                       Date today);

    [[nodiscard]] const BatchRef &shipment() const { return m_shipment; }
    void setShipment(BatchRef shipment) { m_shipment = std::move(shipment); }
    [[nodiscard]] std::size_t size() const { return m_lines.size(); }
    [[nodiscard]] const Goods &goods(std::size_t line) const { return m_lines.at(line).goods; }
    [[nodiscard]] const BatchRow &batch(std::size_t line) const { return goods(line).row; }
    [[nodiscard]] const Entry &entry(std::size_t line) const { return m_lines.at(line).entry; }
    [[nodiscard]] const Tally &tally() const { return m_tally; }
    [[nodiscard]] bool isFurther(std::size_t line) const { return m_lines.at(line).isFurther; }
    /// The line itself, or the one that it follows.
    [[nodiscard]] std::size_t headOf(std::size_t line) const;
    /// Of the line's whole batch.
    [[nodiscard]] std::optional<Quantity> total(std::size_t line) const;

    [[nodiscard]] bool isShort(std::size_t line) const;
    [[nodiscard]] Finding findingOf(std::size_t line) const;
    [[nodiscard]] bool isExpired(std::size_t line, Date today) const;
    /// Advised batches.
    [[nodiscard]] std::size_t uncounted() const;
    /// The first batch after this one, going round, that has no count. It may be the same one.
    [[nodiscard]] std::optional<std::size_t> nextUncounted(std::size_t after) const;
    /// Whether the scan could be a shelf's barcode: plain text that names none of the goods.
    [[nodiscard]] bool couldBeLocation(const Scan &scan) const;

    /// A label's lot and expiry are noted along with its count. Another lot gets a further line.
    Verdict scan(std::string_view raw, Date today);
    void setEntry(std::size_t line, Entry entry);
    void countRestAsAdvised();
    /// Returns the new line.
    std::size_t addFurther(std::size_t line);
    /// The product's first line, which is added as not advised if there is none.
    std::size_t lineOf(Goods goods);

    /// Receives what has been counted. `location` is for the lines that have none of their own,
    /// and comes before their products' usual ones.
    [[nodiscard]] ReceiveBatches command(const std::string &location = {}) const;
    [[nodiscard]] std::string locationOf(std::size_t line, const std::string &fallback) const;

private:
    struct Line {
        Goods goods;
        Entry entry;
        bool isFurther = false;
    };

    [[nodiscard]] std::size_t endOf(std::size_t line) const;
    [[nodiscard]] bool isUncounted(std::size_t line) const;
    [[nodiscard]] Receipt receiptOf(std::size_t head, const std::string &location) const;
    std::size_t insertFurther(std::size_t line, const std::optional<std::string> &scannedLot);
    void takeOver(std::size_t line, const Tick &before);

    BatchRef m_shipment;
    std::vector<Line> m_lines;
    Tally m_tally{Tally::Purpose::Receiving, {}};
};

} // namespace allot
