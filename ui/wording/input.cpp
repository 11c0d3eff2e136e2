#include "ui/wording/input.h"

#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <QLocale>
#include <QRegularExpression>

namespace allot::wording {
namespace {

using Unreadable = tl::unexpected<QString>;

template <class AnyCode>
Typed<AnyCode> readCode(const QString &typed, const QString &ifBlank) {
    const std::string utf8 = typed.toStdString();
    if (trimmed(utf8).empty())
        return Unreadable{ifBlank};
    if (typed.contains(QChar::ReplacementCharacter) || !isStorable(utf8))
        return Unreadable{Words::tr("“%1” has characters that cannot be read.").arg(typed)};
    if (auto code = AnyCode::parse(utf8))
        return std::move(*code);
    return Unreadable{Words::tr("“%1…” is too long for a code. The limit is %2 bytes.")
                          .arg(typed.left(20), number(maxCodeBytes))};
}

/// One term of an amount in packs.
Typed<Quantity> readPacks(const QString &term, const Measures &measures) {
    static const QRegularExpression form{
        QStringLiteral(R"(^([0-9]{1,10})(?:([.,])([0-9]{1,8}))?\s*(\D.*)?$)")};
    const auto match = form.match(term);
    if (!match.hasMatch())
        return readQuantity(term, Quantity{0});

    const QString name = match.captured(4);
    const auto size = measures.sizeOf(name.toStdString());
    if (!size) {
        QStringList names;
        for (const Pack &pack : measures.packs)
            names << text(pack.name);
        if (!measures.unit.empty())
            names << text(measures.unit);
        return Unreadable{Words::tr("This product has no pack “%1”. It is counted in: %2.")
                              .arg(name, names.join(u", "))};
    }
    const QString decimals = match.captured(3);
    const bool isGrouped = match.captured(2) == QLocale{}.groupSeparator() && decimals.size() == 3;
    const Decimal packs{(match.captured(1) + decimals).toLongLong(),
                        isGrouped ? 0 : static_cast<int>(decimals.size())};
    if (const auto units = unitsIn(packs, *size))
        return *units;
    return Unreadable{Words::tr("“%1” does not make a whole number of units up to %2.")
                          .arg(term, text(maxQuantity))};
}

} // namespace

Typed<Quantity> readQuantity(const QString &typed, Quantity least) {
    // This form has no full-width digits, and only one kind of space.
    const auto plain = [](const QString &text) {
        return text.normalized(QString::NormalizationForm_KC);
    };
    QString digits = plain(typed).trimmed();
    if (digits.isEmpty())
        return Unreadable{Words::tr("The quantity is empty.")};

    const QString separator = plain(QLocale{}.groupSeparator());
    const QRegularExpression grouped{QStringLiteral("^[1-9][0-9]{0,2}(%1[0-9]{3})+$")
                                         .arg(QRegularExpression::escape(separator))};
    if (grouped.match(digits).hasMatch())
        digits.remove(separator);
    if (!QRegularExpression{QStringLiteral("^[-+]?[0-9]+$")}.match(digits).hasMatch())
        return Unreadable{Words::tr("The quantity “%1” is not a whole number.").arg(typed)};

    bool fits = false;
    const Quantity quantity{digits.toLongLong(&fits)};
    if (!fits || quantity < least || quantity > maxQuantity) {
        return Unreadable{Words::tr("The quantity must be from %1 to %2, not %3.")
                              .arg(text(least), text(maxQuantity), typed.trimmed())};
    }
    return quantity;
}

Typed<Quantity> readQuantity(const QString &typed, Quantity least, const Measures &measures) {
    auto plain = readQuantity(typed, least);
    if (plain || measures == Measures{} || typed.trimmed().isEmpty())
        return plain;
    Quantity total;
    for (const QString &term : typed.normalized(QString::NormalizationForm_KC).split(u'+')) {
        auto units = readPacks(term.trimmed(), measures);
        if (!units)
            return units;
        total += *units;
    }
    return readQuantity(QString::number(total.units()), least);
}

Typed<Pack> readPack(const QString &typed) {
    const QString form = typed.normalized(QString::NormalizationForm_KC);
    if (!form.contains(u'='))
        return Unreadable{Words::tr("Write a pack as box=24, or as box=24:BARCODE, not “%1”.")
                              .arg(typed.trimmed())};
    const QString rest = form.section(u'=', 1);
    const auto size = readQuantity(rest.section(u':', 0, 0));
    if (!size)
        return Unreadable{size.error()};
    Pack pack{form.section(u'=', 0, 0).trimmed().toStdString(), *size};
    if (!rest.contains(u':'))
        return pack;
    return readBarcode(rest.section(u':', 1)).map([&](const Barcode &barcode) {
        pack.barcode = barcode;
        return pack;
    });
}

QString typedForm(const Pack &pack) {
    return text(pack.name) + u'=' + QString::number(pack.size.units()) +
           (pack.barcode ? u':' + text(*pack.barcode) : QString{});
}

Typed<Sku> readSku(const QString &typed) {
    return readCode<Sku>(typed, Words::tr("The SKU is empty."));
}

Typed<BatchRef> readReference(const QString &typed) {
    return readCode<BatchRef>(typed, Words::tr("The reference is empty."));
}

Typed<OrderId> readOrderId(const QString &typed) {
    return readCode<OrderId>(typed, Words::tr("The order number is empty."));
}

Typed<StocktakeName> readStocktakeName(const QString &typed) {
    return readCode<StocktakeName>(typed, Words::tr("The stocktake's name is empty."));
}

Typed<Barcode> readBarcode(const QString &typed) {
    return readCode<Barcode>(typed.simplified(), Words::tr("The barcode is empty."));
}

} // namespace allot::wording
