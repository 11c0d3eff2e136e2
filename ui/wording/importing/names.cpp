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
    case Field::Priority:
        break;
    }
    return Words::tr("Priority");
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
