#include "app/importing/import_commands.h"
#include "app/importing/import_tally.h"
#include "app/importing/reading/units.h"
#include "app/products/many_products.h"
#include "app/unit_of_work.h"

#include <algorithm>
#include <map>
#include <stdexcept>

namespace allot {
namespace {

/// A product may have several rows, one for each pack. A barcode beside a pack's name and size is
/// the pack's only in such a further row.
void applyListed(const ListedProduct &row, bool isFurtherRow, ProductSettings &settings) {
    settings.name = row.name.empty() ? settings.name : row.name;
    Measures &measures = settings.measures;
    if (!row.unit.empty() && !importing::isSameUnit(row.unit, measures.unit))
        measures.unit = importing::isSameUnit(row.unit, {}) ? "" : row.unit;

    const bool hasPack = !row.pack.empty() || row.packSize > Quantity{1};
    const bool isOfPack = hasPack && isFurtherRow && row.barcode &&
                          std::ranges::count(settings.barcodes, *row.barcode) == 0;
    if (hasPack) {
        const std::string name = row.pack.empty() ? "pack" : row.pack;
        const auto known = std::ranges::find(measures.packs, foldedKey(name),
                                             [](const Pack &pack) { return foldedKey(pack.name); });
        Pack pack = known == measures.packs.end() ? Pack{name} : *known;
        pack.size = row.packSize.value_or(pack.size);
        pack.barcode = isOfPack ? row.barcode : pack.barcode;
        measures.setPack(std::move(pack));
    }
    if (row.barcode && std::ranges::count(settings.allBarcodes(), *row.barcode) == 0)
        settings.barcodes.push_back(*row.barcode);

    BuyingTerms &terms = settings.buying;
    terms.supplier = row.supplier.empty() ? terms.supplier : row.supplier;
    terms.leadDays = row.leadDays ? static_cast<int>(row.leadDays->units()) : terms.leadDays;
    terms.reorderPoint = row.reorderPoint ? row.reorderPoint : terms.reorderPoint;
    terms.reorderTo = row.reorderTo ? row.reorderTo : terms.reorderTo;
}

class ProductsImport {
public:
    ProductsImport(const ImportProducts &command, UnitOfWork &work)
        : m_rows(*command.rows), m_work(work), m_tally(work, command.options) {}

    Result<Outcome> run() {
        std::vector<Sku> skus;
        skus.reserve(m_rows.size());
        for (const ListedProduct &row : m_rows)
            skus.push_back(row.sku);
        skus = m_work.products().presentCodes(std::move(skus));
        std::map<Sku, std::vector<const ListedProduct *>> bySku;
        for (std::size_t index = 0; index < m_rows.size(); ++index)
            bySku[skus[index]].push_back(&m_rows[index]);

        std::vector<ProductRequest> requests;
        requests.reserve(bySku.size());
        for (const auto &[sku, rows] : bySku)
            requests.push_back({sku});
        return inChunks(m_work, requests,
                        [&](std::size_t index) {
                            apply(requests[index].sku, bySku.at(requests[index].sku));
                            return Result<>{};
                        })
            .and_then([&] { return m_tally.finish(); });
    }

private:
    void apply(const Sku &sku, std::span<const ListedProduct *const> rows) {
        const Product *known = m_work.products().find(sku);
        const ProductSettings before = known ? known->settings() : ProductSettings{};
        ProductSettings settings = before;
        std::vector<RowNumber> numbers;
        for (const ListedProduct *row : rows) {
            applyListed(*row, !numbers.empty(), settings);
            numbers.push_back(row->number);
        }
        if (const std::optional<RowRefusal> refusal = objectionTo(settings, sku, known)) {
            for (const RowNumber number : numbers)
                m_tally.refuse(number, *refusal);
            return;
        }
        Product &product = m_work.products().create(sku);
        if (settings != before && !product.describe(std::move(settings)))
            throw std::logic_error{"A product has refused the settings that a blank one took"};
        for (const Barcode &barcode : product.settings().allBarcodes())
            m_owners.insert_or_assign(barcode, product.sku());
        m_tally.noteProduct(product, {});
        using enum Amendment::Effect;
        m_tally.noteListed(numbers, {},
                           !known                         ? New
                           : product.settings() == before ? Unchanged
                                                          : Changed);
    }

    /// Tried on a blank product, so that a refused row creates none.
    std::optional<RowRefusal> objectionTo(const ProductSettings &settings, const Sku &sku,
                                          const Product *known) {
        if (const auto tried = Product{sku, m_work.today()}.describe(settings); !tried)
            return std::visit([](const auto &refusal) { return RowRefusal{refusal}; },
                              tried.error());
        // 5 kg would become 5 g. Naming the unit of what was counted in plain numbers is harmless.
        if (known && !known->settings().measures.unit.empty() &&
            known->totals() != ProductTotals{} &&
            known->settings().measures.unit != settings.measures.unit)
            return UnitRefusal{UnitRefusal::Cause::InUse, sku, settings.measures.unit,
                               known->settings().measures.unit};
        const std::vector<Barcode> own =
            known ? known->settings().allBarcodes() : std::vector<Barcode>{};
        for (const Barcode &barcode : settings.allBarcodes()) {
            if (std::ranges::count(own, barcode) > 0)
                continue;
            const auto listed = m_owners.find(barcode);
            if (const auto owner = listed == m_owners.end()
                                       ? m_work.products().repository().ownerOf(barcode)
                                       : listed->second)
                return BarcodeInUse{barcode, *owner};
        }
        return std::nullopt;
    }

    const ProductList &m_rows;
    UnitOfWork &m_work;
    ImportTally m_tally;
    std::map<Barcode, Sku> m_owners; ///< Among the products that the file has had so far.
};

} // namespace

Result<Outcome> handle(const ImportProducts &command, UnitOfWork &work) {
    return ProductsImport{command, work}.run();
}

} // namespace allot
