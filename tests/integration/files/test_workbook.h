#pragma once

#include <map>
#include <string>
#include <vector>

namespace allot::test {

/// A zip archive of these files, by name.
[[nodiscard]] std::string zipOf(const std::map<std::string, std::string> &files);

/// An xlsx file made from the XML inside its parts, to get cells as other programs write them.
struct TestWorkbook {
    struct Sheet {
        std::string name;
        std::string rows;
        std::string afterRows;
        bool hidden = false;
    };

    std::vector<Sheet> sheets;
    std::string sharedTexts;
    std::string styles;
    std::string properties;

    [[nodiscard]] std::string bytes() const;
};

/// An ods file with one sheet of these rows, whose XML needs no prefixes.
[[nodiscard]] std::string openDocumentOf(const std::string &rows);

/// Cells that hold these texts inline.
[[nodiscard]] std::string textCells(const std::vector<std::string> &texts);
[[nodiscard]] std::string textRow(const std::vector<std::string> &texts);

} // namespace allot::test
