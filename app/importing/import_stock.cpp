#include "app/importing/import_commands.h"
#include "app/importing/import_tally.h"
#include "app/importing/row_quantities.h"
#include "app/products/many_products.h"
#include "app/unit_of_work.h"
#include "domain/warehouse/stock_list.h"

#include <map>
#include <set>

namespace allot {
namespace {

class StockImport {
public:
    StockImport(const ImportStock &command, UnitOfWork &work)
        : m_command(command), m_rows(*command.rows), m_work(work),
          m_converter(command.meanings.get()), m_tally(work, command.options) {}

    Result<Outcome> run() {
        TrackedProducts &products = m_work.products();
        const RowValues<ShipmentRow> &values = m_rows.values();
        const std::vector<Sku> skus =
            products.presentCodes({values.skus.begin(), values.skus.end()});
        std::map<Sku, std::vector<ListIndex>> bySku;
        for (ListIndex index = 0; index < m_rows.size(); ++index)
            bySku[skus[m_rows.packed()[index].sku]].push_back(index);
        if (const auto &meanings = m_command.meanings) {
            for (const Sku &sku :
                 products.presentCodes({meanings->partlyRead.begin(), meanings->partlyRead.end()}))
                m_partlyRead.insert(sku);
        }

        std::vector<ProductRequest> requests;
        requests.reserve(bySku.size());
        for (const auto &[sku, rows] : bySku)
            requests.push_back({.sku = sku, .references = {values.references[0]}});
        return inChunks(m_work, requests,
                        [&](std::size_t index) {
                            apply(requests[index].sku, bySku.at(requests[index].sku));
                            return Result<>{};
                        })
            .and_then([&] { return m_tally.finish(); });
    }

private:
    void apply(const Sku &sku, std::span<const ListIndex> indexes) {
        const Product *known = m_work.products().find(sku);
        const Measures measures = m_converter.measuresFor(known, indexes);
        std::vector<ListedStock> list;
        std::vector<RowNumber> numbers;
        std::string name;
        Quantity listed;
        for (const ListIndex index : indexes) {
            const ShipmentRow row = m_rows.at(index);
            const auto quantities = m_converter.convert(index, row.advice.quantity, sku, measures);
            if (!quantities) {
                m_tally.refuse(row.number, quantities.error());
                continue;
            }
            list.push_back(
                {quantities->open, row.advice.location, row.advice.lot, row.advice.expiry});
            numbers.push_back(row.number);
            name = name.empty() ? row.name : name;
            listed += quantities->open;
        }
        if (list.empty())
            return;

        // A product's stock must not vanish for the sake of a row that was skipped.
        const bool isWhole = list.size() == indexes.size() && !m_partlyRead.contains(sku);
        if (!known && listed > maxQuantity)
            return refuse(numbers, QuantityOutOfRange{listed, Quantity{0}});
        Product &product = m_work.products().create(sku);
        const Quantity before = product.totals().inWarehouse;
        const auto differences = differencesFrom(product.stock(), list, isWhole);
        if (const auto settled = differences.empty()
                                     ? Ruling<>{}
                                     : product.settle(differences, m_rows.values().references[0]);
            !settled)
            return refuse(numbers, settled.error());
        RowConverter::adopt(product, measures);
        m_tally.noteProduct(product, name);
        m_tally.noteListed(numbers, listed,
                           !known                ? Amendment::Effect::New
                           : differences.empty() ? Amendment::Effect::Unchanged
                                                 : Amendment::Effect::Changed);
        m_tally.report().shelved.push_back({product.sku(), before, product.totals().inWarehouse});
    }

    void refuse(std::span<const RowNumber> rows, const Refusal &refusal) {
        for (const RowNumber row : rows)
            m_tally.refuse(row, refusal);
    }

    const ImportStock &m_command;
    const ShipmentRows &m_rows;
    UnitOfWork &m_work;
    RowConverter m_converter;
    ImportTally m_tally;
    std::set<Sku> m_partlyRead;
};

} // namespace

Result<Outcome> handle(const ImportStock &command, UnitOfWork &work) {
    return StockImport{command, work}.run();
}

} // namespace allot
