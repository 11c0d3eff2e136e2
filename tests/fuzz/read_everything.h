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
    if (const std::size_t choice = contents.size() % 5; choice < importing::importKinds.size())
        request.kind = importing::importKinds[choice];
    request.fillsDown = contents.size() % 7 == 0;
    request.source.contents = std::make_shared<const std::string>(std::move(contents));
    const auto reading = importing::readFile(*files, request);
    if (!reading)
        return;
    require(reading->questions.empty() ==
                (reading->orders || reading->shipments || reading->stock || reading->products),
            "there are either rows or questions");
    if (!reading->questions.empty())
        return;
    const RowMeanings &meanings = *reading->meanings;
    const auto batches = reading->stock ? reading->stock : reading->shipments;
    const std::size_t rows = reading->orders ? reading->orders->size()
                             : batches       ? batches->size()
                                             : 0;
    require(meanings.rows.empty() || meanings.rows.size() == rows, "each row has its meaning");
    for (const RowMeaning &meaning : meanings.rows) {
        require(meaning.open >= Measure{} && meaning.done >= Measure{}, "no amount is negative");
        require(meaning.state == RowState::Open || meaning.open == Measure{},
                "nothing is open of a closed row");
        require(meaning.state != RowState::Open || isStorable(meanings.units[meaning.unit]),
                "a row's unit");
    }
    if (reading->orders) {
        for (const OrderRow &row : *reading->orders) {
            if (const auto details = meanings.details.find(row.order);
                details != meanings.details.end()) {
                const auto [shipTo, phone, mail, note] = details->second;
                for (const ListIndex text : {shipTo, phone, mail, note})
                    require(isStorable(meanings.texts[text]), "an order's details");
            }
            require(row.quantity >= Quantity{meanings.rows.empty() ? 1 : 0} &&
                        row.quantity <= maxQuantity,
                    "a line's quantity");
            require(isStorable(row.name) && isStorable(row.customer), "a line's text");
        }
    } else if (batches) {
        for (const ShipmentRow &row : *batches) {
            const Advice &advice = row.advice;
            require(advice.quantity >= Quantity{0} && advice.quantity <= maxQuantity,
                    "a batch's quantity");
            require(!advice.eta || advice.eta->ok(), "a batch's ETA");
            require(isStorable(advice.lot) && isStorable(advice.location), "a batch's text");
        }
    }
}

} // namespace allot::test
