#pragma once

#include "app/ports/table_reader.h"

#include <span>
#include <string>
#include <vector>

namespace allot::importing {

/// One of the columns over which a file spreads an address.
struct AddressColumn {
    /// In the order in which they are written.
    enum class Part : std::uint8_t {
        Name,
        FirstName,
        LastName,
        Company,
        Street,
        FirstLine,
        FurtherLine,
        City,
        Region,
        Postcode,
        Country,
    };

    Part part;
    std::size_t column;
};

/// The columns of where to deliver: those that say so, else those that say nothing, else those of
/// where to bill. None unless there is a street or a town.
[[nodiscard]] std::vector<AddressColumn> findAddress(const std::vector<std::string> &headers);

/// In lines, as it goes on a parcel.
[[nodiscard]] std::string addressIn(std::span<const SourceCell> cells,
                                    std::span<const AddressColumn> address);
[[nodiscard]] std::string recipientIn(std::span<const SourceCell> cells,
                                      std::span<const AddressColumn> address);

} // namespace allot::importing
