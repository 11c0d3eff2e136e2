#pragma once

#include "adapters/sql/connection.h"
#include "domain/product_state.h"

#include <array>
#include <functional>
#include <string>
#include <vector>

/// How batches and lines are laid out in rows, the same in the live tables and in those that keep
/// what an entry replaced.
namespace allot::sql {

enum class ProductId : std::int64_t {};

inline constexpr auto textColumn = Column::Type::Text;
inline constexpr auto dateColumn = Column::Type::Date;

/// Both begin with product_id. A batch's key is its first two columns, a line's its first three.
[[nodiscard]] const std::vector<Column> &batchColumns();
[[nodiscard]] const std::vector<Column> &lineColumns();
/// As "SELECT a, b, c FROM ", for readBatches() or readLines().
[[nodiscard]] std::string selectFrom(const std::vector<Column> &columns);

void writeBatch(RowWriter &writer, ProductId product, const Batch &batch,
                std::optional<EntryId> replacedBy = {});
/// A row for each part.
void writeLine(RowWriter &writer, ProductId product, const OrderLine &line,
               std::optional<EntryId> replacedBy = {});

[[nodiscard]] const std::vector<Column> &balanceColumns();
void writeBalance(RowWriter &writer, ProductId product, BatchNumber batch, const std::string &lot,
                  const Balance &balance);

/// These columns, and then those of a product's settings other than its barcodes.
[[nodiscard]] std::vector<Column> withProductSettings(std::vector<Column> first);
void writeWithProductSettings(RowWriter &writer, std::vector<Value> first,
                              const ProductSettings &settings);
[[nodiscard]] ProductSettings readProductSettings(Rows &rows);
/// Reads sku, version, next_batch and next_line, and then the settings.
[[nodiscard]] ProductHeader readProductHeader(Rows &rows);
/// Reads unit and packs.
[[nodiscard]] Measures readMeasures(Rows &rows);
/// Reads supplier, lead_days, reorder_point and reorder_to.
[[nodiscard]] BuyingTerms readBuyingTerms(Rows &rows);
/// Reads spread, parent_number, origin_kind and held_for_lot.
void readPlaceAndOrigin(Rows &rows, Batch &batch);

using StateOf = std::function<ProductState &(ProductId)>;

void readBatches(Rows rows, const StateOf &stateOf);
/// The rows of a line are consecutive, in the order of its parts.
void readLines(Rows rows, const StateOf &stateOf);

/// Reads customer, needed_by, urgent and their three imported counterparts.
void readTerms(Rows &rows, Order &order);

/// Keeps a BulkWrite and its writer together.
class Bulk {
public:
    Bulk(Connection &connection, BulkWrite write)
        : m_write(std::move(write)), m_writer(connection.writer(m_write)) {}
    Q_DISABLE_COPY_MOVE(Bulk)
    ~Bulk() = default;

    [[nodiscard]] RowWriter &writer() { return *m_writer; }
    void write(std::initializer_list<Value> row) { m_writer->write({row.begin(), row.size()}); }
    /// Returns how many rows it changed.
    std::int64_t finish() { return m_writer->finish(); }

private:
    BulkWrite m_write;
    std::unique_ptr<RowWriter> m_writer;
};

} // namespace allot::sql
