#pragma once

#include "app/importing/import_rows.h"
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
};

struct ImportShipments {
    std::shared_ptr<const ShipmentRows> rows;
    ImportOptions options;
    AdvisedFields fields;
    std::map<RowNumber, BatchChoice> choices; ///< Answers to AmbiguousBatch.

    [[nodiscard]] Act act() const { return {Action::ImportShipments, options.fileName}; }
};
Result<Outcome> handle(const ImportShipments &command, UnitOfWork &work);

struct ImportOrders {
    std::shared_ptr<const OrderRows> rows;
    ImportOptions options;
    bool createProducts = false;

    [[nodiscard]] Act act() const { return {Action::ImportOrders, options.fileName}; }
};
Result<Outcome> handle(const ImportOrders &command, UnitOfWork &work);

} // namespace allot
