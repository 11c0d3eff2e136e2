#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace allot {

// Every query has the same shape, so that one table can show any of them:
//
//   Row                      its row type, which has a Key and key()
//   search                   words that a row must all contain, in any letter case
//   Filter filter            an enumeration
//   Sort sort, direction     an enumeration; ties are broken so that the order is total
//
// Any further field narrows it. A query left at its defaults is the one that indexes serve best.

enum class Direction : std::uint8_t { Ascending, Descending };

/// Consecutive rows of a listing.
struct RowRange {
    std::int64_t offset = 0;
    std::int64_t limit = 0;
    /// The listing's count, if it is known. Rows near the end are then as quick as the first.
    std::optional<std::int64_t> total;
};

/// The rows of one query. Each call reads the database as it is then, and may throw StorageError.
/// It is cheap to make, and must not outlive the Queries that made it.
template <class Row>
class Listing {
public:
    /// Returns false to stop. It must not use the same database.
    using Visitor = std::function<bool(Row &&)>;

    virtual ~Listing() = default;

    [[nodiscard]] virtual std::vector<Row> rows(const RowRange &range) = 0;
    [[nodiscard]] virtual std::int64_t count() = 0;
    /// From 0; nothing if the query leaves that row out.
    [[nodiscard]] virtual std::optional<std::int64_t> positionOf(const typename Row::Key &key) = 0;
    /// Streams every row, from one snapshot.
    virtual void forEach(const Visitor &visit) = 0;

    /// For a listing that is known to be short.
    [[nodiscard]] std::vector<Row> all() {
        std::vector<Row> result;
        forEach([&](Row &&row) {
            result.push_back(std::move(row));
            return true;
        });
        return result;
    }
};

} // namespace allot
