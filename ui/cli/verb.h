#pragma once

#include <QCoreApplication>
#include <QString>

#include <cstdint>
#include <functional>
#include <vector>

namespace allot::cli {

class Call;

/// The translation context of allot-cli.
class Cli {
    Q_DECLARE_TR_FUNCTIONS(Cli)
};

enum class ExitCode : std::uint8_t { Done = 0, Refused = 1, Usage = 2, Storage = 3 };

/// Thrown to end the program. The message, if any, goes to stderr.
struct Exit {
    ExitCode code;
    QString message;
};

struct Option {
    QString name;  ///< Without the dashes.
    QString value; ///< Its placeholder in the help, such as "DATE". Empty for a flag.
    QString help;
    bool repeatable = false;
    bool required = false;
};

/// A command of allot-cli.
struct Verb {
    enum class Effect : std::uint8_t {
        Reads,   ///< A missing database is an error.
        Changes, ///< Creates a missing database, and takes --dry-run.
    };

    QString name;
    QString arguments; ///< As "REF [SKU]" or "ORDER...", which also says how many there may be.
    QString summary;
    std::vector<Option> options;
    Effect effect = Effect::Changes;
    std::function<void(Call &)> run;
    bool draws = false; ///< It needs fonts, and so a QGuiApplication, though no display.
};

// One list for each file in commands/.
[[nodiscard]] std::vector<Verb> adminVerbs();
[[nodiscard]] std::vector<Verb> buyingVerbs();
[[nodiscard]] std::vector<Verb> dispatchingVerbs();
[[nodiscard]] std::vector<Verb> exportingVerbs();
[[nodiscard]] std::vector<Verb> historyVerbs();
[[nodiscard]] std::vector<Verb> importingVerbs();
[[nodiscard]] std::vector<Verb> orderVerbs();
[[nodiscard]] std::vector<Verb> pickingVerbs();
[[nodiscard]] std::vector<Verb> planningVerbs();
[[nodiscard]] std::vector<Verb> printingVerbs();
[[nodiscard]] std::vector<Verb> productVerbs();
[[nodiscard]] std::vector<Verb> receivingVerbs();
[[nodiscard]] std::vector<Verb> settingsVerbs();
[[nodiscard]] std::vector<Verb> stockVerbs();
[[nodiscard]] std::vector<Verb> stocktakingVerbs();

} // namespace allot::cli
