#include "ui/desktop/framework/backend/backend.h"

#include "app/ports/clock.h"
#include "app/ports/queries.h"
#include "ui/desktop/framework/backend/pending_call.h"
#include "ui/desktop/framework/backend/worker.h"
#include "ui/wording/time_zone.h"
#include "ui/wording/wording.h"

#include <QDeadlineTimer>
#include <QThreadPool>

#include <algorithm>
#include <map>

namespace allot::desktop {

namespace {

using namespace std::chrono_literals;
using CallId = std::uint64_t;
using Work = std::function<std::optional<Error>(JobContext &)>;
using Task = std::function<std::optional<Error>(const CallFlags &, const Progress &)>;

constexpr auto progressInterval = 50ms;

const StorageError *storageErrorOf(const std::optional<Error> &error) {
    return error ? std::get_if<StorageError>(&*error) : nullptr;
}

/// One connection writes, one serves what the user is waiting for, and one does the rest.
JobQueue sharedOnAServer(JobQueue queue) {
    using enum JobQueue;
    if (queue == Previews || queue == Watching)
        return Reads;
    return queue == Hints || queue == LongJobs ? Background : queue;
}

bool isOutage(const StorageError &error) {
    using enum StorageError::Kind;
    return error.kind() == ConnectionLost || error.kind() == Unreachable ||
           error.kind() == CommitUnknown;
}

} // namespace

bool Ticket::isPending() const {
    const auto call = m_call.lock();
    return call && call->isWanted();
}

void Ticket::stop() const {
    if (const auto call = m_call.lock())
        call->flags->stopped = true;
}

void Ticket::cancel() const {
    stop();
    const auto call = m_call.lock();
    if (call && !call->flags->cancelled.exchange(true) && call->interrupt)
        call->interrupt();
}

void Ticket::onProgress(ProgressHandler handler) const {
    if (const auto call = m_call.lock())
        call->progress = std::move(handler);
}

class Backend::Private {
public:
    Private(Backend &backend, Services given) : q(backend), services(std::move(given)) {}
    ~Private() {
        for (const auto &[id, call] : calls)
            Ticket{call}.cancel();
        pool.waitForDone();
        workers.clear();
    }

    void onWindowThread(std::function<void()> task) const {
        QMetaObject::invokeMethod(&q, std::move(task), Qt::QueuedConnection);
    }

    /// Registers a call, and returns it with what another thread must run to answer it.
    std::pair<std::shared_ptr<PendingCall>, std::function<void()>>
    begin(QObject *receiver, Task task, ReplyHandler deliver) {
        const CallId id = ++lastCall;
        const auto call =
            std::make_shared<PendingCall>(PendingCall{receiver, receiver, std::move(deliver)});
        calls.emplace(id, call);
        return {call, [this, id, flags = call->flags, task = std::move(task)] {
                    std::optional<Error> error;
                    try {
                        error = flags->cancelled ? Stopped{} : task(*flags, progressOf(id, *flags));
                    } catch (...) {
                        error = currentError();
                    }
                    onWindowThread([this, id, error] { finish(id, error); });
                }};
    }

    Progress progressOf(CallId id, const CallFlags &flags) {
        const auto next = std::make_shared<QDeadlineTimer>();
        return [this, id, &flags, next](std::int64_t done, std::int64_t total) {
            if (next->hasExpired()) {
                next->setRemainingTime(progressInterval);
                onWindowThread([this, id, done, total] {
                    const auto call = calls.find(id);
                    if (call != calls.end() && call->second->wantsProgress())
                        call->second->progress(done, total);
                });
            }
            return !flags.stopped;
        };
    }

    void finish(CallId id, const std::optional<Error> &error) {
        // The call is removed first, so that its ticket is no longer pending during the reply.
        const PendingCall call = std::move(*calls.extract(id).mapped());
        if (error && !call.flags->cancelled)
            wording::log(*error);
        if (call.isWanted())
            call.reply(error);
    }

    Ticket postTo(const std::shared_ptr<Worker> &worker, bool isRead, QObject *receiver, Work work,
                  ReplyHandler deliver) {
        auto task = [worker = worker.get(), calendar = q.calendar(),
                     work = std::move(work)](const CallFlags &flags, const Progress &progress) {
            std::optional<Error> error;
            worker->use(flags, progress, [&](Database &database, MessageBus &bus) {
                JobContext context{database,         bus,      calendar,
                                   calendar.today(), progress, worker->notices()};
                error = work(context);
            });
            return error;
        };
        auto [call, answer] = begin(receiver, std::move(task), std::move(deliver));
        if (isRead) {
            call->interrupt = [this, weak = std::weak_ptr(worker), flags = call->flags] {
                pool.start([weak, flags] {
                    if (const auto running = weak.lock())
                        running->interrupt(*flags);
                });
            };
        }
        worker->post(std::move(answer));
        return Ticket{call};
    }

    std::shared_ptr<Worker> startWorker(const DatabaseAddress &address, OpenMode mode) {
        const auto worker = std::make_shared<Worker>(services, address, mode);
        connect(worker.get(), &QThread::finished, &q, [this, ended = worker.get()] {
            std::erase_if(workers, [&](const auto &each) { return each.get() == ended; });
            if (workers.empty()) {
                for (const auto &answer : std::exchange(awaitingClose, {}))
                    answer();
            }
        });
        return workers.emplace_back(worker);
    }

    /// Leaves the present database. Commands on their way are finished; reads are dropped.
    void leave() {
        for (const auto &[id, call] : calls) {
            if (call->interrupt)
                Ticket{call}.cancel();
        }
        for (const auto &[queue, worker] : std::exchange(queues, {}))
            worker->retire();
        warehouse.reset();
        wording::showTimesIn({});
        isOffline = false;
    }

    void noteHealth(const std::optional<Error> &error) {
        const StorageError *failure = storageErrorOf(error);
        if (failure)
            emit q.storageFailed(*failure);
        if (failure && isOutage(*failure) && !std::exchange(isOffline, true))
            emit q.connectionLost();
        else if (!error && std::exchange(isOffline, false))
            emit q.connectionRestored();
    }

    Backend &q;
    Services services;
    std::optional<ConnectedDatabase> warehouse;
    std::map<JobQueue, std::shared_ptr<Worker>> queues;
    std::vector<std::shared_ptr<Worker>> workers; ///< Includes those opening or retiring.
    std::vector<std::function<void()>> awaitingClose;
    std::map<CallId, std::shared_ptr<PendingCall>> calls;
    Ticket readingSettings;
    bool needsSettingsAgain = false;
    CallId lastCall = 0;
    int lastOpening = 0;
    bool isOffline = false;
    QThreadPool pool;
};

Backend::Backend(Services services, QObject *parent)
    : WarehouseService(parent), d(std::make_unique<Private>(*this, std::move(services))) {
    // The pool has spare threads, so that an interrupt never waits behind a long file read.
    d->pool.setMaxThreadCount(std::max(8, QThread::idealThreadCount()));
    connect(this, &Backend::changed, this, &Backend::readSettings);
}

Backend::~Backend() = default;

const Services &Backend::services() const {
    return d->services;
}

Calendar Backend::calendar() const {
    return {*d->services.clock, d->warehouse ? d->warehouse->settings.timeZone : TimeZone{}};
}

Date Backend::today() const {
    return calendar().today();
}

void Backend::readSettings() {
    // A read in progress is not restarted, or on a busy database none would ever finish.
    d->needsSettingsAgain = d->readingSettings.isPending();
    if (!d->warehouse || d->needsSettingsAgain)
        return;
    d->readingSettings = read(
        this,
        [](Queries &queries, Date) {
            return std::pair{queries.settings(), queries.featuresInUse()};
        },
        [this](const Result<std::pair<WarehouseSettings, FeaturesInUse>> &found) {
            if (found && std::exchange(d->warehouse->features, found->second) != found->second)
                emit featuresChanged();
            if (found && found->first != d->warehouse->settings) {
                const WarehouseSettings before =
                    std::exchange(d->warehouse->settings, found->first);
                wording::showTimesIn(found->first.timeZone);
                emit settingsChanged();
                if (before.timeZone != found->first.timeZone)
                    emit changed();
            }
            if (d->needsSettingsAgain)
                readSettings();
        });
}

const ConnectedDatabase *Backend::database() const {
    return d->warehouse ? &*d->warehouse : nullptr;
}

bool Backend::isIdle() const {
    return d->calls.empty();
}

void Backend::open(const DatabaseAddress &address, OpenMode mode) {
    open(address, mode, this, [this, address](const Result<> &result) {
        if (!result && !std::holds_alternative<Stopped>(result.error()))
            emit openFailed(address, result.error());
    });
}

void Backend::open(const DatabaseAddress &address, OpenMode mode, QObject *receiver,
                   Reply<void> reply) {
    const auto worker = d->startWorker(address, mode);
    auto [work, deliver] = erase<JobContext &>(
        [address](JobContext &context) {
            // A damaged warehouse must still open, so that the window can offer a backup.
            const auto settings = attempt([&] { return context.database.queries().settings(); });
            const auto features =
                attempt([&] { return context.database.queries().featuresInUse(); });
            return ConnectedDatabase{address,
                                     wording::text(context.database.displayName()),
                                     wording::text(context.database.user()),
                                     context.database.upgrade(),
                                     settings.value_or(WarehouseSettings{}),
                                     features.value_or(FeaturesInUse{})};
        },
        [this, worker, opening = ++d->lastOpening, receiver = QPointer(receiver),
         reply = std::move(reply)](Result<ConnectedDatabase> result) {
            emit openingEnded();
            if (opening != d->lastOpening || !receiver)
                result = fail(Stopped{});
            if (result) {
                d->leave();
                d->warehouse = *result;
                wording::showTimesIn(result->settings.timeZone);
                d->queues[JobQueue::Commands] = worker;
                emit featuresChanged();
                emit opened();
            } else {
                worker->retire();
            }
            if (receiver)
                reply(result ? Result<>{} : fail(result.error()));
        });
    d->postTo(worker, false, this, std::move(work), std::move(deliver))
        .onProgress([this](std::int64_t done, std::int64_t total) {
            emit upgrading(static_cast<int>(100 * done / total));
        });
}

void Backend::close(QObject *receiver, std::function<void()> done) {
    ++d->lastOpening;
    d->leave();
    emit closed();
    auto answer = d->begin(
                       receiver, [](const CallFlags &, const Progress &) { return std::nullopt; },
                       [done = std::move(done)](const std::optional<Error> &) { done(); })
                      .second;
    if (d->workers.empty())
        answer();
    else
        d->awaitingClose.push_back(std::move(answer));
}

Ticket Backend::send(Command command, SendOptions options, QObject *receiver,
                     Reply<Outcome> reply) {
    const auto notices = std::make_shared<Notices>();
    Ticket ticket = run(
        JobQueue::Commands, this,
        [notices, command = std::move(command),
         options = std::move(options)](JobContext &context) mutable {
            if (!options.progress)
                options.progress = context.progress;
            auto outcome = context.bus.send(command, options);
            *notices = std::move(context.notices);
            return outcome;
        },
        [this, notices, receiver = QPointer(receiver),
         reply = std::move(reply)](Result<Outcome> outcome) {
            if (outcome)
                emit commandDone(*outcome);
            for (const std::string &warning : notices->warnings)
                qWarning("%s", warning.c_str());
            if (!notices->shortages.empty())
                emit outOfStock(notices->shortages);
            if (!notices->ready.empty())
                emit ordersReady(notices->ready);
            if (!notices->dispatches.empty())
                emit dispatched(notices->dispatches);
            if (!notices->low.empty())
                emit runningLow(notices->low);
            if (outcome && outcome->changed)
                emit changed();
            if (receiver && reply)
                reply(std::move(outcome));
        });
    d->calls.at(d->lastCall)->watcher = receiver;
    return ticket;
}

Ticket Backend::preview(Command command, QObject *receiver, Reply<Outcome> reply) {
    return run(
        JobQueue::Previews, receiver,
        [command = std::move(command)](JobContext &context) {
            return context.bus.preview(command, context.progress);
        },
        std::move(reply));
}

Ticket Backend::runQuery(QObject *receiver, std::function<void(Queries &, Date)> query,
                         Reply<void> reply) {
    return run(
        JobQueue::Reads, receiver,
        [query = std::move(query)](JobContext &context) {
            query(context.database.queries(), context.today);
        },
        std::move(reply));
}

Ticket Backend::post(JobQueue queue, QObject *receiver, Work work, ReplyHandler deliver) {
    if (!d->warehouse) {
        return postOffThread(
            receiver,
            [](const Progress &) { return Error{StorageError{StorageError::Kind::Missing}}; },
            std::move(deliver));
    }
    auto &worker = d->queues[d->warehouse->address.isServer() ? sharedOnAServer(queue) : queue];
    if (!worker)
        worker = d->startWorker(d->warehouse->address, OpenMode::Existing);
    return d->postTo(worker, queue != JobQueue::Commands, receiver, std::move(work),
                     [this, deliver = std::move(deliver)](const std::optional<Error> &error) {
                         deliver(error);
                         d->noteHealth(error);
                     });
}

Ticket Backend::postOffThread(QObject *receiver,
                              std::function<std::optional<Error>(const Progress &)> work,
                              ReplyHandler deliver) {
    auto [call, answer] = d->begin(
        receiver,
        [work = std::move(work)](const CallFlags &, const Progress &progress) {
            return work(progress);
        },
        std::move(deliver));
    d->pool.start(std::move(answer));
    return Ticket{call};
}

} // namespace allot::desktop
