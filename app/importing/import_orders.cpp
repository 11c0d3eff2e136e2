#include "app/importing/import_commands.h"
#include "app/importing/import_tally.h"
#include "app/products/apply_rule.h"

#include <algorithm>
#include <unordered_map>

namespace allot {
namespace {

using Index = std::uint32_t;

/// What the rows of one order say of its terms: the first customer, the earliest date, and urgent
/// if any row is.
struct StatedTerms {
    std::string_view customer;
    std::optional<Date> neededBy;
    std::optional<Priority> priority;

    void add(const OrderRow &row) {
        if (customer.empty())
            customer = row.customer;
        if (row.neededBy && (!neededBy || *row.neededBy < *neededBy))
            neededBy = row.neededBy;
        priority = std::max(priority, row.priority);
    }

    /// A term is new only if it differs from the one last imported, so a clerk's edit survives.
    void applyTo(Order &order) const {
        OrderTerms &last = order.importedTerms;
        if (!customer.empty() && customer != last.customer)
            order.terms.customer = last.customer = customer;
        if (neededBy && neededBy != last.neededBy)
            order.terms.neededBy = last.neededBy = neededBy;
        if (priority && priority != last.priority)
            order.terms.priority = last.priority = *priority;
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
        m_work.setNewLines(NewLines::LeftOut);
        groupRows();
        if (const auto found = findKnownLines(); !found)
            return fail(found.error());
        for (std::size_t order = 0; order < m_orders.size(); ++order)
            m_stated[order].applyTo(m_orders[order]);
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
        return m_tally.finish(m_work, m_command.options);
    }

private:
    static constexpr Index absent = ~Index{0};

    /// A product's rows, with those of one order added up.
    struct Lines {
        std::vector<Order> orders;
        std::vector<OrderedLine> lines;
        std::vector<RowNumber> numbers;
        std::vector<ProductRows::Known> leftOut;
    };

    void groupRows() {
        m_orderIndex.reserve(m_rows.size() / 4);
        Index order = 0;
        for (Index index = 0; index < m_rows.size(); ++index) {
            const OrderRow &row = m_rows[index];
            if (index == 0 || row.order != m_rows[index - 1].order) {
                const auto next = static_cast<Index>(m_orders.size());
                order = m_orderIndex.try_emplace(row.order, next).first->second;
                if (order == next) {
                    m_orders.push_back({row.order});
                    m_stated.emplace_back();
                }
            }
            m_stated[order].add(row);
            ProductRows &product = m_products[row.sku];
            product.rows.push_back({row.number, order, row.quantity});
            if (product.name.empty())
                product.name = row.name;
        }
    }

    Result<> findKnownLines() {
        constexpr std::size_t ordersAtOnce = 10'000;
        for (std::size_t first = 0; first < m_orders.size(); first += ordersAtOnce) {
            if (auto going = m_work.advance(0, m_rows.size()); !going)
                return going;
            const std::size_t end = std::min(first + ordersAtOnce, m_orders.size());
            std::vector<OrderId> ids;
            for (std::size_t order = first; order < end; ++order)
                ids.push_back(m_orders[order].id);
            for (LineSummary &line : m_work.repository().linesOf(ids)) {
                const Index order = m_orderIndex.at(line.order.id);
                m_products[line.sku].known.push_back({order, line.open});
                m_orders[order] = std::move(line.order);
            }
        }
        return {};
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
        if (!m_work.find(sku) && !m_command.createProducts) {
            for (const RowNumber number : file.numbers)
                m_tally.note(number, {}, tl::unexpected<Refusal>{UnknownSku{sku}});
            return;
        }
        Product &product = m_work.findOrCreate(sku);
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
            accepted = m_tally.note(file.numbers[line], file.lines[line].quantity, rulings[line]) ||
                       accepted;
        }
        if (accepted)
            m_tally.noteProduct(product, rows.name);
        for (const OrderLine &line : product.stock().lines().items().subspan(knownLines))
            ++(line.has(PartState::Backordered) ? report.backordered : report.placed);
    }

    const ImportOrders &m_command;
    const std::vector<OrderRow> &m_rows;
    UnitOfWork &m_work;
    ImportTally m_tally;
    std::unordered_map<OrderId, Index> m_orderIndex;
    // By order:
    std::vector<Order> m_orders;
    std::vector<StatedTerms> m_stated;
    std::vector<Index> m_positions; ///< Among the lines of the product being added up.
    std::unordered_map<Sku, ProductRows> m_products;
};

} // namespace

Result<Outcome> handle(const ImportOrders &command, UnitOfWork &work) {
    return OrdersImport{command, work}.run();
}

} // namespace allot
