#pragma once

#include "adapters/print/pages.h"

namespace allot::print {

[[nodiscard]] Pages layOut(const PickList &list);
[[nodiscard]] Pages layOut(const PackingSlip &slip);
[[nodiscard]] Pages layOut(const PackingSlips &slips);
[[nodiscard]] Pages layOut(const BatchLabels &labels);
[[nodiscard]] Pages layOut(const LocationLabels &labels);
[[nodiscard]] Pages layOut(const CountSheet &sheet);
[[nodiscard]] Pages layOut(const PurchaseOrder &order);

} // namespace allot::print
