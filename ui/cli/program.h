#pragma once

#include "app/services.h"

#include <QStringList>

namespace allot::cli {

/// Whether these words, the program's arguments, need a QGuiApplication.
[[nodiscard]] bool needsFonts(const QStringList &words);

/// Runs allot-cli, and returns its exit code.
[[nodiscard]] int run(const QStringList &words, const Services &services);

} // namespace allot::cli
