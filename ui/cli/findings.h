#pragma once

#include <QString>

namespace allot {
struct Finding;
}

namespace allot::cli {

/// One sentence, which names the batch, line or product and what is wrong with it.
[[nodiscard]] QString describe(const Finding &finding);

} // namespace allot::cli
