// team_benchmark [ALLOCATIONS-PER-CLIENT [LINES | FOLDER]]; 0 skips a part.
// It starts a PostgreSQL server of its own, with the default settings and so with durable commits.

#include "benchmarks.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/postgres_server.h"

#include <QCoreApplication>

#include <cstdio>

namespace allot::test {

DatabaseAddress newWarehouse(const PostgresServer &server) {
    static int count = 0;
    const std::string name = "warehouse" + std::to_string(++count);
    server.run("CREATE DATABASE " + name);
    require(Desk{server.address(name)}.administration().grant("clerk", Role::Clerk).has_value(),
            "The role was not granted");
    return server.address(name, "clerk:benchmark");
}

} // namespace allot::test

int main(int argc, char *argv[]) {
    const QCoreApplication application{argc, argv};
    const int allocations = QCoreApplication::arguments().value(1, "1000").toInt();
    const QString input = QCoreApplication::arguments().value(2, "100000");
    try {
        const allot::test::PostgresServer server{QStringList{}};
        server.run("CREATE ROLE clerk LOGIN PASSWORD 'benchmark'");
        if (allocations > 0)
            allot::test::measureLoad(server, allocations);
        if (input != "0")
            allot::test::measureImport(server, input);
        return 0;
    } catch (const std::exception &error) {
        std::fprintf(stderr, "team_benchmark: %s\n", error.what());
        return 1;
    }
}
