#include "adapters/print/layouts.h"
#include "adapters/print/report.h"

#include <QCoreApplication>

namespace allot::print {
namespace {

using Cell = Report::Cell;
using Table = Report::Table;
using Kind = Report::Column::Kind;

class OrderReports {
    Q_DECLARE_TR_FUNCTIONS(OrderReports)

public:
    static Report of(const PickList &list) {
        const bool isForOne = list.orders.size() == 1;
        Report report{.title = tr("Pick list"),
                      .tables = {toFetch(list, isForOne), notReady(list, isForOne)}};
        if (isForOne) {
            report.subject = text(list.orders.front().order);
            report.facts = factsOf(list.orders.front().terms);
            report.barcode = list.orders.front().order.text();
        } else {
            report.subject = tr("%Ln order(s)", nullptr, static_cast<int>(list.orders.size()));
            report.tables.push_back(ordersOf(list));
        }
        report.facts << tr("Printed %1").arg(text(list.day));
        return report;
    }

    static Report of(const PackingSlip &slip) {
        Table sent{.columns = {{tr("Product"), 44, Kind::Strong},
                               {tr("Batch"), 26},
                               {tr("Expiry"), 16},
                               {tr("Quantity"), 14, Kind::Number}}};
        Quantity total;
        for (const LineRow &line : slip.lines) {
            sent.rows.push_back({productOf(line),
                                 {text(line.batch->reference), lotOf(line)},
                                 {text(line.batch->expiry)},
                                 {text(line.quantity)}});
            total += line.quantity;
        }
        sent.rows.push_back({{tr("Total")}, {}, {}, {text(total)}});

        Table toFollow{
            .caption = tr("To follow"),
            .columns = {{tr("Product"), 86, Kind::Strong}, {tr("Quantity"), 14, Kind::Number}}};
        for (const LineRow &line : slip.toFollow)
            toFollow.rows.push_back({productOf(line), {text(line.quantity)}});

        QStringList facts{text(slip.terms.customer),
                          tr("Dispatched %1").arg(dayOf(slip.dispatchedAt))};
        facts.removeAll(QString{});
        return {tr("Packing slip"), text(slip.order), facts, slip.order.text(), {sent, toFollow}};
    }

private:
    static QStringList factsOf(const OrderTerms &terms) {
        QStringList facts;
        if (!terms.customer.empty())
            facts << text(terms.customer);
        if (terms.priority == Priority::Urgent)
            facts << tr("Urgent");
        if (terms.neededBy)
            facts << tr("Needed by %1").arg(text(terms.neededBy));
        return facts;
    }

    static Cell productOf(const LineRow &line) { return {text(line.sku), text(line.productName)}; }

    static QString lotOf(const LineRow &line) {
        return line.batch->lot.empty() ? QString{} : tr("Lot %1").arg(text(line.batch->lot));
    }

    /// A list for one order names it in its heading instead.
    static Table withOrders(Table table, const std::vector<LineRow> &lines, bool isForOne) {
        constexpr int afterTheProduct = 2;
        if (!isForOne) {
            table.columns.insert(table.columns.begin() + afterTheProduct, {tr("Order"), 18});
            for (std::size_t i = 0; i < lines.size(); ++i) {
                table.rows[i].insert(table.rows[i].begin() + afterTheProduct,
                                     {text(lines[i].order)});
            }
        }
        return table;
    }

    static Table toFetch(const PickList &list, bool isForOne) {
        Table table{.columns = {{tr("Location"), 16, Kind::Strong},
                                {tr("Product"), 35, Kind::Strong},
                                {tr("Batch"), 30},
                                {tr("Quantity"), 12, Kind::Number},
                                {{}, 7, Kind::TickBox}}};
        for (const LineRow &line : list.lines) {
            QStringList details{lotOf(line)};
            if (line.batch->expiry)
                details << tr("Expires %1").arg(text(line.batch->expiry));
            details.removeAll(QString{});
            table.rows.push_back({{text(line.batch->location)},
                                  productOf(line),
                                  {text(line.batch->reference), details.join(u" · ")},
                                  {text(line.quantity)},
                                  {}});
        }
        return withOrders(std::move(table), list.lines, isForOne);
    }

    static Table notReady(const PickList &list, bool isForOne) {
        Table table{.caption = tr("Not ready: do not pick"),
                    .columns = {{tr("Reason"), 24},
                                {tr("Product"), 57},
                                {tr("Quantity"), 12, Kind::Number},
                                {{}, 7}}};
        for (const LineRow &line : list.notReady)
            table.rows.push_back({{reasonOf(line)}, productOf(line), {text(line.quantity)}, {}});
        return withOrders(std::move(table), list.notReady, isForOne);
    }

    static QString reasonOf(const LineRow &line) {
        if (!line.batch)
            return tr("Out of stock");
        if (line.expired)
            return tr("Expired");
        return line.promise->date ? tr("Arrives %1").arg(text(line.promise->date)) : tr("Overdue");
    }

    static Table ordersOf(const PickList &list) {
        Table table{.caption = tr("Orders"),
                    .columns = {{tr("Order"), 52, Kind::Strong}, {{}, 48, Kind::Barcode}}};
        for (const auto &[order, terms] : list.orders) {
            table.rows.push_back({{text(order), factsOf(terms).join(u" · ")},
                                  {QString::fromStdString(order.text())}});
        }
        return table;
    }
};

} // namespace

Pages layOut(const PickList &list) {
    return OrderReports::of(list).layOut();
}

Pages layOut(const PackingSlip &slip) {
    return OrderReports::of(slip).layOut();
}

} // namespace allot::print
