#include "app/receiving/delivery.h"

#include "app/ports/queries.h"

#include <algorithm>
#include <set>

namespace allot {
namespace {

std::vector<TallyLine> tallyLinesOf(const std::vector<BatchRow> &batches,
                                    const std::vector<std::vector<Barcode>> &barcodes) {
    std::vector<TallyLine> lines;
    lines.reserve(batches.size());
    for (const BatchRow &row : batches) {
        lines.push_back({row.key(), barcodes.at(lines.size()), row.batch.lot, row.batch.expiry,
                         row.batch.quantity});
    }
    return lines;
}

/// A batch has one lot. If it came in several, a search for any of them must still find it.
std::string listOfLots(const std::set<std::string> &lots) {
    std::string text;
    for (const std::string &lot : lots)
        text.append(text.empty() ? "" : ", ").append(lot);
    return text;
}

} // namespace

Delivery::Delivery(BatchRef shipment, std::vector<BatchRow> batches,
                   const std::vector<std::vector<Barcode>> &barcodes)
    : m_shipment(std::move(shipment)), m_batches(std::move(batches)),
      m_tally(Tally::Purpose::Receiving, tallyLinesOf(m_batches, barcodes)) {
    for (const BatchRow &row : m_batches) {
        m_entries.push_back(
            {.location = row.batch.location, .lot = row.batch.lot, .expiry = row.batch.expiry});
    }
}

Delivery Delivery::read(Queries &queries, const ShipmentKey &shipment, Date today) {
    const BatchQuery query{.shipment = shipment.shipment, .eta = shipment.eta};
    std::vector<BatchRow> batches = queries.list(query, today)->all();
    std::vector<std::vector<Barcode>> barcodes;
    barcodes.reserve(batches.size());
    for (const BatchRow &row : batches)
        barcodes.push_back(queries.barcodesOf(row.sku));
    return {shipment.shipment, std::move(batches), barcodes};
}

bool Delivery::isShort(std::size_t line) const {
    return entry(line).counted && *entry(line).counted < batch(line).batch.quantity;
}

Delivery::Finding Delivery::findingOf(std::size_t line) const {
    const Entry &found = entry(line);
    if (!found.counted)
        return Finding::NotCounted;
    if (isShort(line))
        return found.restEta ? Finding::RestToFollow : Finding::RestNotComing;
    return *found.counted == batch(line).batch.quantity ? Finding::AsAdvised : Finding::Surplus;
}

bool Delivery::isExpired(std::size_t line, Date today) const {
    return entry(line).expiry && *entry(line).expiry < today;
}

std::optional<std::size_t> Delivery::nextUncounted(std::size_t after) const {
    for (std::size_t step = 1; step <= size(); ++step) {
        if (const std::size_t line = (after + step) % size(); !entry(line).counted)
            return line;
    }
    return std::nullopt;
}

bool Delivery::couldBeLocation(const Scan &scan) const {
    return !scan.plain.empty() && !scan.gs1 && !m_tally.isExpected(scan);
}

std::size_t Delivery::uncounted() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(m_entries, [](const Entry &entry) { return !entry.counted; }));
}

Verdict Delivery::scan(std::string_view raw, Date today) {
    const std::vector<Tick> before = m_tally.ticks();
    Verdict verdict = m_tally.scan(raw, today);
    for (std::size_t line = 0; line < size(); ++line)
        takeOver(line, before[line]);
    return verdict;
}

/// Only what the scan changed replaces what was typed.
void Delivery::takeOver(std::size_t line, const Tick &before) {
    const Tick &tick = m_tally.tick(line);
    const Batch &advised = m_batches[line].batch;
    Entry &entry = m_entries[line];
    if (tick.counted != before.counted)
        entry.counted = tick.counted.isZero() ? std::nullopt : std::optional{tick.counted};
    if (tick.lots != before.lots && advised.lot.empty())
        entry.lot = listOfLots(tick.lots);
    if (tick.expiry != before.expiry)
        entry.expiry = tick.expiry ? tick.expiry : advised.expiry;
}

void Delivery::setEntry(std::size_t line, Entry entry) {
    if (entry.counted != m_entries.at(line).counted)
        m_tally.setCounted(line, entry.counted.value_or(Quantity{}));
    else
        m_tally.endLabel();
    m_entries[line] = std::move(entry);
}

void Delivery::countRestAsAdvised() {
    for (std::size_t line = 0; line < size(); ++line) {
        Entry entry = m_entries[line];
        entry.counted = entry.counted.value_or(m_batches[line].batch.quantity);
        setEntry(line, std::move(entry));
    }
}

ReceiveBatches Delivery::command(const std::string &location) const {
    ReceiveBatches command{m_shipment};
    for (std::size_t line = 0; line < size(); ++line) {
        const Entry &entry = m_entries[line];
        if (!entry.counted)
            continue;
        const Receipt receipt{.counted = entry.counted,
                              .restEta = isShort(line) ? entry.restEta : std::nullopt,
                              .location = entry.location.empty() ? location : entry.location,
                              .expiry = entry.expiry,
                              .lot = entry.lot};
        command.items.push_back({m_batches[line].batch.reference, m_batches[line].sku, receipt});
    }
    return command;
}

} // namespace allot
