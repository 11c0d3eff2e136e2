#pragma once

#include "app/importing/import_rows.h"
#include "app/importing/product_list.h"
#include "app/importing/row_meaning.h"
#include "app/use_case.h"

#include <map>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace allot {

// The rows are shared, so that those previewed are those saved.

struct ImportOptions {
    std::string fileName;        ///< For the history.
    bool skipBadRows = false;    ///< Otherwise a row that a rule refuses refuses the file.
    bool cancelLeftOut = false;  ///< See ImportReport::leftOut.
    std::int64_t unreadRows = 0; ///< Bad rows that are not among those given; for the report.
    /// The file has every open line of each of its orders, so that one which it lacks is news.
    bool listsWholeOrders = false;
};

struct ImportShipments {
    std::shared_ptr<const ShipmentRows> rows;
    ImportOptions options;
    AdvisedFields fields;
    std::map<RowNumber, BatchChoice> choices; ///< Answers to AmbiguousBatch.
    std::shared_ptr<const RowMeanings> meanings = {};

    [[nodiscard]] Act act() const { return {Action::ImportShipments, options.fileName}; }
};
Result<Outcome> handle(const ImportShipments &command, UnitOfWork &work);

struct ImportOrders {
    std::shared_ptr<const OrderRows> rows;
    ImportOptions options;
    bool createProducts = false;
    std::shared_ptr<const RowMeanings> meanings = {};

    [[nodiscard]] Act act() const { return {Action::ImportOrders, options.fileName}; }
};
Result<Outcome> handle(const ImportOrders &command, UnitOfWork &work);

/// Sets the shelf stock of the products that it names. New batches take the rows' reference.
struct ImportStock {
    std::shared_ptr<const ShipmentRows> rows;
    ImportOptions options;
    std::shared_ptr<const RowMeanings> meanings = {};

    [[nodiscard]] Act act() const { return {Action::ImportStock, options.fileName}; }
};
Result<Outcome> handle(const ImportStock &command, UnitOfWork &work);

struct ImportProducts {
    std::shared_ptr<const ProductList> rows;
    ImportOptions options;

    [[nodiscard]] Act act() const { return {Action::ImportProducts, options.fileName}; }
};
Result<Outcome> handle(const ImportProducts &command, UnitOfWork &work);

} // namespace allot
