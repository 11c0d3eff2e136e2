#pragma once

#include "adapters/files/number_format.h"
#include "adapters/files/package.h"
#include "app/ports/table_reader.h"

#include <QString>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace allot::files {

/// What the sheets of an xlsx file have in common: their names, texts and number formats.
class Workbook {
public:
    /// Throws FileError, which names any other kind of archive for what it is.
    Workbook(Package package, const Progress &progress);

    [[nodiscard]] const Package &package() const { return m_package; }
    [[nodiscard]] const TableFormat &format() const { return m_format; }
    /// Whether it asks to be calculated when it is opened, so that its results may be stand-ins.
    [[nodiscard]] bool awaitsCalculation() const { return m_awaitsCalculation; }
    [[nodiscard]] const QString &sheetPart(std::size_t sheet) const { return m_sheetParts[sheet]; }
    [[nodiscard]] std::optional<std::string_view> sharedText(std::size_t index) const;
    [[nodiscard]] const NumberFormat &numberFormat(std::size_t style) const;

private:
    struct Relation {
        QString id;
        QString type;
        QString part;
    };

    [[nodiscard]] QString mainPart() const;
    [[nodiscard]] std::vector<Relation> relationsOf(const QString &part) const;
    void readSheets(const QString &part, const std::vector<Relation> &relations);
    void readStyles(const QString &part);
    void readSharedTexts(const QString &part, const Progress &progress);

    Package m_package;
    TableFormat m_format;
    bool m_awaitsCalculation = false;
    std::vector<QString> m_sheetParts;
    std::vector<NumberFormat> m_styles;
    std::string m_texts; ///< All shared texts, end to end.
    std::vector<std::uint32_t> m_textEnds;
};

/// The text of the current `si` or `is` element, without the reading aids of Japanese text.
[[nodiscard]] std::string readRichText(XmlPart &xml);

/// The text of the current element, with escapes such as `_x000D_` resolved.
[[nodiscard]] std::string readCellText(XmlPart &xml);

} // namespace allot::files
