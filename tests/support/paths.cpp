#include "tests/support/paths.h"

#include <filesystem>

namespace allot::test {

std::string sourcePath(std::string_view relative) {
    return std::filesystem::path{ALLOT_SOURCE_DIR} / relative;
}

std::string buildPath(std::string_view relative) {
    return std::filesystem::path{ALLOT_BINARY_DIR} / relative;
}

std::optional<std::string> sharedPath(std::string_view relative) {
    const std::string path =
        std::filesystem::path{ALLOT_SOURCE_DIR}.parent_path() / "shared" / relative;
    return std::filesystem::exists(path) ? std::optional{path} : std::nullopt;
}

} // namespace allot::test
