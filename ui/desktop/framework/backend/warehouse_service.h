#pragma once

#include "app/message_bus.h"
#include "ui/desktop/framework/backend/ticket.h"

#include <QObject>

#include <functional>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace allot {
class Queries;
}

namespace allot::desktop {

template <class T>
using Reply = std::function<void(Result<T>)>;

/// All that a workflow's presenter may do with the open warehouse: send, preview and read. The work
/// runs on another thread. Its reply comes on the caller's thread, never before the call has
/// returned, and is dropped if the receiver has gone.
class WarehouseService : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    [[nodiscard]] virtual Date today() const = 0;

    /// Emits changed() before the reply, even if the receiver has gone. The ticket is for stop(),
    /// not cancel(): only the reply can say whether the command was stopped in time.
    virtual Ticket send(Command command, SendOptions options, QObject *receiver,
                        Reply<Outcome> reply) = 0;
    virtual Ticket preview(Command command, QObject *receiver, Reply<Outcome> reply) = 0;

    /// Runs `query(Queries &, Date today)`, which must capture by value, and gives `reply` a Result
    /// of what it returned.
    template <class Query, class Handler>
    Ticket read(QObject *receiver, Query query, Handler reply) {
        using Value = std::invoke_result_t<const Query &, Queries &, Date>;
        const auto value = std::make_shared<std::optional<Value>>();
        return runQuery(
            receiver,
            [value, query = std::move(query)](Queries &queries, Date day) {
                value->emplace(query(queries, day));
            },
            [value, reply = std::move(reply)](const Result<> &done) {
                reply(done.map([&value] { return std::move(**value); }));
            });
    }

signals:
    /// The data may differ from what the screens show. Whoever learns of a change may emit it.
    void changed();

private:
    virtual Ticket runQuery(QObject *receiver, std::function<void(Queries &, Date)> query,
                            Reply<void> reply) = 0;
};

} // namespace allot::desktop
