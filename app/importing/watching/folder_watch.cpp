#include "app/importing/watching/folder_watch.h"

#include "app/calendar.h"
#include "app/history/history_queries.h"
#include "app/importing/watching/shop_tables.h"
#include "app/message_bus.h"
#include "app/ports/database.h"
#include "app/ports/import_profiles.h"
#include "app/ports/news_log.h"
#include "app/ports/queries.h"
#include "app/ports/store.h"
#include "app/ports/table_files.h"

#include <algorithm>

namespace allot {

FolderWatch::FolderWatch(std::unique_ptr<WatchedFolder> folder,
                         std::shared_ptr<const TableFiles> files, bool createsProducts)
    : m_folder(std::move(folder)), m_files(std::move(files)), m_createsProducts(createsProducts) {}

FolderWatch::Look FolderWatch::look(const Desk &desk, Timestamp now) {
    Look look;
    const std::shared_ptr<void> turn = m_folder->takeTurn();
    if (!turn)
        return look;
    look.hadTurn = true;
    for (const Arrival &claimed : m_folder->leftOver())
        take(desk, claimed, look);
    for (const Arrival &file : completeArrivals(now, look)) {
        // The files before it may have taken long enough for it to be written anew.
        const bool isFirst = look.done + look.failed == 0;
        if (!isFirst && std::ranges::count(m_folder->arrivals(), file) == 0)
            continue;
        if (const std::optional<Arrival> claimed = m_folder->claim(file))
            take(desk, *claimed, look);
    }
    look.changedAttention = forgetLostFiles(desk.database) || look.done + look.failed > 0;
    publish(desk);
    return look;
}

FolderWatch::Look FolderWatch::tryOut(const Desk &desk) {
    Look look{.hadTurn = true};
    for (const Arrival &file : m_folder->arrivals()) {
        const WatchedImport result = import(desk, file);
        desk.report(result);
        ++(result.isDone() ? look.done : look.failed);
    }
    return look;
}

/// Stock and shipments come before orders, which may name their products.
std::vector<Arrival> FolderWatch::completeArrivals(Timestamp now, Look &look) {
    std::vector<std::pair<Arrival, Timestamp>> seen;
    std::vector<Arrival> complete;
    for (const Arrival &file : m_folder->arrivals()) {
        // A file's own time may come from another clock, or have been copied with it.
        const auto before =
            std::ranges::find(m_seen, file, [](const auto &each) { return each.first; });
        const Timestamp since = before == m_seen.end() ? now : std::min(before->second, now);
        seen.emplace_back(file, since);
        if (now - since >= settlingTime && !file.isBeingWritten)
            complete.push_back(file);
        else
            ++look.waiting;
    }
    m_seen = std::move(seen);
    std::ranges::stable_partition(
        complete, [](const Arrival &file) { return file.kind != importing::ImportKind::Orders; });
    return complete;
}

WatchedImport FolderWatch::import(const Desk &desk, const Arrival &file) const {
    const importing::Request request{.source = {file.path},
                                     .kind = file.kind,
                                     .knownProfiles = desk.database.importProfiles().all()};
    WatchedImport result{file, importing::readFile(*m_files, request, desk.progress)};
    if (!result.reading || !result.reading->questions.empty() || !result.reading->badCells.empty())
        return result;
    const importing::Decisions decisions{.options = {.fileName = file.name},
                                         .createProducts = m_createsProducts};
    result.outcome = desk.send(importing::commandFor(*result.reading, decisions),
                               {.id = CommandId{file.claim}, .progress = desk.progress});
    return result;
}

void FolderWatch::take(const Desk &desk, const Arrival &claimed, Look &look) {
    Store &store = desk.database.store();
    if (store.begin(Access::Snapshot)->history().entryOf(CommandId{claimed.claim})) {
        m_folder->moveToDone(claimed);
        ++look.done;
        return;
    }

    // What is wrong with the warehouse, or a wish to stop, is no fault of the file.
    const auto isOfWarehouse = [](const Error &error) {
        const auto *storage = std::get_if<StorageError>(&error);
        return storage && storage->kind() != StorageError::Kind::OutOfMemory;
    };
    const Result<WatchedImport> tried = attempt([&] { return import(desk, claimed); });
    const WatchedImport result =
        tried ? *tried : WatchedImport{claimed, importing::Reading{}, fail(tried.error())};
    const Error *error = result.outcome && !result.isDone() ? &result.outcome->error() : nullptr;
    if (error && isOfWarehouse(*error))
        throw StorageError{std::get<StorageError>(*error)};
    if ((error && std::holds_alternative<Stopped>(*error)) ||
        (!result.reading && result.reading.error().cause() == FileError::Cause::Stopped))
        throw StorageError{StorageError::Kind::Interrupted};

    const std::string cause = desk.report(result);
    if (result.isDone()) {
        m_folder->moveToDone(claimed);
        ++look.done;
        return;
    }
    const FileNews waiting{.file = m_folder->failedPathFor(claimed),
                           .detail = std::string{importing::keyOf(claimed.kind)}};
    const std::unique_ptr<Transaction> transaction = store.begin(Access::Locking);
    transaction->news().remove(waiting.id()); // An earlier file of this name may have been settled.
    transaction->news().add(waiting);
    transaction->commit();
    m_folder->moveToFailed(claimed, cause);
    ++look.failed;
}

bool FolderWatch::forgetLostFiles(Database &database) {
    std::vector<FileNews> lost = database.queries().openNews();
    std::erase_if(lost, [&](const FileNews &news) {
        return news.cause || !m_folder->hasLostFailed(news.file);
    });
    if (lost.empty())
        return false;
    const std::unique_ptr<Transaction> transaction = database.store().begin(Access::Locking);
    for (const FileNews &news : lost)
        transaction->news().remove(news.id());
    transaction->commit();
    return true;
}

/// What may be sold changes with each entry of the history, and at midnight.
void FolderWatch::publish(const Desk &desk) {
    Queries &queries = desk.database.queries();
    const Date today = desk.calendar.today();
    // On a server an earlier entry may commit after a later one, which only their number shows.
    const std::pair state{queries.list(HistoryQuery{}, today)->count(), today};
    for (const ShopTable &table : {availabilityTable(), dispatchesTable()}) {
        const std::string name = std::string{table.name} + ".csv";
        if (m_published == state && m_folder->hasPublished(name))
            continue;
        m_folder->publish(name, [&](std::ostream &stream) {
            const std::unique_ptr<TableWriter> writer = m_files->print(stream, table.header);
            table.write(queries, desk.calendar, {}, *writer);
            writer->finish();
        });
    }
    m_published = state;
}

} // namespace allot
