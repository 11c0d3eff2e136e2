#pragma once

/// The only calls that Qt and standard C++ do not cover.
namespace allot::platform {

[[nodiscard]] bool errorsGoToTerminal();

/// Makes a write past a file size limit fail like one to a full disk, so that it can be rolled
/// back and reported, rather than kill the process.
void surviveFileSizeLimits();

} // namespace allot::platform
