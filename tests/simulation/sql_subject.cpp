#include "sql_subject.h"

#include "adapters/sql/sql_database.h"
#include "app/admin/finding.h"
#include "app/dispatching/dispatch_queries.h"
#include "app/history/history_queries.h"
#include "app/orders/order_queries.h"
#include "app/ports/administration.h"
#include "app/ports/queries.h"
#include "app/products/product_queries.h"
#include "app/stock/batch_queries.h"
#include "app/stock/ledger_queries.h"
#include "outcomes.h"

#include <QString>

#include <algorithm>
#include <iterator>
#include <set>
#include <sstream>

namespace allot::simulation {
namespace {

/// Rows of several tables, each as a line of text.
class Facts {
public:
    template <class... Cells>
    void add(const Cells &...cells) {
        std::ostringstream row;
        ((row << cells << ' '), ...);
        m_rows.insert(row.str());
    }

    [[nodiscard]] std::string missingFrom(const Facts &other) const {
        std::vector<std::string> missing;
        std::ranges::set_difference(m_rows, other.m_rows, std::back_inserter(missing));
        std::string result;
        for (const std::string &row : missing)
            result.append("\n  ").append(row);
        return result;
    }

private:
    std::set<std::string> m_rows;
};

std::string text(const Day &day) {
    return day ? toIso(*day) : "-";
}

/// Units by what became of them, as "placed SH-1".
using Fates = std::map<std::string, Units>;

Fates fatesOf(const Demand &demand) {
    Fates fates{{"backordered ", demand.waiting}, {"cancelled ", demand.cancelled}};
    for (const auto &[fate, shares] :
         {std::pair{"placed ", &demand.placed}, std::pair{"picking ", &demand.picking},
          std::pair{"dispatched ", &demand.gone}}) {
        for (const auto &[reference, units] : *shares)
            fates[fate + reference] = units;
    }
    std::erase_if(fates, [](const auto &fate) { return fate.second == 0; });
    return fates;
}

void addExpected(Facts &facts, Goods goods, Date today) {
    const Rules rules{goods, today};
    Units available = 0;
    for (const Pile &pile : goods.piles) {
        facts.add("batch", goods.sku, pile.reference, pile.here + pile.gone, text(pile.eta),
                  pile.here - rules.free(pile), rules.free(pile), rules.isExpired(pile));
        if (pile.here + pile.gone != 0)
            facts.add("history of", lower(goods.sku), pile.reference, pile.here + pile.gone,
                      pile.gone);
        available += rules.takesLines(pile) ? rules.free(pile) : 0;
    }
    Units waiting = 0;
    for (const Demand &demand : goods.demands) {
        waiting += demand.waiting;
        for (const auto &[fate, units] : fatesOf(demand))
            facts.add("line", goods.sku + ' ' + demand.order + ' ' + fate, units);
    }
    facts.add("product", goods.sku, goods.version, available, waiting);
    Units expired = 0;
    for (const Pile &pile : goods.piles)
        expired += rules.isExpired(pile) ? pile.here - rules.free(pile) : 0;
    const bool takesFreeStock =
        rules.isFlexible() ? waiting == 0
                           : goods.settings.splitsLines && goods.settings.shelfLifeDays == 0;
    if (waiting > 0 || expired > available)
        facts.add("shortage", goods.sku, waiting + expired - (takesFreeStock ? available : 0));
}

class SqlSubject final : public Subject {
public:
    explicit SqlSubject(test::EngineKind engine) : m_place(engine) {
        for (int user = 0; user < userCount; ++user) {
            DatabaseAddress address = m_place.address();
            if (engine == test::EngineKind::Postgres && user > 0) {
                const auto login = m_place.addLogin("user");
                require(m_desks[0]->administration().grant(login.name, Role::Manager).has_value(),
                        "The second user got no role");
                address = login.address;
            }
            qputenv("ALLOT_USER", "user" + QByteArray::number(user));
            m_desks.push_back(
                std::make_unique<sql::SqlDatabase>(address, OpenMode::CreateIfMissing));
        }
    }

    Store &storeOf(int user) override {
        return m_desks.at(static_cast<std::size_t>(user))->store();
    }

    void audit(const Model &model, Date today) override {
        Facts expected;
        expected.add("entries", model.historyLength());
        for (const auto &[sku, goods] : model.warehouse())
            addExpected(expected, goods, today);

        Facts actual = exported(today);
        addHistoryTotals(actual);
        const std::string missing = expected.missingFrom(actual);
        const std::string extra = actual.missingFrom(expected);
        require(missing.empty() && extra.empty(),
                "Only in the model:" + missing + "\nOnly in the database:" + extra);
        requireSameFacts(model.recordFacts(), recordFacts(today));
    }

private:
    std::multiset<std::string> recordFacts(Date today) {
        Queries &queries = m_desks.back()->queries();
        std::multiset<std::string> facts{settingsFact(queries.settings())};
        for (const OrderSummaryRow &row : queries.list(OrderQuery{}, today)->all()) {
            facts.insert(orderFact(row.id.text(), row.terms, row.details,
                                   std::chrono::floor<std::chrono::days>(row.enteredAt)));
        }
        for (const DispatchItemRow &row : queries.list(DispatchItemQuery{}, today)->all()) {
            facts.insert(parcelFact(dispatchFact(row.heading, row.item),
                                    static_cast<std::int64_t>(row.heading.number),
                                    row.returned.units()));
        }
        for (const auto &[order, pick] : queries.picksOf(queries.orderIds({}, today)))
            addPickFacts(facts, order, pick);
        LedgerSums movements;
        for (const MovementRow &row : queries.list(MovementQuery{}, today)->all())
            movements.add(row.sku, row.movement);
        movements.addTo(facts);
        return facts;
    }

    Facts exported(Date today) {
        Queries &queries = m_desks.back()->queries();
        Facts facts;
        facts.add("entries", queries.list(HistoryQuery{}, today)->count());
        for (const Finding &finding : queries.check())
            facts.add("finding", static_cast<int>(finding.kind), finding.sku, finding.subject);
        for (const BatchRow &row :
             queries.list(BatchQuery{.filter = BatchQuery::Filter::All}, today)->all()) {
            const Batch &batch = row.batch;
            facts.add("batch", row.sku.text(), batch.reference.text(), batch.quantity.units(),
                      text(batch.eta), batch.allocated.units(), batch.available().units(),
                      row.expired);
        }
        for (const ProductRow &row : queries.list(ProductQuery{}, today)->all()) {
            facts.add("product", row.sku.text(), static_cast<std::int64_t>(row.version),
                      row.available.units(), row.totals.backordered.units());
        }
        for (const ShortageRow &row : queries.list(ShortageQuery{}, today)->all())
            facts.add("shortage", row.sku.text(), row.toBuy.units());

        constexpr std::array states{" backordered ", " placed ", " picking ", " dispatched ",
                                    " cancelled "};
        Fates fates;
        for (const LineRow &row : queries.list(LineQuery{}, today)->all()) {
            fates[row.sku.text() + ' ' + row.order.text() +
                  states.at(static_cast<std::size_t>(row.state)) +
                  (row.batch ? row.batch->reference.text() : "")] += row.quantity.units();
        }
        for (const auto &[fate, units] : fates)
            facts.add("line", fate, units);
        return facts;
    }

    /// What came in and was corrected, and what left, over the whole history. For a batch whose
    /// entry was undone, both must come to nothing.
    void addHistoryTotals(Facts &facts) {
        sql::Rows rows = m_desks.back()->connection().query(
            "SELECT replace(lower(sku), '.2', ''), reference, sum(quantity), sum(dispatched) "
            "FROM stock_changes JOIN product_changes USING (entry_id, product_id) GROUP BY 1, 2");
        while (rows.next()) {
            const auto sku = rows.read<std::string>();
            const auto reference = rows.read<std::string>();
            const auto quantity = rows.read<Units>();
            const auto dispatched = rows.read<Units>();
            if (quantity != 0 || dispatched != 0)
                facts.add("history of", sku, reference, quantity, dispatched);
        }
    }

    test::TemporaryDatabase m_place;
    std::vector<std::unique_ptr<sql::SqlDatabase>> m_desks;
};

} // namespace

std::unique_ptr<Subject> makeSqlSubject(test::EngineKind engine) {
    return std::make_unique<SqlSubject>(engine);
}

} // namespace allot::simulation
