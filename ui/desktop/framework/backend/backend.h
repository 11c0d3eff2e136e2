#pragma once

#include "app/calendar.h"
#include "app/notices.h"
#include "app/products/product_queries.h"
#include "app/services.h"
#include "ui/desktop/framework/backend/warehouse_service.h"

#include <QObject>

#include <functional>
#include <memory>
#include <optional>
#include <type_traits>
#include <vector>

namespace allot::desktop {

/// Each queue is a thread with its own connection, so that slow work holds up only its own kind.
/// A server has few connections to give, so there the queues share three.
enum class JobQueue : std::uint8_t {
    Commands,   ///< Every job that writes.
    Reads,      ///< What a screen is waiting for.
    Previews,   ///< What a dialog is waiting for.
    Background, ///< Row counts, which may arrive after the rows.
    Hints,      ///< Advice that nobody is waiting for.
    LongJobs,   ///< Exports, documents and backups.
    Watching,   ///< Listens for other desks, and for an outage.
};

/// What a job may use on its worker thread, until it returns.
struct JobContext {
    Database &database;
    MessageBus &bus;
    const Calendar &calendar;
    Date today;
    const Progress &progress; ///< Reports to the Ticket, and returns false once that is stopped.
    Notices &notices;         ///< What the job's commands have led to.
};

/// The warehouse that is open.
struct ConnectedDatabase {
    DatabaseAddress address;
    QString displayName;
    QString user;
    std::optional<Upgrade> upgrade; ///< If opening it did that.
    WarehouseSettings settings;     ///< Read again after each Backend::changed().
    FeaturesInUse features = {};    ///< Likewise.
};

/// The window's way to the service layer. Jobs run on other threads, so they capture by value.
/// A job returns a value or a Result, or throws. Its reply gets a Result on the window's thread,
/// never before the call has returned, and is dropped if the receiver has gone.
class Backend final : public WarehouseService {
    Q_OBJECT

public:
    explicit Backend(Services services, QObject *parent = nullptr);
    ~Backend() override;

    [[nodiscard]] const Services &services() const;
    /// That of the open warehouse, or else of this computer.
    [[nodiscard]] Calendar calendar() const;
    [[nodiscard]] Date today() const override;

    /// Switches to another database. If that fails, the present one stays open.
    void open(const DatabaseAddress &address, OpenMode mode);
    /// As above, but a failure goes to the reply instead of openFailed().
    void open(const DatabaseAddress &address, OpenMode mode, QObject *receiver, Reply<void> reply);
    /// Calls `done` once every connection has let go of the database.
    void close(QObject *receiver, std::function<void()> done);
    /// Null while none is open. Jobs that need one then fail with StorageError::Missing.
    [[nodiscard]] const ConnectedDatabase *database() const;
    /// None while no warehouse is open.
    [[nodiscard]] FeaturesInUse features() const {
        return database() ? database()->features : FeaturesInUse{};
    }

    /// Emits commandDone() before changed().
    Ticket send(Command command, SendOptions options, QObject *receiver,
                Reply<Outcome> reply) override;
    Ticket preview(Command command, QObject *receiver, Reply<Outcome> reply) override;

    /// Runs `job(JobContext &)` on a queue.
    template <class Job, class Handler>
    Ticket run(JobQueue queue, QObject *receiver, Job job, Handler reply) {
        auto [work, deliver] = erase<JobContext &>(std::move(job), std::move(reply));
        return post(queue, receiver, std::move(work), std::move(deliver));
    }
    /// Runs `job(const Progress &)`, which needs no open database, on a thread of a pool.
    template <class Job, class Handler>
    Ticket runOffThread(QObject *receiver, Job job, Handler reply) {
        auto [work, deliver] = erase<const Progress &>(std::move(job), std::move(reply));
        return postOffThread(receiver, std::move(work), std::move(deliver));
    }

    /// Whether no reply is outstanding.
    [[nodiscard]] bool isIdle() const;

signals:
    /// The database that is being opened is in an older format.
    void upgrading(int percent);
    /// Whether or not it worked; before opened(), openFailed() or the reply.
    void openingEnded();
    void opened();
    void openFailed(const allot::DatabaseAddress &address, const allot::Error &error);
    void closed();
    /// The open warehouse has other settings. If its time zone is among them, changed() follows.
    void settingsChanged();
    /// It has begun or ceased to use lots, locations or the like.
    void featuresChanged();
    void commandDone(const allot::Outcome &outcome);
    // These four follow commandDone().
    void outOfStock(const std::vector<allot::OutOfStock> &lines);
    void ordersReady(const std::vector<allot::OrderBecameReady> &orders);
    void dispatched(const std::vector<allot::OrderDispatched> &orders);
    void runningLow(const std::vector<allot::BelowReorderPoint> &products);
    /// A job on the open database failed for a reason of storage, such as damage.
    void storageFailed(const allot::StorageError &error);
    /// A job could not reach the server. The next job on each queue connects again.
    void connectionLost();
    /// A job has succeeded since connectionLost().
    void connectionRestored();

private:
    using ReplyHandler = std::function<void(const std::optional<Error> &)>;

    template <class T>
    struct ResultOf {
        using Type = Result<T>;
    };
    template <class T>
    struct ResultOf<Result<T>> {
        using Type = Result<T>;
    };

    /// Splits a typed call into two untyped halves, which pass the value between them.
    template <class Argument, class Job, class Handler>
    static auto erase(Job job, Handler reply) {
        using Value = std::invoke_result_t<Job &, Argument>;
        using Answer = typename ResultOf<Value>::Type;
        const auto answer = std::make_shared<std::optional<Answer>>();
        auto work = [answer, job = std::move(job)](Argument argument) mutable {
            if constexpr (std::is_void_v<Value>) {
                job(argument);
                answer->emplace();
            } else {
                answer->emplace(job(argument));
            }
            return **answer ? std::optional<Error>{} : (*answer)->error();
        };
        auto deliver = [answer, reply = std::move(reply)](const std::optional<Error> &error) {
            reply(error ? Answer{fail(*error)} : std::move(**answer));
        };
        return std::pair{std::move(work), std::move(deliver)};
    }

    Ticket runQuery(QObject *receiver, std::function<void(Queries &, Date)> query,
                    Reply<void> reply) override;
    void readSettings();
    Ticket post(JobQueue queue, QObject *receiver,
                std::function<std::optional<Error>(JobContext &)> work, ReplyHandler deliver);
    Ticket postOffThread(QObject *receiver,
                         std::function<std::optional<Error>(const Progress &)> work,
                         ReplyHandler deliver);

    class Private;
    std::unique_ptr<Private> d;
};

} // namespace allot::desktop
