#pragma once

#include "bootstrap/services.h"
#include "tests/support/fakes.h"
#include "ui/desktop/framework/backend/backend.h"

#include <QSemaphore>
#include <QTemporaryDir>
#include <QTest>

#include <memory>
#include <optional>
#include <utility>

namespace allot::test {

/// The program's services, with a clock that stands still.
inline Services officeServices() {
    Services services = makeServices();
    services.clock = std::make_shared<FixedClock>();
    return services;
}

/// A Backend over a real database, with no window.
struct Office {
    /// By default the database is a new SQLite file.
    explicit Office(Services services = officeServices(),
                    const std::optional<DatabaseAddress> &address = {})
        : backend(std::move(services)) {
        backend.open(address.value_or(DatabaseAddress{folder.filePath("main.db").toStdString()}),
                     OpenMode::CreateIfMissing);
        settle();
    }

    void settle() const {
        QVERIFY(QTest::qWaitFor([this] { return backend.isIdle(); }, 30'000));
    }

    void given(const Command &command) {
        backend.send(command, {}, &backend,
                     [](const Result<Outcome> &outcome) { QVERIFY(outcome); });
        settle();
    }

    /// Keeps a queue busy until the semaphore is released.
    void block(desktop::JobQueue queue, QSemaphore &release) {
        backend.run(
            queue, &backend, [&release](desktop::JobContext &) { release.acquire(); },
            [](const Result<> &) {});
    }

    QTemporaryDir folder;
    desktop::Backend backend;
};

} // namespace allot::test
