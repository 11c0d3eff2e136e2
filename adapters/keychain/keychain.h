#pragma once

#include <memory>

namespace allot {

class Secrets;

[[nodiscard]] std::shared_ptr<Secrets> makeSecrets();

} // namespace allot
