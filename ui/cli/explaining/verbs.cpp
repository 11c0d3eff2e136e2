#include "ui/cli/verb.h"

namespace allot::cli {

std::vector<Verb> explainingVerbs() {
    return {};
}

} // namespace allot::cli
