#include "app/importing/reading/evidence.h"

#include "app/importing/reading/grid.h"

namespace allot::importing {

void DateEvidence::add(const DateReadings &date, CellPlace place, std::string_view text) {
    using namespace std::chrono_literals;
    const std::optional<Date> &asDayFirst = date.in(DateOrder::DayFirst);
    const std::optional<Date> &asMonthFirst = date.in(DateOrder::MonthFirst);
    const std::optional<Date> &asYearFirst = date.in(DateOrder::YearFirst);
    if (date.isSelfEvident || (!asDayFirst && !asMonthFirst))
        return;

    const auto note = [&](std::optional<Example> &first) {
        if (!first)
            first = Example{place, abridged(text)};
    };
    if (!asMonthFirst)
        note(dayFirst);
    else if (!asDayFirst)
        note(monthFirst);
    else if (asDayFirst != asMonthFirst)
        note(open);

    if (!asYearFirst || asYearFirst->year() < 2020y) {
        rulesOutYearFirst = true;
    } else if (asDayFirst && asDayFirst != asYearFirst) {
        note(shortYear);
        if (asYearFirst->year() - asDayFirst->year() > std::chrono::years{5})
            note(leansYearFirst);
    }
}

std::optional<DateOrder> DateEvidence::provenOrder() const {
    if (dayFirst.has_value() == monthFirst.has_value())
        return std::nullopt;
    return dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

void NumberEvidence::add(std::optional<DecimalMark> proven) {
    point = point || proven == DecimalMark::Point;
    comma = comma || proven == DecimalMark::Comma;
}

std::optional<DecimalMark> NumberEvidence::provenMark() const {
    if (point == comma)
        return std::nullopt;
    return point ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace allot::importing
