#pragma once

#include "domain/amendment.h"
#include "domain/refusal.h"
#include "domain/stock.h"

namespace allot::detail {

/// Applies what is new in a row to its line, as far as that neither does nor undoes warehouse work.
Ruling<Amendment> amendLine(Stock &stock, const OrderLine &line, const OrderedLine &row);

/// Cancels an open line on a file's word, which a later file can take back.
void withdrawLine(Stock &stock, const OrderLine &line);

} // namespace allot::detail
