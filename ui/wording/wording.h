#pragma once

#include "app/error.h"
#include "app/outcome.h"
#include "domain/orders/dispatch.h"

#include <QDate>
#include <QString>
#include <QStringList>

/// Puts the values of the layers below into a clerk's words, in the default QLocale and the
/// installed translation. Every result is plain text.
namespace allot::wording {

[[nodiscard]] inline QString text(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}
template <class Tag>
[[nodiscard]] QString text(const Code<Tag> &code) {
    return text(code.text());
}
/// A SKU within a sentence. One that could be taken for a quantity is called a SKU.
[[nodiscard]] QString mention(const Sku &sku);
/// One after the other, as the script of each wants it. Empty ones are left out.
[[nodiscard]] QString paragraph(const QStringList &sentences);
/// With the locale's separators.
[[nodiscard]] QString number(std::int64_t value);
[[nodiscard]] QString text(Quantity quantity);
/// As "53 (2 box + 5)" or, if it fills no pack, as "5" or "5 cm".
[[nodiscard]] QString text(Quantity quantity, const Measures &measures);
/// As "A-1: 40, B-7: 60".
[[nodiscard]] QString text(const Balances &balances);
/// In a sentence, where a blank one would leave a gap.
[[nodiscard]] QString mentionLocation(std::string_view location);
/// Digits only, as it is typed into a search or a command.
[[nodiscard]] inline QString text(DispatchNumber number) {
    return QString::number(static_cast<qint64>(number));
}
/// As "4 Mar 2027".
[[nodiscard]] QString text(Date date);
/// In the zone that showTimesIn() was given, or else in local time.
[[nodiscard]] QString text(Timestamp time);
/// "Now", a date, "Overdue" or "Short".
[[nodiscard]] QString text(const Promise &promise);

[[nodiscard]] QDate toQDate(Date date);
[[nodiscard]] Date toDate(QDate date);

/// One or more sentences that name the cause and, where there is one, the way out.
[[nodiscard]] QString describe(const Refusal &refusal);
[[nodiscard]] QString describe(const StorageError &error);
[[nodiscard]] QString describe(const Error &error);
[[nodiscard]] QString describe(const StalePick &stale);
[[nodiscard]] QString describe(const StockRefusal &refusal);
[[nodiscard]] QString describe(const StocktakeRefusal &refusal);
[[nodiscard]] QString describe(const LotRefusal &refusal);
[[nodiscard]] QString describe(const BelowReorderPoint &event);
/// Says how to make use of free stock that the whole rule keeps from backorders.
[[nodiscard]] QString adviceOnFreeStock(const Sku &sku, Quantity free);
/// What a stocktake covers.
[[nodiscard]] QString describe(const StocktakeScope &scope);
/// For a program that has run out of memory and cannot go on.
[[nodiscard]] QString outOfMemoryLastWords();
/// Logs what describe() spares the user: a driver's own message, or a fault's.
void log(const Error &error);

/// As "Changed batch SH-104 of OAK-CHAIR".
[[nodiscard]] QString describe(const Act &act);
/// As "Imported 214 lines: 209 placed, 5 backordered."
[[nodiscard]] QString describe(const Outcome &outcome);

} // namespace allot::wording
