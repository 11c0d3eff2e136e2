#include "ui/desktop/framework/forms/date_input.h"

#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cstdlib>

namespace allot::desktop {

namespace {

constexpr int firstYear = 1900;

struct Parts {
    std::optional<int> year;
    int month = 0;
    int day = 0;
};

std::optional<int> monthNamed(const QString &word) {
    for (const QLocale &locale : {QLocale(), QLocale(QLocale::English)}) {
        for (int month = 1; month <= 12; ++month) {
            for (const auto format : {QLocale::ShortFormat, QLocale::LongFormat}) {
                if (locale.monthName(month, format)
                        .remove(u'.')
                        .compare(word, Qt::CaseInsensitive) == 0)
                    return month;
            }
        }
    }
    return std::nullopt;
}

/// Decides which numbers are the day, month and year: by a month's name, by a year of four digits,
/// or else by the locale's order.
std::optional<Parts> partsOf(const QString &text) {
    static const QRegularExpression token(QStringLiteral(R"([0-9]+|[^\W\d年月日]+)"),
                                          QRegularExpression::UseUnicodePropertiesOption);
    QStringList numbers;
    std::optional<int> namedMonth;
    for (const auto &match : token.globalMatch(text)) {
        if (match.captured().front().isDigit()) {
            numbers << match.captured();
            continue;
        }
        const auto month = monthNamed(match.captured());
        if (namedMonth || !month)
            return std::nullopt;
        namedMonth = month;
    }
    const qsizetype given = numbers.size() + (namedMonth ? 1 : 0);
    if (given < 2 || given > 3)
        return std::nullopt;

    const QString habit = QLocale().dateFormat(QLocale::ShortFormat);
    const bool yearLeads =
        given == 3 && (numbers.first().size() == 4 ||
                       (habit.startsWith(u'y') && !namedMonth && numbers.last().size() != 4));
    Parts parts;
    if (given == 3) {
        const QString year = yearLeads ? numbers.takeFirst() : numbers.takeLast();
        if (year.size() != 2 && year.size() != 4)
            return std::nullopt;
        parts.year = year.toInt() + (year.size() == 2 ? 2000 : 0);
    }
    if (std::ranges::any_of(numbers, [](const QString &number) { return number.size() > 2; }))
        return std::nullopt;
    const bool monthLeads = yearLeads || habit.indexOf(u'M') < habit.indexOf(u'd');
    parts.month =
        namedMonth ? *namedMonth : (monthLeads ? numbers.takeFirst() : numbers.takeLast()).toInt();
    parts.day = numbers.first().toInt();
    return parts;
}

QDate nearest(const Parts &parts, QDate today) {
    QDate best;
    for (const int year : {today.year(), today.year() + 1, today.year() - 1}) {
        const QDate day(year, parts.month, parts.day);
        if (day.isValid() &&
            (!best.isValid() || std::abs(today.daysTo(day)) < std::abs(today.daysTo(best))))
            best = day;
    }
    return best;
}

QDate next(const Parts &parts, QDate today) {
    const QDate thisYear(today.year(), parts.month, parts.day);
    return thisYear >= today ? thisYear : QDate(today.year() + 1, parts.month, parts.day);
}

} // namespace

wording::Typed<Date> readTypedDate(const QString &typed, Date today, DateUse use) {
    static const QRegularExpression relative(QStringLiteral(R"(^[+-][0-9]{1,4}$)"));
    const QString text = typed.normalized(QString::NormalizationForm_KC).trimmed();
    if (text.contains(relative))
        return addDays(today, text.toInt());

    // The window's own format is tried first, so that any date shown can be typed back.
    const QDate shown = QLocale().toDate(typed.trimmed(), wording::Words::tr("d MMM yyyy"));
    if (shown.isValid() && shown.year() >= firstYear)
        return wording::toDate(shown);

    const auto parts = partsOf(text);
    if (!parts) {
        return tl::make_unexpected(Tr::tr("Enter a date such as %1, or +7 for a week from today.")
                                       .arg(wording::text(today)));
    }
    const auto withYear = use == DateUse::Expiry ? next : nearest;
    const QDate day = parts->year ? QDate(*parts->year, parts->month, parts->day)
                                  : withYear(*parts, wording::toQDate(today));
    if (!day.isValid() || day.year() < firstYear)
        return tl::make_unexpected(Tr::tr("There is no such day as “%1”.").arg(text));
    return wording::toDate(day);
}

} // namespace allot::desktop
