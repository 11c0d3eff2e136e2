#include "ui/cli/call.h"

#include "app/ports/administration.h"
#include "app/ports/clock.h"
#include "app/ports/queries.h"
#include "ui/wording/administration.h"
#include "ui/wording/input.h"
#include "ui/wording/wording.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <iostream>

namespace allot::cli {
namespace {

/// A notice about more lines or orders than this only counts them.
constexpr std::size_t mostNamed = 5;

ExitCode codeFor(const Error &error) {
    using enum StorageError::Kind;
    if (const auto *storage = std::get_if<StorageError>(&error)) {
        const auto kind = storage->kind();
        const bool isRefusal = kind == NoRole || kind == NotPermitted || kind == NotEmpty ||
                               kind == BadAddress || kind == NotSetUp || kind == NeedsUpgrade ||
                               kind == IsADatabase;
        return isRefusal ? ExitCode::Refused : ExitCode::Storage;
    }
    return std::holds_alternative<Fault>(error) ? ExitCode::Storage : ExitCode::Refused;
}

template <class Refused>
bool isCausedBy(const Error &error, typename Refused::Cause cause) {
    const auto *refusal = std::get_if<Refused>(&error);
    return refusal && refusal->cause == cause;
}

QString wayOnFrom(const Error &error) {
    if (isCausedBy<OrderRefusal>(error, OrderRefusal::Cause::NotReady))
        return Cli::tr("With --partial, what is ready leaves now.");
    if (isCausedBy<PickRefusal>(error, PickRefusal::Cause::Incomplete))
        return Cli::tr("With --partial, what is picked leaves now, and the rest stays owed.");
    if (isCausedBy<PickRefusal>(error, PickRefusal::Cause::Changed))
        return Cli::tr("If the parcel holds what is allocated now, give --as-allocated.");
    if (isCausedBy<PickRefusal>(error, PickRefusal::Cause::WithAnother))
        return Cli::tr("With --take-over, the list becomes yours.");
    if (isCausedBy<StockRefusal>(error, StockRefusal::Cause::SeveralLocations))
        return Cli::tr("Give it with --from.");
    if (isCausedBy<StockRefusal>(error, StockRefusal::Cause::SeveralLots))
        return Cli::tr("Give it with --lot.");
    if (isCausedBy<StocktakeRefusal>(error, StocktakeRefusal::Cause::Uncounted))
        return Cli::tr("Give --uncounted keep, or --uncounted zero.");
    if (isCausedBy<UndoRefusal>(error, UndoRefusal::Cause::Physical))
        return Cli::tr("Confirm it with --physical.");
    if (isCausedBy<ShipmentRefusal>(error, ShipmentRefusal::Cause::SeveralDays)) {
        QStringList days;
        for (const Date day : std::get<ShipmentRefusal>(error).days)
            days << wording::text(toIso(day));
        return Cli::tr("Give --eta with one of: %1.").arg(days.join(", "));
    }
    return {};
}

TableCell cellFor(const std::optional<BatchRef> &reference) {
    return reference ? TableCell{std::string_view{reference->text()}} : TableCell{};
}

} // namespace

void stop(const Error &error) {
    wording::log(error);
    throw Exit{codeFor(error), wording::paragraph({wording::describe(error), wayOnFrom(error)})};
}

void say(const QString &text) {
    std::cout << text.toStdString() << '\n';
}

void warn(const QString &text) {
    std::cerr << text.toStdString() << '\n';
}

Call::Call(CommandLine line, const Services &services)
    : m_line(std::move(line)), m_services(services) {}

Call::~Call() = default;

Sku Call::sku(int argument) const {
    return valueOrRefuse(wording::readSku(arguments().at(argument)));
}

BatchRef Call::reference(int argument) const {
    return valueOrRefuse(wording::readReference(arguments().at(argument)));
}

std::vector<OrderId> Call::orders() const {
    std::vector<OrderId> all;
    all.reserve(static_cast<std::size_t>(arguments().size()));
    for (int argument = 0; argument < arguments().size(); ++argument)
        all.push_back(order(argument));
    return all;
}

std::optional<BatchRef> Call::reference(const QString &option) const {
    const auto typed = value(option);
    return typed ? std::optional{valueOrRefuse(wording::readReference(*typed))} : std::nullopt;
}

std::map<Sku, Quantity> Call::quantitiesBySku(const QString &option) const {
    std::map<Sku, Quantity> quantities;
    for (const QString &typed : values(option)) {
        const qsizetype sign = typed.lastIndexOf(u'=');
        if (sign < 0)
            throw Exit{ExitCode::Usage, Cli::tr("--%1 takes SKU=N, not “%2”.").arg(option, typed)};
        const Sku product = valueOrRefuse(wording::readSku(typed.left(sign)));
        quantities[product] += readQuantity(typed.mid(sign + 1), Quantity{1}, product);
    }
    return quantities;
}

OrderId Call::order(int argument) const {
    return valueOrRefuse(wording::readOrderId(arguments().at(argument)));
}

Quantity Call::readQuantity(const QString &typed, Quantity least,
                            std::optional<Sku> product) const {
    // A script's 1,200 or 1.200 must not depend on the locale that it runs in.
    if (typed.contains(QRegularExpression{QStringLiteral("[0-9][.,][0-9]{3}")})) {
        throw Exit{
            ExitCode::Refused,
            Cli::tr("Write the quantity “%1” as a whole number, with digits only.").arg(typed)};
    }
    const qsizetype position = m_line.verb->arguments.split(u' ').indexOf(
        QRegularExpression{QStringLiteral(R"(\[?SKU\W*)")});
    if (!product && position >= 0 && position < arguments().size())
        product = sku(static_cast<int>(position));

    Measures measures;
    if (product &&
        std::ranges::any_of(typed, [](QChar character) { return character.isLetter(); })) {
        // A connection of its own, since bad input must not create a warehouse.
        const auto reader = m_services.openDatabase(address(), OpenMode::EmptyIfMissing, {});
        measures = reader->queries().settingsOf({*product})[*product].measures;
    }
    return valueOrRefuse(wording::readQuantity(typed, least, measures));
}

Quantity Call::quantity(int argument, Quantity least) const {
    return readQuantity(arguments().at(argument), least);
}

QStringList Call::values(const QString &option) const {
    return has(option) ? m_line.options.at(option) : QStringList{};
}

std::optional<QString> Call::value(const QString &option) const {
    const QStringList given = values(option);
    return given.isEmpty() ? std::nullopt : std::optional{given.last()};
}

std::optional<std::string> Call::text(const QString &option) const {
    const auto given = value(option);
    return given ? std::optional{given->toStdString()} : std::nullopt;
}

std::optional<Date> Call::date(const QString &option) const {
    const auto given = value(option);
    if (!given)
        return std::nullopt;
    if (const auto day = parseIsoDate(given->trimmed().toStdString()))
        return day;
    throw Exit{ExitCode::Refused,
               Cli::tr("--%1: “%2” is not a date that exists, written as YYYY-MM-DD.")
                   .arg(option, *given)};
}

std::optional<Quantity> Call::quantity(const QString &option, Quantity least) const {
    const auto given = value(option);
    return given ? std::optional{readQuantity(*given, least)} : std::nullopt;
}

std::optional<int> Call::days(const QString &option) const {
    const auto given = value(option);
    if (!given)
        return std::nullopt;
    bool isNumber = false;
    const int days = given->toInt(&isNumber);
    if (!isNumber) {
        throw Exit{ExitCode::Refused,
                   Cli::tr("--%1 must be a whole number of days, not “%2”.").arg(option, *given)};
    }
    return days;
}

std::optional<qsizetype> Call::choice(const QString &option, const QStringList &choices) const {
    const auto given = value(option);
    if (!given)
        return std::nullopt;
    if (const qsizetype index = choices.indexOf(given->toLower()); index >= 0)
        return index;
    throw Exit{
        ExitCode::Usage,
        Cli::tr("--%1 must be one of %2, not “%3”.").arg(option, choices.join(", "), *given)};
}

const Calendar &Call::calendar() {
    if (!m_calendar)
        m_calendar.emplace(*m_services.clock, database().queries().settings().timeZone);
    return *m_calendar;
}

DatabaseAddress Call::address() const {
    if (const auto given = text("db"))
        return {*given};
    if (const QString inherited = qEnvironmentVariable("ALLOT_DB"); !inherited.isEmpty())
        return {inherited.toStdString()};
    return {m_services.dataFolder + "/main.db"};
}

std::unique_ptr<Database> Call::open() const {
    const auto openAs = [this](OpenMode mode) {
        return m_services.openDatabase(address(), mode, progress(Cli::tr("Upgrading")));
    };
    if (m_changes)
        return openAs(isDryRun() ? OpenMode::EmptyIfMissing : OpenMode::CreateIfMissing);
    try {
        return openAs(OpenMode::Existing);
    } catch (const StorageError &error) {
        if (error.kind() != StorageError::Kind::NotSetUp)
            throw;
        // To its owner, a server's empty database reads as an empty warehouse.
        return openAs(OpenMode::EmptyIfMissing);
    }
}

Database &Call::database() {
    if (!m_database) {
        m_database = open();
        if (const auto upgrade = m_database->upgrade())
            cli::warn(wording::describe(*upgrade));
    }
    return *m_database;
}

MessageBus &Call::bus() {
    if (!m_bus) {
        Notifications &notifications = *this;
        m_bus = std::make_unique<MessageBus>(database().store(), *m_services.clock, notifications);
    }
    return *m_bus;
}

Result<Outcome> Call::send(const Command &command, const SendOptions &options) {
    if (isDryRun())
        return bus().preview(command, options.progress);
    lookAfterDatabase();
    return bus().send(command, options);
}

void Call::lookAfterDatabase() {
    Administration &administration = database().administration();
    if (const DatabaseAddress where = address();
        !where.isServer() && m_services.warehouseFiles->isOnNetworkShare(where.location)) {
        cli::warn(Cli::tr("This warehouse file is on a network share, where it can be damaged. To "
                          "share a warehouse, use PostgreSQL."));
    }
    const auto backedUp = attempt([&] {
        administration.backUpDaily(m_services.clock->today(), DailyBackup::OlderThanToday);
    });
    if (!backedUp) {
        wording::log(backedUp.error());
        cli::warn(Cli::tr("Today's backup could not be made: %1")
                      .arg(wording::describe(backedUp.error())));
    }
}

/// So that a mistyped path does not leave an empty database behind.
void Call::refuseBeforeCreating(const Command &command) {
    const DatabaseAddress where = address();
    if (m_database || where.isServer() || QFileInfo::exists(wording::text(where.location)))
        return;
    const auto empty = m_services.openDatabase(where, OpenMode::EmptyIfMissing, {});
    if (const auto tried = MessageBus{empty->store(), *m_services.clock, *this}.preview(command);
        !tried) {
        cli::warn(wording::describe(StorageError{StorageError::Kind::Missing, {}, where.location}));
        stop(tried.error());
    }
}

void Call::sendAndPrint(const Command &command, const SendOptions &options) {
    refuseBeforeCreating(command);
    printMoves(valueOrStop(send(command, options)));
}

void Call::printMoves(const Outcome &outcome) const {
    // The change is saved by now, so a failure to print must not look like a failure to change.
    const auto printed = attempt([&] {
        const auto writer = table({"orderid", "sku", "qty", "from", "to"});
        for (const Move &move : outcome.moves) {
            writer->write(std::to_array<TableCell>(
                {std::string_view{move.order.text()}, std::string_view{move.sku.text()},
                 move.quantity.units(), cellFor(move.from), cellFor(move.to)}));
        }
        writer->finish();
    });
    if (!printed)
        cli::warn(Cli::tr("The command is done, but its output could not be written."));
    for (const StalePick &stale : outcome.toPutBack)
        cli::warn(wording::describe(stale));
    for (const auto &[order, cause] : outcome.passedOver)
        cli::warn(wording::describe(cause));
    for (const auto &[sku, difference] : outcome.differences) {
        //: A SKU, a location, and by how much the stock there changes.
        cli::warn(
            Cli::tr("%1 at %2: %3")
                .arg(wording::mention(sku), wording::mentionLocation(difference.location),
                     (difference.rise > Quantity{} ? "+" : "") + wording::text(difference.rise)));
    }
    if (outcome.undone && !isDryRun())
        cli::warn(wording::describe(outcome));
}

std::unique_ptr<TableWriter> Call::table(const std::vector<std::string> &header) const {
    return m_services.files->print(std::cout, header);
}

Progress Call::progress(const QString &label) const {
    if (!m_services.errorsGoToTerminal)
        return {};
    return [label = label.toStdString(), shown = std::int64_t{-1}](std::int64_t done,
                                                                   std::int64_t total) mutable {
        const std::int64_t percent = total > 0 ? 100 * done / total : 0;
        if (percent == 100)
            std::cerr << "\r\x1b[K";
        else if (std::exchange(shown, percent) != percent)
            std::cerr << '\r' << label << ' ' << percent << "%\x1b[K";
        return true;
    };
}

void Call::outOfStock(std::span<const OutOfStock> events) {

    if (events.size() > mostNamed) {
        cli::warn(Cli::tr("Out of stock: %Ln line(s) went on backorder.", nullptr,
                          static_cast<int>(events.size())));
        return;
    }
    for (const OutOfStock &event : events) {
        cli::warn(Cli::tr("Out of stock: %1 for order %2 is a backorder.")
                      .arg(wording::mention(event.sku), wording::text(event.order)));
    }
}

void Call::ordersReady(std::span<const OrderBecameReady> events) {
    if (events.size() > mostNamed) {
        cli::warn(Cli::tr("%Ln order(s) became ready to pick.", nullptr,
                          static_cast<int>(events.size())));
        return;
    }
    for (const OrderBecameReady &event : events)
        cli::warn(Cli::tr("Order %1 is ready to pick.").arg(wording::text(event.order)));
}

void Call::dispatched(std::span<const OrderDispatched> events) {
    QStringList lines;
    for (const OrderDispatched &event : events) {
        lines << Cli::tr("Order %1 left as dispatch %2.")
                     .arg(wording::text(event.order), wording::text(event.dispatch));
    }
    cli::warn(lines.join(u'\n'));
}

void Call::runningLow(std::span<const BelowReorderPoint> events) {
    if (events.size() > mostNamed) {
        cli::warn(Cli::tr("%Ln product(s) fell below the reorder point.", nullptr,
                          static_cast<int>(events.size())));
        return;
    }
    for (const BelowReorderPoint &event : events)
        cli::warn(wording::describe(event));
}

void Call::warn(std::string_view text) {
    qWarning("%s", std::string{text}.c_str());
}

} // namespace allot::cli
