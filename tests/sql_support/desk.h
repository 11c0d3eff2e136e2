#pragma once

#include "adapters/sql/sql_database.h"
#include "app/message_bus.h"
#include "app/ports/administration.h"
#include "app/ports/clock.h"
#include "app/ports/notifications.h"

#include <QTemporaryDir>

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace allot::test {

/// One user's connection and message bus over a real database. It belongs to one thread.
class Desk final : Clock, Notifications {
public:
    explicit Desk(const DatabaseAddress &address, OpenMode mode = OpenMode::CreateIfMissing,
                  const Progress &upgrading = {});

    [[nodiscard]] sql::SqlDatabase &database() { return m_database; }
    [[nodiscard]] sql::Connection &connection() { return m_database.connection(); }
    [[nodiscard]] Administration &administration() { return m_database.administration(); }

    Result<Outcome> send(const Command &command, const SendOptions &options = {});
    Result<Outcome> addBatch(std::string_view reference, std::string_view sku, std::int64_t units);
    Result<Outcome> allocate(std::string_view order, std::string_view sku, std::int64_t units,
                             const SendOptions &options = {});
    Result<Outcome> importOrders(const std::vector<OrderRow> &rows, bool createProducts = false);

    /// Runs `action` once, just before the next statement that contains the words.
    void before(const std::string &words, std::function<void()> action);
    /// The bus then tries again without pausing.
    void skipPauses() { m_pauses = false; }
    /// How often the bus has paused to try a command again.
    [[nodiscard]] int retries() const { return m_retries; }

    [[nodiscard]] std::int64_t number(std::string_view query);
    [[nodiscard]] std::int64_t versionOf(std::string_view sku);
    /// Whether `check` finds nothing.
    [[nodiscard]] bool isSound();

private:
    Timestamp now() const override;
    Date today() const override;
    void wait(std::chrono::milliseconds duration) const override;
    std::optional<std::chrono::seconds> utcOffset(const TimeZone &, Timestamp) const override {
        return std::chrono::seconds{0};
    }
    void outOfStock(std::span<const OutOfStock>) override {}
    void ordersReady(std::span<const OrderBecameReady>) override {}
    void dispatched(std::span<const OrderDispatched>) override {}
    void runningLow(std::span<const BelowReorderPoint>) override {}
    void warn(std::string_view text) override;

    QTemporaryDir m_backupFolder;
    sql::SqlDatabase m_database;
    MessageBus m_bus;
    bool m_pauses = true;
    mutable int m_retries = 0;
};

/// The kind of StorageError that a command failed with, if it did.
[[nodiscard]] std::optional<StorageError::Kind> storageFailureOf(const Result<Outcome> &result);
/// The kind of StorageError that `action` throws, if it does.
[[nodiscard]] std::optional<StorageError::Kind> thrownBy(const std::function<void()> &action);
/// For a failed assertion's message; empty if the command succeeded.
[[nodiscard]] std::string problemOf(const Result<Outcome> &result);

} // namespace allot::test

/// In a Qt Test function: fails, saying why, unless the command succeeded.
#define ALLOT_VERIFY_DONE(result)                                                                  \
    QCOMPARE(QString::fromStdString(allot::test::problemOf(result)), QString{})
