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
        for (const DispatchItem &item : slip.dispatch.items) {
            sent.rows.push_back({productOf(item),
                                 {text(item.reference), lotOf(item.lot)},
                                 {text(item.expiry)},
                                 {text(item.quantity)}});
        }
        sent.rows.push_back({{tr("Total")}, {}, {}, {text(slip.dispatch.quantity())}});

        Table toFollow{
            .caption = tr("To follow"),
            .columns = {{tr("Product"), 86, Kind::Strong}, {tr("Quantity"), 14, Kind::Number}}};
        for (const PackingSlip::Owed &owed : slip.toFollow)
            toFollow.rows.push_back({productOf(owed), {text(owed.quantity)}});

        const DispatchHeading &heading = slip.dispatch.heading;
        QStringList facts{tr("Dispatch no. %1").arg(static_cast<qint64>(heading.number)),
                          tr("Dispatched %1").arg(text(slip.day)), text(heading.carriage.carrier)};
        if (!heading.carriage.tracking.empty())
            facts << tr("Tracking %1").arg(text(heading.carriage.tracking));
        const auto addresses = addressesOf(slip);
        if (!addresses)
            facts.prepend(text(heading.customer));
        facts.removeAll(QString{});
        return {tr("Packing slip"),
                text(heading.order),
                facts,
                heading.order.text(),
                {sent, toFollow, noteOf(heading.details.note)},
                addresses};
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

    static QStringList linesOf(const std::string &lines) {
        QStringList list;
        for (const QString &line : QString::fromStdString(lines).split(u'\n', Qt::SkipEmptyParts))
            list << text(line.toStdString());
        return list;
    }

    /// Nothing if neither side has an address, so that such a slip keeps the room for its lines.
    static std::optional<Report::Addresses> addressesOf(const PackingSlip &slip) {
        const DispatchHeading &heading = slip.dispatch.heading;
        const OrderDetails &details = heading.details;
        Report::Addresses addresses{linesOf(slip.sender.name + '\n' + slip.sender.address),
                                    linesOf(details.shipTo)};
        if (!details.phone.empty())
            addresses.contact << tr("Customer's phone: %1").arg(text(details.phone));
        if (!details.mail.empty())
            addresses.contact << tr("Customer's mail: %1").arg(text(details.mail));
        if (addresses.sender.isEmpty() && addresses.recipient.isEmpty() &&
            addresses.contact.isEmpty())
            return std::nullopt;
        // Many addresses begin with the customer's name already.
        const QString customer = text(heading.customer);
        if (!customer.isEmpty() && !addresses.recipient.contains(customer, Qt::CaseInsensitive))
            addresses.recipient.prepend(customer);
        return addresses;
    }

    static Table noteOf(const std::string &note) {
        constexpr qsizetype mostInARow = 500; // A cell shows only so many lines.
        Table table{.caption = tr("Note"), .columns = {{}}};
        for (QString line : linesOf(note)) {
            while (!line.isEmpty()) {
                const qsizetype space =
                    line.size() > mostInARow ? line.lastIndexOf(u' ', mostInARow) : -1;
                qsizetype end = space > 0 ? space : std::min(mostInARow, line.size());
                end += line.at(end - 1).isHighSurrogate() ? 1 : 0;
                table.rows.push_back({{line.left(end)}});
                line = line.mid(end).trimmed();
            }
        }
        return table;
    }

    template <class Line>
    static Cell productOf(const Line &line) {
        return {text(line.sku), text(line.productName)};
    }

    static QString lotOf(const std::string &lot) {
        return lot.empty() ? QString{} : tr("Lot %1").arg(text(lot));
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
            QStringList details{lotOf(line.batch->lot)};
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
