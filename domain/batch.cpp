#include "domain/batch.h"

#include <tuple>

namespace allot {

bool isPreferred(const Batch &a, const Batch &b) {
    // An empty optional sorts first: right for the ETA, but stock that never expires goes last.
    const auto rank = [](const Batch &batch) {
        return std::tuple{batch.eta, !batch.expiry, batch.expiry, batch.number};
    };
    return rank(a) < rank(b);
}

} // namespace allot
