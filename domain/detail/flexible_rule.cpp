#include "domain/detail/flexible_rule.h"

#include "domain/detail/giving_way.h"
#include "domain/detail/lines.h"
#include "domain/detail/shelf_life.h"

#include <algorithm>
#include <utility>

namespace allot::detail::flexible {
namespace {

void appendParts(std::vector<Part> &parts, const Shares &shares, const FreeStock &free) {
    for (const Share &share : shares) {
        const BatchNumber batch = free[share.batch].batch->number;
        const auto same = std::ranges::find_if(parts, [&](const Part &part) {
            return part.batch == batch && part.state == PartState::Placed;
        });
        if (same != parts.end())
            same->quantity += share.quantity;
        else
            parts.push_back({share.quantity, PartState::Placed, batch});
    }
}

/// Works out where every open line belongs, without changing the stock.
class Serving {
public:
    /// `newLine`, if any, is served as if it had been entered.
    explicit Serving(const Stock &stock, const OrderLine *newLine = nullptr)
        : m_stock(stock), m_free(stock),
          m_givingWay(m_free, std::chrono::days{stock.policy().marginDays}) {
        auto lines =
            inOrderOfService(stock, [](const OrderLine &line) { return !line.isFinished(); });
        if (newLine) {
            const auto isBefore = [&](const OrderLine *line) {
                return isServedBefore(*line, *newLine);
            };
            lines.insert(std::ranges::partition_point(lines, isBefore), newLine);
        }
        std::ranges::stable_partition(
            lines, [&](const OrderLine *line) { return isOnExpiredStock(stock, *line); });

        m_claims.reserve(lines.size());
        for (const OrderLine *line : lines)
            m_givingWay.offer(m_claims.emplace_back(claimOf(*line)));
        for (Claim &claim : m_claims) {
            if (!claim.isOnTime(m_free))
                m_unserved.push_back(&claim);
        }

        while (serveShortAndLate() || bringForward()) {
        }
    }

    [[nodiscard]] std::span<const Claim> claims() const { return m_claims; }

    [[nodiscard]] std::vector<Part> partsOf(const Claim &claim) const {
        std::vector<Part> parts;
        if (staysPut(*claim.line)) {
            parts = placedPartsOf(*claim.line);
            std::erase_if(parts, [&](const Part &part) { return isExpired(m_stock, part); });
        }
        appendParts(parts, claim.shares, m_free);
        return parts;
    }

    /// Whether the line is pinned to stock that has not expired.
    [[nodiscard]] bool staysPut(const OrderLine &line) const {
        return std::ranges::any_of(line.parts, [&](const Part &part) {
            return (part.state == PartState::Picking || (part.isPlaced() && line.placedByHand)) &&
                   !isExpired(m_stock, part);
        });
    }

private:
    [[nodiscard]] Claim claimOf(const OrderLine &line) const {
        const Day today = m_stock.today();
        const Day needed = line.order.terms.neededOn(m_stock.today());
        const bool stays = staysPut(line);
        Claim claim{&line, line.openQuantity(), needed};
        for (const Part &part : line.parts) {
            if (!part.isPlaced())
                continue;
            const Rank rank = m_free.rankOf(*part.batch);
            if (isExpired(m_stock, part)) {
                claim.hasMoved = true;
            } else if (stays) {
                claim.wanted -= part.quantity;
                claim.needed = std::max(claim.needed, m_free[rank].due);
            } else {
                add(claim.shares, {rank, part.quantity});
            }
        }
        claim.mayGiveWay = !stays && !line.isUrgent() && needed > today;
        claim.mayAskForWay = claim.needed == needed;
        return claim;
    }

    /// One round in the order of service. Returns whether a line moved.
    bool serveShortAndLate() {
        bool anyMoved = false;
        for (Claim *claim : m_unserved)
            anyMoved = serve(*claim) || anyMoved;
        std::erase_if(m_unserved, [&](const Claim *claim) { return claim->isOnTime(m_free); });
        freeWhatWasLeft();
        return anyMoved;
    }

    bool serve(Claim &claim) {
        Shares best = m_free.chooseBest(claim.shares, claim.wanted, claim.needed);
        const bool isOnTime =
            sumOf(best) == claim.wanted && m_free[best.back().batch].due <= claim.needed;
        if (!isOnTime && claim.mayAskForWay && askForWay(claim))
            return true;
        if (best == claim.shares)
            return false;
        move(claim, std::move(best));
        return true;
    }

    /// Puts the line wholly on time, if enough others can give way.
    bool askForWay(Claim &claim) {
        // The shipments that come too late for this line can take those that give way to it.
        const auto late = std::ranges::lower_bound(claim.shares, m_free.firstDueAfter(claim.needed),
                                                   {}, &Share::batch);
        Shares spare{late, claim.shares.end()};
        Shares inTime = m_free.choose(claim.shares, claim.wanted, claim.needed, claim.needed);
        const Shares cleared = m_givingWay.clear(claim.wanted - sumOf(inTime), claim.needed, spare);
        if (cleared.empty())
            return false;

        m_givingWay.withdraw(claim);
        claim.shares.erase(late, claim.shares.end());
        m_left.insert(m_left.end(), spare.begin(), spare.end());
        for (const Share &share : cleared) {
            add(claim.shares, share);
            add(inTime, share);
        }
        exchange(claim, std::move(inTime));
        return true;
    }

    /// One round over the lines that are on time, but wait for a shipment.
    bool bringForward() {
        bool anyMoved = false;
        for (Claim &claim : m_claims) {
            const Rank firstFree = m_free.firstWith(Quantity{1}, 0);
            if (firstFree == m_free.size())
                break;
            if (claim.shares.empty())
                continue;
            const Day sooner = m_free[claim.shares.back().batch].due - std::chrono::days{1};
            if (m_free[firstFree].due > sooner || staysPut(*claim.line) || !claim.isOnTime(m_free))
                continue;
            Shares shares = m_free.choose(claim.shares, claim.wanted, sooner, claim.needed);
            if (sumOf(shares) == claim.wanted) {
                move(claim, std::move(shares));
                anyMoved = true;
            }
        }
        freeWhatWasLeft();
        return anyMoved;
    }

    void move(Claim &claim, Shares shares) {
        m_givingWay.withdraw(claim);
        exchange(claim, std::move(shares));
    }

    /// Gives a claim that has been withdrawn these shares, of its own and of free stock.
    void exchange(Claim &claim, Shares shares) {
        Shares before = std::exchange(claim.shares, std::move(shares));
        for (const Share &share : claim.shares) {
            const auto own = std::ranges::find(before, share.batch, &Share::batch);
            const Quantity kept =
                own == before.end() ? Quantity{} : std::min(own->quantity, share.quantity);
            if (own != before.end())
                own->quantity -= kept;
            m_free.take({share.batch, share.quantity - kept});
        }
        m_left.insert(m_left.end(), before.begin(), before.end());
        claim.hasMoved = true;
        m_givingWay.offer(claim);
    }

    void freeWhatWasLeft() {
        for (const Share &share : std::exchange(m_left, {}))
            m_free.giveBack(share);
    }

    const Stock &m_stock;
    FreeStock m_free;
    GivingWay m_givingWay;
    std::vector<Claim> m_claims; ///< Those on expired stock first, then in the order of service.
    std::vector<Claim *> m_unserved; ///< Those that are short or late.
    /// What lines have left in this round. It is free from the next round on, so that it is offered
    /// to the head of the queue first.
    std::vector<Share> m_left;
};

} // namespace

std::vector<Part> placesFor(const Stock &stock, Quantity quantity, const OrderTerms &terms) {
    const FreeStock free{stock};
    std::vector<Part> parts;
    appendParts(parts, free.chooseBest({}, quantity, terms.neededOn(stock.today())), free);
    return parts;
}

Promise promiseFor(const Stock &stock, Quantity quantity, const OrderTerms &terms) {
    const OrderLine line = unenteredLine(stock, quantity, terms);
    const Serving serving{stock, &line};
    const Claim &claim = *std::ranges::find(serving.claims(), &line, &Claim::line);
    if (sumOf(claim.shares) < quantity)
        return {Promise::Kind::Short};
    return stock.promiseOf(serving.partsOf(claim));
}

void serve(Stock &stock) {
    const Serving serving{stock};
    for (const Claim &claim : serving.claims()) {
        if (!claim.hasMoved)
            continue;
        const OrderLine &line = *claim.line;
        const bool stays = serving.staysPut(line);
        const std::vector<Part> parts = serving.partsOf(claim);
        // A line that gave way may have been brought forward again, to where it was.
        if (!parts.empty() && std::ranges::is_permutation(parts, placedPartsOf(line)))
            continue;
        stock.reassign(line, parts);
        stock.edit(line).placedByHand = line.placedByHand && stays;
    }
}

} // namespace allot::detail::flexible
