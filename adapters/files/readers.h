#pragma once

#include "adapters/files/package.h"
#include "app/ports/table_reader.h"

#include <memory>

class QIODevice;

namespace allot::files {

// A device must be open and able to seek. Each function throws FileError.

[[nodiscard]] std::unique_ptr<TableReader> makeTextReader(std::unique_ptr<QIODevice> device,
                                                          const TableSource &source,
                                                          const Progress &progress);

[[nodiscard]] std::unique_ptr<TableReader> makeWorkbookReader(Package package,
                                                              const Progress &progress);
[[nodiscard]] std::unique_ptr<TableReader> makeOpenDocumentReader(Package package,
                                                                  const Progress &progress);
[[nodiscard]] std::unique_ptr<TableReader> makeOldExcelReader(std::unique_ptr<QIODevice> device);

} // namespace allot::files
