#include "adapters/solver/cbc_planner.h"

/// The one symbol that the module exports; see lazy_planner.h.
extern "C" [[gnu::visibility("default")]] const allot::Planner *allotPlanner() {
    static const allot::CbcPlanner planner;
    return &planner;
}
