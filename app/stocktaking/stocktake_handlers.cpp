#include "app/picking/routes.h"
#include "app/products/many_products.h"
#include "app/stocktaking/scope.h"
#include "app/stocktaking/stocktake_commands.h"
#include "app/unit_of_work.h"

#include <algorithm>

namespace allot {
namespace {

using StocktakeCause = StocktakeRefusal::Cause;

/// With its products under their present codes.
Result<Stocktake> openStocktake(const StocktakeName &name, UnitOfWork &work) {
    const Stocktake *stored = work.stocktake().get(name);
    if (!stored)
        return fail(StocktakeRefusal{StocktakeCause::Unknown, name});
    if (stored->state != Stocktake::State::Open)
        return fail(StocktakeRefusal{StocktakeCause::Closed, stored->name});
    work.outcome().act.subject = stored->name.text();
    Stocktake stocktake = *stored;
    stocktake.scope.skus = work.products().presentCodes(stocktake.scope.skus);
    return stocktake;
}

/// Books a stocktake's differences, a few products at a time.
class Posting {
public:
    Posting(const PostStocktake &command, const Stocktake &stocktake, UnitOfWork &work)
        : m_command(command), m_stocktake(stocktake), m_work(work),
          m_document(stocktake.name.text()),
          m_uncounted{StocktakeCause::Uncounted, stocktake.name} {}

    Result<> run() {
        StocktakeRepository &repository = m_work.stocktake().repository();
        for (const Sku &sku : repository.skusWithin(m_stocktake.scope))
            m_counts.try_emplace(sku);
        for (StockCount &count : repository.countsOf(m_stocktake.id))
            m_counts[count.sku].push_back(std::move(count));
        std::vector<Sku> skus;
        skus.reserve(m_counts.size());
        for (const auto &[sku, counts] : m_counts)
            skus.push_back(sku);

        constexpr std::size_t atOnce = 250;
        for (std::size_t first = 0; first < skus.size(); first += atOnce) {
            const auto some = std::span{skus}.subspan(first, std::min(atOnce, skus.size() - first));
            auto done = m_work.advance(first, skus.size()).and_then([&] { return post(some); });
            if (!done)
                return done;
        }
        return m_uncounted.lines > 0 ? fail(m_uncounted) : Result<>{};
    }

private:
    Result<> post(std::span<const Sku> skus) {
        std::vector<ProductRequest> requests;
        for (const Sku &sku : skus) {
            requests.push_back({sku, {}, {m_document}});
            for (const StockCount &count : m_counts.at(sku))
                std::ranges::copy(count.batches, std::back_inserter(requests.back().references));
        }
        // Read once the products are locked, so that nothing can have moved in between.
        m_work.products().load(requests);
        auto movements = m_work.stocktake().repository().movementsSince(m_stocktake.id, skus);
        const std::vector<PickShare> shares = m_work.picks().sharesOf(skus);

        for (const Sku &sku : skus) {
            Product *product = m_work.products().find(sku);
            if (!product)
                continue;
            const Stock &stock = product->stock();
            const auto differences = decided(
                sku, settlementOf(stock, m_counts.at(sku), movements[sku],
                                  pickedFrom(stock, shares), [this](std::string_view location) {
                                      return coversLocation(m_stocktake.scope, location);
                                  }));
            if (differences.empty())
                continue;
            if (const auto settled = product->settle(differences, m_document); !settled)
                return fail(settled.error());
        }
        return m_work.flush();
    }

    std::vector<StockDifference> decided(const Sku &sku, Settlement settlement) {
        auto &[differences, uncounted] = settlement;
        if (m_command.uncounted == PostStocktake::Uncounted::Zero)
            std::ranges::copy(uncounted, std::back_inserter(differences));
        if (!m_command.uncounted && !uncounted.empty()) {
            if (m_uncounted.lines == 0) {
                m_uncounted.sku = sku;
                m_uncounted.location = uncounted.front().location;
            }
            m_uncounted.lines += std::ssize(uncounted);
        }
        for (const StockDifference &difference : differences) {
            if (!difference.rise.isZero())
                m_work.outcome().differences.emplace_back(sku, difference);
        }
        return std::move(differences);
    }

    const PostStocktake &m_command;
    const Stocktake &m_stocktake;
    UnitOfWork &m_work;
    BatchRef m_document;
    StocktakeRefusal m_uncounted;
    std::map<Sku, std::vector<StockCount>> m_counts;
};

} // namespace

Result<Outcome> handle(const StartStocktake &command, UnitOfWork &work) {
    const Stocktake *namesake = work.stocktake().get(command.name);
    if (namesake && namesake->state == Stocktake::State::Open)
        return fail(StocktakeRefusal{StocktakeCause::StillOpen, namesake->name});

    const auto &[prefix, first, last, skus] = command.scope;
    StocktakeScope scope{std::string{trimmed(prefix)}, std::string{trimmed(first)},
                         std::string{trimmed(last)}};
    const auto known = withEach(work, skus, [&](const Product &product) {
        scope.skus.push_back(product.sku());
        return Result<>{};
    });
    if (!known)
        return fail(known.error());
    work.stocktake().start({command.name, std::move(scope), command.isBlind});
    return work.commit();
}

Result<Outcome> handle(const RecordCount &command, UnitOfWork &work) {
    const auto stocktake = openStocktake(command.name, work);
    if (!stocktake)
        return fail(stocktake.error());
    const Product *product = work.products().get({command.sku});
    if (!product)
        return fail(UnknownSku{command.sku});

    const StocktakeScope &scope = stocktake->scope;
    if (!coversLocation(scope, command.found.location) ||
        (!scope.skus.empty() && std::ranges::count(scope.skus, command.sku) == 0)) {
        return fail(StocktakeRefusal{StocktakeCause::OutOfScope, stocktake->name, product->sku(),
                                     command.found.location});
    }
    const Routes picked = pickedFrom(product->stock(), work.picks().sharesOf({&command.sku, 1}));
    auto counts = takeCount(product->stock(), command.found, command.lot, picked);
    if (!counts)
        return fail(errorOf(counts.error()));
    work.stocktake().add(std::move(*counts));
    return work.commit();
}

Result<Outcome> handle(const PostStocktake &command, UnitOfWork &work) {
    const auto stocktake = openStocktake(command.name, work);
    if (!stocktake)
        return fail(stocktake.error());
    work.outcome().versions.stocktake = stocktake->version;
    work.stocktake().setState(Stocktake::State::Posted);
    return Posting{command, *stocktake, work}.run().and_then([&] { return work.commit(); });
}

Result<Outcome> handle(const CancelStocktake &command, UnitOfWork &work) {
    if (const auto stocktake = openStocktake(command.name, work); !stocktake)
        return fail(stocktake.error());
    work.stocktake().setState(Stocktake::State::Cancelled);
    return work.commit();
}

Result<> undoInStocktake(const HistoryEntry &entry, UnitOfWork &work) {
    const Action action = entry.act.action;
    const bool hasClosedIt = action == Action::PostStocktake || action == Action::CancelStocktake;
    if (!hasClosedIt && action != Action::StartStocktake && action != Action::StocktakeCount)
        return {};

    const StocktakeName name{entry.act.subject};
    const Stocktake *stocktake = work.stocktake().get(name);
    if (!stocktake)
        return fail(StocktakeRefusal{StocktakeCause::Unknown, name});
    if (stocktake->id > stocktakeStartedBy(entry.id))
        return fail(StocktakeRefusal{StocktakeCause::NameReused, name});
    if (!hasClosedIt && stocktake->state != Stocktake::State::Open)
        return fail(StocktakeRefusal{StocktakeCause::Closed, name});

    if (action != Action::StartStocktake)
        work.stocktake().setState(Stocktake::State::Open); // A count is void with its entry.
    else if (work.stocktake().repository().countsOf(stocktake->id).empty())
        work.stocktake().remove();
    else
        return fail(StocktakeRefusal{StocktakeCause::HasCounts, name});
    return {};
}

} // namespace allot
