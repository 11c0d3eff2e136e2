#include "ui/wording/importing.h"
#include "app/notices.h"
#include "app/ports/import_profiles.h"
#include "ui/cli/call.h"
#include "ui/cli/commands/import_options.h"
#include "ui/cli/commands/import_watching.h"
#include "ui/wording/wording.h"

#include <QFileInfo>

#include <algorithm>

namespace allot::cli {

using namespace importing;

namespace {

/// One run of an import command.
class Import {
public:
    Import(Call &call, ImportKind kind)
        : m_call(call), m_files(*call.services().files), m_path(call.arguments().at(0)),
          m_request(requestOf(call, kind)), m_decisions(decisionsOf(call)),
          m_rejectsPath(call.value("rejects")),
          m_profileToSave(profileNameOf(call, "save-profile")),
          m_databaseIsNew(!call.address().isServer() &&
                          !QFileInfo::exists(wording::text(call.address().location))) {}

    void run() {
        checkRejectsPath();
        loadProfiles();
        read();

        const bool skipsBadRows = m_decisions.options.skipBadRows;
        const bool lacksProducts = m_databaseIsNew && m_reading.orders &&
                                   !m_reading.orders->empty() && !m_decisions.createProducts;
        if (!skipsBadRows && (!m_reading.badCells.empty() || lacksProducts))
            refuse(refusedByRules());

        Result<Outcome> outcome = m_call.send(commandFor(m_reading, m_decisions),
                                              {.progress = m_call.progress(Cli::tr("Importing"))});
        if (const auto *refused = outcome ? nullptr : std::get_if<RowsRefused>(&outcome.error()))
            refuse(refused->rows);
        const Outcome done = valueOrStop(std::move(outcome));
        afterwards([&] { report(done); });
    }

private:
    /// Before anything is changed.
    void checkRejectsPath() const {
        if (!m_rejectsPath)
            return;
        const QFileInfo rejects{*m_rejectsPath};
        if (rejects == QFileInfo{m_path} ||
            rejects.absoluteFilePath() ==
                QFileInfo{wording::text(m_call.address().location)}.absoluteFilePath())
            throw Exit{ExitCode::Usage, Cli::tr("--rejects needs a file of its own.")};
        const auto neverFinished = m_files.create(m_rejectsPath->toStdString(), {});
    }

    void loadProfiles() {
        const std::optional<ProfileName> wanted = profileNameOf(m_call, "profile");
        if (!m_databaseIsNew && (wanted || !m_call.has("no-profile")))
            m_request.knownProfiles = m_call.database().importProfiles().all();
        if (!wanted)
            return;
        QStringList names;
        for (const Profile &profile : m_request.knownProfiles) {
            if (profile.kind != m_request.kind)
                continue;
            names << wording::text(profile.name);
            if (profile.name == *wanted)
                m_request.profile = profile;
        }
        if (m_request.profile)
            return;
        const QString known = names.isEmpty() ? Cli::tr("Save one with --save-profile.")
                                              : Cli::tr("There are: %1.").arg(names.join(", "));
        throw Exit{ExitCode::Refused, Cli::tr("There is no profile “%1” for such files. %2")
                                          .arg(wording::text(*wanted), known)};
    }

    template <class T>
    [[nodiscard]] T orRefuse(FileResult<T> result) const {
        if (!result)
            throw Exit{ExitCode::Refused, wording::describe(result.error(), m_path)};
        return std::move(*result);
    }

    void read() {
        m_reading = orRefuse(readFile(m_files, m_request, m_call.progress(Cli::tr("Reading"))));
        if (m_reading.questions.empty() && (m_reading.layout.known || !m_reading.closed.empty()))
            warn(wording::takenFor(m_reading));
        warnOfColumns();
        for (const QString &notice : wording::noticesOf(m_reading))
            warn(notice);

        const Layout &layout = m_reading.layout;
        for (const Question &question : m_reading.questions)
            warn(wording::paragraph(
                {wording::describe(question, layout), hintFor(question, layout)}));
        if (std::ranges::any_of(m_reading.questions, [](const Question &question) {
                return std::holds_alternative<WhichColumn>(question);
            }))
            warnOfHeaders();
        if (!m_reading.questions.empty())
            throw Exit{ExitCode::Refused, Cli::tr("Nothing was imported from %1.").arg(m_path)};

        if (m_decisions.options.cancelLeftOut && m_decisions.options.skipBadRows &&
            !m_reading.mayCancelLeftOut()) {
            warn(Cli::tr("--cancel-left-out could cancel what a bad row is about."));
            refuse(refusedByRules());
        }
    }

    /// Says which columns were taken, unless they have Allot's own headers.
    void warnOfColumns() const {
        const Layout &layout = m_reading.layout;
        QStringList taken;
        for (const auto &[field, column] : layout.columns) {
            if (layout.headers[column] != keyOf(field))
                taken << wording::text(keyOf(field)) + u'=' + wording::nameOfColumn(layout, column);
        }
        if (!taken.isEmpty())
            warn(Cli::tr("Columns: %1").arg(taken.join(", ")));
    }

    void warnOfHeaders() const {
        const Layout &layout = m_reading.layout;
        QStringList names;
        for (std::size_t column = 0; column < layout.headers.size(); ++column)
            names << wording::nameOfColumn(layout, column);
        warn(Cli::tr("The file has these columns: %1").arg(names.join(", ")));
    }

    /// So that one run lists every bad row. It leaves no empty database behind.
    [[nodiscard]] std::vector<ImportReport::Refused> refusedByRules() const {
        Decisions decisions = m_decisions;
        decisions.options.skipBadRows = true;
        const Command command = commandFor(m_reading, decisions);
        if (!m_databaseIsNew)
            return std::move(valueOrStop(m_call.bus().preview(command)).import->refused);

        const Services &services = m_call.services();
        const auto empty = services.openDatabase(m_call.address(), OpenMode::EmptyIfMissing, {});
        Notices notifications; // A preview gives none.
        MessageBus bus{empty->store(), *services.clock, notifications};
        return std::move(valueOrStop(bus.preview(command)).import->refused);
    }

    [[nodiscard]] std::vector<wording::RowProblem>
    listProblems(std::span<const ImportReport::Refused> refused) const {
        std::vector<wording::RowProblem> problems = wording::problemsOf(m_reading, refused);
        for (const wording::RowProblem &problem : problems)
            warn(wording::describe(problem, m_reading.layout));
        if (couldFillDown(m_reading))
            warn(Cli::tr(
                "With --fill-down, a row with no order or reference belongs to the one above."));
        if (countRefused<UnknownSku>(refused) > 0)
            warn(Cli::tr("With --create-products, lines of unknown SKUs become backorders."));
        if (std::ranges::any_of(refused, [](const auto &row) {
                return std::holds_alternative<UnitRefusal>(row.refusal);
            }))
            warn(Cli::tr(
                "Set a unit and a pack with change-product SKU --unit NAME --pack NAME=N."));
        if (countRefused<AmbiguousBatch>(refused) > 0)
            warn(Cli::tr("Say which batch a row means with --match ROW=REF or --match ROW=new."));
        return problems;
    }

    void saveRejected(std::span<const wording::RowProblem> problems) const {
        if (!m_rejectsPath)
            return;
        const SavedRejects saved = orRefuse(saveRejects(
            m_files, m_request, m_reading.layout, wording::rejectsOf(problems, *m_rejectsPath)));
        if (saved.cut.count > 0)
            warn(wording::describe(saved.cut));
    }

    [[noreturn]] void refuse(std::span<const ImportReport::Refused> refused) const {
        const std::vector<wording::RowProblem> problems = listProblems(refused);
        saveRejected(problems);
        QString message = Cli::tr("Nothing was imported, because of %Ln bad row(s).", nullptr,
                                  static_cast<int>(countBadRows(m_reading, refused)));
        if (!m_decisions.options.skipBadRows)
            message = wording::paragraph(
                {message, Cli::tr("With --skip-bad-rows, the good ones are imported.")});
        throw Exit{ExitCode::Refused, message};
    }

    void report(const Outcome &outcome) const {
        const ImportReport &report = *outcome.import;
        const std::vector<wording::RowProblem> problems = listProblems(report.refused);
        for (const QString &notice : wording::noticesOf(report))
            warn(notice);
        for (const ImportReport::LeftOut &leftOut : report.leftOut)
            warn(wording::describe(leftOut));
        if (!report.leftOut.empty())
            warn(m_decisions.options.cancelLeftOut
                     ? Cli::tr("What the file leaves out is cancelled.")
                     : Cli::tr("What the file leaves out is kept; --cancel-left-out cancels it."));

        for (const auto &[sku, before, after] : report.shelved) {
            if (before != after)
                warn(QStringLiteral("%1: %2 → %3")
                         .arg(wording::text(sku))
                         .arg(before.units())
                         .arg(after.units()));
        }
        say(wording::describe(outcome));
        say(Cli::tr("%1 new, %2 changed, %3 unchanged, %4 skipped; %5 units in all.")
                .arg(report.added)
                .arg(report.changed)
                .arg(report.unchanged)
                .arg(report.skippedRows)
                .arg(report.units.units()));

        afterwards([&] { saveRejected(problems); });
        if (m_profileToSave && !m_call.isDryRun())
            afterwards([&] {
                m_call.database().importProfiles().save(profileOf(m_reading, *m_profileToSave));
            });
    }

    /// The import is saved by now, so a further failure must not look as if it were not.
    static void afterwards(const std::function<void()> &step) {
        const QString sentence = Cli::tr("The import is done, but then this failed: %1");
        try {
            step();
        } catch (const Exit &exit) {
            warn(sentence.arg(exit.message));
        } catch (const StorageError &error) {
            warn(sentence.arg(wording::describe(error)));
        } catch (const std::bad_alloc &) {
            warn(sentence.arg(Cli::tr("There was not enough memory to report on it.")));
        }
    }

    Call &m_call;
    const TableFiles &m_files;
    QString m_path;
    Request m_request;
    Decisions m_decisions;
    std::optional<QString> m_rejectsPath;
    std::optional<ProfileName> m_profileToSave;
    bool m_databaseIsNew;
    Reading m_reading;
};

Verb importVerb(const QString &name, const QString &summary, ImportKind kind) {
    return {.name = name,
            .arguments = "FILE",
            .summary = summary,
            .options = importOptions(kind),
            .run = [kind](Call &call) {
                Import{call, kind}.run();
            }};
}

} // namespace

std::vector<Verb> importingVerbs() {
    return {
        importVerb("import-shipments", Cli::tr("Add or amend batches from a CSV or xlsx file."),
                   ImportKind::Shipments),
        importVerb("import-orders", Cli::tr("Add or amend order lines from a CSV or xlsx file."),
                   ImportKind::Orders),
        importVerb("import-stock", Cli::tr("Set the shelf stock of the products in a stock list."),
                   ImportKind::Stock),
        importVerb("import-products", Cli::tr("Add or change products from a list."),
                   ImportKind::Products),
        watchVerb(),
        settleVerb()};
}

} // namespace allot::cli
