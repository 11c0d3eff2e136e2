#pragma once

#include <chrono>
#include <string>

/// The only calls that Qt and standard C++ do not cover.
namespace allot::platform {

[[nodiscard]] bool errorsGoToTerminal();

/// Makes a write past a file size limit fail like one to a full disk, so that it can be rolled
/// back and reported, rather than kill the process.
void surviveFileSizeLimits();

/// Locks an open file against other processes, until it is closed or this one ends in any way.
/// False if another has it locked.
[[nodiscard]] bool tryToLock(int file);

/// Only Linux tells, and only of the user's own files on a local disk. Otherwise it is false.
[[nodiscard]] bool isOpenForWriting(const std::string &path);

enum class SocketUse : bool { Reading, Writing };

/// Returns false if the time ran out before the socket was ready.
[[nodiscard]] bool waitForSocket(int socket, SocketUse use, std::chrono::milliseconds patience);

} // namespace allot::platform
