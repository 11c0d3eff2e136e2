#include "ui/desktop/features/planning/supply.h"

#include "app/orders/order_queries.h"
#include "app/ports/queries.h"
#include "app/products/product_queries.h"
#include "app/stock/batch_queries.h"
#include "ui/wording/wording.h"

#include <QCoreApplication>
#include <QStringList>

#include <unordered_map>

namespace allot::desktop {
namespace {

constexpr std::int64_t maxBatches = 300;
constexpr std::int64_t maxLines = 1000;

class SupplyWords {
    Q_DECLARE_TR_FUNCTIONS(SupplyWords)

public:
    static QString describe(const BatchRow &row) {
        const Batch &batch = row.batch;
        //: A part and the whole, both quantities.
        QStringList sentences{whereabouts(row), tr("%1 of %2 allocated.")
                                                    .arg(wording::text(batch.allocated),
                                                         wording::text(batch.remaining()))};
        if (batch.hold)
            sentences.append(tr("Held: %1").arg(wording::text(*batch.hold)));
        else if (row.expired)
            sentences.append(tr("Unusable: its expiry is %1.").arg(wording::text(*batch.expiry)));
        else
            sentences.append(tr("%1 free.").arg(wording::text(batch.available())));
        return wording::paragraph(sentences);
    }

    static QString describe(const LineRow &row) {
        const QString order =
            row.terms.customer.empty()
                ? wording::text(row.order)
                : tr("%1 (%2)").arg(wording::text(row.order), wording::text(row.terms.customer));
        const QString quantity = wording::text(row.quantity);
        QStringList sentences{row.batch
                                  ? tr("Order %1 has %2 of batch %3.")
                                        .arg(order, quantity, wording::text(row.batch->reference))
                                  : tr("Order %1 is short of %2.").arg(order, quantity)};
        if (row.terms.neededBy)
            sentences.append(tr("Needed by %1.").arg(wording::text(*row.terms.neededBy)));
        if (row.terms.priority == Priority::Urgent)
            sentences.append(tr("Urgent."));
        return wording::paragraph(sentences);
    }

    static QString describe(const ProductTotals &totals) {
        return tr("%1 short, for %Ln line(s).", nullptr, static_cast<int>(totals.backorders))
            .arg(wording::text(totals.backordered));
    }

private:
    static QString whereabouts(const BatchRow &row) {
        const QString reference = wording::text(row.batch.reference);
        if (!row.batch.eta)
            return tr("Batch %1 is in the warehouse.").arg(reference);
        const QString sentence = row.promise.kind == Promise::Kind::Overdue
                                     ? tr("Batch %1 is overdue since %2.")
                                     : tr("Batch %1 arrives on %2.");
        return sentence.arg(reference, wording::text(*row.batch.eta));
    }
};

/// The queries are not one snapshot, so a line may be newer than its bar's total.
void addLine(Supply::Bar &bar, Quantity &listed, const LineRow &row) {
    if (listed + row.quantity > bar.filled)
        return;
    listed += row.quantity;
    bar.lines.push_back({row.key(), row.quantity, SupplyWords::describe(row)});
}

std::vector<LineRow> linesOf(Queries &queries, const Sku &sku, LineQuery::Filter filter,
                             Date today) {
    return queries.list(LineQuery{.filter = filter, .sku = sku}, today)->rows({0, maxLines});
}

void addBatches(Supply &supply, Queries &queries, const Sku &sku) {
    struct Place {
        std::size_t bar;
        Quantity listed;
    };
    std::unordered_map<BatchRef, Place> places;

    const auto batches = queries.list(BatchQuery{.sku = sku}, supply.today);
    for (const BatchRow &row : batches->rows({0, maxBatches})) {
        places.emplace(row.batch.reference, Place{supply.bars.size()});
        supply.bars.push_back({
            .promise = row.promise,
            .size = row.batch.remaining(),
            .filled = row.batch.allocated,
            .unusable = !row.batch.takesLines(supply.today),
            .target = row.key(),
            .description = SupplyWords::describe(row),
        });
    }
    if (std::ssize(supply.bars) == maxBatches)
        supply.batchesLeftOut = batches->count() - maxBatches;

    for (const LineRow &row : linesOf(queries, sku, LineQuery::Filter::Placed, supply.today)) {
        if (const auto place = places.find(row.batch->reference); place != places.end())
            addLine(supply.bars[place->second.bar], place->second.listed, row);
    }
}

void addBackorders(Supply &supply, Queries &queries, const Sku &sku) {
    const auto products = queries.list(ProductQuery{.skus = {{sku}}}, supply.today)->all();
    if (products.empty() || products.front().totals.backorders == 0)
        return;
    const auto lines = linesOf(queries, sku, LineQuery::Filter::Backordered, supply.today);
    if (lines.empty())
        return;

    const ProductTotals &totals = products.front().totals;
    Supply::Bar bar{
        .promise = {Promise::Kind::Short},
        .size = totals.backordered,
        .filled = totals.backordered,
        .target = lines.front().key(),
        .description = SupplyWords::describe(totals),
    };
    Quantity listed;
    for (const LineRow &row : lines)
        addLine(bar, listed, row);
    supply.bars.push_back(std::move(bar));
}

} // namespace

Supply readSupply(Queries &queries, const Sku &sku, Date today) {
    Supply supply{today};
    addBatches(supply, queries, sku);
    addBackorders(supply, queries, sku);
    return supply;
}

} // namespace allot::desktop
