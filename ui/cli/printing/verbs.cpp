#include "ui/cli/verb.h"

namespace allot::cli {

std::vector<Verb> printingVerbs() {
    return {};
}

} // namespace allot::cli
