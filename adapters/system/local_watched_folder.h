#pragma once

#include "app/ports/watched_folder.h"

namespace allot {

[[nodiscard]] std::unique_ptr<WatchedFolder> makeWatchedFolder(const std::string &path);

} // namespace allot
