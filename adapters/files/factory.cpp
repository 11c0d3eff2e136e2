#include "adapters/files/factory.h"

namespace allot {

std::shared_ptr<TableFiles> makeTableFiles() {
    return nullptr;
}

} // namespace allot
