#pragma once

#include <memory>

namespace allot {

class TableFiles;

[[nodiscard]] std::shared_ptr<TableFiles> makeTableFiles();

} // namespace allot
