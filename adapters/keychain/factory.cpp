#include "adapters/keychain/factory.h"

namespace allot {

std::shared_ptr<Secrets> makeSecrets() {
    return nullptr;
}

} // namespace allot
