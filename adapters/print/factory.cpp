#include "adapters/print/factory.h"

namespace allot {

std::shared_ptr<Documents> makeDocuments() {
    return nullptr;
}

} // namespace allot
