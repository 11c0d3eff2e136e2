#pragma once

#include "app/importing/reading/fields.h"
#include "app/importing/row_meaning.h"

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace allot::importing {

/// The layout of one system's export, as resources/imports/README describes it.
struct KnownExport {
    using Names = std::vector<std::string_view>;

    struct Status {
        Names headers;
        std::vector<std::pair<std::string_view, RowState>> values;

        [[nodiscard]] std::optional<RowState> stateOf(std::string_view value) const;
    };

    std::string_view maker;
    ImportKind kind = ImportKind::Orders;
    std::vector<Names> needs;
    Names suggestedBy;
    std::map<Field, Names> columns;
    Names lineColumns;
    Names headingLacks;
    Names foreignReferences;
    bool hasSkusInBrackets = false;
    std::vector<Status> statuses;

    [[nodiscard]] bool fits(const std::vector<std::string> &headers, bool isKindGiven) const;
    [[nodiscard]] bool isLineColumn(std::string_view header) const;
    [[nodiscard]] bool isForeign(std::string_view reference) const;
};

/// In the order in which they are tried.
[[nodiscard]] std::span<const KnownExport> knownExports();

/// The column with the first of these headers that the file has.
[[nodiscard]] std::optional<std::size_t> columnNamed(const std::vector<std::string> &headers,
                                                     const KnownExport::Names &names);

} // namespace allot::importing
