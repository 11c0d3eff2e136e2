#pragma once

#include "adapters/sql/repositories/sql_dispatches.h"
#include "adapters/sql/repositories/sql_history.h"
#include "adapters/sql/repositories/sql_lots.h"
#include "adapters/sql/repositories/sql_news.h"
#include "adapters/sql/repositories/sql_orders.h"
#include "adapters/sql/repositories/sql_picks.h"
#include "adapters/sql/repositories/sql_products.h"
#include "adapters/sql/repositories/sql_settings.h"
#include "adapters/sql/repositories/sql_stocktakes.h"

namespace allot::sql {

class SqlStore final : public Store {
public:
    explicit SqlStore(Connection &connection) : m_connection(connection) {}

    std::unique_ptr<Transaction> begin(Access access) override {
        return std::make_unique<StoreTransaction>(m_connection, access);
    }

private:
    class StoreTransaction final : public Transaction {
    public:
        StoreTransaction(Connection &connection, Access access)
            : m_transaction(connection, access), m_products(connection, access),
              m_orders(connection, access), m_picks(connection), m_dispatches(connection),
              m_lots(connection), m_stocktakes(connection, access), m_settings(connection),
              m_history(connection), m_news(connection) {}

        ProductRepository &products() override { return m_products; }
        OrderRepository &orders() override { return m_orders; }
        PickRepository &picks() override { return m_picks; }
        DispatchRepository &dispatches() override { return m_dispatches; }
        LotRepository &lots() override { return m_lots; }
        StocktakeRepository &stocktakes() override { return m_stocktakes; }
        SettingsRepository &settings() override { return m_settings; }
        HistoryLog &history() override { return m_history; }
        NewsLog &news() override { return m_news; }
        void commit() override { m_transaction.commit(); }

    private:
        SqlTransaction m_transaction;
        SqlProducts m_products;
        SqlOrders m_orders;
        SqlPicks m_picks;
        SqlDispatches m_dispatches;
        SqlLots m_lots;
        SqlStocktakes m_stocktakes;
        SqlSettings m_settings;
        SqlHistory m_history;
        SqlNews m_news;
    };

    Connection &m_connection;
};

} // namespace allot::sql
