#include "ui/wording/importing.h"
#include "ui/wording/importing/quoting.h"
#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <algorithm>

namespace allot::wording {

using namespace importing;

QString nameOf(Field field) {
    switch (field) {
    case Field::Reference:
        return Words::tr("Reference");
    case Field::Order:
        return Words::tr("Order");
    case Field::Sku:
        return Words::tr("SKU");
    case Field::Quantity:
        return Words::tr("Quantity");
    case Field::Eta:
        return Words::tr("ETA");
    case Field::Name:
        return Words::tr("Product name");
    case Field::Lot:
        return Words::tr("Lot");
    case Field::Expiry:
        return Words::tr("Expiry");
    case Field::Location:
        return Words::tr("Location");
    case Field::Customer:
        return Words::tr("Customer");
    case Field::NeededBy:
        return Words::tr("Needed by");
    case Field::ShipTo:
        return Words::tr("Address");
    case Field::Phone:
        return Words::tr("Phone");
    case Field::Mail:
        return Words::tr("Email");
    case Field::Note:
        return Words::tr("Note");
    case Field::Barcode:
        return Words::tr("Barcode");
    case Field::Pack:
        return Words::tr("Pack");
    case Field::Supplier:
        return Words::tr("Supplier");
    case Field::LeadDays:
        return Words::tr("Lead time");
    case Field::ReorderPoint:
        return Words::tr("Reorder point");
    case Field::ReorderTo:
        return Words::tr("Reorder to");
    case Field::Unit:
        return Words::tr("Unit");
    case Field::PackSize:
        return Words::tr("Pack size");
    case Field::Status:
        return Words::tr("Status");
    case Field::OpenQuantity:
        return Words::tr("Open quantity");
    case Field::ShippedQuantity:
        return Words::tr("Quantity shipped");
    case Field::ReceivedQuantity:
        return Words::tr("Quantity received");
    case Field::CancelledQuantity:
        return Words::tr("Quantity cancelled");
    case Field::ShippedOn:
        return Words::tr("Shipped on");
    case Field::ReceivedOn:
        return Words::tr("Received on");
    case Field::CancelledOn:
        return Words::tr("Cancelled on");
    case Field::Priority:
        break;
    }
    return Words::tr("Priority");
}

QString nameOf(ImportKind kind) {
    switch (kind) {
    case ImportKind::Shipments:
        return Words::tr("Shipments");
    case ImportKind::Orders:
        return Words::tr("Orders");
    case ImportKind::Stock:
        return Words::tr("Stock list");
    case ImportKind::Products:
        break;
    }
    return Words::tr("Product list");
}

QString nameOf(RowState state, ImportKind kind) {
    switch (state) {
    case RowState::Open:
        return kind == ImportKind::Orders ? Words::tr("Still owed") : Words::tr("Still to come");
    case RowState::Draft:
        return Words::tr("Not confirmed");
    case RowState::Done:
        return kind == ImportKind::Orders ? Words::tr("Already shipped")
                                          : Words::tr("Already received");
    case RowState::Cancelled:
        return Words::tr("Cancelled or refunded");
    case RowState::NotOurs:
        break;
    }
    return Words::tr("Not for this warehouse");
}

QString nameOf(DateOrder order) {
    if (order == DateOrder::YearFirst)
        return Words::tr("year first");
    return order == DateOrder::DayFirst ? Words::tr("day first") : Words::tr("month first");
}

QString nameOf(DecimalMark mark) {
    return mark == DecimalMark::Point ? Words::tr("decimal point, 1,234.5")
                                      : Words::tr("decimal comma, 1.234,5");
}

QString nameOfSeparator(char separator) {
    switch (separator) {
    case ';':
        return Words::tr("semicolon");
    case '\t':
        return Words::tr("tab");
    case '|':
        return Words::tr("bar");
    default:
        return Words::tr("comma");
    }
}

QString nameOfColumn(const Layout &layout, std::size_t column) {
    const std::vector<std::string> &headers = layout.headers;
    const bool isNamed = column < headers.size() && !headers[column].empty() &&
                         std::ranges::count(headers, headers[column]) == 1;
    return isNamed ? inQuotes(headers[column]) : QString::number(column + 1);
}

} // namespace allot::wording
