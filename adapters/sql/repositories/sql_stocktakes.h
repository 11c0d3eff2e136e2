#pragma once

#include "adapters/sql/connection.h"
#include "app/ports/stocktake_repository.h"

namespace allot::sql {

class SqlStocktakes final : public StocktakeRepository {
public:
    SqlStocktakes(Connection &connection, Access access)
        : m_connection(connection), m_access(access) {}

    std::optional<Stocktake> find(const StocktakeName &name) override;
    void save(EntryId entry, const Stocktake *before, const Stocktake *after) override;
    void add(EntryId entry, StocktakeId stocktake, std::span<const StockCount> counts) override;
    std::vector<StockCount> countsOf(StocktakeId stocktake) override;
    std::vector<Sku> skusWithin(const StocktakeScope &scope) override;
    std::map<Sku, std::vector<LaterMovement>> movementsSince(StocktakeId stocktake,
                                                             std::span<const Sku> skus) override;

private:
    Connection &m_connection;
    Access m_access;
};

} // namespace allot::sql
