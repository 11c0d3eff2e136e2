#include "ui/cli/program.h"

#include "ui/cli/call.h"
#include "ui/wording/language.h"

#include <algorithm>
#include <iterator>

namespace allot::cli {
namespace {

std::vector<Verb> allVerbs() {
    std::vector<Verb> verbs;
    for (const auto list :
         {importingVerbs, stockVerbs, orderVerbs, receivingVerbs, pickingVerbs, dispatchingVerbs,
          stocktakingVerbs, productVerbs, buyingVerbs, planningVerbs, historyVerbs, printingVerbs,
          exportingVerbs, settingsVerbs, adminVerbs})
        std::ranges::move(list(), std::back_inserter(verbs));
    return verbs;
}

void runVerb(const QStringList &words, const Services &services) {
    const auto verbs = allVerbs();
    const CommandLine line = parse(words, verbs);
    if (line.has("help"))
        return say(line.verb ? helpFor(*line.verb) : helpFor(verbs));
    if (line.has("version"))
        return say("allot-cli " + QCoreApplication::applicationVersion());
    try {
        Call call{line, services};
        line.verb->run(call);
    } catch (const std::exception &) {
        stop(currentError());
    }
}

} // namespace

bool needsFonts(const QStringList &words) {
    return std::ranges::any_of(
        allVerbs(), [&](const Verb &verb) { return verb.draws && words.contains(verb.name); });
}

int run(const QStringList &words, const Services &services) {
    wording::installLanguage(qEnvironmentVariable("ALLOT_LANGUAGE"));
    try {
        runVerb(words, services);
        return static_cast<int>(ExitCode::Done);
    } catch (const Exit &exit) {
        if (!exit.message.isEmpty())
            warn("allot-cli: " + exit.message);
        return static_cast<int>(exit.code);
    }
}

} // namespace allot::cli
