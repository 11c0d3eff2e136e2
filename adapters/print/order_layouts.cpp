#include "adapters/print/layouts.h"
#include "adapters/print/report.h"

#include <QCoreApplication>

#include <algorithm>
#include <span>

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

    static QString titleOfSlips() { return tr("Packing slips"); }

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

    /// Nothing if neither side has an address, so that such a slip keeps the room for its lines.
    static std::optional<Report::Addresses> addressesOf(const PackingSlip &slip) {
        const DispatchHeading &heading = slip.dispatch.heading;
        const OrderDetails &details = heading.details;
        Report::Addresses addresses{Report::linesOf(slip.sender.name + '\n' + slip.sender.address),
                                    Report::linesOf(details.shipTo)};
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
        for (QString line : Report::linesOf(note)) {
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

    /// One visit to a shelf, and how its units are shared out among the orders.
    static Report::Row pickOf(std::span<const LineRow> lines, const Measures &measures,
                              bool isForOne) {
        const LineRow &first = lines.front();
        Quantity total;
        QStringList shares;
        for (const LineRow &line : lines) {
            total += line.quantity;
            shares << (lines.size() == 1 ? text(line.order)
                                         : QStringLiteral("%1\u00a0×\u00a0%2")
                                               .arg(text(line.order), text(line.quantity)));
        }
        return {{text(first.batch->location)},
                {text(first.sku)},
                {text(first.productName)},
                {text(first.batch->reference)},
                {text(first.batch->lot)},
                {text(first.batch->expiry)},
                {text(total)},
                {measures == Measures{} ? QString{} : text(measures.inPacks(total))},
                {isForOne ? QString{} : shares.join(u", ")},
                {}};
    }

    static Table toFetch(const PickList &list, bool isForOne) {
        constexpr std::ptrdiff_t mostSharesInARow = 8; // A cell shows only so many lines.
        Table table{.columns = {{tr("Location"), 14, Kind::Strong},
                                {tr("SKU"), 24, Kind::Strong},
                                {tr("Name"), 22, Kind::Brief},
                                {tr("Batch"), 16},
                                {tr("Lot"), 14},
                                {tr("Expiry"), 14, Kind::Brief},
                                {tr("Quantity"), 11, Kind::Number},
                                {tr("In packs"), 22, Kind::Strong},
                                {tr("For"), 24},
                                {{}, 6, Kind::TickBox}},
                    .isDense = true};
        for (auto first = list.lines.begin(); first != list.lines.end();) {
            const auto last = first + std::min(mostSharesInARow, list.lines.end() - first);
            const auto end = std::find_if(first, last, [&](const LineRow &line) {
                return line.sku != first->sku || line.batch->reference != first->batch->reference ||
                       line.batch->location != first->batch->location;
            });
            table.rows.push_back(pickOf({first, end}, list.measuresOf(first->sku), isForOne));
            first = end;
        }
        return std::move(table).withoutEmptyColumns();
    }

    static Table notReady(const PickList &list, bool isForOne) {
        Table table{.caption = tr("Not ready: do not pick"),
                    .columns = {{tr("Reason"), 26},
                                {tr("SKU"), 24},
                                {tr("Name"), 26, Kind::Brief},
                                {tr("Quantity"), 11, Kind::Number},
                                {tr("For"), 20}},
                    .isDense = true};
        for (const LineRow &line : list.notReady) {
            table.rows.push_back({{reasonOf(line)},
                                  {text(line.sku)},
                                  {text(line.productName)},
                                  {text(line.quantity)},
                                  {isForOne ? QString{} : text(line.order)}});
        }
        return std::move(table).withoutEmptyColumns();
    }

    static QString reasonOf(const LineRow &line) {
        if (!line.batch)
            return tr("Out of stock");
        if (line.expired)
            return tr("Expired");
        return line.promise->date ? tr("Arrives %1").arg(text(line.promise->date)) : tr("Overdue");
    }

    static Table ordersOf(const PickList &list) {
        constexpr std::size_t across = 3;
        Table table{.caption = tr("Orders"),
                    .columns = std::vector<Report::Column>(across, {{}, 1, Kind::Barcode}),
                    .isDense = true,
                    .staysTogether = true};
        for (std::size_t index = 0; index < list.orders.size(); ++index) {
            const auto &[order, terms] = list.orders[index];
            if (index % across == 0)
                table.rows.emplace_back(across);
            table.rows.back()[index % across] = {QString::fromStdString(order.text()),
                                                 factsOf(terms).join(u" · ")};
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

Pages layOut(const PackingSlips &slips) {
    std::vector<Pages> parts;
    std::vector<std::pair<std::size_t, int>> pages; // The part that each is from, and where in it.
    for (const PackingSlip &slip : slips) {
        const int count = parts.emplace_back(layOut(slip)).count;
        for (int page = 0; page < count; ++page)
            pages.emplace_back(parts.size() - 1, page);
    }
    Pages all = parts.at(0);
    if (parts.size() > 1)
        all.title = OrderReports::titleOfSlips();
    all.count = static_cast<int>(pages.size());
    all.paint = [parts = std::move(parts), pages = std::move(pages)](QPainter &painter, int page) {
        const auto &[part, within] = pages.at(static_cast<std::size_t>(page));
        parts[part].paint(painter, within);
    };
    return all;
}

} // namespace allot::print
