#include "ui/wording/time_zone.h"
#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <QLocale>

#include <algorithm>

namespace allot::wording {

QString mention(const Sku &sku) {
    const QString spelling = text(sku);
    return std::ranges::any_of(spelling, [](QChar character) { return character.isLetter(); })
               ? spelling
               : Words::tr("SKU %1").arg(spelling);
}

QString paragraph(const QStringList &sentences) {
    QString whole;
    for (const QString &sentence : sentences) {
        // Japanese and Chinese marks bring their own space.
        const bool needsSpace = !whole.isEmpty() && !QStringView{u"。？！"}.contains(whole.back());
        if (needsSpace && !sentence.isEmpty())
            whole += u' ';
        whole += sentence;
    }
    return whole;
}

QString number(std::int64_t value) {
    return QLocale{}.toString(static_cast<qlonglong>(value));
}

QString text(Quantity quantity) {
    return number(quantity.units());
}

QString text(Date date) {
    //: The pattern of a date, as QLocale::toString() reads it.
    const QString pattern = Words::tr("d MMM yyyy");
    return QLocale{}.toString(toQDate(date), pattern);
}

QString text(Timestamp time) {
    const QDateTime local = toQDateTime(time);
    return text(toDate(local.date())) + u' ' + local.time().toString(u"HH:mm");
}

QString text(const Promise &promise) {
    switch (promise.kind) {
    case Promise::Kind::Now:
        return Words::tr("Now");
    case Promise::Kind::Overdue:
        return Words::tr("Overdue");
    case Promise::Kind::OnDate:
        return text(*promise.date);
    case Promise::Kind::Short:
        break;
    }
    return Words::tr("Short");
}

QDate toQDate(Date date) {
    return {static_cast<int>(date.year()), static_cast<int>(static_cast<unsigned>(date.month())),
            static_cast<int>(static_cast<unsigned>(date.day()))};
}

Date toDate(QDate date) {
    return std::chrono::year{date.year()} / date.month() / date.day();
}

} // namespace allot::wording
