#include "adapters/files/readers.h"
#include "adapters/files/sheet_row.h"
#include "adapters/files/sheet_size.h"
#include "adapters/files/workbook.h"

#include <algorithm>
#include <map>
#include <utility>

namespace allot::files {
namespace {

using Cause = FileError::Cause;
using Kind = SourceCell::Kind;

struct Address {
    std::size_t column = 0; ///< From 0.
    std::int32_t row = 0;
};

std::optional<Address> parseAddress(QStringView text) {
    std::size_t column = 0;
    qsizetype at = 0;
    for (; at < std::min<qsizetype>(text.size(), 3) && text[at] >= u'A' && text[at] <= u'Z'; ++at)
        column = column * 26 + (text[at].unicode() - u'A' + 1);
    if (column == 0)
        return std::nullopt;
    return Address{column - 1, text.mid(at).toInt()};
}

/// A sheet lists its merges after its rows, so they take a pass of their own. Searching the bytes
/// is many times quicker than parsing them.
Merges findMerges(const Package &package, const QString &name, const Progress &progress) {
    constexpr qsizetype longestTag = 100;
    constexpr std::size_t mostMerges = 2'000'000;
    const QByteArray tag = "mergeCell ";
    Merges merges;
    Part part{package, name, table_limits::unpackedBytes};
    QByteArray text;
    for (QByteArray block; !(block = part.read(table_limits::megabyte / 8)).isEmpty();) {
        text = text.right(longestTag) + block;
        for (auto at = text.indexOf(tag); at >= 0; at = text.indexOf(tag, at + 1)) {
            const QString rest = QString::fromLatin1(text.mid(at, longestTag)).replace(u'\'', u'"');
            const QString range = rest.section(u'"', 1, 1);
            const auto first = parseAddress(range.section(u':', 0, 0));
            const auto last = parseAddress(range.section(u':', 1, 1));
            if (first && last && last->row > first->row)
                merges[{first->row, first->column}] = last->row;
        }
        if (merges.size() > mostMerges)
            throw FileError{Cause::UnpacksTooLarge};
        part.report(progress);
    }
    part.throwIfDamaged();
    return merges;
}

/// One pass over the rows of a sheet.
class SheetScan {
public:
    SheetScan(const Workbook &book, std::size_t sheet, const Merges &merges,
              const Progress &progress)
        : m_book(book), m_merges(merges),
          m_xml(book.package(), book.sheetPart(sheet), table_limits::unpackedBytes, progress) {}

    /// False if the visitor ended it. Row numbers go on from `rowsBefore`.
    bool run(std::int32_t rowsBefore, const RowVisitor &visit) {
        m_rowsBefore = rowsBefore;
        while (m_xml.nextElement()) {
            if (!m_xml.is(u"row") || m_xml.depth() != 3)
                continue;
            readRow();
            if (!m_cells.finish(visit))
                return false;
        }
        return true;
    }

    [[nodiscard]] bool isFull() const { return m_row == rowsPerSheet; }

private:
    void readRow() {
        const int stated = m_xml.attribute(u"r").toInt();
        if (stated != 0 && stated <= m_row)
            m_cells.fail(Cause::DamagedWorkbook);
        m_row = stated == 0 ? m_row + 1 : stated;
        m_cells.start(std::int64_t{m_rowsBefore} + m_row);

        std::size_t column = 0;
        for (const int depth = m_xml.depth(); m_xml.nextWithin(depth);) {
            if (!m_xml.is(u"c"))
                continue;
            if (const auto address = parseAddress(m_xml.attribute(u"r")))
                column = address->column;
            m_cells.place(column++, readCell());
        }
        m_cells.mergeDown(m_merges, m_row);
    }

    SheetCell readCell() {
        const QString type = m_xml.attribute(u"t");
        const std::size_t style = m_xml.attribute(u"s").toUInt();
        std::optional<std::string> value;
        std::optional<std::string> formula;
        for (const int depth = m_xml.depth(); m_xml.nextWithin(depth);) {
            if (m_xml.is(u"v"))
                value = readCellText(m_xml);
            else if (m_xml.is(u"is"))
                value = readRichText(m_xml);
            else if (m_xml.is(u"f"))
                formula = readCellText(m_xml);
        }

        // Programs that cannot calculate store 0 or nothing, and leave it to the spreadsheet.
        if (formula && m_book.awaitsCalculation() && (value == "0" || value == ""))
            return {"=" + *formula, Kind::Error};
        if (type == u"inlineStr" || (type == u"str" && value))
            return {value.value_or("")};
        if (!value || value->empty())
            return formula ? SheetCell{"=" + *formula, Kind::Error} : SheetCell{};
        if (type == u"s")
            return {std::string{sharedText(*value)}};
        if (type == u"e")
            return {*value, Kind::Error};
        if (type == u"b")
            return {*value == "0" ? "FALSE" : "TRUE"};
        if (type == u"d") {
            const std::optional<Date> date = parseIsoDate(value->substr(0, 10));
            return date ? SheetCell{toIso(*date), Kind::Date} : SheetCell{*value};
        }
        return SheetCell::ofNumber(*value, m_book.numberFormat(style),
                                   m_book.format().countsFrom1904);
    }

    [[nodiscard]] std::string_view sharedText(const std::string &index) const {
        bool isNumber = false;
        const auto text = m_book.sharedText(QByteArray::fromStdString(index).toUInt(&isNumber));
        if (!isNumber || !text)
            m_cells.fail(Cause::DamagedWorkbook);
        return *text;
    }

    const Workbook &m_book;
    const Merges &m_merges;
    XmlPart m_xml;
    std::int32_t m_rowsBefore = 0;
    std::int32_t m_row = 0;
    SheetRow m_cells;
};

class WorkbookReader final : public TableReader {
public:
    WorkbookReader(Package package, const Progress &progress)
        : m_book(std::move(package), progress) {}

    [[nodiscard]] const TableFormat &format() const override { return m_book.format(); }

    /// A full sheet goes on in the next, if that is named as we name such a sheet.
    void read(std::size_t sheet, const RowVisitor &visit, const Progress &progress) override {
        const std::vector<TableFormat::Sheet> &sheets = format().sheets;
        const std::string &first = sheets.at(sheet).name;
        for (std::int32_t part = 1;; ++part, ++sheet) {
            SheetScan scan{m_book, sheet, mergesOf(sheet, progress), progress};
            if (!scan.run((part - 1) * rowsPerSheet, visit) || !scan.isFull() ||
                sheet + 1 == sheets.size() ||
                sheets[sheet + 1].name != continuationName(first, part + 1))
                return;
        }
    }

private:
    const Merges &mergesOf(std::size_t sheet, const Progress &progress) {
        if (m_mergesSheet != sheet) {
            m_merges = findMerges(m_book.package(), m_book.sheetPart(sheet), progress);
            m_mergesSheet = sheet;
        }
        return m_merges;
    }

    Workbook m_book;
    std::optional<std::size_t> m_mergesSheet;
    Merges m_merges;
};

} // namespace

std::unique_ptr<TableReader> makeWorkbookReader(Package package, const Progress &progress) {
    return std::make_unique<WorkbookReader>(std::move(package), progress);
}

} // namespace allot::files
