#include "ui/cli/commands/command_verb.h"

#include <algorithm>

namespace allot::cli {

Verb sending(QString name, QString arguments, QString summary, std::vector<Option> options,
             Command (*commandOf)(Call &)) {
    return {std::move(name),       std::move(arguments),
            std::move(summary),    std::move(options),
            Verb::Effect::Changes, [commandOf](Call &call) { call.sendAndPrint(commandOf(call)); }};
}

void requireAnyOf(const Call &call, const QStringList &options) {
    if (std::ranges::none_of(options, [&](const QString &option) { return call.has(option); }))
        throw Exit{ExitCode::Usage,
                   Cli::tr("Give at least one of: %1.").arg("--" + options.join(", --"))};
}

Option pdfOption() {
    return {.name = "output",
            .value = "FILE.pdf",
            .help = Cli::tr("The PDF to write."),
            .required = true};
}

/// Insisting on the suffix keeps a slip of the hand from overwriting another kind of file.
QString pdfPathOf(const Call &call) {
    QString path = call.value("output").value();
    if (!path.endsWith(u".pdf", Qt::CaseInsensitive))
        throw Exit{ExitCode::Usage, Cli::tr("--output must end in .pdf: “%1” does not.").arg(path)};
    return path;
}

Option locationOption() {
    return {"location", "TEXT", Cli::tr("Its place on the shelves.")};
}

Option expiryOption() {
    return {"expiry", "DATE", Cli::tr("The last day on which it is good.")};
}

Option lotOption() {
    return {"lot", "TEXT", Cli::tr("The supplier's lot.")};
}

} // namespace allot::cli
