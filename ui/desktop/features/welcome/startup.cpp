#include "ui/desktop/features/welcome/startup.h"

#include "app/ports/queries.h"
#include "ui/desktop/features/welcome/sample_warehouse.h"
#include "ui/desktop/features/welcome/welcome_page.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <QFile>

namespace allot::desktop {

namespace {

constexpr auto screenName = "welcome";

Result<> fillWithSample(JobContext &context) {
    for (const Command &command : sampleWarehouse(context.today)) {
        if (const auto outcome = context.bus.send(command); !outcome)
            return fail(outcome.error());
    }
    return {};
}

class WelcomePresenter final : public QObject {
public:
    explicit WelcomePresenter(Shell &shell)
        : QObject(shell.window()), m_shell(shell), m_backend(shell.backend()) {
        m_trySample = shell.addAction({.name = "trySample",
                                       .text = Tr::tr("Try &sample data"),
                                       .icon = "flask-conical",
                                       .needs = Permission::Anyone,
                                       .menu = Menu::Help,
                                       .position = 200},
                                      [this] { openSample(); });
        m_page = new WelcomePage(shell.action("importShipments"), shell.action("importOrders"),
                                 m_trySample);
        shell.addScreen({screenName, Tr::tr("Welcome")}, m_page);
        shell.showScreen(screenName);

        for (const char *firstStep : {"importShipments", "importOrders", "addBatch", "newOrder"})
            connect(shell.action(firstStep), &QAction::triggered, this,
                    &WelcomePresenter::saveRule);
        connect(&shell, &Shell::fileDropped, this, &WelcomePresenter::saveRule);
        connect(&m_backend, &Backend::settingsChanged, this, [this] {
            if (std::exchange(m_storedRule, storedRule()) != storedRule())
                m_page->setRule(m_storedRule);
        });
        connect(&m_backend, &Backend::opened, this, &WelcomePresenter::opened);
        connect(&m_backend, &Backend::closed, this, [this] { showNothingOpen({}); });
        connect(&m_backend, &Backend::openFailed, this,
                [this](const DatabaseAddress &, const Error &error) {
                    if (m_backend.database())
                        m_shell.showResult({wording::describe(error), Tone::Bad});
                    else
                        showNothingOpen(wording::describe(error));
                });
        connect(&m_backend, &Backend::commandDone, this, [this](const Outcome &outcome) {
            const auto action = outcome.act.action;
            if (isShown() && (action == Action::ImportShipments || action == Action::AddBatch))
                m_shell.showScreen("batches");
        });
        connect(&m_backend, &Backend::changed, this, [this] {
            if (isShown())
                chooseScreen();
        });
    }

private:
    [[nodiscard]] bool isShown() const { return m_shell.currentScreen() == screenName; }

    [[nodiscard]] bool isInSample() const {
        const ConnectedDatabase *open = m_backend.database();
        return open && open->address.location == m_shell.sampleAddress().location;
    }

    [[nodiscard]] AllocationRule storedRule() const {
        return m_backend.database()->settings.allocation.rule;
    }

    /// The offer is taken up with the first step, so that merely opening a warehouse writes
    /// nothing, and Undo finds that step first.
    void saveRule() {
        if (isShown() && m_isEmpty && m_shell.permission() == Permission::Manager &&
            m_page->rule() != storedRule())
            sendAtOnce(m_shell, ChangeSettings{.rule = m_page->rule()});
    }

    void opened() {
        m_isEmpty = false;
        m_storedRule = storedRule();
        m_page->setRule(AllocationRule::Flexible);
        m_trySample->setAvailable(!isInSample());
        if (isInSample()) {
            m_shell.showBanner(
                "sample",
                {Tr::tr("This is sample data. Try anything: your own warehouse is not affected."),
                 Tone::Info,
                 {{"resetSample", Tr::tr("Start it afresh"), [this] { resetSample(); }},
                  {"leaveSample", Tr::tr("Back to my warehouse"),
                   [this] { m_shell.openWarehouse(m_ownAddress); }}}});
        } else {
            m_ownAddress = m_backend.database()->address;
            m_shell.hideBanner("sample");
        }
        chooseScreen();
    }

    void chooseScreen() {
        const JobQueue queue = isInSample() ? JobQueue::Commands : JobQueue::Reads;
        m_backend.run(
            queue, this,
            [fills = isInSample()](JobContext &context) -> Result<bool> {
                if (!context.database.queries().isEmpty())
                    return false;
                return fills ? fillWithSample(context).map([] { return false; }) : true;
            },
            [this, queue](const Result<bool> &isEmpty) {
                if (!isEmpty)
                    m_shell.showResult({wording::describe(isEmpty.error()), Tone::Bad});
                m_isEmpty = isEmpty.value_or(false);
                if (m_isEmpty) {
                    m_page->setOffersRule(m_shell.permission() == Permission::Manager);
                    m_page->showFirstSteps();
                    return m_shell.showScreen(screenName);
                }
                if (isShown())
                    m_shell.showLastScreen();
                if (queue == JobQueue::Commands)
                    emit m_backend.changed();
            });
    }

    void showNothingOpen(const QString &reason) {
        QList<QAction *> remedies{m_shell.action("openDatabase"), m_shell.action("connectDatabase"),
                                  m_trySample};
        remedies.removeAll(nullptr);
        m_trySample->setAvailable(true);
        m_shell.hideBanner("sample");
        m_page->showFailure(reason, remedies);
        m_shell.showScreen(screenName);
    }

    void openSample() { m_backend.open(m_shell.sampleAddress(), OpenMode::CreateIfMissing); }

    void resetSample() {
        m_backend.close(this, [this] {
            m_backend.runOffThread(
                this,
                [path = wording::text(m_shell.sampleAddress().location)](const Progress &) {
                    for (const char *suffix : {"-wal", "-shm", ""})
                        QFile::remove(path + suffix);
                },
                [this](const Result<> &) { openSample(); });
        });
        m_page->showOpening();
    }

    Shell &m_shell;
    Backend &m_backend;
    ShellAction *m_trySample;
    WelcomePage *m_page;
    std::optional<DatabaseAddress> m_ownAddress;
    AllocationRule m_storedRule = AllocationRule::Whole;
    bool m_isEmpty = false;
};

} // namespace

void installWelcome(Shell &shell) {
    new WelcomePresenter(shell);
}

} // namespace allot::desktop
