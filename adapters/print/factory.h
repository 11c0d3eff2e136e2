#pragma once

#include <memory>

namespace allot {

class Documents;

[[nodiscard]] std::shared_ptr<Documents> makeDocuments();

} // namespace allot
