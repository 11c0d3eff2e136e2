#pragma once

#include "adapters/files/table_files.h"
#include "app/ports/table_files.h"
#include "app/ports/table_reader.h"

#include <QList>
#include <QStringList>

#include <optional>
#include <string>
#include <utility>

namespace allot::test {

using Table = QList<QStringList>;

inline TableSource sourceOf(std::string contents) {
    return {.contents = std::make_shared<const std::string>(std::move(contents))};
}

inline Table readTable(const TableSource &source) {
    Table table;
    const auto keep = [&](RowNumber, std::span<const SourceCell> cells) {
        QStringList &row = table.emplace_back();
        for (const SourceCell &cell : cells)
            row << QString::fromUtf8(cell.text.data(), std::ssize(cell.text));
        return true;
    };
    makeTableFiles()->open(source, {})->read(0, keep, {});
    return table;
}

/// Why the table cannot be read, and in which row.
inline std::optional<std::pair<FileError::Cause, int>> refusalOf(const TableSource &source) {
    try {
        readTable(source);
        return std::nullopt;
    } catch (const FileError &error) {
        return std::pair{error.cause(), static_cast<int>(error.row())};
    }
}

} // namespace allot::test
