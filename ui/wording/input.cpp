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

Typed<Sku> readSku(const QString &typed) {
    return readCode<Sku>(typed, Words::tr("The SKU is empty."));
}

Typed<BatchRef> readReference(const QString &typed) {
    return readCode<BatchRef>(typed, Words::tr("The reference is empty."));
}

Typed<OrderId> readOrderId(const QString &typed) {
    return readCode<OrderId>(typed, Words::tr("The order number is empty."));
}

Typed<Barcode> readBarcode(const QString &typed) {
    return readCode<Barcode>(typed.simplified(), Words::tr("The barcode is empty."));
}

} // namespace allot::wording
