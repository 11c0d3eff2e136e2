#pragma once

#include "app/ports/table_reader.h"

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace allot::files {

/// Splits UTF-8 text into rows as it arrives, in pieces of any size. It follows RFC 4180, takes
/// any line end, and reads a quote that cannot be one as the inch mark that it usually is.
class CsvParser {
public:
    CsvParser(char separator, RowVisitor visit);

    /// Visits the rows that this text completes. False once the visitor has had enough. Both
    /// functions throw FileError.
    bool feed(std::string_view text);
    void finish();

private:
    /// A cell's place in the buffer.
    struct Span {
        std::size_t begin;
        std::size_t end;
        std::size_t next; ///< Of the separator, the line end or the text's end that follows.
        bool hasDoubledQuotes = false;
    };

    bool parse();
    // Each of these gives nothing if it must see more text first.
    std::optional<std::size_t> scanRow(std::size_t begin);
    [[nodiscard]] std::optional<Span> scanCell(std::size_t begin) const;
    [[nodiscard]] std::optional<Span> scanQuoted(std::size_t quote) const;
    [[nodiscard]] std::optional<Span> scanAfterStrayQuote(std::size_t quote,
                                                          std::size_t stray) const;
    [[nodiscard]] std::optional<Span> scanPlain(std::size_t begin, std::size_t from) const;

    [[nodiscard]] std::size_t afterSpaces(std::size_t at) const;
    [[nodiscard]] bool endsCell(std::size_t at) const;
    [[nodiscard]] bool isCutOff(std::size_t at) const { return at >= m_text.size() && !m_ended; }
    [[nodiscard]] std::string_view textOf(const Span &span);
    [[noreturn]] void fail(FileError::Cause cause) const;

    char m_separator;
    RowVisitor m_visit;
    std::array<bool, 256> m_endsCell{};
    std::string m_text;
    bool m_ended = false;
    std::int32_t m_row = 1;
    std::vector<Span> m_spans;
    std::vector<SourceCell> m_cells;
};

/// The one of comma, semicolon, tab and bar that gives the most rows of one width.
[[nodiscard]] char detectSeparator(std::string_view sample, bool isWholeText);

} // namespace allot::files
