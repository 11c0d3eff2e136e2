#include "tests/integration/files/test_workbook.h"

#include <zip.h>

#include <memory>
#include <stdexcept>

namespace allot::test {

std::string zipOf(const std::map<std::string, std::string> &files) {
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> buffer{
        zip_source_buffer_create(nullptr, 0, 0, nullptr), &zip_source_free};
    zip_source_keep(buffer.get());
    zip_t *archive = zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr);
    for (const auto &[name, contents] : files) {
        zip_source_t *source = zip_source_buffer(archive, contents.data(), contents.size(), 0);
        const zip_int64_t index = zip_file_add(archive, name.c_str(), source, 0);
        zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 1);
        zip_file_set_mtime(archive, index, 1'000'000'000, 0);
    }
    zip_stat_t facts{};
    if (zip_close(archive) != 0 || zip_source_stat(buffer.get(), &facts) != 0 ||
        zip_source_open(buffer.get()) != 0)
        throw std::runtime_error{"Could not build the archive"};
    std::string bytes(facts.size, '\0');
    zip_source_read(buffer.get(), bytes.data(), bytes.size());
    zip_source_close(buffer.get());
    return bytes;
}

std::string TestWorkbook::bytes() const {
    std::map<std::string, std::string> parts{
        {"xl/sharedStrings.xml", "<sst>" + sharedTexts + "</sst>"},
        {"xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"}};
    std::string relations =
        R"(<Relationship Id="texts" Type="x/sharedStrings" Target="sharedStrings.xml"/>)"
        R"(<Relationship Id="styles" Type="x/styles" Target="/xl/styles.xml"/>)";
    std::string list;
    for (const Sheet &sheet : sheets) {
        const std::string id = "sheet" + std::to_string(parts.size());
        parts["xl/worksheets/" + id + ".xml"] = "<worksheet><sheetData>" + sheet.rows +
                                                "</sheetData>" + sheet.afterRows + "</worksheet>";
        relations.append(R"(<Relationship Type="x/worksheet" Id=")").append(id);
        relations.append(R"(" Target="worksheets/)").append(id).append(R"(.xml"/>)");
        list.append(R"(<sheet name=")").append(sheet.name).append(R"(" r:id=")").append(id);
        list.append(sheet.hidden ? R"(" state="hidden"/>)" : R"("/>)");
    }
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
    parts["xl/workbook.xml"] =
        R"(<workbook xmlns:r="urn:r">)" + properties + "<sheets>" + list + "</sheets></workbook>";
    return zipOf(parts);
}

std::string textCells(const std::vector<std::string> &texts) {
    std::string cells;
    for (const std::string &text : texts)
        cells.append(R"(<c t="inlineStr"><is><t>)").append(text).append("</t></is></c>");
    return cells;
}

std::string openDocumentOf(const std::string &rows) {
    return zipOf({{"content.xml", R"(<document-content><body><spreadsheet><table name="Data">)" +
                                      rows + "</table></spreadsheet></body></document-content>"}});
}

std::string textRow(const std::vector<std::string> &texts) {
    return "<row>" + textCells(texts) + "</row>";
}

} // namespace allot::test
