#pragma once

#include "domain/code.h"
#include "domain/quantity.h"
#include "domain/warehouse/packs.h"
#include "domain/warehouse/stocktake.h"

#include <QString>
#include <tl/expected.hpp>

/// Reads what a person typed into a field or an argument. An error is a sentence for that person.
namespace allot::wording {

template <class T>
using Typed = tl::expected<T, QString>;

/// A whole number from `least` to maxQuantity, bare or grouped as the default QLocale groups it.
[[nodiscard]] Typed<Quantity> readQuantity(const QString &typed, Quantity least = Quantity{1});
/// The same, or an amount in the product's packs: "3 box", "12.5 m" or "2 box + 5".
[[nodiscard]] Typed<Quantity> readQuantity(const QString &typed, Quantity least,
                                           const Measures &measures);
/// As "box=24" or "box=24:4006381333931".
[[nodiscard]] Typed<Pack> readPack(const QString &typed);
/// What readPack() reads.
[[nodiscard]] QString typedForm(const Pack &pack);
[[nodiscard]] Typed<Sku> readSku(const QString &typed);
[[nodiscard]] Typed<BatchRef> readReference(const QString &typed);
[[nodiscard]] Typed<OrderId> readOrderId(const QString &typed);
[[nodiscard]] Typed<Barcode> readBarcode(const QString &typed);
[[nodiscard]] Typed<StocktakeName> readStocktakeName(const QString &typed);

} // namespace allot::wording
