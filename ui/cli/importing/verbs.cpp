#include "ui/cli/verb.h"

namespace allot::cli {

std::vector<Verb> importingVerbs() {
    return {};
}

} // namespace allot::cli
