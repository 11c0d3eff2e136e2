#include "ui/cli/commands/import_watching.h"

#include "app/importing/file_news.h"
#include "app/importing/watching/folder_watch.h"
#include "app/ports/clock.h"
#include "app/ports/database.h"
#include "app/ports/news_log.h"
#include "app/ports/queries.h"
#include "app/ports/store.h"
#include "ui/cli/call.h"
#include "ui/wording/importing.h"
#include "ui/wording/wording.h"

#include <QFileInfo>

#include <iostream>

namespace allot::cli {
namespace {

/// One run of `watch`.
class Watcher {
public:
    explicit Watcher(Call &call)
        : m_call(call), m_clock(*call.services().clock),
          m_watch(call.services().openWatchedFolder(call.arguments().at(0).toStdString()),
                  call.services().files, call.has("create-products")) {}

    /// What has arrived gets the time to prove complete. A file that goes on growing is left.
    void runOnce() {
        FolderWatch::Look last = look();
        while (!last.hadTurn) {
            m_clock.wait(pause);
            last = look();
        }
        if (last.waiting > 0) {
            m_clock.wait(FolderWatch::settlingTime + pause);
            for (last = look(); !last.hadTurn; last = look())
                m_clock.wait(pause);
        }
        if (last.waiting > 0)
            warn(Cli::tr("Left %Ln file(s) that may not be complete yet.", nullptr, last.waiting));
        exitIfFailed();
    }

    /// Outlasts a server or a share that is away for a while, once it has worked at all.
    [[noreturn]] void runForever() {
        look();
        for (QString trouble;;) {
            m_clock.wait(trouble.isEmpty() ? 4 * pause : 40 * pause);
            const Result<FolderWatch::Look> looked = attempt([this] { return look(); });
            const QString now = looked ? QString{} : wording::describe(looked.error());
            if (std::exchange(trouble, now) != now && !looked)
                warn(now);
        }
    }

    void tryOut() {
        m_failed = m_watch.tryOut(deskOn(m_call.calendar())).failed;
        exitIfFailed();
    }

private:
    static constexpr std::chrono::milliseconds pause{250};

    FolderWatch::Desk deskOn(const Calendar &calendar) {
        return {m_call.database(), calendar,
                [this](const Command &command, const SendOptions &options) {
                    return m_call.send(command, options);
                },
                [](const WatchedImport &result) {
                    const QString text = wording::describe(result);
                    (result.isDone() ? say : warn)(wording::text(result.file.name) + ": " + text);
                    std::cout.flush();
                    return text.toStdString();
                }};
    }

    FolderWatch::Look look() {
        const Calendar calendar{m_clock, m_call.database().queries().settings().timeZone};
        const FolderWatch::Look look = m_watch.look(deskOn(calendar), m_clock.now());
        m_failed += look.failed;
        return look;
    }

    void exitIfFailed() const {
        if (m_failed > 0)
            throw Exit{ExitCode::Refused,
                       Cli::tr("%Ln file(s) could not be imported.", nullptr, m_failed)};
    }

    Call &m_call;
    const Clock &m_clock;
    FolderWatch m_watch;
    int m_failed = 0;
};

void watchFolder(Call &call) {
    if (const QString &folder = call.arguments().at(0); !QFileInfo{folder}.isDir())
        throw Exit{ExitCode::Refused,
                   Cli::tr("There is no folder %1. Create it first.").arg(folder)};
    Watcher watcher{call};
    if (call.isDryRun())
        watcher.tryOut();
    else if (call.has("once"))
        watcher.runOnce();
    else
        watcher.runForever();
}

void settle(Call &call) {
    std::vector<std::string> ids;
    for (const QString &id : call.arguments())
        ids.push_back(id.toLower().toStdString());
    Store &store = call.database().store();
    const std::vector<FileNews> all = store.begin(Access::Snapshot)->news().all();
    QStringList settled;
    for (const std::string &id : ids) {
        const auto news = std::ranges::find(all, id, &FileNews::id);
        if (news == all.end())
            throw Exit{ExitCode::Refused,
                       Cli::tr("There is no news “%1”. The ids are in: export news")
                           .arg(wording::text(id))};
        settled << wording::describe(*news);
    }
    if (!call.isDryRun())
        settleNews(store, ids, !call.has("reopen"));
    say(settled.join(u'\n'));
}

} // namespace

Verb watchVerb() {
    return {
        .name = "watch",
        .arguments = "FOLDER",
        .summary = Cli::tr("Import the files that arrive in a folder, and write the shop's."),
        .options = {{"once", "", Cli::tr("Import what is there, and end.")},
                    {"create-products", "", Cli::tr("Keep lines of unknown SKUs as backorders.")}},
        .run = watchFolder};
}

Verb settleVerb() {
    return {.name = "settle",
            .arguments = "ID...",
            .summary = Cli::tr("Take a file's news off Attention."),
            .options = {{"reopen", "", Cli::tr("Put it back.")}},
            .run = settle};
}

} // namespace allot::cli
