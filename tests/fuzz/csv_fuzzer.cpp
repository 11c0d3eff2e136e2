#include "adapters/files/csv_parser.h"
#include "tests/fuzz/read_everything.h"

#include <string>
#include <vector>

using namespace allot;

namespace {

std::vector<std::string> parsedInPieces(std::string_view text, std::size_t pieceBytes) {
    std::vector<std::string> seen;
    files::CsvParser parser{',', [&](RowNumber row, std::span<const SourceCell> cells) {
                                seen.push_back(std::to_string(static_cast<int>(row)));
                                for (const SourceCell &cell : cells)
                                    seen.emplace_back(cell.text);
                                return true;
                            }};
    try {
        for (std::size_t at = 0; at < text.size(); at += pieceBytes)
            parser.feed(text.substr(at, pieceBytes));
        parser.finish();
    } catch (const FileError &error) {
        seen.push_back("Refused at " + std::to_string(static_cast<int>(error.row())));
    }
    return seen;
}

} // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size) {
    const std::string_view text = test::textOf(data, size);
    test::require(parsedInPieces(text, size + 1) == parsedInPieces(text, size % 5 + 1),
                  "where a block ends makes no difference");
    test::readEverything(std::string{text});
    return 0;
}
