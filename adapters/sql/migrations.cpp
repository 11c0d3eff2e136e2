#include "adapters/sql/migrations.h"

#include "adapters/sql/format_2_steps.h"
#include "adapters/sql/script.h"

#include <algorithm>

namespace allot::sql {
namespace {

/// A function can be a step too. It may report to the Progress, which throws if the user stops.
using Step = std::function<void(Connection &, const Progress &)>;

Step script(std::string_view file, std::optional<Engine::Kind> onlyOn = {}) {
    return [=](Connection &connection, const Progress &progress) {
        if (!onlyOn || connection.engine().kind() == onlyOn)
            runScript(connection, file, progress);
    };
}

/// The steps from the format before. Those of a released format never change.
std::vector<Step> stepsTo(int format) {
    using enum Engine::Kind;
    switch (format) {
    case 1:
        return {script("001/common.sql"), script("001/postgresql.sql", Postgres)};
    case 2:
        return {
            script("002/lock_out.sql"),
            script("002/managers.sql", Postgres),
            script("002/records.sql"),
            script("002/orders.sql"),
            fillSortKeys,
            script("002/sort_indexes.sql"),
            script("002/unguard_copies.sql", Postgres),
            script("002/agreed_terms.sql"),
            script("002/dispatches.sql"),
            openLedger,
            script("002/allocation_rules.sql"),
            script("002/out_of_the_door.sql"),
            script("002/announce_pickers.sql", Postgres),
            script("002/file_news.sql"),
            script("002/stock.sql"),
            fillBalances,
        };
    default:
        throw std::logic_error{"There is no format " + std::to_string(format)};
    }
}

} // namespace

void migrate(Connection &connection, int from, int to, const Progress &progress) {
    std::vector<Step> steps;
    for (int format = from + 1; format <= to; ++format)
        std::ranges::move(stepsTo(format), std::back_inserter(steps));

    std::int64_t done = 0;
    for (const Step &step : steps) {
        const Progress ofStep = partOf(progress, done++, std::ssize(steps));
        step(connection, ofStep);
        connection.forgetStatements(); // The next step may change the tables that they name.
        ofStep(1, 1);
    }
}

Progress partOf(const Progress &whole, std::int64_t part, std::int64_t parts) {
    return [=](std::int64_t done, std::int64_t total) {
        constexpr std::int64_t scale = 1000;
        const std::int64_t share = total > 0 ? scale * std::min(done, total) / total : 0;
        if (whole && !whole(part * scale + share, parts * scale))
            throw StorageError{StorageError::Kind::Interrupted};
        return true;
    };
}

} // namespace allot::sql
