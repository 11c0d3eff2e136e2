#pragma once

#include "ui/cli/verb.h"

#include <QStringList>

#include <map>
#include <span>

namespace allot::cli {

/// The words that the program was given, sorted out. QCommandLineParser would take a quantity of
/// -350 for an unknown option, where the user should be told what is wrong with the quantity.
struct CommandLine {
    const Verb *verb = nullptr; ///< Null only with --help or --version.
    QStringList arguments;
    std::map<QString, QStringList> options;

    [[nodiscard]] bool has(const QString &option) const { return options.contains(option); }
};

/// Throws Exit for wrong usage. After `--`, every word is an argument.
[[nodiscard]] CommandLine parse(const QStringList &words, std::span<const Verb> verbs);

[[nodiscard]] QString helpFor(std::span<const Verb> verbs);
[[nodiscard]] QString helpFor(const Verb &verb);

} // namespace allot::cli
