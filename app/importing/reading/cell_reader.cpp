#include "app/importing/reading/cell_reader.h"

#include "app/importing/reading/grid.h"
#include "app/importing/reading/spelling.h"
#include "app/importing/reading/vocabulary.h"

#include <algorithm>

namespace allot::importing {
namespace {

using Cause = BadCell::Cause;
using Kind = SourceCell::Kind;

bool isFormulaError(std::string_view text, Kind kind) {
    return kind == Kind::Error ||
           (text.starts_with('#') &&
            isListed(text, " #N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #NV #BEZUG!"
                           " #WERT! #VALEUR! #N/D "));
}

/// `9.52E+12` is what a spreadsheet makes of a long code, but `12E3` is just a code.
bool hasLostDigits(std::string_view text, Kind kind) {
    constexpr std::size_t digitsKept = 15;
    if (kind == Kind::Number) {
        return text.size() > digitsKept && isDigits(text) &&
               text.find_first_not_of('0', digitsKept) == std::string_view::npos;
    }
    if (text.size() < 4 || !isDigit(text.front()) || !isDigit(text.back()))
        return false;
    const std::size_t e = text.find_first_of("Ee");
    if (e == std::string_view::npos)
        return false;
    const bool hasDecimals = (text[1] == '.' || text[1] == ',') && isDigits(text.substr(2, e - 2));
    const std::string_view exponent = text.substr(e + 1);
    if (exponent.starts_with('+'))
        return (e == 1 || hasDecimals) && isDigits(exponent.substr(1));
    return hasDecimals && exponent.size() == 2 && isDigits(exponent);
}

/// A spreadsheet's date may have lost its format. Other numbers fall outside these years.
std::optional<Date> dateOfBareSerial(std::string_view number, bool countsFrom1904) {
    using namespace std::chrono_literals;
    const std::optional<Date> date = dateOfSerial(number, countsFrom1904);
    return date && date->year() >= 1990y && date->year() < 2100y ? date : std::nullopt;
}

} // namespace

CellReader::CellReader(const Layout &layout, const Conventions &conventions)
    : m_layout(layout), m_conventions(conventions) {
    m_columns.fill(noColumn);
    for (const auto &[field, column] : layout.columns) {
        m_columns[static_cast<std::size_t>(field)] = column;
        m_namedColumns = std::max(m_namedColumns, column + 1);
    }
    for (std::size_t column = m_namedColumns; column < layout.headers.size(); ++column) {
        if (!layout.headers[column].empty())
            m_namedColumns = column + 1;
    }
}

void CellReader::start(RowNumber row, std::span<const SourceCell> cells) {
    m_row = row;
    m_cells = cells;
    m_badCells.clear();
    m_isOpen = false;
    m_narrowed.reset();
}

std::string_view CellReader::textOf(Field field) const {
    if (m_narrowed && m_narrowed->first == field)
        return m_narrowed->second;
    return textAt(m_cells, placeOf(field).column);
}

CellPlace CellReader::placeOf(Field field) const {
    return {m_row, m_columns[static_cast<std::size_t>(field)]};
}

const SourceCell *CellReader::cellOf(Field field) const {
    const std::size_t column = placeOf(field).column;
    return column < m_cells.size() ? &m_cells[column] : nullptr;
}

Kind CellReader::kindOf(Field field) const {
    const SourceCell *cell = cellOf(field);
    return cell ? cell->kind : Kind::Text;
}

void CellReader::noteBadCell(CellPlace place, std::string_view text, Cause cause) {
    m_badCells.push_back({place, (*m_badValues)[m_badValues->add(abridged(text))], cause});
}

std::nullopt_t CellReader::refuse(Field field, Cause cause) {
    const std::string_view text = textOf(field);
    if (isFormulaError(text, kindOf(field)))
        cause = Cause::FormulaError;
    noteBadCell(placeOf(field), text, cause);
    return std::nullopt;
}

bool CellReader::checkCode(Field field, std::string_view text) {
    const Kind kind = kindOf(field);
    const auto causeOf = [&]() -> std::optional<Cause> {
        if (text.empty())
            return Cause::Empty;
        if (isFormulaError(text, kind))
            return Cause::FormulaError;
        if (hasLostDigits(text, kind))
            return Cause::LostDigits;
        if (kind == Kind::Date && field == Field::Sku)
            return Cause::BecameDate;
        if (text.size() > maxCodeBytes)
            return Cause::TooLong;
        if (std::ranges::any_of(text, [](char c) { return c == '\n' || c == '\r'; }))
            return Cause::LineBreak;
        if (!isStorable(text) || text.find("\uFFFD") != std::string_view::npos)
            return Cause::Garbled;
        return std::nullopt;
    };
    const std::optional<Cause> cause = causeOf();
    if (cause)
        refuse(field, *cause);
    return !cause;
}

std::optional<Amount> CellReader::amount(Field field) {
    const SourceCell &cell = *cellOf(field);
    const std::string_view text = cell.number.empty() ? textOf(field) : cell.number;
    const NumberReadings number = readQuantity(text);
    const std::optional<Amount> &either = number.withPoint ? number.withPoint : number.withComma;
    if (!either)
        return refuse(field, Cause::NotANumber);
    if (cell.kind == Kind::Number || number.withPoint == number.withComma)
        return either;

    const std::optional<DecimalMark> proven = number.provenMark();
    m_facts.numbers.add(proven);
    if (proven || either->isNegative)
        return either;
    if (m_conventions.decimalMark)
        return number.with(*m_conventions.decimalMark);
    if (!m_facts.numbers.open)
        m_facts.numbers.open = Example{placeOf(field), abridged(text)};
    m_isOpen = true;
    return std::nullopt;
}

std::optional<Measure> CellReader::measure(Field field, bool mayBeFraction) {
    // A quantity that is merged over several rows must not count for each of them.
    if (textOf(field).empty() || (cellOf(field)->merged && field != Field::PackSize)) {
        noteBadCell(placeOf(field), {}, Cause::Empty);
        return std::nullopt;
    }
    const std::optional<Amount> found = amount(field);
    if (!found)
        return std::nullopt;
    // Less than nothing is open of what was delivered in excess.
    if (found->isNegative && field == Field::OpenQuantity && has(Field::Quantity))
        return Measure{};
    if (found->isNegative && (found->hasFraction || !found->whole.isZero()))
        return refuse(field, Cause::Negative);
    if (found->hasFraction && !mayBeFraction)
        return refuse(field, Cause::Fraction);
    if (found->whole > maxQuantity)
        return refuse(field, Cause::TooLarge);
    return Measure{Measure::of(found->whole).millionths + found->millionths};
}

std::optional<Measure> CellReader::measureOrZero(Field field, bool mayBeFraction) {
    const std::string_view text = textOf(field);
    return text.empty() || meansNothing(text) ? Measure{} : measure(field, mayBeFraction);
}

std::optional<Quantity> CellReader::count(Field field) {
    if (const std::string_view text = textOf(field); text.empty() || meansNothing(text))
        return std::nullopt;
    const std::optional<Measure> found = measure(field, false);
    if (!changesMeaning(field))
        tally(field, found.has_value() || m_isOpen);
    return found ? std::optional{found->whole()} : std::nullopt;
}

void CellReader::tally(Field field, bool fits) {
    // Stock without its expiry could be sent when it is no longer good.
    if (isRequired(field) || field == Field::Expiry)
        return;
    ColumnFacts::Tally &tally = m_facts.tallies[field];
    ++(fits ? tally.fitting : tally.unfitting);
    if (!fits && !tally.firstUnfitting)
        tally.firstUnfitting = Example{placeOf(field), abridged(textOf(field))};
}

std::optional<Date> CellReader::monthEnd(const DateReadings &month) {
    constexpr Field field = Field::Expiry;
    if (month.isSelfEvident)
        return month.days.front();
    if (const auto order = m_conventions.dateOrders.find(field);
        order != m_conventions.dateOrders.end())
        return month.in(order->second) ? month.in(order->second)
                                       : refuse(field, Cause::OtherDateOrder);
    if (!m_facts.openMonth)
        m_facts.openMonth = Example{placeOf(field), abridged(textOf(field))};
    m_isOpen = true;
    return std::nullopt;
}

std::optional<Date> CellReader::date(Field field) {
    const std::string_view text = textOf(field);
    if (text.empty())
        return std::nullopt;
    if (const auto serial =
            dateOfBareSerial(trimmed(cellOf(field)->value()), m_layout.format.countsFrom1904)) {
        tally(field, true);
        return kindOf(field) == Kind::Number ? serial : refuse(field, Cause::SerialDate);
    }

    const DateReadings date = readDate(text);
    if (!date.looksLikeDate && (field == Field::Eta ? meansWarehouse(text) : meansNothing(text)))
        return std::nullopt;
    if (field == Field::Expiry && !date.looksLikeDate) {
        if (const DateReadings month = readMonthEnd(text); month.looksLikeDate)
            return monthEnd(month);
    }
    tally(field, date.looksLikeDate);
    if (!date.looksLikeDate)
        return refuse(field, Cause::NotADate);

    const std::optional<Date> &dayFirst = date.in(DateOrder::DayFirst);
    const std::optional<Date> &monthFirst = date.in(DateOrder::MonthFirst);
    if (const auto order = m_conventions.dateOrders.find(field);
        order != m_conventions.dateOrders.end()) {
        if (date.in(order->second))
            return date.in(order->second);
        return refuse(field, dayFirst || monthFirst ? Cause::OtherDateOrder : Cause::NoSuchDay);
    }

    // 31/02/27 is a slip, and not a day in 2031.
    if (!dayFirst && !monthFirst)
        return refuse(field, Cause::NoSuchDay);
    if (!date.isSelfEvident)
        m_facts.dates[field].add(date, placeOf(field), text);
    m_isOpen = m_isOpen || (dayFirst && monthFirst && dayFirst != monthFirst);
    return dayFirst ? dayFirst : monthFirst;
}

std::optional<Priority> CellReader::priority() {
    const std::string_view text = textOf(Field::Priority);
    if (text.empty() || meansNothing(text))
        return std::nullopt;
    const std::optional<Priority> priority = readPriority(text);
    tally(Field::Priority, priority.has_value());
    return priority ? priority : refuse(Field::Priority, Cause::NotAPriority);
}

std::string CellReader::text(Field field) {
    const std::string_view text = textOf(field);
    if (text.empty())
        return {};
    if (field == Field::Lot) {
        checkCode(field, text);
    } else if (isFormulaError(text, kindOf(field))) {
        // A name that a formula failed to look up is no reason to refuse the stock.
        if (field != Field::Name && field != Field::Phone && field != Field::Note)
            refuse(field, Cause::FormulaError);
        return {};
    } else if (std::string &last = m_lastStorable[static_cast<std::size_t>(field)]; text != last) {
        if (isStorable(text))
            last = text;
        else
            refuse(field, Cause::Garbled);
    }
    return std::string{text};
}

std::string CellReader::label(Field field, std::string whole) {
    if (whole.size() <= table_limits::labelBytes)
        return whole;
    if (m_conventions.cutLabels.contains(field))
        return abridged(whole, table_limits::labelBytes);
    const auto [labels, isFirst] = m_facts.longLabels.try_emplace(field);
    if (isFirst)
        labels->second.first = {placeOf(field), abridged(whole)};
    labels->second.excessBytes +=
        static_cast<std::int64_t>(whole.size() - table_limits::labelBytes);
    return whole;
}

/// An unquoted `1,200` would otherwise be read as 1.
void CellReader::checkWidth() {
    if (m_cells.size() <= m_layout.headers.size() || m_layout.format.isWorkbook())
        return;
    for (std::size_t column = m_namedColumns; column < m_cells.size(); ++column) {
        if (const std::string_view text = textAt(m_cells, column); !text.empty())
            return noteBadCell({m_row, column}, text, Cause::BeyondHeader);
    }
}

} // namespace allot::importing
