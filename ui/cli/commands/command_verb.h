#pragma once

#include "ui/cli/call.h"

#include <vector>

namespace allot::cli {

/// A verb that sends one command, and prints the lines that it moved.
[[nodiscard]] Verb sending(QString name, QString arguments, QString summary,
                           std::vector<Option> options, Command (*commandOf)(Call &));

/// Throws Exit unless one of these options was given.
void requireAnyOf(const Call &call, const QStringList &options);

// The options that several verbs take.
[[nodiscard]] Option locationOption();
[[nodiscard]] Option expiryOption();
[[nodiscard]] Option lotOption();
[[nodiscard]] Option pdfOption();
/// The file that it names. Throws Exit unless that ends in .pdf.
[[nodiscard]] QString pdfPathOf(const Call &call);

} // namespace allot::cli
