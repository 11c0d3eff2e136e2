#include "domain/product.h"

#include "domain/checks.h"
#include "domain/detail/flexible_rule.h"
#include "domain/detail/whole_rule.h"

#include <algorithm>

namespace allot {

using checks::refuse;

namespace {

/// Places the lines by the rule that holds now, which may be another than the earlier one.
void serveAfter(AllocationRule earlierRule, Stock &stock) {
    if (earlierRule == AllocationRule::Flexible && stock.rule() == AllocationRule::Whole)
        detail::whole::takeOffSplitLines(stock);
    stock.placeBackorders();
}

} // namespace

tl::unexpected<Refusal> checks::refuse(Refusal refusal) {
    return tl::unexpected<Refusal>{std::move(refusal)};
}

tl::unexpected<Refusal> checks::refuse(const Stock &stock, const OrderLine &line,
                                       LineRefusal::Cause cause, Quantity quantity) {
    return refuse(LineRefusal{cause, stock.sku(), line.order.id, quantity});
}

tl::unexpected<Refusal> checks::refuse(const Stock &stock, const Batch &batch,
                                       BatchRefusal::Cause cause, Quantity quantity) {
    return refuse(BatchRefusal{cause, stock.sku(), batch.reference, quantity});
}

tl::unexpected<Decision<>::error_type> checks::decline(Decision<>::error_type refusal) {
    return tl::unexpected<Decision<>::error_type>{std::move(refusal)};
}

Decision<> checks::asDecision(const Ruling<> &ruling) {
    return ruling ? Decision<>{} : decline(ruling.error());
}

Ruling<> checks::inRange(Quantity quantity, Quantity least) {
    if (quantity < least || quantity > maxQuantity)
        return refuse(QuantityOutOfRange{quantity, least});
    return {};
}

Ruling<> checks::orderable(const Stock &stock, Quantity quantity) {
    if (stock.header().settings.isRetired)
        return refuse(UnknownSku{stock.sku(), true});
    const auto limit = stock.header().settings.orderLimit;
    if (limit && quantity > *limit)
        return refuse(AboveOrderLimit{stock.sku(), quantity, *limit});
    return inRange(quantity, Quantity{1});
}

Ruling<const Batch *> checks::knownBatch(const Stock &stock, const BatchRef &reference) {
    if (const Batch *batch = stock.find(reference))
        return batch;
    return refuse(BatchRefusal{BatchRefusal::Cause::Unknown, stock.sku(), reference});
}

Ruling<const Batch *> checks::shelvedBatch(const Stock &stock, const BatchRef &reference) {
    auto batch = knownBatch(stock, reference);
    if (batch && !(*batch)->inWarehouse())
        return refuse(stock, **batch, BatchRefusal::Cause::InTransit);
    return batch;
}

Ruling<const OrderLine *> checks::knownLine(const Stock &stock, const OrderId &order) {
    if (const OrderLine *line = stock.find(order))
        return line;
    return refuse(LineRefusal{LineRefusal::Cause::Unknown, stock.sku(), order});
}

Ruling<const OrderLine *> checks::openLine(const Stock &stock, const OrderId &order) {
    auto line = knownLine(stock, order);
    if (!line || !(*line)->isFinished())
        return line;
    const bool cancelled = (*line)->has(PartState::Cancelled);
    return refuse(stock, **line,
                  cancelled ? LineRefusal::Cause::Cancelled : LineRefusal::Cause::Dispatched);
}

bool checks::isProvenHere(const Stock &stock, const Batch &batch) {
    const auto isPicked = [&](const OrderLine &line) {
        return line.has(PartState::Picking) && line.isOn(batch.number);
    };
    return batch.inWarehouse() &&
           (batch.handling == Handling::Received || batch.handling == Handling::Counted ||
            !batch.dispatched.isZero() || std::ranges::any_of(stock.lines().items(), isPicked));
}

Product::Product(const Sku &sku, Date today) : Product(ProductState{.header = {sku}}, today) {}

Product::Product(ProductState state, Date today) : m_stock(std::move(state), today) {}

ProductTotals Product::totals() const {
    ProductTotals totals;
    for (const Batch &batch : m_stock.batches().items()) {
        (batch.inWarehouse() ? totals.inWarehouse : totals.inTransit) += batch.remaining();
        totals.allocated += batch.allocated;
    }
    for (const OrderLine &line : m_stock.lines().items()) {
        const Quantity waiting = line.quantityIn(PartState::Backordered);
        totals.backordered += waiting;
        totals.backorders += waiting.isZero() ? 0 : 1;
    }
    return totals;
}

Ruling<Promise> Product::promise(Quantity quantity) const {
    return promise(quantity, {});
}

Ruling<Promise> Product::promise(Quantity quantity, const OrderTerms &terms) const {
    if (auto allowed = checks::orderable(m_stock, quantity); !allowed)
        return refuse(allowed.error());
    if (m_stock.rule() == AllocationRule::Flexible)
        return detail::flexible::promiseFor(m_stock, quantity, terms);
    return detail::whole::promiseFor(m_stock, quantity, terms);
}

Readiness Product::readiness(const Part &part) const {
    if (!part.isPlaced())
        return Readiness::Backordered;
    const Batch &batch = *m_stock.find(*part.batch);
    if (batch.isExpired(m_stock.today()))
        return Readiness::Expired;
    return batch.inWarehouse() ? Readiness::Ready : Readiness::InTransit;
}

Ruling<> Product::configure(ProductSettings settings) {
    if (settings.orderLimit) {
        if (auto allowed = checks::inRange(*settings.orderLimit, Quantity{1}); !allowed)
            return allowed;
    }
    if (settings.shelfLifeDays < 0 || settings.shelfLifeDays > maxPolicyDays)
        return refuse(QuantityOutOfRange{Quantity{settings.shelfLifeDays}, Quantity{0}});
    auto &barcodes = settings.barcodes;
    std::sort(barcodes.begin(), barcodes.end());
    barcodes.erase(std::unique(barcodes.begin(), barcodes.end()), barcodes.end());
    settings.name = std::string{trimmed(settings.name)};

    const AllocationRule earlierRule = m_stock.rule();
    m_stock.editSettings() = std::move(settings);
    serveAfter(earlierRule, m_stock);
    return {};
}

void Product::adopt(const AllocationPolicy &policy) {
    const AllocationRule earlierRule = m_stock.rule();
    m_stock.setPolicy(policy);
    if (earlierRule == AllocationRule::Flexible || m_stock.rule() == AllocationRule::Flexible)
        serveAfter(earlierRule, m_stock);
}

void Product::offerName(std::string_view name) {
    if (settings().name.empty())
        m_stock.editSettings().name = trimmed(name);
}

} // namespace allot
