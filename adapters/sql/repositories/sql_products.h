#pragma once

#include "adapters/sql/repositories/product_saver.h"

namespace allot::sql {

/// The repository, within one transaction.
class SqlProducts final : public ProductRepository {
public:
    SqlProducts(Connection &connection, Access access)
        : m_connection(connection), m_access(access) {}

    std::vector<ProductState> load(std::span<const ProductRequest> requests) override;
    void save(EntryId entry, Timestamp at, std::span<const ProductChange> changes) override;

    std::vector<LineSummary> linesOf(std::span<const OrderId> orders) override;
    std::vector<LineAtWork> linesAtWorkOf(std::span<const OrderId> orders) override;
    std::vector<BatchSummary> batchesOf(std::span<const BatchRef> shipments) override;
    std::vector<Sku> skusWithOpenLines() override;
    std::optional<Sku> ownerOf(const Barcode &barcode) override;
    std::map<Sku, Sku> presentCodesOf(std::span<const Sku> codes) override;

private:
    Connection &m_connection;
    Access m_access;
    ProductRecords m_loaded;
};

} // namespace allot::sql
