#pragma once

#include "domain/code.h"
#include "domain/quantity.h"

#include <QString>
#include <tl/expected.hpp>

/// Reads what a person typed into a field or an argument. An error is a sentence for that person.
namespace allot::wording {

template <class T>
using Typed = tl::expected<T, QString>;

/// A whole number from `least` to maxQuantity, bare or grouped as the default QLocale groups it.
[[nodiscard]] Typed<Quantity> readQuantity(const QString &typed, Quantity least = Quantity{1});
[[nodiscard]] Typed<Sku> readSku(const QString &typed);
[[nodiscard]] Typed<BatchRef> readReference(const QString &typed);
[[nodiscard]] Typed<OrderId> readOrderId(const QString &typed);
[[nodiscard]] Typed<Barcode> readBarcode(const QString &typed);

} // namespace allot::wording
