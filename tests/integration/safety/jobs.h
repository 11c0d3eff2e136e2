#pragma once

namespace allot::test {

// What safety_worker's `import` job does: this many files, each with this many new lines.
inline constexpr int importsPerJob = 3;
inline constexpr int linesPerImport = 600;

} // namespace allot::test
