#include "app/importing/reading/dates.h"

#include "app/importing/reading/spelling.h"

#include <algorithm>
#include <charconv>
#include <string>
#include <vector>

namespace allot::importing {
namespace {

constexpr std::size_t longestDate = 100;

// In plain spelling: English, French, German, Spanish, Portuguese, Italian and Dutch.
constexpr std::array<std::string_view, 12> monthNames{
    " jan january janv janvier januar janner ene enero janeiro gen gennaio januari ",
    " feb february fev fevr fevrier februar febrero fevereiro febbraio februari ",
    " mar march mars marz maerz mrz marzo marco mrt maart ",
    " apr april avr avril abr abril aprile ",
    " may mai mayo maio mag maggio mei ",
    " jun june juin juni junio junho giu giugno ",
    " jul july juil juill juillet juli julio julho lug luglio ",
    " aug august aou aout ago agosto augustus ",
    " sep sept september septembre septiembre set setembro settembre ",
    " oct october octobre okt oktober octubre out outubro ott ottobre ",
    " nov november novembre noviembre novembro ",
    " dec december decembre dez dezember dic diciembre dezembro dicembre "};

constexpr std::string_view fillers =
    " st nd rd th er o of the de del le den 月 日 월 일"
    " mon tue tues wed thu thur thurs fri sat sun"
    " monday tuesday wednesday thursday friday saturday sunday"
    " lundi mardi mercredi jeudi vendredi samedi dimanche"
    " mo di mi do fr sa so montag dienstag mittwoch donnerstag freitag samstag sonntag"
    " lunes martes miercoles jueves viernes sabado domingo segunda terca quarta quinta sexta feira"
    " 火 水 木 金 土 ";
constexpr std::string_view yearMarks = " 年 년 ";
constexpr std::string_view timeWords = " t z h am pm a p m utc gmt cet cest est edt cst cdt pst pdt"
                                       " jst bst at um uhr 時 时 分 秒 午前 午後 上午 下午 ";

bool isWordByte(char c) {
    return (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80;
}

/// Takes the run of digits or letters, or else the one character, that the text starts with.
std::string_view takeToken(std::string_view &text) {
    auto end = text.begin() + 1;
    if (isDigit(text.front()))
        end = std::find_if_not(end, text.end(), isDigit);
    else if (isWordByte(text.front()))
        end = std::find_if_not(end, text.end(), isWordByte);
    const std::string_view token{text.begin(), end};
    text.remove_prefix(token.size());
    return token;
}

int numberOf(std::string_view digits) {
    int value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
}

/// The three parts of a date, as they were written.
struct Parts {
    std::vector<std::string_view> numbers;
    std::optional<int> namedMonth;
    bool isYearMarked = false;

    [[nodiscard]] bool isCompact() const { return numbers.size() == 1 && numbers[0].size() == 8; }
    [[nodiscard]] bool isComplete() const {
        return namedMonth ? numbers.size() == 2 : numbers.size() == 3 || isCompact();
    }
};

/// Whether what follows a date is no more than a time, and not a second date or a remark.
bool isOnlyTime(std::string_view rest) {
    bool hasDigits = false;
    bool hasClockMark = false;
    while (!rest.empty()) {
        const std::string_view token = takeToken(rest);
        if (isDigit(token.front())) {
            hasDigits = true;
        } else if (isListed(token, " : t h am pm 時 时 ")) {
            hasClockMark = true;
        } else if (isWordByte(token.front())) {
            if (!isListed(token, timeWords) && !isListed(token, fillers))
                return false;
        } else if (token != " " && !isListed(token, hasClockMark ? " , . ( ) + - " : " , . ( ) ")) {
            return false;
        }
    }
    return !hasDigits || hasClockMark;
}

std::optional<Parts> split(std::string_view text) {
    Parts parts;
    while (!text.empty() && !parts.isComplete()) {
        const std::string_view token = takeToken(text);
        if (isDigit(token.front())) {
            parts.numbers.push_back(token);
        } else if (!isWordByte(token.front())) {
            if (token != " " && !isListed(token, " - / . , ' "))
                return std::nullopt;
        } else if (isListed(token, yearMarks)) {
            parts.isYearMarked = parts.numbers.size() == 1;
        } else if (!isListed(token, fillers)) {
            const auto names = std::ranges::find_if(
                monthNames, [&](std::string_view list) { return isListed(token, list); });
            if (names == monthNames.end() || parts.namedMonth)
                return std::nullopt;
            parts.namedMonth = static_cast<int>(names - monthNames.begin()) + 1;
        }
    }
    // In "4 March 10:30", 10 is no year.
    if (!parts.isComplete() || text.starts_with(':') || !isOnlyTime(text))
        return std::nullopt;
    return parts;
}

bool isYear(std::string_view digits) {
    return digits.size() == 2 || digits.size() == 4;
}

std::optional<Date> dateOf(std::string_view year, int month, std::string_view day) {
    if (!isYear(year) || day.size() > 2 || month > 12)
        return std::nullopt;
    const int fullYear = numberOf(year) + (year.size() == 2 ? 2000 : 0);
    const Date date = std::chrono::year{fullYear} / month / numberOf(day);
    // Programs write 1900-01-01 or earlier for "no date".
    return date.ok() && fullYear > 1900 ? std::optional{date} : std::nullopt;
}

DateReadings selfEvident(std::optional<Date> date) {
    return {.looksLikeDate = true, .isSelfEvident = true, .days = {date, date, date}};
}

DateReadings readNumbers(std::string_view a, std::string_view b, std::string_view c,
                         bool isYearMarked) {
    if (b.size() > 2)
        return {};
    if (a.size() == 4 || isYearMarked)
        return c.size() > 2 ? DateReadings{} : selfEvident(dateOf(a, numberOf(b), c));
    if (a.size() > 2 || (!isYear(c) && a.size() != 2) || (c.size() > 2 && c.size() != 4))
        return {};
    return {
        .looksLikeDate = true,
        .hasShortYear = c.size() <= 2,
        .days = {dateOf(c, numberOf(b), a), dateOf(c, numberOf(a), b), dateOf(a, numberOf(b), c)}};
}

DateReadings readCompact(std::string_view digits) {
    const auto isLikelyYear = [](std::string_view year) { return year >= "1970" && year < "2200"; };
    const std::string_view first = digits.substr(0, 4);
    const std::string_view last = digits.substr(4);
    const DateReadings yearFirst = isLikelyYear(first)
                                       ? readNumbers(first, last.substr(0, 2), last.substr(2), true)
                                       : DateReadings{};
    if (yearFirst.isPossible() || !isLikelyYear(last))
        return yearFirst;
    return readNumbers(first.substr(0, 2), first.substr(2), last, false);
}

} // namespace

DateReadings readDate(std::string_view text) {
    if (const std::optional<Date> iso = parseIsoDate(text); iso && text >= "1901")
        return selfEvident(iso);
    if (text.size() > longestDate)
        return {};
    const std::string plain = plainSpelling(text);
    const std::optional<Parts> parts = split(plain);
    if (!parts)
        return {};

    const std::vector<std::string_view> &numbers = parts->numbers;
    if (parts->namedMonth) {
        const bool isYearFirst = numbers[0].size() == 4;
        const std::string_view year = numbers[isYearFirst ? 0 : 1];
        const std::string_view day = numbers[isYearFirst ? 1 : 0];
        return isYear(year) ? selfEvident(dateOf(year, *parts->namedMonth, day)) : DateReadings{};
    }
    return parts->isCompact()
               ? readCompact(numbers[0])
               : readNumbers(numbers[0], numbers[1], numbers[2], parts->isYearMarked);
}

DateReadings readMonthEnd(std::string_view text) {
    if (text.size() > longestDate)
        return {};
    const auto endOf = [](std::string_view year, int month) -> std::optional<Date> {
        const std::optional<Date> first = dateOf(year, month, "1");
        if (!first || first->year() >= std::chrono::year{2200})
            return std::nullopt;
        return Date{first->year() / first->month() / std::chrono::last};
    };
    // With a day added, it can be taken apart as any date is.
    const std::string plain = plainSpelling(text);
    const bool isCompact = plain.size() == 6 && isDigits(plain) && plain.starts_with("20");
    const std::string dated =
        (isCompact ? plain.substr(0, 4) + ' ' + plain.substr(4) : plain) + " 1";
    const std::optional<Parts> parts = split(dated);
    if (!parts || parts->isCompact() || parts->numbers.back().data() != &dated.back())
        return {};
    const std::string_view a = parts->numbers[0];
    const std::string_view b = parts->numbers[1];
    DateReadings month;
    if (parts->namedMonth) {
        // `28 Nov` is more likely a day than a year.
        if (a.size() == 4 || !isDigit(plain.front()))
            month = selfEvident(endOf(a, *parts->namedMonth));
    } else if ((a.size() == 4 || parts->isYearMarked) && b.size() <= 2) {
        month = selfEvident(endOf(a, numberOf(b)));
    } else if (b.size() == 4 && a.size() <= 2) {
        month = selfEvident(endOf(b, numberOf(a)));
    } else if (a.size() <= 2 && b.size() <= 2) {
        const std::optional<Date> monthFirst = endOf(b, numberOf(a));
        month = {.looksLikeDate = true, .days = {monthFirst, monthFirst, endOf(a, numberOf(b))}};
    }
    return month.isPossible() ? month : DateReadings{};
}

std::optional<Date> dateOfSerial(std::string_view number, bool countsFrom1904) {
    using namespace std::chrono_literals;
    const std::string_view days = number.substr(0, number.find('.'));
    if (!isDigits(days) || days.size() > 7)
        return std::nullopt;
    // A small number is a time of day, or an empty cell that a formula has copied. Leaving those
    // out also leaves out 29 February 1900, which only spreadsheets have.
    constexpr int firstSerial = 367;
    const int serial = numberOf(days);
    const Date epoch = countsFrom1904 ? 1904y / 1 / 1 : 1899y / 12 / 30;
    const Date date = addDays(epoch, serial);
    return serial >= firstSerial && date.year() <= 9999y ? std::optional{date} : std::nullopt;
}

} // namespace allot::importing
