#include "app/products/tracked_products.h"

#include <algorithm>
#include <deque>
#include <iterator>

namespace allot {

namespace {

template <class T>
void append(std::vector<T> &list, std::vector<T> more) {
    std::ranges::move(more, std::back_inserter(list));
}

std::vector<ProductRequest> joined(std::vector<ProductRequest> requests) {
    std::map<Sku, ProductRequest> bySku;
    for (ProductRequest &request : requests) {
        auto &all = bySku.try_emplace(request.sku, ProductRequest{request.sku}).first->second;
        append(all.orders, std::move(request.orders));
        append(all.references, std::move(request.references));
    }
    requests.clear();
    for (auto &[sku, request] : bySku)
        requests.push_back(std::move(request));
    return requests;
}

void collectEvents(Product &product, std::span<const PromiseChange> promises,
                   std::vector<WarehouseEvent> &events) {
    for (const Event &event : product.takeEvents()) {
        if (const auto *shortage = std::get_if<OutOfStock>(&event))
            events.emplace_back(*shortage);
    }

    if (const auto low = fallBelowReorderPoint(product.stock()))
        events.emplace_back(*low);

    StockReceived received{product.sku()};
    for (const StockMovement &movement : product.stock().movements()) {
        if (movement.reason == MovementReason::Receipt)
            received.quantity += movement.change();
    }
    if (received.quantity <= Quantity{})
        return;
    for (const PromiseChange &change : promises) {
        if (change.after.kind == Promise::Kind::Now)
            received.served.push_back(change.order);
    }
    events.emplace_back(std::move(received));
}

} // namespace

Product *TrackedProducts::get(const ProductRequest &request) {
    load({&request, 1});
    return find(request.sku);
}

Result<std::vector<Product *>> TrackedProducts::getAll(std::vector<ProductRequest> requests) {
    requests = joined(std::move(requests));
    load(requests);
    std::vector<Product *> products;
    for (const ProductRequest &request : requests) {
        products.push_back(find(request.sku));
        if (!products.back())
            return fail(UnknownSku{request.sku});
    }
    return products;
}

void TrackedProducts::load(std::span<const ProductRequest> requests) {
    auto &versions = m_outcome.versions.products;
    for (ProductState &state : m_repository.load(requests)) {
        const Sku sku = state.header.sku;
        versions.emplace(sku, state.header.version);
        state.policy = m_policy;
        state.heldLots = m_lots.held();
        m_products.try_emplace(sku, std::move(state), m_today);
        // The history names the product as it is stored, however the user spelt it.
        if (m_outcome.act.sku == sku)
            m_outcome.act.sku = sku;
    }
    for (const ProductRequest &request : requests) {
        versions.try_emplace(request.sku, Version{0});
        m_requested.push_back(request.sku);
    }
}

Product *TrackedProducts::find(const Sku &sku) {
    const auto found = m_products.find(sku);
    return found == m_products.end() ? nullptr : &found->second;
}

Product &TrackedProducts::findOrCreate(const Sku &sku) {
    // Read first: GCC 12 destroys a nested initializer twice if a later one throws.
    const auto &heldLots = m_lots.held();
    ProductState blank{.header = {sku}, .policy = m_policy, .heldLots = heldLots};
    return m_products.try_emplace(sku, std::move(blank), m_today).first->second;
}

Product &TrackedProducts::create(const Sku &sku) {
    if (!find(sku))
        m_created.insert(sku);
    return findOrCreate(sku);
}

std::vector<Sku> TrackedProducts::presentCodes(std::vector<Sku> codes) {
    if (codes.empty())
        return codes;
    const std::map<Sku, Sku> present = m_repository.presentCodesOf(codes);
    for (Sku &code : codes) {
        if (const auto found = present.find(code); found != present.end())
            code = found->second;
    }
    return codes;
}

void TrackedProducts::revert(Product &product, const Replaced &replaced) {
    const Sku sku = product.sku();
    product.revertTo(replaced.state);
    // If a lot's hold now changes it further, no earlier entry's copy fits it any more.
    if (!product.heed(m_lots.held()))
        m_revertedTo.emplace(sku, replaced.stemmedFrom);
}

bool TrackedProducts::isAsSeenIn(const Versions &previewed) const {
    return std::ranges::all_of(m_requested, [&](const Sku &sku) {
        const auto seen = previewed.products.find(sku);
        return seen != previewed.products.end() &&
               seen->second == m_outcome.versions.products.at(sku);
    });
}

bool TrackedProducts::hasChanges() {
    m_changed.clear();
    for (auto &[sku, product] : m_products) {
        if (m_revertedTo.contains(sku) || m_created.contains(sku) || hasChanged(product.stock()))
            m_changed.push_back(&product);
    }
    return !m_changed.empty();
}

void TrackedProducts::flush(std::optional<EntryId> entry, Timestamp at,
                            std::vector<WarehouseEvent> &events) {
    std::deque<std::vector<Move>> moves;
    std::deque<std::vector<PromiseChange>> promises;
    std::vector<ProductChange> changes;
    for (Product *product : std::exchange(m_changed, {})) {
        const auto reverted = m_revertedTo.find(product->stock().originalHeader().sku);
        moves.push_back(movesOf(product->stock(), m_newLines));
        promises.push_back(promiseChangesOf(product->stock(), m_newLines));
        changes.push_back({product, moves.back(),
                           reverted != m_revertedTo.end() ? reverted->second : entry,
                           promises.back()});
        if (entry)
            collectEvents(*product, promises.back(), events);
        else
            append(m_outcome.linesBefore, linesBeforeOf(product->stock()));
    }
    if (entry && !changes.empty())
        m_repository.save(*entry, at, changes);

    for (std::vector<Move> &ofProduct : moves)
        append(m_outcome.moves, std::move(ofProduct));
    for (std::vector<PromiseChange> &ofProduct : promises)
        append(m_outcome.promises, std::move(ofProduct));
    m_products.clear();
    m_requested.clear();
    m_created.clear();
}

} // namespace allot
