#pragma once

#include "adapters/sql/repositories/sql_history.h"
#include "adapters/sql/repositories/sql_products.h"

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
              m_history(connection) {}

        ProductRepository &products() override { return m_products; }
        HistoryLog &history() override { return m_history; }
        void commit() override { m_transaction.commit(); }

    private:
        SqlTransaction m_transaction;
        SqlProducts m_products;
        SqlHistory m_history;
    };

    Connection &m_connection;
};

} // namespace allot::sql
