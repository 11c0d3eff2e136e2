#pragma once

#include "app/ports/table_reader.h"

#include <memory>

class QIODevice;

namespace allot::files {

// Both take a device that is open and can seek, and throw FileError.

[[nodiscard]] std::unique_ptr<TableReader> makeTextReader(std::unique_ptr<QIODevice> device,
                                                          const TableSource &source,
                                                          const Progress &progress);

[[nodiscard]] std::unique_ptr<TableReader> makeWorkbookReader(std::unique_ptr<QIODevice> device,
                                                              const Progress &progress);

} // namespace allot::files
