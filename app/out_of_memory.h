#pragma once

#include <string>

// Running out of memory is a std::bad_alloc, which rolls a command back like any other failure.

namespace allot {

/// The exit code of a program that cannot go on, as for any other failure of the machine.
inline constexpr int outOfMemoryExitCode = 3;

/// Where that exception cannot be caught, as in a destructor, makes the program print its last
/// words and exit instead of aborting. Call it first in main().
void prepareForOutOfMemory();

/// Gives the last words ahead of time, since there will be no memory to translate them with.
void setOutOfMemoryLastWords(std::string words);

} // namespace allot
