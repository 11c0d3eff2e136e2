#include "app/orders/order_lines.h"
#include "app/picking/picking_commands.h"
#include "app/picking/routes.h"
#include "app/picking/stale_picks.h"
#include "app/unit_of_work.h"

#include <algorithm>

namespace allot {
namespace {

/// Records what one command says about one line.
class PickRecorder {
public:
    PickRecorder(const RecordPick &command, OrderPick &pick, Product &product, UnitOfWork &work)
        : m_command(command), m_pick(pick), m_product(product), m_work(work) {}

    Result<> run() {
        dropStalePicks(m_pick, m_command.order, m_product, m_work.outcome());
        const std::vector<BatchUnits> listed = m_product.readyFor(m_command.order);
        const auto sources = std::visit(
            [&](const auto &source) { return sourcesOf(source, listed); }, m_command.source);
        if (!sources)
            return fail(sources.error());
        if (auto shared = shareOut(*sources); !shared)
            return shared;
        if (const auto held = m_product.holdPicked(m_command.order, m_pick.pickedOf(sku())); !held)
            return fail(held.error());
        chooseLocations();
        if (!m_command.isRestMissing)
            return {};
        return reportEmpty(*sources).map([this] { chooseLocations(); });
    }

private:
    /// The batches that the units can have come from, with the most from each, the likeliest first.
    using Sources = Result<std::vector<BatchUnits>>;

    [[nodiscard]] const Sku &sku() const { return m_product.sku(); }

    [[nodiscard]] Sources sourcesOf(RecordPick::AsListed, std::vector<BatchUnits> listed) const {
        std::ranges::stable_partition(listed, [this](const BatchUnits &units) {
            return !m_pick.pickedOf(sku(), units.reference).isZero();
        });
        return listed;
    }

    [[nodiscard]] Sources sourcesOf(const BatchRef &reference,
                                    const std::vector<BatchUnits> &) const {
        const Batch *batch = m_product.stock().find(reference);
        if (!batch)
            return fail(Refusal{BatchRefusal{BatchRefusal::Cause::Unknown, sku(), reference}});
        return std::vector<BatchUnits>{{batch->reference, maxQuantity}};
    }

    [[nodiscard]] Sources sourcesOf(const RecordPick::AtLocation &place,
                                    const std::vector<BatchUnits> &listed) const {
        const Stock &stock = m_product.stock();
        std::vector<BatchUnits> own;
        std::vector<BatchUnits> other;
        for (const Batch *batch : stock.batchesByPreference()) {
            const Quantity there = unitsAt(batch->balances(), place.location);
            if (!batch->inWarehouse() || !batch->takesLines(stock.today()) || there.isZero() ||
                place.batch.value_or(batch->reference) != batch->reference)
                continue;
            const Quantity held =
                std::clamp(unitsOf(listed, batch->reference) - sumOf(ticksThatStay(*batch)),
                           Quantity{}, there);
            own.push_back({batch->reference, held});
            other.push_back({batch->reference, there - held});
        }
        if (own.empty())
            return refuse(PickRefusal::Cause::NoSuchPlace, {}, place.location);
        own.insert(own.end(), other.begin(), other.end());
        return own;
    }

    [[nodiscard]] const RecordPick::AtLocation *place() const {
        return std::get_if<RecordPick::AtLocation>(&m_command.source);
    }

    /// Those at the batch's other locations, if the command names one.
    [[nodiscard]] Balances ticksThatStay(const Batch &batch) const {
        Balances ticks = place() ? ticksOf(m_pick, sku(), batch) : Balances{};
        std::erase_if(ticks, [this](const Balance &each) {
            return isSameLocation(each.location, place()->location);
        });
        return ticks;
    }

    /// Puts what is picked at the head of the batch's route.
    void noteLocations(const Batch &batch, Balances ticks) {
        addAt(ticks, place()->location, m_pick.pickedOf(sku(), batch.reference) - sumOf(ticks));
        const Balances rest =
            without(with({}, routeOf(m_pick.routesOf(sku()), batch.reference)), ticks);
        ticks.insert(ticks.end(), rest.begin(), rest.end());
        m_pick.setRoute(sku(), batch.reference, std::move(ticks));
    }

    void chooseLocations() {
        if (liesInSeveralLocations(m_product))
            planRoutes({{m_command.order, &m_pick}}, m_product,
                       m_work.picks().sharesOf({&sku(), 1}));
    }

    Result<> shareOut(const std::vector<BatchUnits> &sources) {
        Routes staying;
        for (const BatchUnits &source : sources)
            staying.emplace(source.reference,
                            ticksThatStay(*m_product.stock().find(source.reference)));
        for (const auto &[batch, ticks] : staying)
            m_pick.setPicked(sku(), {batch, sumOf(ticks)});
        const Quantity wanted = m_product.stock().find(m_command.order)->openQuantity() -
                                totalOf(m_pick.pickedOf(sku()));
        if (const Quantity most = std::min(wanted, totalOf(sources)); m_command.quantity > most)
            return refuse(PickRefusal::Cause::TooMany, most);

        Quantity left = m_command.quantity;
        for (const auto &[batch, most] : sources) {
            const Quantity share = std::min(left, most);
            m_pick.setPicked(sku(), {batch, m_pick.pickedOf(sku(), batch) + share});
            left -= share;
        }
        for (const auto &[reference, ticks] : staying) {
            if (const Batch &batch = *m_product.stock().find(reference);
                place() && !batch.spread.empty())
                noteLocations(batch, ticks);
        }
        return {};
    }

    /// What a batch holds once the locations where the picker looked have only what was picked.
    [[nodiscard]] Balances leftOf(const Batch &batch, std::span<const PickShare> shares) const {
        const Balances route = with({}, routeOf(m_pick.routesOf(sku()), batch.reference));
        const Balances emptied = place() ? Balances{{place()->location, {}}}
                                         : without(route, ticksOf(m_pick, sku(), batch));
        const Balances picked = routeOf(pickedFrom(m_product.stock(), shares), batch.reference);
        Balances left = batch.balances();
        for (const Balance &each : emptied)
            addAt(left, each.location,
                  unitsAt(picked, each.location) - unitsAt(left, each.location));
        return left;
    }

    Ruling<> reportEmpty(const Batch &batch) {
        std::vector<PickShare> shares = m_work.picks().sharesOf({&sku(), 1});
        std::erase_if(shares, [&](const PickShare &share) {
            return share.order == m_command.order || share.batch != batch.reference;
        });
        shares.push_back({sku(), m_command.order, batch.reference,
                          m_pick.pickedOf(sku(), batch.reference),
                          routeOf(m_pick.routesOf(sku()), batch.reference)});
        std::map<OrderId, Quantity> byOrder;
        for (const PickShare &share : shares)
            byOrder.emplace(share.order, share.picked);
        if (batch.spread.empty())
            return m_product.reportEmpty(m_command.order, batch.reference, byOrder);
        return m_product.reportEmpty(m_command.order, batch.reference, byOrder,
                                     leftOf(batch, shares));
    }

    Result<> reportEmpty(const std::vector<BatchUnits> &sources) {
        for (const auto &[batch, held] : m_product.readyFor(m_command.order)) {
            const Quantity picked = m_pick.pickedOf(sku(), batch);
            if (picked == held ||
                std::ranges::find(sources, batch, &BatchUnits::reference) == sources.end())
                continue;
            if (const auto counted = reportEmpty(*m_product.stock().find(batch)); !counted)
                return fail(counted.error());
        }
        return {};
    }

    [[nodiscard]] tl::unexpected<Error> refuse(PickRefusal::Cause cause, Quantity quantity,
                                               const std::string &name = {}) const {
        return fail(PickRefusal{cause, m_command.order, sku(), quantity, name});
    }

    const RecordPick &m_command;
    OrderPick &m_pick;
    Product &m_product;
    UnitOfWork &m_work;
};

/// Loads the line's product. The first pick for an order starts its list, which marks all its
/// lines.
Result<Product *> loadProductOf(const RecordPick &command, bool startsList, UnitOfWork &work) {
    std::vector<LineSummary> lines;
    if (startsList)
        lines = work.products().repository().linesOf({&command.order, 1});
    std::erase_if(lines, [](const LineSummary &line) { return line.open.isZero(); });
    std::vector<ProductRequest> requests = requestsFor(lines);
    requests.push_back({command.sku, {command.order}});
    if (const auto *batch = std::get_if<BatchRef>(&command.source))
        requests.back().references.push_back(*batch);
    const auto products = work.products().getAll(std::move(requests));
    if (!products)
        return fail(products.error());

    for (Product *product : *products) {
        // A warning about another line stays until that line is picked again.
        const OrderLine *line = product->stock().find(command.order);
        if (product->sku() != command.sku && (!line || line->pickDisturbed))
            continue;
        if (const auto marked = product->startPicking(command.order); !marked)
            return fail(marked.error());
    }
    return work.products().find(command.sku);
}

} // namespace

Result<Outcome> handle(const RecordPick &command, UnitOfWork &work) {
    if (command.quantity < Quantity{} || command.quantity > maxQuantity)
        return fail(Refusal{QuantityOutOfRange{command.quantity, Quantity{0}}});
    const SalesOrder *order = work.orders().get(command.order);
    if (!order)
        return fail(OrderRefusal{OrderRefusal::Cause::Unknown, command.order});
    const std::string user = work.history().user();
    OrderPick *pick = work.picks().get(order->serial);
    if (command.needsOwnList && (!pick || pick->picker != user)) {
        using enum PickRefusal::Cause;
        return fail(PickRefusal{.cause = pick && pick->isWithAnother(user) ? WithAnother : NotMine,
                                .order = order->id(),
                                .name = pick ? pick->picker : std::string{}});
    }
    const auto product = loadProductOf(command, !pick, work);
    if (!product)
        return fail(product.error());

    if (!pick)
        pick = &work.picks().add({order->serial, {work.commandId().text}});
    pick->picker = user;
    if (const auto recorded = PickRecorder{command, *pick, **product, work}.run(); !recorded)
        return fail(recorded.error());
    return work.commit();
}

} // namespace allot
