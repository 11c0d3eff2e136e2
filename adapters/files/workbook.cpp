#include "adapters/files/workbook.h"

#include "adapters/files/sheet_size.h"

#include <QDir>

#include <algorithm>
#include <map>

namespace allot::files {
namespace {

constexpr std::int64_t mostIndexBytes = 8 * table_limits::megabyte;
constexpr std::int64_t mostStyleBytes = 64 * table_limits::megabyte;
constexpr std::size_t mostStyles = 100'000;
constexpr qsizetype longestFormatCode = 255;

} // namespace

Workbook::Workbook(Package package, const Progress &progress) : m_package(std::move(package)) {
    const QString main = mainPart();
    const std::vector<Relation> relations = relationsOf(main);
    readSheets(main, relations);
    const auto partOfType = [&](QStringView type) {
        const auto found = std::ranges::find(relations, type, &Relation::type);
        return found != relations.end() && m_package.has(found->part) ? found->part : QString{};
    };
    if (const QString styles = partOfType(u"styles"); !styles.isEmpty())
        readStyles(styles);
    if (const QString texts = partOfType(u"sharedStrings"); !texts.isEmpty())
        readSharedTexts(texts, progress);
}

std::optional<std::string_view> Workbook::sharedText(std::size_t index) const {
    if (index >= m_textEnds.size())
        return std::nullopt;
    const std::size_t begin = index == 0 ? 0 : m_textEnds[index - 1];
    return std::string_view{m_texts}.substr(begin, m_textEnds[index] - begin);
}

const NumberFormat &Workbook::numberFormat(std::size_t style) const {
    static const NumberFormat general;
    return style < m_styles.size() ? m_styles[style] : general;
}

QString Workbook::mainPart() const {
    if (m_package.has("xl/workbook.bin") || m_package.has("Index/Document.iwa"))
        throw FileError{FileError::Cause::OtherSpreadsheet};
    if (QString usual = "xl/workbook.xml"; m_package.has(usual))
        return usual;
    for (const Relation &relation : relationsOf({})) {
        if (relation.type == u"officeDocument")
            return relation.part;
    }
    throw FileError{FileError::Cause::Archive};
}

std::vector<Workbook::Relation> Workbook::relationsOf(const QString &part) const {
    const qsizetype nameStart = part.lastIndexOf(u'/') + 1;
    const QString folder = part.left(nameStart);
    const QString list = folder + "_rels/" + part.mid(nameStart) + ".rels";
    std::vector<Relation> relations;
    if (!m_package.has(list))
        return relations;
    for (XmlPart xml{m_package, list, mostIndexBytes}; xml.nextElement();) {
        if (!xml.is(u"Relationship"))
            continue;
        const QString target = xml.attribute(u"Target").replace(u'\\', u'/');
        relations.push_back(
            {xml.attribute(u"Id"), xml.attribute(u"Type").section(u'/', -1),
             QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target)});
    }
    return relations;
}

void Workbook::readSheets(const QString &part, const std::vector<Relation> &relations) {
    std::map<QString, QString> worksheets;
    for (const Relation &relation : relations) {
        if (relation.type == u"worksheet")
            worksheets.emplace(relation.id, relation.part);
    }
    XmlPart xml{m_package, part, mostIndexBytes};
    if (!xml.nextElement() || !xml.is(u"workbook"))
        throw FileError{FileError::Cause::Binary};
    while (xml.nextElement()) {
        if (xml.is(u"workbookPr") && xml.depth() == 2) {
            const QString flag = xml.attribute(u"date1904");
            m_format.countsFrom1904 = flag == u"1" || flag == u"true";
        } else if (xml.is(u"calcPr")) {
            const QString flag = xml.attribute(u"fullCalcOnLoad");
            m_awaitsCalculation = flag == u"1" || flag == u"true";
        } else if (xml.is(u"sheet")) {
            if (const auto sheet = worksheets.extract(xml.attribute(u"id"))) {
                m_sheetParts.push_back(sheet.mapped());
                m_format.sheets.push_back(
                    {xml.attribute(u"name").toStdString(),
                     xml.attribute(u"state").endsWith(u"hidden", Qt::CaseInsensitive)});
            }
        }
    }
    if (m_sheetParts.empty())
        throw FileError{FileError::Cause::DamagedWorkbook};

    // These are read as part of the first sheet.
    std::vector<TableFormat::Sheet> &sheets = m_format.sheets;
    for (std::size_t sheet = 1; sheet < sheets.size(); ++sheet)
        sheets[sheet].hidden |= sheets[sheet].name == continuationName(sheets[0].name, sheet + 1);
}

void Workbook::readStyles(const QString &part) {
    std::map<int, NumberFormat> custom;
    for (XmlPart xml{m_package, part, mostStyleBytes}; xml.nextElement();) {
        const int depth = xml.depth();
        if (xml.is(u"numFmts")) {
            while (xml.nextWithin(depth) && custom.size() < mostStyles) {
                const QString code = xml.attribute(u"formatCode").left(longestFormatCode);
                custom[xml.attribute(u"numFmtId").toInt()] =
                    NumberFormat::parse(code.toStdString());
            }
        } else if (xml.is(u"cellXfs")) {
            while (xml.nextWithin(depth) && m_styles.size() < mostStyles) {
                const int id = xml.attribute(u"numFmtId").toInt();
                m_styles.push_back(custom.contains(id) ? custom[id] : NumberFormat::builtIn(id));
                xml.skip();
            }
            return;
        }
    }
}

void Workbook::readSharedTexts(const QString &part, const Progress &progress) {
    for (XmlPart xml{m_package, part, table_limits::sharedTextBytes, progress};
         xml.nextElement();) {
        if (!xml.is(u"si"))
            continue;
        if (std::ssize(m_textEnds) > table_limits::rows)
            throw FileError{FileError::Cause::UnpacksTooLarge};
        m_texts += readRichText(xml);
        if (std::ssize(m_texts) > table_limits::sharedTextBytes)
            throw FileError{FileError::Cause::UnpacksTooLarge};
        m_textEnds.push_back(static_cast<std::uint32_t>(m_texts.size()));
    }
}

std::string readRichText(XmlPart &xml) {
    std::string text;
    for (const int depth = xml.depth(); xml.nextWithin(depth);) {
        if (xml.is(u"rPh") || text.size() > table_limits::cellBytes)
            xml.skip();
        else if (xml.is(u"t"))
            text += readCellText(xml);
    }
    return text;
}

std::string readCellText(XmlPart &xml) {
    constexpr qsizetype escapeLength = 7;
    const QString text = xml.text(table_limits::cellBytes * escapeLength);
    if (!text.contains(u"_x"))
        return text.toStdString();
    QString resolved;
    for (qsizetype at = 0; at < text.size();) {
        const QStringView escape = QStringView{text}.mid(at, escapeLength);
        bool isEscape =
            escape.size() == escapeLength && escape.startsWith(u"_x") && escape.endsWith(u'_');
        const ushort unit = isEscape ? escape.mid(2, 4).toUShort(&isEscape, 16) : 0;
        resolved += isEscape ? QChar{unit} : text[at];
        at += isEscape ? escapeLength : 1;
    }
    return resolved.toStdString();
}

} // namespace allot::files
