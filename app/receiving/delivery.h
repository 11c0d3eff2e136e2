#pragma once

#include "app/commands.h"
#include "app/scanning/tally.h"
#include "app/stock/batch_queries.h"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace allot {

class Queries;

/// A shipment at the door, while it is being counted. Nothing is saved until its command is sent.
class Delivery {
public:
    /// What staff have found of one batch so far.
    struct Entry {
        std::optional<Quantity> counted; ///< None: it stays in transit.
        std::optional<Date> restEta;     ///< Counts only while it is short.
        std::string location;
        std::string lot;
        std::optional<Date> expiry;
    };

    /// How a batch's count compares with what was advised.
    enum class Finding : std::uint8_t {
        NotCounted,
        AsAdvised,
        Surplus,
        RestToFollow,
        RestNotComing,
    };

    /// `barcodes` has an element for each batch.
    Delivery(BatchRef shipment, std::vector<BatchRow> batches,
             const std::vector<std::vector<Barcode>> &barcodes);

    /// The batches that are still in transit for that day. May throw StorageError.
    [[nodiscard]] static Delivery read(Queries &queries, const ShipmentKey &shipment, Date today);

    [[nodiscard]] std::size_t size() const { return m_batches.size(); }
    [[nodiscard]] const BatchRow &batch(std::size_t line) const { return m_batches.at(line); }
    [[nodiscard]] const Entry &entry(std::size_t line) const { return m_entries.at(line); }
    [[nodiscard]] const Tally &tally() const { return m_tally; }
    [[nodiscard]] bool isShort(std::size_t line) const;
    [[nodiscard]] Finding findingOf(std::size_t line) const;
    [[nodiscard]] bool isExpired(std::size_t line, Date today) const;
    [[nodiscard]] std::size_t uncounted() const;
    /// The first batch after this one, going round, that has no count. It may be the same one.
    [[nodiscard]] std::optional<std::size_t> nextUncounted(std::size_t after) const;
    /// Whether the scan could be a shelf's barcode: plain text that names none of the goods.
    [[nodiscard]] bool couldBeLocation(const Scan &scan) const;

    /// A label's lot and expiry are noted along with its count.
    Verdict scan(std::string_view raw, Date today);
    void setEntry(std::size_t line, Entry entry);
    void countRestAsAdvised();

    /// Receives what has been counted. `location` is for the batches that have none of their own.
    [[nodiscard]] ReceiveBatches command(const std::string &location = {}) const;

private:
    void takeOver(std::size_t line, const Tick &before);

    BatchRef m_shipment;
    std::vector<BatchRow> m_batches;
    std::vector<Entry> m_entries;
    Tally m_tally;
};

} // namespace allot
