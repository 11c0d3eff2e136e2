// Does one job on a database, for a test to kill it or to make a stored dump from.
//
//   safety_worker create|import|story DATABASE
//   safety_worker backup|restore DATABASE FILE
//
// A job prints "started" just before it begins, and "done" for each change that was acknowledged.

#include "app/ports/import_profiles.h"
#include "every_command.h"
#include "jobs.h"
#include "tests/sql_support/desk.h"

#include <QCoreApplication>

#include <iostream>

namespace allot::test {
namespace {

void tell(const char *news) {
    std::cout << news << '\n' << std::flush;
}

void acknowledge(const Result<Outcome> &result) {
    if (!result)
        throw std::runtime_error{problemOf(result)};
    tell("done");
}

void acknowledge(const AdminResult &result) {
    if (!result)
        throw std::runtime_error{"Refused: " + result.error().subject};
    tell("done");
}

std::vector<OrderRow> rowsOfFile(int file) {
    std::vector<OrderRow> rows;
    for (int line = 0; line < linesPerImport; ++line) {
        const std::string order = "SO-" + std::to_string(file) + '-' + std::to_string(line / 3);
        const std::string sku = line % 3 == 0 ? "CHAIR" : "SKU-" + std::to_string(line % 200);
        rows.push_back({RowNumber{line + 2}, OrderId{order}, Sku{sku}, Quantity{1 + line % 4}});
    }
    return rows;
}

void work(const QString &job, const DatabaseAddress &address, const std::string &file) {
    if (job == "create")
        tell("started");
    Desk desk{address};
    if (job == "create")
        return acknowledge(desk.addBatch("shelf", "CHAIR", 1'000));

    tell("started");
    if (job == "import") {
        for (int number = 0; number < importsPerJob; ++number)
            acknowledge(desk.importOrders(rowsOfFile(number), true));
    } else if (job == "story") {
        for (const Command &command : everyCommand())
            acknowledge(desk.send(command));
        desk.database().importProfiles().save(
            {.name = importing::ProfileName{"Supplier"}, .headers = {"qty", "sku"}});
    } else if (job == "backup") {
        acknowledge(desk.administration().backUp(file, {}));
    } else if (job == "restore") {
        acknowledge(desk.administration().restore(file, {}));
    } else {
        throw std::invalid_argument{"No such job"};
    }
}

} // namespace
} // namespace allot::test

int main(int argc, char **argv) {
    const QCoreApplication application{argc, argv};
    const QStringList words = QCoreApplication::arguments();
    try {
        allot::test::work(words.value(1), {words.value(2).toStdString()},
                          words.value(3).toStdString());
        return 0;
    } catch (const std::exception &error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
