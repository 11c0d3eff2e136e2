#pragma once

#include "adapters/print/report.h"

namespace allot::print {

/// The first page's tables begin this far from its top, below the envelope's window.
inline constexpr double belowAddressesMm = 96;

/// Puts the recipient where the left-hand window of a DL, C6/5 or US No. 10 envelope shows it when
/// the page is folded in three, with the sender in small print above, and in full to the right.
void drawAddresses(QPainter &painter, const Report::Addresses &addresses, int rightEdge);

} // namespace allot::print
