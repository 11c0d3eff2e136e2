#include "app/importing/import_commands.h"
#include "app/importing/import_tally.h"
#include "app/products/many_products.h"

#include <algorithm>
#include <numeric>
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

/// The file's rows of one product, and the lines that it has already for the file's orders.
struct ProductRows {
    struct Row {
        RowNumber number;
        Index order;
        Quantity quantity;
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
        : m_command(command), m_rows(*command.rows), m_work(work) {}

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
        return m_tally.finish(m_work, m_command.options);
    }

private:
    static constexpr Index absent = ~Index{0};

    /// A product's rows, with those of one order added up.
    struct Lines {
        std::vector<Order> orders;
        std::vector<OrderedLine> lines;
        std::vector<RowNumber> numbers;
        std::vector<Index> owners; ///< The order of each line.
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
        for (Index index = 0; index < orders.size(); ++index) {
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

        for (const OrderRows::Packed &row : m_rows.packed()) {
            ProductRows &product = *productOfSku[row.sku];
            product.rows.push_back({row.number, orderOfHeading[row.heading], row.quantity});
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

    void noteKnown(std::vector<StoredOrder> known) {
        std::vector<OrderId> ids;
        for (StoredOrder &stored : known) {
            Order &heading = stored.order.heading;
            const Index order = m_orderIds.find(heading.id).value();
            if (isSpeltAlike(heading.id, m_orderIds[order]))
                heading.id = m_orderIds[order]; // So that its text is held once.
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
                (m_isKnown[order] ? *orders.find(heading.id) : orders.add(heading.id)).heading =
                    heading;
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

    Lines addedUp(const ProductRows &product) {
        Lines result;
        // A product's orders lie all over memory. Copied in a tight loop, they are fetched side by
        // side, and are at hand for all that follows.
        result.orders.reserve(product.rows.size());
        for (const ProductRows::Row &row : product.rows)
            result.orders.push_back(m_orders[row.order]);

        for (std::size_t index = 0; index < product.rows.size(); ++index) {
            const ProductRows::Row &row = product.rows[index];
            Index &position = m_positions[row.order];
            if (position == absent) {
                position = static_cast<Index>(result.lines.size());
                result.lines.push_back({&result.orders[index], row.quantity});
                result.numbers.push_back(row.number);
                result.owners.push_back(row.order);
            } else {
                result.lines[position].quantity += row.quantity;
                m_tally.noteAddedUp(row.number, result.numbers[position]);
            }
        }
        for (const ProductRows::Known &known : product.known) {
            if (m_positions[known.order] == absent)
                result.leftOut.push_back(known);
        }
        for (const ProductRows::Row &row : product.rows)
            m_positions[row.order] = absent;
        return result;
    }

    void apply(const Sku &sku) {
        const ProductRows &rows = m_products.at(sku);
        const Lines file = addedUp(rows);
        if (!m_work.products().find(sku) && !m_command.createProducts) {
            for (const RowNumber number : file.numbers)
                m_tally.note(number, {}, tl::unexpected<Refusal>{UnknownSku{sku}});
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
        }

        const std::size_t knownLines = product.stock().lines().size();
        const auto rulings = product.importLines(file.lines, others, dropped);

        bool accepted = false;
        for (std::size_t line = 0; line < rulings.size(); ++line) {
            const Index order = file.owners[line];
            if (rulings[line] &&
                (!m_isKnown[order] || rulings[line]->effect == Amendment::Effect::New))
                m_mustSave[order] = true;
            accepted = m_tally.note(file.numbers[line], file.lines[line].quantity, rulings[line]) ||
                       accepted;
        }
        if (accepted)
            m_tally.noteProduct(product, rows.name);
        for (const OrderLine &line : product.stock().lines().items().subspan(knownLines))
            ++(line.has(PartState::Backordered) ? report.backordered : report.placed);
    }

    const ImportOrders &m_command;
    const OrderRows &m_rows;
    UnitOfWork &m_work;
    ImportTally m_tally;
    DistinctList<OrderId> m_orderIds;
    std::vector<Index> m_byId;
    // By order:
    std::vector<Order> m_orders;
    std::vector<StatedTerms> m_stated;
    std::vector<bool> m_isKnown;
    std::vector<bool> m_mustSave;   ///< It has new terms or a new line.
    std::vector<Index> m_positions; ///< Among the lines of the product being added up.
    std::unordered_map<Sku, ProductRows> m_products;
};

} // namespace

Result<Outcome> handle(const ImportOrders &command, UnitOfWork &work) {
    return OrdersImport{command, work}.run();
}

} // namespace allot
