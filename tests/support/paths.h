#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace allot::test {

/// A file of the checkout.
[[nodiscard]] std::string sourcePath(std::string_view relative);
/// A file of the build folder, such as "bin/allot-cli".
[[nodiscard]] std::string buildPath(std::string_view relative);
/// A file of the `shared` folder beside the checkout, such as "real/README.md". It is no part of
/// the project: a test that finds nothing skips, and says so.
[[nodiscard]] std::optional<std::string> sharedPath(std::string_view relative);

} // namespace allot::test
