#pragma once

#include "adapters/sql/sql_database.h"
#include "app/message_bus.h"
#include "app/ports/queries.h"
#include "tests/sql_support/temporary_database.h"
#include "tests/support/fakes.h"

#include <QString>
#include <QStringList>

namespace allot::test {

/// A real database, which tests fill through the service layer and read through its Queries.
class StockedDatabase {
public:
    explicit StockedDatabase(EngineKind engine);

    [[nodiscard]] Queries &queries() { return m_database.queries(); }
    [[nodiscard]] sql::Connection &connection() { return m_database.connection(); }
    [[nodiscard]] MessageBus &bus() { return m_bus; }
    [[nodiscard]] Date today() const { return m_clock.today(); }
    void passDays(int days) { m_clock.setToday(addDays(today(), days)); }

    /// Throws if the command is refused.
    Outcome run(const Command &command);
    /// Its days count from fixedToday. With no ETA it is in the warehouse.
    void addBatch(const char *reference, const char *sku, int units, std::optional<int> eta = {},
                  std::optional<int> expiry = {});
    void allocate(const char *order, const char *sku, int units, const TermsChange &terms = {});

    /// Imports `products` with four batches each, and `orders` of three lines, of which some go
    /// short. Codes run from SKU-0000, SH-0-000 and SO-00000.
    void importTrade(int products, int orders);
    /// Works on what importTrade() left with commands of every kind, as ten days pass.
    void workAtRandom(int products, int orders, unsigned seed);

    template <class Query>
    [[nodiscard]] auto list(const Query &query) {
        return queries().list(query, today());
    }

    /// Each row of the query, as `describe` puts it.
    template <class Query, class Describe>
    [[nodiscard]] QStringList show(const Query &query, Describe describe) {
        QStringList lines;
        for (const auto &row : list(query)->all())
            lines.append(describe(row));
        return lines;
    }

private:
    TemporaryDatabase m_place;
    sql::SqlDatabase m_database;
    FixedClock m_clock;
    Notices m_notifications;
    MessageBus m_bus;
};

[[nodiscard]] inline Date day(int number) {
    return addDays(fixedToday, number);
}

} // namespace allot::test
