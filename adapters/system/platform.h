#pragma once

#include <chrono>

/// The only calls that Qt and standard C++ do not cover.
namespace allot::platform {

[[nodiscard]] bool errorsGoToTerminal();

/// Makes a write past a file size limit fail like one to a full disk, so that it can be rolled
/// back and reported, rather than kill the process.
void surviveFileSizeLimits();

enum class SocketUse : bool { Reading, Writing };

/// Returns false if the time ran out before the socket was ready.
[[nodiscard]] bool waitForSocket(int socket, SocketUse use, std::chrono::milliseconds patience);

} // namespace allot::platform
