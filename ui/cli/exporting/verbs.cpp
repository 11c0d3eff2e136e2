#include "ui/cli/verb.h"

namespace allot::cli {

std::vector<Verb> exportingVerbs() {
    return {};
}

} // namespace allot::cli
