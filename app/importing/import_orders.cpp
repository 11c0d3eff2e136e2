#include "app/importing/import_commands.h"
#include "app/importing/import_tally.h"
#include "app/importing/row_quantities.h"
#include "app/importing/stable_hash.h"
#include "app/products/many_products.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <tuple>
#include <unordered_map>

namespace allot {
namespace {

using Index = ListIndex;
using Heading = RowValues<OrderRow>::Heading;

/// What the rows of one order say of its terms: the first customer, the earliest date, and urgent
/// if any row is.
struct StatedTerms {
    std::string_view customer;
    std::optional<Date> neededBy;
    std::optional<Priority> priority;

    void add(const Heading &heading, std::string_view statedCustomer) {
        if (customer.empty())
            customer = statedCustomer;
        if (heading.neededBy && (!neededBy || *heading.neededBy < *neededBy))
            neededBy = heading.neededBy;
        priority = std::max(priority, heading.priority);
    }

    /// A term is new only if it differs from the one last imported, so a clerk's edit survives.
    /// Returns whether any is new.
    bool applyTo(Order &order) const {
        OrderTerms &last = order.importedTerms;
        const OrderTerms before = last;
        if (!customer.empty() && customer != last.customer)
            order.terms.customer = last.customer = customer;
        if (neededBy && neededBy != last.neededBy)
            order.terms.neededBy = last.neededBy = neededBy;
        if (priority && priority != last.priority)
            order.terms.priority = last.priority = *priority;
        return last != before;
    }
};

/// As with terms, details are news only if they differ from those last imported. An empty one says
/// nothing. Returns whether they are news.
bool applyDetails(SalesOrder &order, const OrderDetails &stated) {
    const auto digest = static_cast<std::int64_t>(
        stableHash(stated.shipTo + '\0' + stated.phone + '\0' + stated.mail + '\0' + stated.note) >>
        1U);
    if (stated == OrderDetails{} || std::exchange(order.importedDetails, digest) == digest)
        return false;
    for (const auto detail :
         {&OrderDetails::shipTo, &OrderDetails::phone, &OrderDetails::mail, &OrderDetails::note}) {
        if (!(stated.*detail).empty())
            order.details.*detail = stated.*detail;
    }
    return true;
}

/// The file's rows of one product, and the lines that it has already for the file's orders.
struct ProductRows {
    struct Row {
        RowNumber number;
        Index order;
        Index index; ///< Among the file's rows.
    };
    struct Known {
        Index order;
        Quantity open;
    };
    std::string_view name;
    std::vector<Row> rows;
    std::vector<Known> known;
};

class OrdersImport {
public:
    OrdersImport(const ImportOrders &command, UnitOfWork &work)
        : m_command(command), m_rows(*command.rows), m_work(work),
          m_converter(command.meanings.get()), m_tally(work, command.options) {}

    Result<Outcome> run() {
        m_work.products().setNewLines(NewLines::LeftOut);
        groupByProduct(groupByOrder());
        if (const auto found = findKnownOrders(); !found)
            return fail(found.error());
        for (std::size_t order = 0; order < m_orders.size(); ++order) {
            if (m_stated[order].applyTo(m_orders[order]) && m_isKnown[order])
                m_mustSave[order] = true;
        }
        m_stated = std::vector<StatedTerms>{};
        m_positions.assign(m_orders.size(), absent);

        const auto requests = sortedRequests();
        const auto weightOf = [&](std::size_t index) {
            return m_products.at(requests[index].sku).rows.size() + 1;
        };
        const auto done = inChunks(m_work, requests, weightOf, [&](std::size_t index) {
            apply(requests[index].sku);
            return Result<>{};
        });
        if (!done)
            return fail(done.error());
        if (const auto saved = saveOrders(); !saved)
            return fail(saved.error());
        return m_tally.finish();
    }

private:
    static constexpr Index absent = ~Index{0};

    /// A product's rows, with those of one order added up.
    struct Lines {
        std::vector<Order> orders;
        std::vector<OrderedLine> lines;
        std::vector<RowNumber> numbers;
        std::vector<Index> owners; ///< The order of each line.
        std::vector<RowQuantities> sums;
        std::vector<ProductRows::Known> leftOut;
    };

    /// Returns the order of each heading.
    std::vector<Index> groupByOrder() {
        const RowValues<OrderRow> &values = m_rows.values();
        std::vector<Index> orders;
        orders.reserve(values.headings.size());
        for (const Heading &heading : values.headings)
            orders.push_back(m_orderIds.add(heading.order));

        m_orders.reserve(m_orderIds.size());
        for (const OrderId &id : m_orderIds)
            m_orders.push_back({id});
        m_stated.resize(m_orders.size());
        // A closed row's terms are of the past.
        std::vector<bool> isOpen(orders.size());
        std::size_t row = 0;
        for (const OrderRows::Packed &packed : m_rows.packed())
            isOpen[packed.heading] =
                m_converter.stateOf(row++) == RowState::Open || isOpen[packed.heading];
        m_isOpen.resize(m_orders.size());
        for (Index index = 0; index < orders.size(); ++index) {
            if (!isOpen[index])
                continue;
            m_isOpen[orders[index]] = true;
            const Heading &heading = values.headings[index];
            m_stated[orders[index]].add(heading, values.customers[heading.customer]);
        }
        return orders;
    }

    void groupByProduct(const std::vector<Index> &orderOfHeading) {
        const RowValues<OrderRow> &values = m_rows.values();
        std::vector<std::size_t> rowCounts(values.skus.size());
        for (const OrderRows::Packed &row : m_rows.packed())
            ++rowCounts[row.sku];
        const std::vector<Sku> skus =
            m_work.products().presentCodes({values.skus.begin(), values.skus.end()});
        std::vector<ProductRows *> productOfSku;
        for (Index sku = 0; sku < values.skus.size(); ++sku) {
            ProductRows &product = m_products[skus[sku]];
            product.rows.reserve(product.rows.capacity() + rowCounts[sku]);
            productOfSku.push_back(&product);
        }

        Index next = 0;
        for (const OrderRows::Packed &row : m_rows.packed()) {
            const Index index = next++;
            if (m_converter.stateOf(index) == RowState::NotOurs)
                continue;
            ProductRows &product = *productOfSku[row.sku];
            product.rows.push_back({row.number, orderOfHeading[row.heading], index});
            if (product.name.empty())
                product.name = values.names[row.name];
        }
    }

    /// Calls `step` with a few of the file's orders at a time, by id: the order of locking.
    template <class Step>
    Result<> forSomeOrders(const Step &step) {
        for (std::span<const Index> rest = m_byId; !rest.empty();) {
            const auto some = rest.first(std::min(rest.size(), TrackedOrders::atOnce));
            rest = rest.subspan(some.size());
            if (auto done = step(some); !done)
                return done;
        }
        return {};
    }

    Result<> findKnownOrders() {
        m_isKnown.resize(m_orders.size());
        m_mustSave.resize(m_orders.size());
        m_hasNewDetails.resize(m_orders.size());
        m_byId.resize(m_orders.size());
        std::iota(m_byId.begin(), m_byId.end(), Index{0});
        // Many files are in that order already.
        const auto comesFirst = [this](Index a, Index b) { return m_orderIds[a] < m_orderIds[b]; };
        if (!std::ranges::is_sorted(m_byId, comesFirst))
            std::ranges::stable_sort(m_byId, comesFirst);

        return forSomeOrders([this](std::span<const Index> some) {
            std::vector<OrderId> ids;
            ids.reserve(some.size());
            for (const Index order : some)
                ids.push_back(m_orderIds[order]);
            noteKnown(m_work.orders().read(ids));
            return m_work.advance(0, m_rows.size());
        });
    }

    [[nodiscard]] OrderDetails detailsOf(Index order) const {
        const RowMeanings *meanings = m_command.meanings.get();
        if (!meanings || meanings->details.empty() || !m_isOpen[order] ||
            !meanings->details.contains(m_orderIds[order]))
            return {};
        const auto [shipTo, phone, mail, note] = meanings->details.at(m_orderIds[order]);
        const DistinctTexts &texts = meanings->texts;
        return {texts[shipTo], texts[phone], texts[mail], texts[note]};
    }

    void noteKnown(std::vector<StoredOrder> known) {
        std::vector<OrderId> ids;
        for (StoredOrder &stored : known) {
            Order &heading = stored.order.heading;
            const Index order = m_orderIds.find(heading.id).value();
            if (isSpeltAlike(heading.id, m_orderIds[order]))
                heading.id = m_orderIds[order]; // So that its text is held once.
            const OrderDetails before = stored.order.details;
            if (applyDetails(stored.order, detailsOf(order)))
                m_mustSave[order] = true;
            m_hasNewDetails[order] = stored.order.details != before;
            ids.push_back(heading.id);
            m_orders[order] = std::move(heading);
            m_isKnown[order] = true;
        }
        if (ids.empty())
            return;
        for (const LineSummary &line : m_work.products().repository().linesOf(ids)) {
            ProductRows &product = m_products[line.sku];
            product.known.reserve(product.rows.size()); // A file is often sent again.
            product.known.push_back({m_orderIds.find(line.order.id).value(), line.open});
        }
    }

    /// Only now is it known which orders have got a line. Those that existed were locked before any
    /// product; if another desk has entered one of the others meanwhile, the import runs again.
    Result<> saveOrders() {
        TrackedOrders &orders = m_work.orders();
        return forSomeOrders([&](std::span<const Index> some) {
            std::vector<OrderId> known;
            for (const Index order : some) {
                if (m_mustSave[order] && m_isKnown[order])
                    known.push_back(m_orders[order].id);
            }
            orders.load(known);
            for (const Index order : some) {
                if (!m_mustSave[order])
                    continue;
                const Order &heading = m_orders[order];
                SalesOrder &saved =
                    m_isKnown[order] ? *orders.find(heading.id) : orders.add(heading.id);
                saved.heading = heading;
                applyDetails(saved, detailsOf(order));
                orders.noteLinesChanged(heading.id);
            }
            return m_work.flush().and_then(
                [this] { return m_work.advance(m_rows.size(), m_rows.size()); });
        });
    }

    [[nodiscard]] std::vector<ProductRequest> sortedRequests() const {
        std::vector<ProductRequest> requests;
        for (const auto &[sku, product] : m_products) {
            requests.push_back({sku});
            for (const auto &[order, open] : product.known) {
                if (open.isZero())
                    requests.back().orders.push_back(m_orders[order].id);
            }
        }
        std::sort(requests.begin(), requests.end(),
                  [](const ProductRequest &a, const ProductRequest &b) { return a.sku < b.sku; });
        return requests;
    }

    Lines addedUp(const ProductRows &product, const Sku &sku, const Measures &measures) {
        Lines result;
        // A product's orders lie all over memory. Copied in a tight loop, they are fetched side by
        // side, and are at hand for all that follows.
        result.orders.reserve(product.rows.size());
        for (const ProductRows::Row &row : product.rows)
            result.orders.push_back(m_orders[row.order]);

        std::set<Index> refused;
        for (std::size_t index = 0; index < product.rows.size(); ++index) {
            const ProductRows::Row &row = product.rows[index];
            const auto quantities =
                m_converter.convert(row.index, m_rows.packed()[row.index].quantity, sku, measures);
            Index &position = m_positions[row.order];
            if (!quantities) {
                m_tally.refuse(row.number, quantities.error());
                refused.insert(row.order);
            } else if (position == absent) {
                position = static_cast<Index>(result.lines.size());
                result.lines.push_back({&result.orders[index]});
                result.numbers.push_back(row.number);
                result.owners.push_back(row.order);
                result.sums.push_back(*quantities);
            } else {
                if (quantities->isOpen && result.sums[position].isOpen)
                    m_tally.noteAddedUp(row.number, result.numbers[position]);
                else if (quantities->isOpen)
                    result.numbers[position] = row.number;
                result.sums[position] += *quantities;
            }
        }
        for (std::size_t line = 0; line < result.lines.size(); ++line) {
            // Its closed rows alone would end a line whose open row is refused.
            if (!result.sums[line].isOpen && refused.contains(result.owners[line]))
                result.sums[line] = {.isDone = true};
            std::tie(result.lines[line].quantity, result.lines[line].fulfilment) =
                m_converter.totalOf(result.sums[line]);
        }
        for (const ProductRows::Known &known : product.known) {
            if (m_positions[known.order] == absent)
                result.leftOut.push_back(
                    {known.order, refused.contains(known.order) ? Quantity{} : known.open});
        }
        for (const ProductRows::Row &row : product.rows)
            m_positions[row.order] = absent;
        return result;
    }

    void apply(const Sku &sku) {
        const ProductRows &rows = m_products.at(sku);
        const Product *known = m_work.products().find(sku);
        std::vector<ListIndex> indexes;
        for (const ProductRows::Row &row : known ? std::span<const ProductRows::Row>{} : rows.rows)
            indexes.push_back(row.index);
        const Measures measures = m_converter.measuresFor(known, indexes);
        const Lines file = addedUp(rows, sku, measures);
        if (!known && !m_command.createProducts) {
            for (std::size_t line = 0; line < file.lines.size(); ++line) {
                if (file.sums[line].isOpen)
                    m_tally.refuse(file.numbers[line], Refusal{UnknownSku{sku}});
            }
            return;
        }
        Product &product = m_work.products().findOrCreate(sku);
        ImportReport &report = m_tally.report();

        std::vector<Order> others;
        std::vector<OrderId> dropped;
        for (const auto &[order, open] : file.leftOut) {
            others.push_back(m_orders[order]);
            if (!open.isZero())
                report.leftOut.push_back({m_orders[order].id, product.sku(), open});
            if (!open.isZero() && m_command.options.cancelLeftOut)
                dropped.push_back(m_orders[order].id);
            else if (!open.isZero() && m_command.options.listsWholeOrders &&
                     product.stock().find(m_orders[order].id)->importedQuantity)
                m_tally.noteNews({.cause = Unapplied::LeftOut,
                                  .order = m_orders[order].id,
                                  .sku = product.sku(),
                                  .quantity = open});
        }

        m_tally.supersedeNews(product.sku(), [&](const FileNews &news) {
            return isOutdated(news, file, product) ||
                   (news.order && std::ranges::count(dropped, *news.order) > 0);
        });
        const std::size_t knownLines = product.stock().lines().size();
        const auto rulings = product.importLines(file.lines, others, dropped);

        bool accepted = false;
        for (std::size_t line = 0; line < rulings.size(); ++line)
            accepted = tally(file, line, product.sku(), rulings[line]) || accepted;

        if (accepted) {
            RowConverter::adopt(product, measures);
            m_tally.noteProduct(product, rows.name);
        }
        for (const OrderLine &line : product.stock().lines().items().subspan(knownLines))
            ++(line.has(PartState::Backordered) ? report.backordered : report.placed);
    }

    /// Whether the file has a later word on the same line.
    [[nodiscard]] bool isOutdated(const FileNews &news, const Lines &file,
                                  const Product &product) const {
        const std::optional<Index> order = news.order ? m_orderIds.find(*news.order) : std::nullopt;
        const auto owner = std::ranges::find(file.owners, order.value_or(absent));
        if (owner == file.owners.end())
            return false;
        // A row that does not say what has been shipped leaves that question open.
        const RowQuantities &sum = file.sums[static_cast<std::size_t>(owner - file.owners.begin())];
        const OrderLine *line = product.stock().find(*news.order);
        return news.cause != Unapplied::NotDispatched || sum.isDone || !sum.done.isZero() ||
               !line || line->quantityIn(PartState::Dispatched) == line->quantity();
    }

    /// Returns whether an open row was accepted.
    bool tally(const Lines &file, std::size_t line, const Sku &sku, Ruling<Amendment> ruling) {
        const Index order = file.owners[line];
        const RowQuantities &sum = file.sums[line];
        if (ruling && ruling->unapplied) {
            m_tally.noteNews({.cause = ruling->unapplied,
                              .row = file.numbers[line],
                              .order = m_orders[order].id,
                              .sku = sku,
                              .quantity = ruling->unapplied == Unapplied::NotDispatched
                                              ? sum.done
                                              : file.lines[line].quantity});
        }
        if (!sum.isOpen) {
            m_tally.noteClosed(file.numbers[line], ruling);
            return false;
        }
        if (ruling && (!m_isKnown[order] || ruling->effect == Amendment::Effect::New))
            m_mustSave[order] = true;
        if (ruling && m_hasNewDetails[order] && ruling->effect == Amendment::Effect::Unchanged)
            ruling->effect = Amendment::Effect::Changed;
        return m_tally.note(file.numbers[line], sum.open, ruling);
    }

    const ImportOrders &m_command;
    const OrderRows &m_rows;
    UnitOfWork &m_work;
    RowConverter m_converter;
    ImportTally m_tally;
    DistinctList<OrderId> m_orderIds;
    std::vector<Index> m_byId;
    // By order:
    std::vector<Order> m_orders;
    std::vector<StatedTerms> m_stated;
    std::vector<bool> m_isKnown;
    std::vector<bool> m_isOpen; ///< The file has an open row of it.
    std::vector<bool> m_hasNewDetails;
    std::vector<bool> m_mustSave;   ///< It has new terms or a new line.
    std::vector<Index> m_positions; ///< Among the lines of the product being added up.
    std::unordered_map<Sku, ProductRows> m_products;
};

} // namespace

Result<Outcome> handle(const ImportOrders &command, UnitOfWork &work) {
    return OrdersImport{command, work}.run();
}

} // namespace allot
