#pragma once

#include "app/ports/database.h"

#include <QString>

#include <stdexcept>
#include <string>
#include <vector>

namespace allot::test {

class PostgresServer;

/// A new warehouse, as a clerk reaches it: through the row policies that a team works under.
[[nodiscard]] DatabaseAddress newWarehouse(const PostgresServer &server);

/// Each prints its figures, and throws if a result is wrong.
void measureLoad(const PostgresServer &server, int allocationsPerClient);
/// `input` is a number of lines to make up, or a folder with batches.csv and orders.csv.
void measureImport(const PostgresServer &server, const QString &input);

/// A script that runs the statements of one allocation, as traced, on a random SKU from 1 to
/// `skus`.
[[nodiscard]] QString pgbenchScript(const std::vector<std::string> &statements, int skus);

inline void require(bool condition, const std::string &problem) {
    if (!condition)
        throw std::runtime_error(problem);
}

} // namespace allot::test
