#include "app/importing/import_commands.h"
#include "app/importing/import_tally.h"
#include "app/importing/reading/spelling.h"
#include "app/importing/row_quantities.h"
#include "app/products/many_products.h"
#include "domain/batch_matching.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <unordered_map>

namespace allot {
namespace {

/// The rows of one product, as indexes into the file's.
using RowIndexes = std::vector<ListIndex>;

/// What the file says of one product, with rows that differ only in quantity added up.
struct AdvisedRows {
    std::string_view name;
    std::vector<AdvisedBatch> batches;
    std::vector<RowNumber> numbers;
    std::vector<RowQuantities> sums;
    std::set<BatchRef> refused; ///< The references of rows that are in no known unit.
    Measures measures;
};

/// Of a reference in the file: its first spelling, and the days on which its shipment is due.
struct Shipment {
    BatchRef reference;
    std::set<std::optional<Date>> days;
};

class ShipmentsImport {
public:
    ShipmentsImport(const ImportShipments &command, UnitOfWork &work)
        : m_command(command), m_rows(command.rows->packed()), m_values(command.rows->values()),
          m_work(work), m_converter(command.meanings.get()), m_tally(work, command.options) {}

    Result<Outcome> run() {
        m_work.products().setNewLines(NewLines::LeftOut);
        groupRows();
        findKnownBatches();

        std::vector<ProductRequest> requests;
        std::vector<const RowIndexes *> rows;
        for (const auto &[sku, indexes] : m_products) {
            rows.push_back(&indexes);
            requests.push_back({.sku = sku, .references = noteShipments(indexes)});
        }
        const auto weightOf = [&](std::size_t index) { return rows[index]->size() + 100; };
        const auto done = inChunks(m_work, requests, weightOf, [&](std::size_t index) {
            const Sku &sku = requests[index].sku;
            AdvisedRows advised = addedUp(*rows[index], sku, m_work.products().find(sku));
            apply(m_work.products().findOrCreate(sku), std::move(advised));
            return Result<>{};
        });
        if (!done)
            return fail(done.error());
        return m_tally.finish();
    }

private:
    void groupRows() {
        std::vector<RowIndexes *> rowsOfSku;
        for (const Sku &sku :
             m_work.products().presentCodes({m_values.skus.begin(), m_values.skus.end()}))
            rowsOfSku.push_back(&m_products[sku]);
        for (ListIndex index = 0; index < m_rows.size(); ++index) {
            if (m_converter.stateOf(index) != RowState::NotOurs)
                rowsOfSku[m_rows[index].sku]->push_back(index);
        }
    }

    /// Adds the products that the file's shipments have already: it may leave some out.
    void findKnownBatches() {
        std::vector<BatchRef> references;
        for (const BatchRef &reference : m_values.references) {
            if (m_shipments.try_emplace(reference, Shipment{reference}).second)
                references.push_back(reference);
        }
        constexpr std::size_t shipmentsAtOnce = 2000;
        for (std::span<const BatchRef> rest = references; !rest.empty();) {
            const auto some = rest.first(std::min(rest.size(), shipmentsAtOnce));
            rest = rest.subspan(some.size());
            for (const BatchSummary &batch : m_work.products().repository().batchesOf(some)) {
                if (const auto known = m_shipments.find(batch.reference);
                    known != m_shipments.end())
                    known->second.reference = batch.reference;
                m_products.try_emplace(batch.sku);
            }
        }
    }

    /// Returns the references of a product's rows. The earliest row of each keeps the reference as
    /// its name, so its day is noted as one on which the shipment is due.
    std::vector<BatchRef> noteShipments(const RowIndexes &rows) {
        std::map<BatchRef, std::optional<Date>> earliest;
        for (const ListIndex index : rows) {
            const ShipmentRows::Packed &row = m_rows[index];
            auto &day =
                earliest.try_emplace(m_values.references[row.reference], row.eta).first->second;
            day = std::min(day, row.eta);
        }
        std::vector<BatchRef> references;
        references.reserve(earliest.size());
        for (const auto &[reference, day] : earliest) {
            Shipment &shipment = m_shipments.at(reference);
            shipment.days.insert(day);
            references.push_back(shipment.reference);
            // REF/2 may have been made from REF, which may be used up.
            const std::string &name = reference.text();
            for (auto slash = name.rfind('/');
                 slash != name.npos && slash > 0 && importing::isDigits(name.substr(slash + 1, 1));
                 slash = name.rfind('/', slash - 1)) {
                if (const auto stem = BatchRef::parse(name.substr(0, slash));
                    stem && name.find_first_not_of("/0123456789", slash) == name.npos)
                    references.push_back(*stem);
            }
        }
        return references;
    }

    AdvisedRows addedUp(const RowIndexes &rows, const Sku &sku, const Product *known) {
        using Identity =
            std::tuple<BatchRef, std::optional<Date>, std::optional<Date>, std::string>;
        std::map<Identity, std::size_t> positions;
        AdvisedRows product{.measures = m_converter.measuresFor(known, rows)};
        for (const ListIndex index : rows) {
            const ShipmentRows::Packed &row = m_rows[index];
            const Advice advice = m_values.adviceOf(row);
            const auto quantities = m_converter.convert(index, row.quantity, sku, product.measures);
            if (!quantities) {
                m_tally.refuse(row.number, quantities.error());
                product.refused.insert(advice.reference);
                continue;
            }
            if (product.name.empty())
                product.name = m_values.names[row.name];
            const auto [found, isFirst] = positions.try_emplace(
                {advice.reference, advice.eta, advice.expiry, foldedKey(advice.lot)},
                product.batches.size());
            const std::size_t position = found->second;
            if (isFirst) {
                product.batches.push_back({advice});
                product.batches.back().advice.reference =
                    m_shipments.at(advice.reference).reference;
                product.numbers.push_back(row.number);
                product.sums.emplace_back();
            }
            AdvisedBatch &batch = product.batches[position];
            RowQuantities &sum = product.sums[position];
            if (quantities->isOpen && sum.isOpen) {
                if (batch.locations.empty())
                    addAt(batch.locations, batch.advice.location, sum.open);
                // A row that names no location goes with the first.
                addAt(batch.locations,
                      advice.location.empty() ? batch.advice.location : advice.location,
                      quantities->open);
                m_tally.noteAddedUp(row.number, product.numbers[position]);
            } else if (quantities->isOpen) {
                product.numbers[position] = row.number;
            }
            sum += *quantities;
            std::tie(batch.advice.quantity, batch.fulfilment) = m_converter.totalOf(sum);
            if (const auto choice = m_command.choices.find(row.number);
                choice != m_command.choices.end())
                batch.choice = choice->second;
        }
        return product;
    }

    [[nodiscard]] std::vector<ImportReport::LeftOut>
    dueInTheFilesShipments(const Product &product) const {
        std::vector<ImportReport::LeftOut> due;
        for (const Batch &batch : product.stock().batches().items()) {
            const bool isOurs = m_shipments.contains(batch.reference) ||
                                m_shipments.contains(batch.shipment) ||
                                (batch.imported && m_shipments.contains(batch.imported->reference));
            // The supplier's file need not know of a rest that a clerk has booked.
            const bool isClerks = batch.cameAbout(Origin::Kind::Rest) && !batch.imported &&
                                  !m_shipments.contains(batch.reference);
            if (isOurs && !isClerks && !batch.inWarehouse() && !batch.isFinished())
                due.push_back({batch.reference, product.sku(), batch.quantity});
        }
        return due;
    }

    void apply(Product &product, AdvisedRows rows) {
        for (AdvisedBatch &batch : rows.batches) {
            batch.travelsWithReference =
                m_shipments.at(batch.advice.reference).days.contains(batch.advice.eta);
        }
        auto due = dueInTheFilesShipments(product);
        const auto sourceOf = [&](const ImportReport::LeftOut &batch) {
            return lastAdviceOf(*product.stock().find(std::get<BatchRef>(batch.owner))).reference;
        };
        std::erase_if(due, [&](const ImportReport::LeftOut &batch) {
            return rows.refused.contains(sourceOf(batch));
        });
        std::vector<BatchRef> dropped;
        for (const ImportReport::LeftOut &batch : due) {
            if (m_command.options.cancelLeftOut)
                dropped.push_back(std::get<BatchRef>(batch.owner));
        }

        const auto rulings = product.importBatches(rows.batches, m_command.fields, dropped);

        const std::set<BatchRef> meant = tally(product, rows, rulings);
        for (const ImportReport::LeftOut &batch : due) {
            if (meant.contains(std::get<BatchRef>(batch.owner)))
                continue;
            m_tally.report().leftOut.push_back(batch);
            // A file that has other rows of this reference and SKU may mean them to replace it.
            const auto isOfIt = [&](const AdvisedBatch &row) {
                return row.advice.reference == sourceOf(batch);
            };
            if (!m_command.options.cancelLeftOut &&
                (m_command.options.listsWholeOrders || std::ranges::any_of(rows.batches, isOfIt)))
                m_tally.noteNews({.cause = Unapplied::LeftOut,
                                  .batch = std::get<BatchRef>(batch.owner),
                                  .sku = product.sku(),
                                  .quantity = batch.quantity});
        }
        m_tally.supersedeNews(product.sku(), [&](const FileNews &news) {
            // News of a delivery on another day is not what this row speaks of.
            const bool isOfOtherDay = news.cause == Unapplied::HasArrived && news.date &&
                                      std::ranges::none_of(rows.batches,
                                                           [&](const AdvisedBatch &row) {
                                                               return row.advice.eta == news.date;
                                                           }) &&
                                      std::ranges::none_of(rulings, [](const auto &ruling) {
                                          return ruling && ruling->unapplied;
                                      });
            return news.batch && meant.contains(*news.batch) && !isOfOtherDay;
        });
    }

    /// Returns the batches that the rows were, or may have been, about.
    std::set<BatchRef> tally(Product &product, const AdvisedRows &rows,
                             std::span<const Ruling<Amendment>> rulings) {
        bool accepted = false;
        std::set<BatchRef> meant;
        for (std::size_t index = 0; index < rulings.size(); ++index) {
            const Advice &advice = rows.batches[index].advice;
            const auto &ruling = rulings[index];
            const RowQuantities &sum = rows.sums[index];
            if (sum.isOpen)
                accepted = m_tally.note(rows.numbers[index], sum.open, ruling) || accepted;
            else
                m_tally.noteClosed(rows.numbers[index], ruling);
            if (ruling && !ruling->batch)
                continue;
            if (ruling) {
                const Batch &batch = *product.stock().find(*ruling->batch);
                const Batch &due = *product.stock().find(ruling->rest.value_or(batch.number));
                meant.insert(due.reference);
                if (ruling->unapplied) {
                    const bool isOfDue = ruling->unapplied == Unapplied::NotReceived;
                    m_tally.noteNews(
                        {.cause = ruling->unapplied,
                         .row = rows.numbers[index],
                         .batch = (isOfDue ? due : batch).reference,
                         .sku = product.sku(),
                         .quantity = isOfDue && !sum.done.isZero() ? sum.done : advice.quantity,
                         .date = isOfDue ? std::nullopt : advice.eta});
                }
                const BatchRef &name = batch.reference;
                if (ruling->effect != Amendment::Effect::Unchanged && sum.isOpen &&
                    Promise::forEta(batch.eta, product.stock().today()).kind ==
                        Promise::Kind::Overdue)
                    m_tally.report().overdueRows.push_back(rows.numbers[index]);
                meant.insert(name);
                if (ruling->effect == Amendment::Effect::New && name != advice.reference)
                    m_tally.report().further.push_back({rows.numbers[index], name});
            } else if (const auto *question = std::get_if<AmbiguousBatch>(&ruling.error())) {
                for (const auto &candidate : question->candidates)
                    meant.insert(candidate.reference);
            } else {
                meant.insert(advice.reference);
            }
        }
        if (accepted) {
            RowConverter::adopt(product, rows.measures);
            m_tally.noteProduct(product, rows.name);
        }
        return meant;
    }

    const ImportShipments &m_command;
    const std::deque<ShipmentRows::Packed> &m_rows;
    const RowValues<ShipmentRow> &m_values;
    UnitOfWork &m_work;
    RowConverter m_converter;
    ImportTally m_tally;
    std::unordered_map<BatchRef, Shipment> m_shipments;
    std::map<Sku, RowIndexes> m_products;
};

} // namespace

Result<Outcome> handle(const ImportShipments &command, UnitOfWork &work) {
    return ShipmentsImport{command, work}.run();
}

} // namespace allot
