#include "tests/sql_support/desk.h"

#include "app/admin/finding.h"
#include "app/ports/queries.h"

#include <QDebug>
#include <QRegularExpression>

#include <thread>
#include <utility>

namespace allot::test {

Desk::Desk(const DatabaseAddress &address, OpenMode mode, const Progress &upgrading)
    : m_database(address, mode, {upgrading, m_backupFolder.path().toStdString()}),
      m_bus(m_database.store(), *this, *this) {}

Result<Outcome> Desk::send(const Command &command, const SendOptions &options) {
    return m_bus.send(command, options);
}

Result<Outcome> Desk::addBatch(std::string_view reference, std::string_view sku,
                               std::int64_t units) {
    return send(AddBatch{Sku{sku}, {BatchRef{reference}, Quantity{units}}});
}

Result<Outcome> Desk::allocate(std::string_view order, std::string_view sku, std::int64_t units,
                               const SendOptions &options) {
    return send(Allocate{OrderId{order}, Sku{sku}, Quantity{units}}, options);
}

Result<Outcome> Desk::importOrders(const std::vector<OrderRow> &rows, bool createProducts) {
    return send(ImportOrders{
        std::make_shared<const OrderRows>(rows), {.fileName = "orders.csv"}, createProducts});
}

void Desk::before(const std::string &words, std::function<void()> action) {
    // Whole words: BEGIN ... READ COMMITTED is no COMMIT.
    const QRegularExpression pattern{"\\b" + QRegularExpression::escape(words.c_str()) + "\\b"};
    connection().setTracer([pattern,
                            action = std::move(action)](std::string_view statement) mutable {
        if (action && QString::fromUtf8(statement.data(), std::ssize(statement)).contains(pattern))
            std::exchange(action, nullptr)();
    });
}

std::int64_t Desk::number(std::string_view query) {
    return connection().value<std::int64_t>(query).value_or(0);
}

std::int64_t Desk::versionOf(std::string_view sku) {
    return connection()
        .value<std::int64_t>("SELECT version FROM products WHERE sku_key = ?", {Sku{sku}.key()})
        .value_or(0);
}

bool Desk::isSound() {
    return m_database.queries().check().empty();
}

Timestamp Desk::now() const {
    return std::chrono::sys_days{today()} + std::chrono::hours{12};
}

Date Desk::today() const {
    return std::chrono::year{2030} / 3 / 4;
}

void Desk::wait(std::chrono::milliseconds duration) const {
    ++m_retries;
    if (m_pauses)
        std::this_thread::sleep_for(duration);
}

void Desk::warn(std::string_view text) {
    qWarning() << QUtf8StringView{text};
}

std::optional<StorageError::Kind> storageFailureOf(const Result<Outcome> &result) {
    const auto *error = result ? nullptr : std::get_if<StorageError>(&result.error());
    return error ? std::optional{error->kind()} : std::nullopt;
}

std::optional<StorageError::Kind> thrownBy(const std::function<void()> &action) {
    try {
        action();
        return std::nullopt;
    } catch (const StorageError &error) {
        return error.kind();
    }
}

std::string problemOf(const Result<Outcome> &result) {
    if (result)
        return {};
    if (const auto *error = std::get_if<StorageError>(&result.error()))
        return "Storage error " + std::to_string(static_cast<int>(error->kind())) + ": " +
               error->what();
    if (const auto *fault = std::get_if<Fault>(&result.error()))
        return "Fault: " + fault->detail;
    return "Refused, with error " + std::to_string(result.error().index());
}

} // namespace allot::test
