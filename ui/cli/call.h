#pragma once

#include "app/calendar.h"
#include "app/message_bus.h"
#include "app/ports/notifications.h"
#include "app/ports/table_files.h"
#include "app/services.h"
#include "ui/cli/command_line.h"
#include "ui/wording/input.h"

#include <memory>
#include <optional>

namespace allot::cli {

/// Throws the Exit for this error: its words, a hint at the option that settles it, and its code.
[[noreturn]] void stop(const Error &error);

/// Throws Exit if the user's text could not be read.
template <class T>
T valueOrRefuse(wording::Typed<T> typed) {
    if (!typed)
        throw Exit{ExitCode::Refused, typed.error()};
    return std::move(*typed);
}

template <class T>
T valueOrStop(Result<T> result) {
    if (!result)
        stop(result.error());
    return std::move(*result);
}

/// A line to stdout.
void say(const QString &text);
/// A line to stderr.
void warn(const QString &text);

/// One run of a verb: its typed arguments, its database and its output. Whatever finds bad input
/// throws Exit; a verb may also let a StorageError escape.
class Call final : private Notifications {
public:
    Call(CommandLine line, const Services &services);
    Q_DISABLE_COPY_MOVE(Call)
    ~Call() override;

    [[nodiscard]] const QStringList &arguments() const { return m_line.arguments; }
    [[nodiscard]] Sku sku(int argument) const;
    [[nodiscard]] BatchRef reference(int argument) const;
    [[nodiscard]] OrderId order(int argument) const;
    /// All the arguments.
    [[nodiscard]] std::vector<OrderId> orders() const;
    /// Every quantity may be given in the packs of the verb's SKU.
    [[nodiscard]] Quantity quantity(int argument, Quantity least = Quantity{1}) const;
    [[nodiscard]] Quantity readQuantity(const QString &typed, Quantity least,
                                        std::optional<Sku> product = {}) const;

    [[nodiscard]] bool has(const QString &option) const { return m_line.has(option); }
    [[nodiscard]] bool isDryRun() const { return has("dry-run"); }
    [[nodiscard]] QStringList values(const QString &option) const;
    [[nodiscard]] std::optional<QString> value(const QString &option) const;
    [[nodiscard]] std::optional<std::string> text(const QString &option) const;
    [[nodiscard]] std::optional<Date> date(const QString &option) const;
    [[nodiscard]] std::optional<Quantity> quantity(const QString &option, Quantity least) const;
    [[nodiscard]] std::optional<BatchRef> reference(const QString &option) const;
    /// From values such as MUG=3, added up.
    [[nodiscard]] std::map<Sku, Quantity> quantitiesBySku(const QString &option) const;
    [[nodiscard]] std::optional<int> days(const QString &option) const;
    /// The index of the option's value among `choices`.
    [[nodiscard]] std::optional<qsizetype> choice(const QString &option,
                                                  const QStringList &choices) const;

    [[nodiscard]] const Services &services() const { return m_services; }
    /// The warehouse's, so both open the database.
    [[nodiscard]] const Calendar &calendar();
    [[nodiscard]] Date today() { return calendar().today(); }
    /// For a verb that can change the warehouse, in a run that does not. Call it before database().
    void onlyRead() { m_changes = false; }
    [[nodiscard]] DatabaseAddress address() const;
    /// Opened on first use, so read the arguments first.
    [[nodiscard]] Database &database();
    [[nodiscard]] MessageBus &bus();

    /// Sends the command or, with --dry-run, previews it.
    [[nodiscard]] Result<Outcome> send(const Command &command, const SendOptions &options = {});
    /// The same; then prints the lines that it moved, or stops.
    void sendAndPrint(const Command &command, const SendOptions &options = {});
    void printMoves(const Outcome &outcome) const;
    /// CSV on stdout.
    [[nodiscard]] std::unique_ptr<TableWriter> table(const std::vector<std::string> &header) const;
    /// Shows a percentage on stderr if that is a terminal.
    [[nodiscard]] Progress progress(const QString &label) const;

private:
    void outOfStock(std::span<const OutOfStock> events) override;
    void ordersReady(std::span<const OrderBecameReady> events) override;
    void dispatched(std::span<const OrderDispatched> events) override;
    void runningLow(std::span<const BelowReorderPoint> events) override;
    void warn(std::string_view text) override;
    [[nodiscard]] std::unique_ptr<Database> open() const;
    void refuseBeforeCreating(const Command &command);
    void lookAfterDatabase();

    CommandLine m_line;
    const Services &m_services;
    bool m_changes = m_line.verb->effect == Verb::Effect::Changes;
    std::optional<Calendar> m_calendar;
    std::unique_ptr<Database> m_database;
    std::unique_ptr<MessageBus> m_bus;
};

} // namespace allot::cli
