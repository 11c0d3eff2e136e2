#include "ui/wording/importing.h"

#include "domain/overloaded.h"
#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <algorithm>
#include <map>

namespace allot::wording {

using namespace intake;

namespace {

QString rowText(RowNumber row) {
    return QString::number(static_cast<int>(row));
}

/// A file's own text, on one line and unable to steer a terminal.
QString inQuotes(std::string_view value) {
    constexpr qsizetype longest = 120;
    constexpr char16_t controlPictures = 0x2400;
    QString shown = text(value);
    if (shown.size() > longest)
        shown = shown.left(longest) + u'…';
    for (QChar &character : shown) {
        if (character < u' ')
            character = QChar{controlPictures + character.unicode()};
        else if (character.category() == QChar::Other_Control)
            character = QChar::ReplacementCharacter;
    }
    return Words::tr("“%1”").arg(shown);
}

template <class Items, class Name>
QString listOf(const Items &items, const Name &name) {
    constexpr qsizetype mostListed = 8;
    QStringList names;
    for (const auto &item : items) {
        if (names.size() == mostListed) {
            //: Ends a list that is cut short.
            names << Words::tr("and more");
            break;
        }
        names << name(item);
    }
    return names.join(Words::tr(", "));
}

QString describeColumnQuestion(const WhichColumn &question, const Layout &layout) {
    const QString field = nameOf(question.field);
    const QString candidates = listOf(
        question.candidates, [&](std::size_t column) { return nameOfColumn(layout, column); });
    if (!question.unknownHeader.empty())
        return Words::tr("%1: the file has no column %2.")
            .arg(field, inQuotes(question.unknownHeader));
    if (question.candidates.size() > 1)
        return Words::tr("%1: it could be in any of the columns %2.").arg(field, candidates);
    if (!question.candidates.empty())
        return Words::tr("%1: the column is missing, unless it is %2.").arg(field, candidates);
    if (!layout.hasHeader())
        return Words::tr("%1: the file has no header that names its column.").arg(field);
    return Words::tr("%1: the column is missing, or has a header that Allot does not know.")
        .arg(field);
}

QString describeSetAside(SetAside::Kind kind, const std::vector<RowNumber> &rows) {
    const int count = static_cast<int>(rows.size());
    const auto sentence = [&] {
        switch (kind) {
        case SetAside::Kind::Title:
            return Words::tr("Left out %Ln row(s) above the header (%1).", nullptr, count);
        case SetAside::Kind::RepeatedHeader:
            return Words::tr("Left out %Ln repeated header(s) (row %1).", nullptr, count);
        case SetAside::Kind::Total:
            return Words::tr("Left out %Ln total(s) (row %1).", nullptr, count);
        case SetAside::Kind::Note:
            break;
        }
        return Words::tr("Left out %Ln note(s) with no SKU or quantity (row %1).", nullptr, count);
    };
    return sentence().arg(listOf(rows, rowText));
}

template <class Convention>
QString describeSettled(const Settled<Convention> &settled, const Layout &layout) {
    const auto sentence = [&] {
        switch (settled.basis) {
        case Basis::OwnColumn:
            return Words::tr("Read %1 in column %2 as “%3”, like the rest of that column.");
        case Basis::OtherColumns:
            return Words::tr("Read %1 in column %2 as “%3”, like the file's other columns.");
        case Basis::Profile:
            break;
        }
        return Words::tr("Read %1 in column %2 as “%3”, as the profile says.");
    };
    return sentence().arg(inQuotes(settled.example.value),
                          nameOfColumn(layout, settled.example.place.column),
                          nameOf(settled.convention));
}

QStringList noticesOfLayout(const Layout &layout) {
    QStringList notices;
    const TableFormat &format = layout.format;
    if (layout.profile)
        notices << Words::tr("Used the profile %1.").arg(inQuotes(layout.profile->name.text()));
    if (!layout.rivalProfiles.empty())
        notices << Words::tr("Used no profile, because several have these headers: %1.")
                       .arg(listOf(layout.rivalProfiles,
                                   [](const ProfileName &name) { return inQuotes(name.text()); }));
    if (format.guessedWord)
        notices << Words::tr("The file is not UTF-8, and was read as %1. If %2 looks wrong, "
                             "choose another encoding.")
                       .arg(text(format.encoding), inQuotes(*format.guessedWord));
    if (std::ranges::count(format.sheets, false, &TableFormat::Sheet::hidden) > 1)
        notices
            << Words::tr("Read only the sheet %1.").arg(inQuotes(format.sheets[layout.sheet].name));
    for (const auto &[field, column] : layout.overridden)
        notices << Words::tr("%1: the value given for all rows replaces column %2.")
                       .arg(nameOf(field), nameOfColumn(layout, column));
    return notices;
}

QString describeKept(KeptBecause because, int count) {
    switch (because) {
    case KeptBecause::InTransit:
        return Words::tr("Kept %Ln batch(es) in transit until received (row %1).", nullptr, count);
    case KeptBecause::Received:
        return Words::tr("Kept %Ln batch(es) as received (row %1).", nullptr, count);
    case KeptBecause::Counted:
        return Words::tr("Kept %Ln batch(es) as counted (row %1).", nullptr, count);
    case KeptBecause::Dispatched:
        return Words::tr("Kept what has been dispatched, in %Ln row(s) (%1).", nullptr, count);
    case KeptBecause::Cancelled:
        break;
    }
    return Words::tr("Kept what has been cancelled, in %Ln row(s) (%1).", nullptr, count);
}

/// What a refused row has in the field that the rule objects to.
std::string valueOf(const Reading &reading, RowNumber number, Field field) {
    if (reading.orders) {
        const auto row = std::ranges::lower_bound(*reading.orders, number, {}, &OrderRow::number);
        return field == Field::Sku ? row->sku.text() : std::to_string(row->quantity.units());
    }
    const auto row = std::ranges::lower_bound(*reading.shipments, number, {}, &ShipmentRow::number);
    if (field == Field::Quantity)
        return std::to_string(row->advice.quantity.units());
    return field == Field::Sku ? row->sku.text() : row->advice.reference.text();
}

} // namespace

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

QString describe(const FileError &error, const QString &fileName) {
    using enum FileError::Cause;
    const QString row = rowText(error.row());
    const auto megabytes = [](auto bytes) {
        return number(static_cast<std::int64_t>(bytes) / table_limits::megabyte);
    };
    switch (error.cause()) {
    case Missing:
        return Words::tr("There is no file %1.").arg(fileName);
    case Unreadable:
        return Words::tr("Could not read %1. Check that you may open it.").arg(fileName);
    case Folder:
        return Words::tr("%1 is a folder. Choose a CSV or xlsx file.").arg(fileName);
    case Empty:
        return Words::tr("%1 is empty.").arg(fileName);
    case OldExcel:
        return Words::tr("%1 is an old Excel file (.xls), or has a password. Save it as xlsx "
                         "or CSV, without a password.")
            .arg(fileName);
    case OtherSpreadsheet:
        return Words::tr("%1 is an OpenDocument, Numbers or xlsb file. Save it as xlsx or CSV.")
            .arg(fileName);
    case Archive:
        return Words::tr("%1 is a compressed archive. Unpack it first.").arg(fileName);
    case Pdf:
        return Words::tr("%1 is a PDF. Ask for it as a CSV or xlsx file.").arg(fileName);
    case Picture:
        return Words::tr("%1 is a picture. Ask for it as a CSV or xlsx file.").arg(fileName);
    case Markup:
        return Words::tr("%1 is a web page or an XML file. Open it in a spreadsheet program "
                         "and save it as xlsx or CSV.")
            .arg(fileName);
    case Binary:
        return Words::tr("%1 is not a CSV or xlsx file.").arg(fileName);
    case DamagedWorkbook:
        return Words::tr("%1 is a damaged or incomplete workbook. Download or save it again.")
            .arg(fileName);
    case UnknownEncoding:
        return Words::tr("There is no encoding %1. Try UTF-8, windows-1252 or Shift_JIS.")
            .arg(inQuotes(error.what()));
    case UnclosedQuote:
        return Words::tr("Row %2 of %1 opens a quote (\") that is never closed.")
            .arg(fileName, row);
    case FileTooLarge:
        return Words::tr("%1 is larger than the limit of 1 GB. Split it.").arg(fileName);
    case TooManyRows:
        return Words::tr("%1 has more than the limit of %2 rows. Split it.")
            .arg(fileName, number(table_limits::rows));
    case TooManyColumns:
        return Words::tr("Row %2 of %1 has more than the limit of %3 columns.")
            .arg(fileName, row, number(table_limits::columns));
    case CellTooLong:
        if (error.row() == RowNumber{})
            return Words::tr("%1 has a cell longer than the limit of 64 KB.").arg(fileName);
        return Words::tr("Row %2 of %1 has a cell longer than the limit of 64 KB.")
            .arg(fileName, row);
    case RowTooLong:
        return Words::tr("Row %2 of %1 is longer than the limit of %3 MB.")
            .arg(fileName, row, megabytes(table_limits::rowBytes));
    case UnpacksTooLarge:
        return Words::tr("%1 unpacks to more than the limit of 1 GB a sheet and %2 MB of "
                         "text. Split it, or save it as CSV.")
            .arg(fileName, megabytes(table_limits::sharedTextBytes));
    case FileError::Cause::Stopped:
        break;
    }
    return Words::tr("Stopped reading %1.").arg(fileName);
}

QString describe(const Question &question, const Layout &layout) {
    const auto about = [&](const QString &sentence, const Example &example) {
        return sentence.arg(rowText(example.place.row), nameOfColumn(layout, example.place.column),
                            inQuotes(example.value));
    };
    return std::visit(
        Overloaded{
            [](const WhichKind &) {
                return Words::tr("The headers do not say whether these are shipments or orders.");
            },
            [](const WhichSheet &sheet) {
                const QString names = listOf(sheet.candidates, inQuotes);
                if (sheet.unknownName.empty())
                    return Words::tr("The rows could be on any of the sheets %1.").arg(names);
                return Words::tr("The workbook has no sheet %1, only %2.")
                    .arg(inQuotes(sheet.unknownName), names);
            },
            [&](const WhichColumn &column) { return describeColumnQuestion(column, layout); },
            [&](const WhichDateOrder &order) {
                return about(order.mayBeYearFirst
                                 ? Words::tr("Row %1, column %2: the date %3 could have the "
                                             "day or the year first.")
                                 : Words::tr("Row %1, column %2: the date %3 could have the "
                                             "day or the month first."),
                             order.date);
            },
            [&](const MixedDateOrders &mixed) {
                return Words::tr("Column %1 mixes dates: %2 in row %3 has the day first, but "
                                 "%4 in row %5 has the month first.")
                    .arg(nameOfColumn(layout, mixed.dayFirst.place.column),
                         inQuotes(mixed.dayFirst.value), rowText(mixed.dayFirst.place.row),
                         inQuotes(mixed.monthFirst.value), rowText(mixed.monthFirst.place.row));
            },
            [&](const WhichDecimalMark &mark) {
                return about(Words::tr("Row %1, column %2: the mark in %3 could separate "
                                       "thousands or decimals."),
                             mark.number);
            }},
        question);
}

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

std::vector<RowProblem> problemsOf(const Reading &reading,
                                   std::span<const ImportReport::Refused> refused) {
    std::vector<RowProblem> problems;
    problems.reserve(reading.badCells.size() + refused.size());
    for (const auto &[cell, cause] : reading.badCells)
        problems.push_back({cell.place.row, cell.place.column, cell.value, cause});
    for (const auto &[row, refusal] : refused) {
        const Field field = fieldOf(refusal, *reading.layout.kind);
        problems.push_back(
            {row, reading.layout.columnOf(field), valueOf(reading, row, field), &refusal});
    }
    std::ranges::inplace_merge(problems, problems.end() - std::ssize(refused), {},
                               &RowProblem::row);
    return problems;
}

std::int64_t countRows(std::span<const RowProblem> problems) {
    std::int64_t rows = 0;
    for (std::size_t index = 0; index < problems.size(); ++index)
        rows += index == 0 || problems[index].row != problems[index - 1].row ? 1 : 0;
    return rows;
}

QString causeOf(const RowProblem &problem) {
    return std::visit(Overloaded{[](BadCell::Cause cause) { return describe(cause); },
                                 [](const Refusal *refusal) { return describe(*refusal); }},
                      problem.cause);
}

QString describe(const RowProblem &problem, const Layout &layout) {
    const QString row = rowText(problem.row);
    if (!problem.column)
        return Words::tr("Row %1: %2").arg(row, causeOf(problem));
    const QString column = nameOfColumn(layout, *problem.column);
    if (problem.value.empty())
        return Words::tr("Row %1, column %2: %3").arg(row, column, causeOf(problem));
    return Words::tr("Row %1, column %2, value %3: %4")
        .arg(row, column, inQuotes(problem.value), causeOf(problem));
}

Rejects rejectsOf(std::span<const RowProblem> problems, const QString &path) {
    Rejects rejects{
        .path = path.toStdString(),
        .causeHeader = Words::tr("Problem").toStdString(),
        .rowHeader = Words::tr("Source row").toStdString(),
        .companionNote =
            Words::tr("None. Keep this row: a rejected one is added to it.").toStdString()};
    for (const RowProblem &problem : problems) {
        const QString cause =
            problem.value.empty()
                ? causeOf(problem)
                : Words::tr("%1: %2").arg(inQuotes(problem.value), causeOf(problem));
        std::string &causes = rejects.causes[problem.row];
        causes.append(causes.empty() ? "" : " ").append(cause.toStdString());
    }
    return rejects;
}

QStringList noticesOf(const Reading &reading) {
    const Layout &layout = reading.layout;
    QStringList notices = noticesOfLayout(layout);
    for (const auto &[field, example] : reading.ignored)
        notices << Words::tr("%1: ignored column %2, because values such as %3 do not fit.")
                       .arg(nameOf(field), nameOfColumn(layout, example.place.column),
                            inQuotes(example.value));
    for (const Settled<DateOrder> &settled : reading.settledDates)
        notices << describeSettled(settled, layout);
    if (reading.settledNumbers)
        notices << describeSettled(*reading.settledNumbers, layout);

    std::map<SetAside::Kind, std::vector<RowNumber>> setAside;
    for (const auto [row, kind] : reading.setAside)
        setAside[kind].push_back(row);
    for (const auto &[kind, rows] : setAside)
        notices << describeSetAside(kind, rows);

    if (reading.rowsInWarehouse > 0)
        notices << Words::tr("In the warehouse, having no ETA: %Ln row(s).", nullptr,
                             static_cast<int>(reading.rowsInWarehouse));
    return notices;
}

QStringList noticesOf(const ImportReport &report) {
    QStringList notices;
    if (!report.addedUp.empty())
        notices << Words::tr("Added up %Ln repeated row(s): %1.", nullptr,
                             static_cast<int>(report.addedUp.size()))
                       .arg(listOf(report.addedUp, [](const ImportReport::AddedUp &added) {
                           return Words::tr("row %1 to row %2")
                               .arg(rowText(added.row), rowText(added.into));
                       }));
    if (!report.further.empty())
        notices << Words::tr("Made %Ln further batch(es) for another ETA, expiry or lot: %1.",
                             nullptr, static_cast<int>(report.further.size()))
                       .arg(listOf(report.further, [](const ImportReport::Further &further) {
                           return Words::tr("%1 (row %2)")
                               .arg(text(further.reference), rowText(further.row));
                       }));
    std::map<KeptBecause, std::vector<RowNumber>> kept;
    for (const auto [row, because] : report.kept)
        kept[because].push_back(row);
    for (const auto &[because, rows] : kept)
        notices << describeKept(because, static_cast<int>(rows.size())).arg(listOf(rows, rowText));
    return notices;
}

QString describe(const ImportReport::LeftOut &leftOut) {
    const QString owner = std::visit([](const auto &code) { return text(code); }, leftOut.owner);
    const QString sentence = std::holds_alternative<OrderId>(leftOut.owner)
                                 ? Words::tr("The file leaves out %1 × %2 of order %3.")
                                 : Words::tr("The file leaves out %1 × %2 of shipment %3.");
    return sentence.arg(text(leftOut.quantity), text(leftOut.sku), owner);
}

} // namespace allot::wording
