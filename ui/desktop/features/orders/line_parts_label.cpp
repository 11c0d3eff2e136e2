#include "ui/desktop/features/orders/line_parts_label.h"

#include "app/orders/order_queries.h"
#include "app/ports/queries.h"
#include "ui/desktop/framework/backend/warehouse_service.h"
#include "ui/wording/wording.h"

#include <map>

namespace allot::desktop {

namespace {

constexpr int mostPartsRead = 500;
constexpr qsizetype mostLinesSummedUp = 3;

QString describeUnits(const Promise &promise, Quantity quantity) {
    const QString units = wording::text(quantity);
    switch (promise.kind) {
    case Promise::Kind::Now:
        return LinePartsLabel::tr("%1 here").arg(units);
    case Promise::Kind::Overdue:
        return LinePartsLabel::tr("%1 overdue").arg(units);
    case Promise::Kind::OnDate:
        //: A quantity and a date.
        return LinePartsLabel::tr("%1 on %2").arg(units, wording::text(promise));
    case Promise::Kind::Short:
        break;
    }
    return LinePartsLabel::tr("%1 short").arg(units);
}

QString describeParts(const std::vector<LineRow> &openParts) {
    std::map<Sku, std::map<Promise, Quantity>> lines;
    for (const LineRow &part : openParts)
        lines[part.sku][*part.promise] += part.quantity;

    QStringList sentences;
    for (const auto &[sku, unitsByPromise] : lines) {
        if (unitsByPromise.size() < 2 || sentences.size() == mostLinesSummedUp)
            continue;
        QStringList parts;
        for (const auto &[promise, units] : unitsByPromise)
            parts << describeUnits(promise, units);
        //: A SKU, and a list such as "40 here, 5 short".
        sentences << LinePartsLabel::tr("%1: %2").arg(wording::text(sku), parts.join(", "));
    }
    return sentences.join(u'\n');
}

} // namespace

LinePartsLabel::LinePartsLabel(WarehouseService &service) : m_service(service) {
    setObjectName("lineParts");
    setMinimumWidth(1);
    hide();
}

void LinePartsLabel::showOrder(const std::optional<OrderId> &order) {
    m_reading.cancel();
    if (!order)
        return hide();
    const LineQuery open{.filter = LineQuery::Filter::Open, .orders = std::vector{*order}};
    m_reading = m_service.read(
        this,
        [open](Queries &queries, Date today) {
            return describeParts(queries.list(open, today)->rows({0, mostPartsRead}));
        },
        [this](const Result<QString> &parts) {
            setText(parts.value_or(QString{}));
            setHidden(text().isEmpty());
        });
}

} // namespace allot::desktop
