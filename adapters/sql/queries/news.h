#pragma once

#include "adapters/sql/queries/fragment.h"

namespace allot::sql {

/// Of `file_news n`: it is not settled, and the line or batch that it waits for is still open.
[[nodiscard]] Fragment isOpenNews();

} // namespace allot::sql
