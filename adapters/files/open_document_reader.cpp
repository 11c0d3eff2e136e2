#include "adapters/files/readers.h"
#include "adapters/files/sheet_row.h"
#include "domain/date.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace allot::files {
namespace {

/// Whether a number is shown as an amount, which may be grouped, rounded or too wide for its cell.
bool isShownAsAmount(const QString &shown, const QString &number) {
    static const QRegularExpression amount{
        QStringLiteral("^-|#|[0-9]E[-+]|^[1-9][0-9]{0,2}([,.'\u00A0\u202F][0-9]{3})+(?![0-9])")};
    static const QRegularExpression notDigits{QStringLiteral("[^0-9]")};
    const bool hasDecimals = number.contains(u'.') && shown.startsWith(number);
    return (!hasDecimals && shown.contains(amount)) ||
           !QString{shown}.remove(notDigits).contains(QString{number}.remove(notDigits));
}

/// One pass over the rows of the table that an XmlPart is at.
class TableScan {
public:
    explicit TableScan(XmlPart &xml) : m_xml(xml) {}

    void run(const RowVisitor &visit) {
        std::int64_t row = 1;
        for (const int depth = m_xml.depth(); m_xml.nextWithin(depth);) {
            if (m_xml.is(u"shapes"))
                m_xml.skip();
            if (!m_xml.is(u"table-row"))
                continue;
            const std::int64_t next = row + countIn(u"number-rows-repeated");
            readCells(row);
            // A sheet ends in a million empty rows, written as one.
            for (; row < next && !m_cells.empty(); ++row) {
                m_row.start(row);
                for (const auto &[column, rows, cell] : m_cells) {
                    m_row.place(column, cell);
                    m_row.mergeDown(column, row + rows - 1);
                }
                if (!m_row.finish(visit))
                    return;
            }
            row = next;
        }
    }

private:
    struct Placed {
        std::size_t column;
        std::int64_t rows;
        SheetCell cell;
    };

    [[nodiscard]] std::int64_t countIn(QStringView attribute) const {
        return std::max(m_xml.attribute(attribute).toInt(), 1);
    }

    void readCells(std::int64_t row) {
        m_cells.clear();
        std::size_t column = 0;
        bool hasStarted = false;
        for (const int depth = m_xml.depth(); m_xml.nextWithin(depth);) {
            const auto repeats = static_cast<std::size_t>(countIn(u"number-columns-repeated"));
            const std::int64_t rows = countIn(u"number-rows-spanned");
            SheetCell cell;
            if (m_xml.is(u"table-cell"))
                cell = readCell();
            else
                m_xml.skip();
            for (std::size_t copy = 0; copy < repeats && !cell.text.empty(); ++copy) {
                if (!std::exchange(hasStarted, true))
                    m_row.start(row);
                m_row.place(column + copy, cell); // Holds it to the limits before it is kept.
                m_cells.push_back({column + copy, rows, cell});
            }
            column += repeats;
        }
    }

    SheetCell readCell() {
        using Kind = SourceCell::Kind;
        const QString type = m_xml.attribute(u"value-type");
        const QString value = m_xml.attribute(type == u"date" ? u"date-value" : u"value");
        const QString formula = m_xml.attribute(u"formula");
        const QString shown = readParagraphs();

        if (!formula.isEmpty() && type.isEmpty() && shown.isEmpty())
            return {formula.left(100).toStdString(), Kind::Error};
        if (!formula.isEmpty() && (shown.startsWith(u"Err:") || shown.startsWith(u"#")) &&
            shown.size() < 10 && shown.back().isDigit() == shown.startsWith(u'E'))
            return {shown.toStdString(), Kind::Error};
        if (const auto date = parseIsoDate(value.left(10).toStdString()); date && type == u"date")
            return {toIso(*date), Kind::Date};
        const std::optional<std::string> number = plainNumber(value.toStdString());
        if (!number || type == u"string")
            return {shown.toStdString()};
        if (type != u"float" || isShownAsAmount(shown, QString::fromStdString(*number)))
            return {*number, Kind::Number};
        return {shown.toStdString(), Kind::Number, *number};
    }

    /// Leaves out the cell's comments and drawings.
    QString readParagraphs() {
        constexpr auto most = static_cast<qsizetype>(table_limits::cellBytes);
        QString text;
        bool isFirst = true;
        for (const int depth = m_xml.depth(); m_xml.nextWithin(depth);) {
            if (m_xml.is(u"p") && text.size() <= most)
                text += (std::exchange(isFirst, false) ? "" : "\n") + m_xml.textWithSpaces(most);
            else
                m_xml.skip();
        }
        return text;
    }

    XmlPart &m_xml;
    SheetRow m_row;
    std::vector<Placed> m_cells;
};

class OpenDocumentReader final : public TableReader {
public:
    OpenDocumentReader(Package package, const Progress &progress) : m_package(std::move(package)) {
        refuseIfLocked();
        constexpr std::size_t mostSheets = 10'000;
        std::set<QString> hiddenStyles;
        QString style;
        bool isSpreadsheet = false;
        for (XmlPart xml = content(progress); xml.nextElement();) {
            if (xml.is(u"style")) {
                style = xml.attribute(u"name");
            } else if (xml.is(u"table-properties") && xml.attribute(u"display") == u"false") {
                hiddenStyles.insert(style);
            } else if (xml.is(u"spreadsheet")) {
                isSpreadsheet = true;
            } else if (isSheet(xml)) {
                m_format.sheets.push_back({xml.attribute(u"name").toStdString(),
                                           hiddenStyles.contains(xml.attribute(u"style-name"))});
                xml.skip();
            }
            if (m_format.sheets.size() + hiddenStyles.size() > mostSheets)
                throw FileError{FileError::Cause::UnpacksTooLarge};
        }
        if (!isSpreadsheet)
            throw FileError{FileError::Cause::Binary};
        if (m_format.sheets.empty())
            throw FileError{FileError::Cause::Empty};
    }

    [[nodiscard]] const TableFormat &format() const override { return m_format; }

    void read(std::size_t sheet, const RowVisitor &visit, const Progress &progress) override {
        for (XmlPart xml = content(progress); xml.nextElement();) {
            if (!isSheet(xml))
                continue;
            if (sheet-- == 0)
                return TableScan{xml}.run(visit);
            xml.skip();
        }
    }

private:
    static bool isSheet(const XmlPart &xml) { return xml.is(u"table") && xml.depth() == 4; }

    [[nodiscard]] XmlPart content(const Progress &progress) const {
        return {m_package, "content.xml", table_limits::unpackedBytes, progress};
    }

    /// The manifest is searched as bytes, since older programs give it a document type.
    void refuseIfLocked() const {
        const QString manifest = "META-INF/manifest.xml";
        if (m_package.has(manifest) &&
            Part{m_package, manifest, 8 * table_limits::megabyte}.readAll().contains(
                "encryption-data"))
            throw FileError{FileError::Cause::Locked};
    }

    Package m_package;
    TableFormat m_format;
};

} // namespace

std::unique_ptr<TableReader> makeOpenDocumentReader(Package package, const Progress &progress) {
    return std::make_unique<OpenDocumentReader>(std::move(package), progress);
}

} // namespace allot::files
