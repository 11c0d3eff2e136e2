#include "ui/desktop/features/history/undo_action.h"

#include "ui/desktop/features/history/destinations.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

namespace {

/// Where the Show button goes. For an outcome with delays, that is its history entry, which lists
/// the delayed lines.
Destination bestViewOf(const Outcome &outcome) {
    const auto subject = destinationFor(outcome.act);
    if (!subject || outcome.hasDelays())
        return *outcome.entry;
    const bool hidesMoves = std::holds_alternative<BatchKey>(*subject) && !outcome.moves.empty();
    return hidesMoves ? Destination(*outcome.entry) : *subject;
}

/// There is no redo, so only a change that was made in this window is undone without a question.
class UndoPresenter final : public QObject {
public:
    explicit UndoPresenter(Shell &shell) : QObject(shell.window()), m_shell(shell) {
        connect(&shell.backend(), &Backend::commandDone, this, &UndoPresenter::showOutcome);
        connect(&shell.backend(), &Backend::opened, this, [this] { m_madeHere.clear(); });
    }

    void undo() {
        if (m_undoing.isPending())
            return;
        m_shell.showResult({Tr::tr("Undoing…")});
        const auto answered = [this](const Result<Outcome> &outcome) {
            if (!outcome)
                refused(outcome.error());
            else if (!outcome->entry)
                ask(*outcome->undone);
        };
        m_undoing = m_madeHere.empty() ? m_shell.backend().preview(Undo{}, this, answered)
                                       : m_shell.backend().send(Undo{.seen = m_madeHere.back()}, {},
                                                                this, answered);
    }

private:
    void showOutcome(const Outcome &outcome) {
        if (!outcome.toPutBack.empty())
            return m_shell.showResult(
                {wording::describe(outcome.toPutBack.front()), Tone::Warning});
        if (!outcome.changed && outcome.act.action == Action::Pick)
            return; // A pick list was ticked, put down or reopened.
        Message message{wording::describe(outcome), outcome.changed ? Tone::Good : Tone::Info};
        if (outcome.undone) {
            std::erase(m_madeHere, outcome.undone->id);
        } else if (outcome.entry) {
            m_madeHere.push_back(*outcome.entry);
            const auto show = [this,
                               isOfBatches = outcome.act.action == Action::ImportShipments &&
                                             !outcome.hasDelays(),
                               destination = bestViewOf(outcome)] {
                isOfBatches ? m_shell.showScreen("batches") : m_shell.goTo(destination);
            };
            message.buttons = {{"resultShow", Tr::tr("Show"), show},
                               {"resultUndo", Tr::tr("Undo"), [this] { undo(); }}};
        }
        m_shell.showResult(message);
    }

    void refused(const Error &error) {
        using enum UndoRefusal::Cause;
        const auto *refusal = std::get_if<UndoRefusal>(&error);
        if (refusal && refusal->cause == NotTheLast)
            m_madeHere.clear();
        if (refusal && (refusal->cause == Physical || refusal->cause == NotTheLast))
            return ask(*refusal->entry, refusal->cause == Physical);
        const bool isHarmless = refusal && refusal->cause == NothingToUndo;
        m_shell.showResult({wording::describe(error), isHarmless ? Tone::Info : Tone::Bad});
    }

    void ask(const HistoryEntry &entry, bool isPhysical = false) {
        m_shell.showResult({});
        QString question = Tr::tr("Take back “%1”, of %2?")
                               .arg(wording::describe(entry.act), wording::text(entry.at));
        if (isPhysical)
            question = wording::paragraph(
                {question, Tr::tr("It records work with real goods. Undo it only if that work "
                                  "did not happen as recorded.")});
        auto *dialog = new CommandDialog(m_shell, {.name = "undoDialog",
                                                   .title = Tr::tr("Undo"),
                                                   .subject = question,
                                                   .confirm = Tr::tr("Undo"),
                                                   .dismiss = Tr::tr("Keep it")});
        dialog->ask([id = entry.id] { return Undo{true, id}; });
    }

    Shell &m_shell;
    std::vector<EntryId> m_madeHere;
    Ticket m_undoing;
};

} // namespace

void installUndo(Shell &shell) {
    auto *presenter = new UndoPresenter(shell);
    shell.addAction({.name = "undo",
                     .text = Tr::tr("&Undo last change"),
                     .icon = "undo-2",
                     .shortcut = QKeySequence::Undo,
                     .menu = Menu::Edit,
                     .position = 10,
                     .button = 20,
                     .shortText = Tr::tr("Undo")},
                    [presenter] { presenter->undo(); });
}

} // namespace allot::desktop
