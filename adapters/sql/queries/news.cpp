#include "adapters/sql/queries/news.h"

#include "adapters/sql/connection.h"
#include "adapters/sql/queries/sql_queries.h"
#include "adapters/sql/repositories/sql_news.h"

namespace allot::sql {

Fragment isOpenNews() {
    const auto numberOf = [](Unapplied cause) {
        return Fragment::numbered("", static_cast<std::size_t>(cause));
    };
    return {"n.settled = 0 AND (n.cause IS NULL OR n.cause NOT IN (?, ?, ?)"
            " OR EXISTS (SELECT 1 FROM lines l JOIN products p ON p.id = l.product_id"
            " WHERE l.order_key = n.order_key AND p.sku_key = n.sku_key AND l.finished = 0)"
            " OR EXISTS (SELECT 1 FROM products p JOIN batches b ON b.product_id = p.id"
            " WHERE p.sku_key = n.sku_key AND b.reference_key = n.reference_key"
            " AND b.finished = 0 AND b.eta IS NOT NULL))",
            {numberOf(Unapplied::NotDispatched), numberOf(Unapplied::NotReceived),
             numberOf(Unapplied::LeftOut)}};
}

std::vector<FileNews> SqlQueries::openNews() {
    const Fragment statement{"SELECT ? FROM file_news n WHERE ? ORDER BY n.file, n.file_row, n.id",
                             {Fragment{newsColumns}, isOpenNews()}};
    std::vector<FileNews> news;
    for (Rows rows = statement.run(m_connection); rows.next();)
        news.push_back(readNews(rows));
    return news;
}

} // namespace allot::sql
