#include "domain/overloaded.h"
#include "ui/wording/importing.h"
#include "ui/wording/importing/quoting.h"
#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <algorithm>

namespace allot::wording {

using namespace importing;

namespace {

/// What a refused row has in the field that the rule objects to.
std::variant<std::string_view, Quantity> refusedValue(const Reading &reading, RowNumber number,
                                                      Field field) {
    if (reading.products)
        return std::ranges::lower_bound(*reading.products, number, {}, &ListedProduct::number)
            ->sku.text();
    if (reading.orders) {
        const auto &row = reading.orders->numbered(number);
        if (field == Field::Sku)
            return reading.orders->values().skus[row.sku].text();
        return row.quantity;
    }
    const ShipmentRows &rows = reading.stock ? *reading.stock : *reading.shipments;
    const auto &row = rows.numbered(number);
    const auto &values = rows.values();
    if (field == Field::Quantity)
        return row.quantity;
    return field == Field::Sku ? values.skus[row.sku].text()
                               : values.references[row.reference].text();
}

} // namespace

QString describe(BadCell::Cause cause) {
    using enum BadCell::Cause;
    switch (cause) {
    case Empty:
        return Words::tr("It must not be empty.");
    case NotANumber:
        return Words::tr("It is not a number of pieces.");
    case Fraction:
        return Words::tr("A quantity must be a whole number.");
    case Negative:
        return Words::tr("A quantity cannot be negative.");
    case Zero:
        return Words::tr("A quantity must be at least 1.");
    case TooLarge:
        return Words::tr("A quantity can be at most %1.").arg(text(maxQuantity));
    case NotADate:
        return Words::tr("It is not a date. Write it like 2027-03-04.");
    case SerialDate:
        return Words::tr("A spreadsheet has saved this date as a number. Format the column as "
                         "dates and save the file again.");
    case NoSuchDay:
        return Words::tr("There is no such date.");
    case OtherDateOrder:
        return Words::tr("The date is not in the order of day, month and year that was chosen.");
    case NotAPriority:
        return Words::tr("A priority must be urgent or normal.");
    case LostDigits:
        return Words::tr("A spreadsheet has rounded this code and lost some of its digits. "
                         "Format the column as text and enter it again.");
    case BecameDate:
        return Words::tr("A spreadsheet has turned this code into a date. Format the column "
                         "as text and enter it again.");
    case FormulaError:
        return Words::tr("The formula in this cell failed, or was never calculated.");
    case Garbled:
        return Words::tr("It holds a damaged character, or the encoding is wrong.");
    case LineBreak:
        return Words::tr("A code must be on one line.");
    case TooLong:
        return Words::tr("A code can be at most %1 bytes long.").arg(number(maxCodeBytes));
    case BeyondHeader:
        break;
    }
    return Words::tr("The row has more cells than the header. A value that holds the "
                     "separator needs quotes around it.");
}

QString describeRowRefusal(const RowRefusal &refusal) {
    const auto ofUnits = [](const UnitRefusal &unit) {
        const auto name = [](const std::string &given) {
            return given.empty() ? Words::tr("pieces") : inQuotes(given);
        };
        const auto sentence = [&] {
            switch (unit.cause) {
            case UnitRefusal::Cause::NoPack:
                return Words::tr("%1 is counted in %2. Give the product a pack named %3, or give "
                                 "the row a pack size.");
            case UnitRefusal::Cause::NotWhole:
                return Words::tr("%1 is counted in whole %2, and this is a fraction. Give the "
                                 "product a smaller unit, and a pack named %3.");
            case UnitRefusal::Cause::InUse:
                break;
            }
            return Words::tr("%1 has stock or lines that are counted in %2, so a list cannot "
                             "change its unit to %3.");
        };
        return sentence().arg(mention(unit.sku), name(unit.own), name(unit.unit));
    };
    return std::visit(Overloaded{ofUnits,
                                 [](const BarcodeInUse &used) {
                                     return describe(Error{BarcodeTaken{used.barcode, used.owner}});
                                 },
                                 [](const auto &other) { return describe(Error{other}); }},
                      refusal);
}

std::vector<RowProblem> problemsOf(const Reading &reading,
                                   std::span<const ImportReport::Refused> refused) {
    std::vector<RowProblem> problems;
    problems.reserve(reading.badCells.size() + refused.size());
    for (const auto &[place, value, cause] : reading.badCells)
        problems.push_back({place.row, place.column, value, cause});
    for (const ImportReport::Refused &each : refused) {
        const Field field = fieldOf(each, *reading.layout.kind);
        // The row's amount is not kept as it was written, where it is in another unit.
        const bool isOfUnits =
            field == Field::Quantity && std::holds_alternative<UnitRefusal>(each.refusal);
        problems.push_back({each.row, reading.layout.columnOf(field),
                            isOfUnits ? std::string_view{} : refusedValue(reading, each.row, field),
                            &each.refusal});
    }
    std::ranges::inplace_merge(problems, problems.end() - std::ssize(refused), {},
                               &RowProblem::row);
    return problems;
}

std::string valueOf(const RowProblem &problem) {
    return std::visit(
        Overloaded{[](std::string_view value) { return std::string{value}; },
                   [](Quantity quantity) { return std::to_string(quantity.units()); }},
        problem.value);
}

QString causeOf(const RowProblem &problem) {
    return std::visit(
        Overloaded{[](BadCell::Cause cause) { return describe(cause); },
                   [](const RowRefusal *refusal) { return describeRowRefusal(*refusal); }},
        problem.cause);
}

QString describe(const RowProblem &problem, const Layout &layout) {
    const QString row = rowText(problem.row);
    if (!problem.column)
        return Words::tr("Row %1: %2").arg(row, causeOf(problem));
    const QString column = nameOfColumn(layout, *problem.column);
    const std::string value = valueOf(problem);
    if (value.empty())
        return Words::tr("Row %1, column %2: %3").arg(row, column, causeOf(problem));
    return Words::tr("Row %1, column %2, value %3: %4")
        .arg(row, column, inQuotes(value), causeOf(problem));
}

Rejects rejectsOf(std::span<const RowProblem> problems, const QString &path) {
    Rejects rejects{
        .path = path.toStdString(),
        .causeHeader = Words::tr("Problem").toStdString(),
        .rowHeader = Words::tr("Source row").toStdString(),
        .companionNote =
            Words::tr("None. Keep this row: a rejected one is added to it.").toStdString()};
    for (const RowProblem &problem : problems) {
        if (rejects.rows.empty() || rejects.rows.back() != problem.row)
            rejects.rows.push_back(problem.row);
    }
    rejects.causeOf = [problems](RowNumber row) {
        QStringList causes;
        for (const auto &problem : std::ranges::equal_range(problems, row, {}, &RowProblem::row)) {
            const std::string value = valueOf(problem);
            causes << (value.empty() ? causeOf(problem)
                                     : Words::tr("%1: %2").arg(inQuotes(value), causeOf(problem)));
        }
        return causes.join(u' ').toStdString();
    };
    return rejects;
}

} // namespace allot::wording
