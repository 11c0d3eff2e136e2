#include "app/receiving/delivery.h"

#include "app/ports/queries.h"
#include "app/products/product_queries.h"
#include "app/scanning/lookup.h"
#include "app/stock/put_away.h"

#include <algorithm>

namespace allot {
namespace {

TallyLine tallyLineOf(const Delivery::Goods &goods) {
    const Batch &batch = goods.row.batch;
    return {goods.row.key(), goods.codes, batch.lot, batch.expiry, batch.quantity};
}

Delivery::Goods goodsOf(Queries &queries, BatchRow row, const ProductSettings &settings,
                        Date today) {
    const Balances places = placesOf(queries, row.sku, today);
    row.measures = settings.measures;
    return {std::move(row), scanCodesOf(settings),
            places.empty() ? std::string{} : places.front().location};
}

} // namespace

Delivery::Delivery(BatchRef shipment, std::vector<Goods> advised)
    : m_shipment(std::move(shipment)) {
    for (Goods &goods : advised) {
        const Batch &batch = goods.row.batch;
        Entry entry{.location = batch.location, .lot = batch.lot, .expiry = batch.expiry};
        m_tally.insert(size(), tallyLineOf(goods));
        m_lines.push_back({std::move(goods), std::move(entry)});
    }
}

Delivery Delivery::read(Queries &queries, const ShipmentKey &shipment, Date today) {
    const BatchQuery query{.shipment = shipment.shipment, .eta = shipment.eta};
    const std::vector<BatchRow> batches = queries.list(query, today)->all();
    std::map<Sku, ProductSettings> settings = queries.settingsOf(skusOf(batches));
    std::vector<Goods> advised;
    advised.reserve(batches.size());
    for (const BatchRow &row : batches)
        advised.push_back(goodsOf(queries, row, settings[row.sku], today));
    return {shipment.shipment, std::move(advised)};
}

std::optional<Delivery::Goods> Delivery::identify(Queries &queries, std::string_view code,
                                                  Date today) {
    const auto product = productNamedBy(queries, readScan(code, today), today);
    if (!product)
        return std::nullopt;
    const BatchRef unnamed{"?"};
    return goodsOf(queries, {product->sku, product->settings.name, {{}, unnamed, unnamed}},
                   product->settings, today);
}

std::size_t Delivery::headOf(std::size_t line) const {
    while (isFurther(line))
        --line;
    return line;
}

std::size_t Delivery::endOf(std::size_t line) const {
    std::size_t end = line + 1;
    while (end < size() && isFurther(end))
        ++end;
    return end;
}

std::optional<Quantity> Delivery::total(std::size_t line) const {
    std::optional<Quantity> sum;
    for (std::size_t each = headOf(line); each < endOf(line); ++each) {
        if (const auto counted = entry(each).counted)
            sum = sum.value_or(Quantity{}) + *counted;
    }
    return sum;
}

bool Delivery::isShort(std::size_t line) const {
    const auto counted = total(line);
    return counted && *counted < batch(line).batch.quantity;
}

Delivery::Finding Delivery::findingOf(std::size_t line) const {
    const auto counted = total(line);
    const Quantity advised = batch(line).batch.quantity;
    if (!counted)
        return Finding::NotCounted;
    if (advised.isZero())
        return Finding::Unadvised;
    if (isShort(line))
        return entry(headOf(line)).restEta ? Finding::RestToFollow : Finding::RestNotComing;
    return *counted == advised ? Finding::AsAdvised : Finding::Surplus;
}

bool Delivery::isExpired(std::size_t line, Date today) const {
    return entry(line).expiry && *entry(line).expiry < today;
}

bool Delivery::isUncounted(std::size_t line) const {
    return !isFurther(line) && !total(line) && !batch(line).batch.quantity.isZero();
}

std::optional<std::size_t> Delivery::nextUncounted(std::size_t after) const {
    for (std::size_t step = 1; step <= size(); ++step) {
        if (const std::size_t line = (after + step) % size(); isUncounted(line))
            return line;
    }
    return std::nullopt;
}

bool Delivery::couldBeLocation(const Scan &scan) const {
    return !scan.plain.empty() && !scan.gs1 && !m_tally.isExpected(scan);
}

std::size_t Delivery::uncounted() const {
    std::size_t count = 0;
    for (std::size_t line = 0; line < size(); ++line)
        count += isUncounted(line) ? 1U : 0U;
    return count;
}

Verdict Delivery::scan(std::string_view raw, Date today) {
    using enum Verdict::Kind;
    std::vector<Tick> before = m_tally.ticks();
    Verdict verdict = m_tally.scan(raw, today);
    if (verdict.kind == WrongLot) {
        const std::size_t added = insertFurther(verdict.line.value(), verdict.label.lot);
        before.emplace(before.begin() + static_cast<std::ptrdiff_t>(added));
        verdict = m_tally.retryLabel(today);
    }
    for (std::size_t line = 0; line < size(); ++line)
        takeOver(line, before[line]);
    if (verdict.isTicked())
        verdict.kind = findingOf(verdict.line.value()) == Finding::Surplus ? Surplus : Ticked;
    return verdict;
}

/// Only what the scan changed replaces what was typed.
void Delivery::takeOver(std::size_t line, const Tick &before) {
    const Tick &tick = m_tally.tick(line);
    const TallyLine &advised = m_tally.lines()[line];
    Entry &entry = m_lines[line].entry;
    if (tick.counted != before.counted)
        entry.counted = tick.counted.isZero() ? std::nullopt : std::optional{tick.counted};
    if (tick.lots != before.lots && advised.lot.empty())
        entry.lot = tick.lots.empty() ? std::string{} : *tick.lots.begin();
    if (tick.expiry != before.expiry)
        entry.expiry = tick.expiry ? tick.expiry : advised.expiry;
}

void Delivery::setEntry(std::size_t line, Entry entry) {
    if (entry.counted != m_lines.at(line).entry.counted)
        m_tally.setCounted(line, entry.counted.value_or(Quantity{}));
    else
        m_tally.endLabel();
    m_lines[headOf(line)].entry.restEta = entry.restEta;
    m_lines[line].entry = std::move(entry);
}

void Delivery::countRestAsAdvised() {
    for (std::size_t line = 0; line < size(); ++line) {
        if (!isUncounted(line))
            continue;
        Entry counted = entry(line);
        counted.counted = batch(line).batch.quantity;
        setEntry(line, std::move(counted));
    }
}

std::size_t Delivery::insertFurther(std::size_t line,
                                    const std::optional<std::string> &scannedLot) {
    const std::size_t position = endOf(line);
    const Entry &like = entry(line);
    Line further{goods(line),
                 {.restEta = entry(headOf(line)).restEta,
                  .location = like.location,
                  .lot = scannedLot.value_or(like.lot),
                  .expiry = like.expiry},
                 true};
    m_tally.insert(position, {batch(line).key(), goods(line).codes, further.entry.lot, like.expiry,
                              Quantity{}, scannedLot.has_value()});
    m_lines.insert(m_lines.begin() + static_cast<std::ptrdiff_t>(position), std::move(further));
    return position;
}

std::size_t Delivery::addFurther(std::size_t line) {
    return insertFurther(line, std::nullopt);
}

std::size_t Delivery::lineOf(Goods goods) {
    for (std::size_t line = 0; line < size(); ++line) {
        if (batch(line).sku == goods.row.sku)
            return line;
    }
    goods.row.batch.reference = m_shipment;
    m_tally.insert(size(), tallyLineOf(goods));
    m_lines.push_back({std::move(goods)});
    return size() - 1;
}

std::string Delivery::locationOf(std::size_t line, const std::string &fallback) const {
    if (!entry(line).location.empty())
        return entry(line).location;
    return fallback.empty() ? goods(line).usualLocation : fallback;
}

Receipt Delivery::receiptOf(std::size_t head, const std::string &location) const {
    const Entry &first = entry(head);
    Receipt receipt{.counted = Quantity{},
                    .restEta = isShort(head) ? first.restEta : std::nullopt,
                    .location = locationOf(head, location),
                    .expiry = first.expiry,
                    .lot = first.lot};
    // A batch that was advised for several locations goes to them, unless another is given.
    if (const Batch &advised = batch(head).batch;
        !advised.spread.empty() && first.location == advised.location)
        receipt.location.reset();

    for (std::size_t line = head; line < endOf(head); ++line) {
        const Entry &found = entry(line);
        const Quantity counted = found.counted.value_or(Quantity{});
        const Quantity damaged = std::min(found.damaged, counted);
        ReceivedUnits units{counted - damaged, locationOf(line, location), found.expiry, found.lot};
        if (line == head)
            receipt.counted = units.quantity;
        else if (!units.quantity.isZero())
            receipt.further.push_back(units);
        units.quantity = damaged;
        units.hold = damagedReason;
        if (!damaged.isZero())
            receipt.further.push_back(units);
    }
    return receipt;
}

ReceiveBatches Delivery::command(const std::string &location) const {
    ReceiveBatches command{m_shipment};
    for (std::size_t head = 0; head < size(); head = endOf(head)) {
        const Batch &advised = batch(head).batch;
        const bool isUnadvised = advised.quantity.isZero();
        if (const auto counted = total(head); counted && !(isUnadvised && counted->isZero())) {
            command.items.push_back({isUnadvised ? m_shipment : advised.reference, batch(head).sku,
                                     receiptOf(head, location), isUnadvised});
        }
    }
    return command;
}

} // namespace allot
