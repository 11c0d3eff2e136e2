#pragma once

#include "adapters/files/table_files.h"
#include "app/importing/reading/reading.h"
#include "app/ports/table_files.h"
#include "tests/fuzz/require.h"

#include <string>
#include <utility>

namespace allot::test {

/// Takes a file all the way to typed rows, and checks that no row is out of bounds.
inline void readEverything(std::string contents) {
    static const std::shared_ptr<TableFiles> files = makeTableFiles();
    importing::Request request;
    request.kind =
        contents.size() % 2 ? importing::ImportKind::Orders : importing::ImportKind::Shipments;
    request.source.contents = std::make_shared<const std::string>(std::move(contents));
    const auto reading = importing::readFile(*files, request);
    if (!reading)
        return;
    require(reading->questions.empty() == (reading->orders || reading->shipments),
            "there are either rows or questions");
    if (reading->orders) {
        for (const OrderRow &row : *reading->orders) {
            require(row.quantity >= Quantity{1} && row.quantity <= maxQuantity,
                    "a line's quantity");
            require(isStorable(row.name) && isStorable(row.customer), "a line's text");
        }
    } else if (reading->shipments) {
        for (const ShipmentRow &row : *reading->shipments) {
            const Advice &advice = row.advice;
            require(advice.quantity >= Quantity{0} && advice.quantity <= maxQuantity,
                    "a batch's quantity");
            require(!advice.eta || advice.eta->ok(), "a batch's ETA");
            require(isStorable(advice.lot) && isStorable(advice.location), "a batch's text");
        }
    }
}

} // namespace allot::test
