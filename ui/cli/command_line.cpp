#include "ui/cli/command_line.h"

#include <algorithm>

namespace allot::cli {
namespace {

std::vector<Option> optionsOf(const Verb *verb) {
    std::vector<Option> options = verb ? verb->options : std::vector<Option>{};
    if (verb && verb->effect == Verb::Effect::Changes)
        options.push_back({"dry-run", {}, Cli::tr("Print what would happen, and save nothing.")});
    options.push_back({"db", "FILE|URL",
                       Cli::tr("A SQLite file, or postgresql://user@host:port/name. Otherwise "
                               "$ALLOT_DB, or else the database in your data folder.")});
    options.push_back({"help", {}, Cli::tr("Show this help.")});
    if (!verb)
        options.push_back({"version", {}, Cli::tr("Show the version.")});
    return options;
}

QString usageOf(const Verb &verb) {
    QString usage = verb.name + u' ' + verb.arguments;
    for (const Option &option : verb.options) {
        if (option.required)
            usage += " --" + option.name + u' ' + option.value;
    }
    return usage.simplified();
}

[[noreturn]] void misuse(const QString &problem, const Verb *verb) {
    const QString help = verb ? "allot-cli " + verb->name + " --help" : "allot-cli --help";
    throw Exit{ExitCode::Usage, problem + u'\n' + Cli::tr("For the usage, run: %1").arg(help)};
}

/// Takes the option at `index`, and its value.
void takeOption(CommandLine &line, const QStringList &words, qsizetype &index) {
    const QString word = words[index] == u"-h" ? QStringLiteral("--help") : words[index];
    const QString name = word.section(u'=', 0, 0).mid(2);
    const auto options = optionsOf(line.verb);
    const auto option = std::ranges::find(options, name, &Option::name);
    if (option == options.end())
        misuse(Cli::tr("Unknown option --%1.").arg(name), line.verb);
    if (line.has(name) && !option->repeatable)
        misuse(Cli::tr("The option --%1 is given twice.").arg(name), line.verb);

    const bool isJoined = word.contains(u'=');
    if (option->value.isEmpty() && isJoined)
        misuse(Cli::tr("The option --%1 takes no value.").arg(name), line.verb);
    if (option->value.isEmpty())
        line.options[name];
    else if (isJoined)
        line.options[name] << word.section(u'=', 1);
    else if (index + 1 < words.size() && !words[index + 1].startsWith(u"--"))
        line.options[name] << words[++index];
    else
        misuse(Cli::tr("The option --%1 needs a value: %2.").arg(name, option->value), line.verb);
}

void checkCompleteness(const CommandLine &line) {
    const Verb &verb = *line.verb;
    const QStringList names = verb.arguments.split(u' ', Qt::SkipEmptyParts);
    const auto least =
        std::ranges::count_if(names, [](const QString &name) { return !name.startsWith(u'['); });
    const bool tooMany = line.arguments.size() > names.size() && !verb.arguments.contains(u"...");
    const bool lacksOption = std::ranges::any_of(verb.options, [&](const Option &option) {
        return option.required && !line.has(option.name);
    });
    if (line.arguments.size() < least || tooMany || lacksOption)
        misuse(Cli::tr("Expected: %1").arg(usageOf(verb)), &verb);
}

QString twoColumns(const QString &left, const QString &right) {
    constexpr int width = 30;
    const QString gap =
        left.size() < width ? QString{width - left.size(), u' '} : u'\n' + QString{width + 2, u' '};
    return "  " + left + gap + right + u'\n';
}

QString describeOptions(const Verb *verb) {
    QString text = Cli::tr("Options:") + u'\n';
    for (const Option &option : optionsOf(verb))
        text += twoColumns(QStringLiteral("--%1 %2").arg(option.name, option.value).trimmed(),
                           option.help);
    return text;
}

} // namespace

CommandLine parse(const QStringList &words, std::span<const Verb> verbs) {
    CommandLine line;
    bool optionsEnded = false;
    bool isDryRun = false;
    for (qsizetype index = 0; index < words.size(); ++index) {
        const QString &word = words[index];
        if (!optionsEnded && word == u"--") {
            optionsEnded = true;
        } else if (!line.verb && word == u"--dry-run") {
            isDryRun = true;
        } else if (!optionsEnded && (word.startsWith(u"--") || word == u"-h")) {
            takeOption(line, words, index);
        } else if (line.verb) {
            line.arguments << word;
        } else if (word == u"help") {
            line.options["help"];
        } else if (const auto verb = std::ranges::find(verbs, word, &Verb::name);
                   verb != verbs.end()) {
            line.verb = &*verb;
        } else {
            // What follows a colon may be the password of a misplaced address.
            misuse(Cli::tr("Unknown command “%1”.").arg(word.section(u':', 0, 0)), nullptr);
        }
    }
    if (line.has("help") || line.has("version"))
        return line;
    if (!line.verb)
        misuse(Cli::tr("No command was given."), nullptr);
    if (qsizetype first = 0; isDryRun)
        takeOption(line, {"--dry-run"}, first);
    checkCompleteness(line);
    return line;
}

QString helpFor(std::span<const Verb> verbs) {
    QString text = Cli::tr("Usage: allot-cli [--db FILE|URL] COMMAND ...") + "\n\n" +
                   Cli::tr("Commands:") + u'\n';
    for (const Verb &verb : verbs)
        text += twoColumns(usageOf(verb), verb.summary);
    return text + u'\n' + describeOptions(nullptr) + u'\n' +
           Cli::tr("Each command has its own --help. Exit codes: 0 done, 1 refused, 2 wrong usage, "
                   "3 the database or disk failed.");
}

QString helpFor(const Verb &verb) {
    return Cli::tr("Usage: allot-cli %1").arg(usageOf(verb)) + "\n\n" + verb.summary + "\n\n" +
           describeOptions(&verb).trimmed();
}

} // namespace allot::cli
