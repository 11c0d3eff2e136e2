#pragma once

#include "app/ports/table_files.h"

namespace allot::files {

[[nodiscard]] std::unique_ptr<TableWriter> makeCsvWriter(std::ostream &stream,
                                                         const std::vector<std::string> &header);
[[nodiscard]] std::unique_ptr<TableWriter> makeCsvWriter(const std::string &path,
                                                         const std::vector<std::string> &header);
[[nodiscard]] std::unique_ptr<TableWriter>
makeWorkbookWriter(const std::string &path, const std::vector<std::string> &header);

} // namespace allot::files
