#include "domain/batch_matching.h"

#include <algorithm>
#include <array>
#include <map>
#include <unordered_map>

namespace allot {
namespace {

struct Known {
    const Batch *batch;
    Advice last;
    const Batch *root; ///< See advisedAs().
    Quantity arrived;  ///< Of the root, and of all that came out of it.
    bool isByMadeUpName = false;

    [[nodiscard]] bool isDue() const { return !batch->inWarehouse() && !batch->isFinished(); }
    /// Staff made it, and the supplier need not know of it.
    [[nodiscard]] bool isOffshoot() const { return root != batch && !batch->imported; }
};

bool isOfLot(const Advice &row, const Known &known) {
    const std::string lot = foldedKey(row.lot);
    return lot == foldedKey(known.last.lot) || lot == foldedKey(known.batch->lot);
}

bool isOfOtherLot(const Advice &row, const Known &known) {
    return !row.lot.empty() && !known.last.lot.empty() && !isOfLot(row, known);
}

bool hasQuantity(const Advice &row, const Known &known) {
    return row.quantity == known.last.quantity || row.quantity == known.batch->quantity;
}

Quantity distance(Quantity a, Quantity b) {
    return std::max(a, b) - std::min(a, b);
}

/// Pairs the rows and the batches of one reference, by the surest signs first.
class Pairing {
public:
    Pairing(std::span<const AdvisedBatch> rows, std::vector<BatchMatch> &matches)
        : m_all(rows), m_matches(matches) {}

    void add(std::size_t row) { m_rows.push_back(row); }
    void add(Known known) { m_known.push_back(std::move(known)); }

    [[nodiscard]] bool hasRowFor(const Known &known) const {
        return std::ranges::any_of(
            m_rows, [&](std::size_t row) { return !isOfOtherLot(adviceOf(row), known); });
    }

    void run() {
        followChoices();
        pairBy([](const Advice &row, const Known &known) {
            return !known.isDue() && row.eta == known.last.eta && hasQuantity(row, known) &&
                   isOfLot(row, known);
        });
        pairSlipped();
        pairBy([](const Advice &row, const Known &known) {
            return row.eta == known.last.eta && row.expiry == known.last.expiry &&
                   isOfLot(row, known);
        });
        pairBy([](const Advice &row, const Known &known) {
            return !row.lot.empty() && isOfLot(row, known);
        });
        pairBy([](const Advice &row, const Known &known) { return row.eta == known.last.eta; });
        pairBy(hasQuantity);
        pairTheOthers();
    }

private:
    [[nodiscard]] const Advice &adviceOf(std::size_t row) const { return m_all[row].advice; }

    [[nodiscard]] bool mayMean(std::size_t row, const Known &known) const {
        const Advice &advice = adviceOf(row);
        if (isOfOtherLot(advice, known) ||
            (known.isOffshoot() && known.batch->cameAbout(Origin::Kind::SetAside)))
            return false;
        const bool isRestOfTotal = known.isDue() && known.root != known.batch &&
                                   lastAdviceOf(*known.root).quantity > known.arrived;
        if (!isRestOfTotal || m_all[row].fulfilment.isRemainder)
            return true;
        // A row of the total covers the rest, which must not count twice.
        if (const auto total = m_quantityFor.find(known.root->number); total != m_quantityFor.end())
            return total->second <= known.arrived;
        const Quantity rest = known.batch->quantity;
        return distance(advice.quantity, rest) <= distance(advice.quantity, known.arrived + rest);
    }

    void pair(std::size_t row, BatchNumber batch) {
        m_matches[row].batch = batch;
        m_quantityFor[batch] = adviceOf(row).quantity;
        std::erase(m_rows, row);
        std::erase_if(m_known, [&](const Known &known) { return known.batch->number == batch; });
    }

    void followChoices() {
        for (const std::size_t row : std::vector{m_rows}) {
            const std::optional<BatchChoice> &choice = m_all[row].choice;
            if (!choice)
                continue;
            const auto chosen = std::ranges::find_if(m_known, [&](const Known &known) {
                return known.batch->reference == choice->batch;
            });
            if (chosen != m_known.end())
                pair(row, chosen->batch->number);
            else if (!choice->batch)
                std::erase(m_rows, row);
        }
    }

    /// Pairs a row with a batch where each is the only one that the other is like.
    void pairBy(bool (*isLike)(const Advice &, const Known &)) {
        for (const std::size_t row : std::vector{m_rows}) {
            const auto isLikeRow = [&](const Known &known) {
                return isLike(adviceOf(row), known) && mayMean(row, known);
            };
            if (std::ranges::count_if(m_known, isLikeRow) != 1)
                continue;
            const Known &known = *std::ranges::find_if(m_known, isLikeRow);
            const auto isLikeBatch = [&](std::size_t other) {
                return isLike(adviceOf(other), known) && mayMean(other, known);
            };
            if (std::ranges::count_if(m_rows, isLikeBatch) == 1)
                pair(row, known.batch->number);
        }
    }

    void pairInOrder(std::vector<std::size_t> rows, std::vector<Known> batches) {
        const auto placeOf = [](const Advice &advice) {
            return std::tuple{advice.quantity, advice.eta, advice.expiry};
        };
        std::ranges::stable_sort(rows, {}, [&](std::size_t row) { return placeOf(adviceOf(row)); });
        std::ranges::stable_sort(batches, {},
                                 [&](const Known &known) { return placeOf(known.last); });
        for (std::size_t index = 0; index < rows.size(); ++index)
            pair(rows[index], batches[index].batch->number);
    }

    /// Deliveries that slip keep their quantities, and one may slip to the day of the next.
    void pairSlipped() {
        std::map<std::pair<std::string, Quantity>,
                 std::pair<std::vector<std::size_t>, std::vector<Known>>>
            alike;
        for (const std::size_t row : m_rows)
            alike[{foldedKey(adviceOf(row).lot), adviceOf(row).quantity}].first.push_back(row);
        for (const Known &known : m_known) {
            if (known.isDue())
                alike[{foldedKey(known.last.lot), known.last.quantity}].second.push_back(known);
        }
        // In a file that lists only some, a row on another batch's day is more likely that one.
        const bool listsAll = std::ssize(m_rows) >= std::ranges::count_if(m_known, &Known::isDue);
        for (const auto &[kind, group] : alike) {
            const auto &[rows, batches] = group;
            if (rows.size() != batches.size())
                continue;
            const auto isInDoubt = [&, &due = batches](std::size_t row) {
                const auto isThatDay = [&](const Known &known) {
                    return known.isDue() && known.last.eta == adviceOf(row).eta;
                };
                return !std::ranges::all_of(
                           due, [&](const Known &known) { return mayMean(row, known); }) ||
                       (!listsAll && std::ranges::any_of(m_known, isThatDay) &&
                        std::ranges::none_of(due, isThatDay));
            };
            if (std::ranges::none_of(rows, isInDoubt))
                pairInOrder(rows, batches);
        }
    }

    void dropUnrelated() {
        if (std::ranges::any_of(m_rows,
                                [&](std::size_t row) { return !m_all[row].fulfilment.end; }))
            std::erase_if(m_rows,
                          [&](std::size_t row) { return m_all[row].fulfilment.end.has_value(); });
        std::erase_if(m_known, [&](const Known &known) {
            return (known.isOffshoot() && !known.isDue()) ||
                   std::ranges::none_of(m_rows,
                                        [&](std::size_t row) { return mayMean(row, known); });
        });
        std::erase_if(m_rows, [&](std::size_t row) {
            return std::ranges::none_of(m_known,
                                        [&](const Known &known) { return mayMean(row, known); });
        });
    }

    /// With no sign left, rows go to the batches that are nearest in size. Where that leaves a
    /// choice of batches, the user is asked.
    void pairTheOthers() {
        dropUnrelated();
        const auto due = std::ranges::count_if(m_known, &Known::isDue);
        if (due >= std::ssize(m_rows))
            std::erase_if(m_known, [](const Known &known) { return !known.isDue(); });
        const bool isPlain = std::ranges::all_of(m_known, [&](const Known &known) {
            return !known.isByMadeUpName && (known.isDue() || m_rows.size() == 1) &&
                   std::ranges::all_of(m_rows,
                                       [&](std::size_t row) { return mayMean(row, known); });
        });
        if (isPlain && !m_known.empty() && m_rows.size() >= m_known.size()) {
            std::vector<std::size_t> nearest = m_rows;
            std::ranges::stable_sort(nearest, {}, [&](std::size_t row) {
                Quantity least = maxQuantity;
                for (const Known &known : m_known)
                    least = std::min(least, distance(adviceOf(row).quantity, known.last.quantity));
                return std::pair{least, adviceOf(row).eta};
            });
            nearest.resize(m_known.size());
            return pairInOrder(nearest, m_known);
        }
        for (const std::size_t row : m_rows) {
            for (const Known &known : m_known) {
                if (mayMean(row, known))
                    m_matches[row].candidates.push_back(known.batch->number);
            }
        }
    }

    std::span<const AdvisedBatch> m_all;
    std::vector<BatchMatch> &m_matches;
    std::vector<std::size_t> m_rows; ///< These two hold what has not been paired yet.
    std::vector<Known> m_known;
    std::map<BatchNumber, Quantity> m_quantityFor; ///< Of the row that each paired batch has got.
};

} // namespace

Advice lastAdviceOf(const Batch &batch) {
    return batch.imported ? *batch.imported : batch.asAdvice();
}

const Batch &advisedAs(const Stock &stock, const Batch &batch) {
    const Batch *root = &batch;
    while (root->origin && stock.find(root->origin->parent))
        root = stock.find(root->origin->parent);
    return *root;
}

std::vector<BatchMatch> matchBatches(const Stock &stock, std::span<const AdvisedBatch> rows) {
    std::vector<BatchMatch> matches(rows.size());
    std::unordered_map<BatchRef, Pairing> groups;
    for (std::size_t row = 0; row < rows.size(); ++row)
        groups.try_emplace(rows[row].advice.reference, rows, matches).first->second.add(row);

    std::map<BatchNumber, Quantity> arrived;
    for (const Batch &batch : stock.batches().items()) {
        if (batch.inWarehouse())
            arrived[advisedAs(stock, batch).number] += batch.quantity;
    }
    const auto isSuppliersOwn = [&](const BatchRef &name) {
        return std::ranges::any_of(stock.batches().items(), [&](const Batch &batch) {
            return batch.imported && batch.imported->reference == name;
        });
    };
    for (const Batch &batch : stock.batches().items()) {
        const Batch &root = advisedAs(stock, batch);
        Known known{&batch, lastAdviceOf(batch), &root, arrived[root.number]};
        const BatchRef source =
            batch.imported ? known.last.reference : lastAdviceOf(root).reference;
        // REF/2 answers to REF. It also answers to the name that Allot made up for it, as in an
        // export, unless that turns out to be a supplier's own.
        auto group = groups.find(batch.reference);
        known.isByMadeUpName = source != batch.reference && group != groups.end() &&
                               group->second.hasRowFor(known) && !isSuppliersOwn(batch.reference);
        if (known.isByMadeUpName)
            known.root = &batch;
        else
            group = groups.find(source);
        if (group != groups.end())
            group->second.add(std::move(known));
    }
    for (auto &[reference, group] : groups)
        group.run();
    return matches;
}

} // namespace allot
