#pragma once

#include <QStringList>

namespace allot::sql {
class Connection;
}

namespace allot::test {

/// The tables that a warehouse has on either engine, sorted.
[[nodiscard]] QStringList tablesOf(sql::Connection &connection);
/// Every row of every table, each as its table's name and its cells, sorted.
[[nodiscard]] QStringList contentsOf(sql::Connection &connection);

} // namespace allot::test
