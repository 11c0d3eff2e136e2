#include "ui/cli/verb.h"

namespace allot::cli {

std::vector<Verb> adminVerbs() {
    return {};
}

} // namespace allot::cli
