#include "domain/batch_matching.h"

#include <algorithm>
#include <array>
#include <unordered_map>

namespace allot {
namespace {

struct Known {
    const Batch *batch;
    Advice last;
};

/// The rows and the batches of one reference that have not been paired yet.
struct Unpaired {
    std::vector<std::size_t> rows;
    std::vector<Known> batches;
};

using Likeness = bool (*)(const Advice &row, const Advice &known);

// From the surest sign to the weakest.
constexpr std::array<Likeness, 4> likenesses{
    [](const Advice &a, const Advice &b) {
        return a.eta == b.eta && a.expiry == b.expiry && foldedKey(a.lot) == foldedKey(b.lot);
    },
    [](const Advice &a, const Advice &b) {
        return !a.lot.empty() && foldedKey(a.lot) == foldedKey(b.lot);
    },
    [](const Advice &a, const Advice &b) { return a.eta == b.eta; },
    [](const Advice &, const Advice &) { return true; },
};

std::unordered_map<BatchRef, Unpaired> byReference(const Stock &stock,
                                                   std::span<const AdvisedBatch> rows) {
    std::unordered_map<BatchRef, Unpaired> groups;
    for (std::size_t row = 0; row < rows.size(); ++row)
        groups[rows[row].advice.reference].rows.push_back(row);
    for (const Batch &batch : stock.batches().items()) {
        // REF/2 answers to REF, unless the file calls it by its own name.
        auto group = groups.find(batch.reference);
        if (group == groups.end() && batch.imported)
            group = groups.find(batch.imported->reference);
        if (group != groups.end())
            group->second.batches.push_back({&batch, lastAdviceOf(batch)});
    }
    return groups;
}

void followChoices(Unpaired &group, std::span<const AdvisedBatch> rows,
                   std::vector<BatchMatch> &matches) {
    std::erase_if(group.rows, [&](std::size_t row) {
        const auto &choice = rows[row].choice;
        if (!choice || !choice->batch)
            return choice.has_value();
        const auto chosen = std::ranges::find_if(group.batches, [&](const Known &known) {
            return known.batch->reference == *choice->batch;
        });
        if (chosen == group.batches.end())
            return false;
        matches[row].batch = chosen->batch->number;
        group.batches.erase(chosen);
        return true;
    });
}

/// Pairs a row with a batch where each is the only one that the other is like.
void pairBy(Likeness isLike, Unpaired &group, std::span<const AdvisedBatch> rows,
            std::vector<BatchMatch> &matches) {
    for (const std::size_t row : std::vector{group.rows}) {
        const auto isLikeRow = [&](const Known &known) {
            return isLike(rows[row].advice, known.last);
        };
        if (std::ranges::count_if(group.batches, isLikeRow) != 1)
            continue;
        const auto known = std::ranges::find_if(group.batches, isLikeRow);
        const auto isLikeBatch = [&](std::size_t other) {
            return isLike(rows[other].advice, known->last);
        };
        if (std::ranges::count_if(group.rows, isLikeBatch) != 1)
            continue;
        matches[row].batch = known->batch->number;
        group.batches.erase(known);
        std::erase(group.rows, row);
    }
}

} // namespace

Advice lastAdviceOf(const Batch &batch) {
    return batch.imported ? *batch.imported : batch.asAdvice();
}

std::vector<BatchMatch> matchBatches(const Stock &stock, std::span<const AdvisedBatch> rows) {
    std::vector<BatchMatch> matches(rows.size());
    for (auto &[reference, group] : byReference(stock, rows)) {
        followChoices(group, rows, matches);
        for (const Likeness likeness : likenesses)
            pairBy(likeness, group, rows, matches);
        for (const std::size_t row : group.rows) {
            for (const Known &known : group.batches)
                matches[row].candidates.push_back(known.batch->number);
        }
    }
    return matches;
}

} // namespace allot
