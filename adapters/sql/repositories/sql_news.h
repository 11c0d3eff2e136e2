#pragma once

#include "app/ports/news_log.h"

namespace allot::sql {

class Connection;
class Rows;

/// The columns of `file_news n` that readNews() reads.
inline constexpr const char *newsColumns = "n.cause, n.file, n.file_row, n.order_id, n.reference, "
                                           "n.sku, n.quantity, n.day, n.detail, n.settled";
[[nodiscard]] FileNews readNews(Rows &rows);

class SqlNews final : public NewsLog {
public:
    explicit SqlNews(Connection &connection) : m_connection(connection) {}

    std::vector<FileNews> all() override;
    void add(const FileNews &news) override;
    void remove(const std::string &id) override;
    void setSettled(const std::string &id, bool isSettled) override;

private:
    Connection &m_connection;
};

} // namespace allot::sql
