#include "adapters/files/csv_parser.h"

#include "adapters/files/formula_guard.h"

#include <algorithm>
#include <map>
#include <utility>

namespace allot::files {
namespace {

bool isLineEnd(char c) {
    return c == '\n' || c == '\r';
}

} // namespace

CsvParser::CsvParser(char separator, RowVisitor visit)
    : m_separator(separator), m_visit(std::move(visit)) {
    for (const char c : {separator, '\n', '\r'})
        m_endsCell[static_cast<unsigned char>(c)] = true;
}

bool CsvParser::feed(std::string_view text) {
    m_text += text;
    return parse();
}

void CsvParser::finish() {
    m_ended = true;
    parse();
}

bool CsvParser::parse() {
    std::size_t begin = 0;
    while (begin < m_text.size()) {
        const std::optional<std::size_t> next = scanRow(begin);
        if (next.value_or(m_text.size()) - begin > table_limits::rowBytes)
            fail(FileError::Cause::RowTooLong);
        if (!next)
            break;
        if (m_row > table_limits::rows + 1)
            fail(FileError::Cause::TooManyRows);

        m_cells.clear();
        for (const Span &span : m_spans)
            m_cells.push_back({unguarded(textOf(span))});
        const bool isEmptyLine = m_spans.size() == 1 && m_spans.front().next == begin;
        if (!isEmptyLine && !m_visit(RowNumber{m_row}, m_cells))
            return false;
        ++m_row;
        begin = *next;
    }
    m_text.erase(0, begin);
    return true;
}

std::optional<std::size_t> CsvParser::scanRow(std::size_t begin) {
    m_spans.clear();
    for (std::size_t at = begin;;) {
        const std::optional<Span> span = scanCell(at);
        if (!span)
            return std::nullopt;
        // Spreadsheets pad rows with empty cells up to the last column that was ever formatted.
        if (m_spans.size() < table_limits::columns)
            m_spans.push_back(*span);
        else if (span->end > span->begin)
            fail(FileError::Cause::TooManyColumns);

        at = span->next;
        if (at == m_text.size())
            return at;
        const char mark = m_text[at++];
        if (mark == m_separator)
            continue;
        if (mark == '\r' && isCutOff(at))
            return std::nullopt;
        return mark == '\r' && m_text[at] == '\n' ? at + 1 : at;
    }
}

std::optional<CsvParser::Span> CsvParser::scanCell(std::size_t begin) const {
    const std::size_t first = afterSpaces(begin);
    if (m_text[first] == '"')
        return scanQuoted(first);
    // Excel's ="1,2" may hold the separator.
    if (m_text[first] == '=' && m_text[first + 1] == '"') {
        const std::size_t close = m_text.find_first_of("\"\r\n", first + 2);
        if (isCutOff(close) || isCutOff(close + 1))
            return std::nullopt;
        if (close != std::string::npos && m_text[close] == '"' && endsCell(close + 1))
            return scanPlain(first, close);
    }
    return scanPlain(begin, first);
}

std::optional<CsvParser::Span> CsvParser::scanPlain(std::size_t begin, std::size_t from) const {
    const char *const text = m_text.data();
    const bool *const ends = m_endsCell.data();
    const std::size_t size = m_text.size();
    std::size_t at = from;
    while (at < size && !ends[static_cast<unsigned char>(text[at])])
        ++at;
    if (at - begin > table_limits::cellBytes)
        fail(FileError::Cause::CellTooLong);
    return isCutOff(at) ? std::nullopt : std::optional{Span{begin, at, at}};
}

std::optional<CsvParser::Span> CsvParser::scanQuoted(std::size_t quote) const {
    const std::size_t begin = quote + 1;
    const auto spansLines = [&](std::size_t end) {
        return std::any_of(m_text.data() + begin, m_text.data() + end, isLineEnd);
    };
    // "Pipe 12"", from a program that does not double quotes. Used if nothing else makes sense.
    std::optional<Span> endingInInches;
    const auto unclosed = [&] {
        if (!endingInInches || spansLines(endingInInches->end))
            fail(FileError::Cause::UnclosedQuote);
        return endingInInches;
    };

    std::size_t doubled = 0;
    for (std::size_t at = begin;;) {
        at = std::min(m_text.find('"', at), m_text.size());
        if (at - begin - doubled > table_limits::cellBytes) {
            if (!spansLines(begin + table_limits::cellBytes))
                fail(FileError::Cause::CellTooLong);
            return unclosed();
        }
        if (isCutOff(at + 2))
            return std::nullopt;
        if (at == m_text.size())
            return unclosed();
        if (m_text[at + 1] == '"') {
            if (!endingInInches && at > begin && endsCell(at + 2))
                endingInInches = Span{begin, at + 1, at + 2};
            ++doubled;
            at += 2;
            continue;
        }
        const std::size_t next = afterSpaces(at + 1);
        if (isCutOff(next))
            return std::nullopt;
        if (endsCell(next))
            return Span{begin, at, next, doubled > 0};
        // Reading on from a quote that opened on an earlier line would swallow whole rows.
        return endingInInches || spansLines(at) ? unclosed() : scanAfterStrayQuote(quote, at);
    }
}

/// Tells `"12" pipe, red"`, which is quoted, from `"Oslo" chair`, which only starts with a quote.
std::optional<CsvParser::Span> CsvParser::scanAfterStrayQuote(std::size_t quote,
                                                              std::size_t stray) const {
    const std::size_t limit = quote + table_limits::cellBytes;
    bool atCellStart = false;
    for (std::size_t at = stray + 1; at <= limit; ++at) {
        if (isCutOff(at + 1))
            return std::nullopt;
        const char c = m_text[at];
        // Within a name, a comma has a space after it.
        const bool separates = c == m_separator && m_text[at + 1] != ' ';
        if (at == m_text.size() || isLineEnd(c) || separates || (c == '"' && atCellStart))
            break;
        if (c == '"' && endsCell(at + 1))
            return Span{quote + 1, at, at + 1};
        atCellStart = c == m_separator || (atCellStart && c == ' ');
    }
    return scanPlain(quote, stray);
}

std::size_t CsvParser::afterSpaces(std::size_t at) const {
    while (m_text[at] == ' ')
        ++at;
    return at;
}

bool CsvParser::endsCell(std::size_t at) const {
    return at >= m_text.size() || m_endsCell[static_cast<unsigned char>(m_text[at])];
}

/// Undoubles quotes in place, so it may be called only once the whole row has been scanned.
std::string_view CsvParser::textOf(const Span &span) {
    char *const text = m_text.data();
    std::size_t end = span.end;
    if (span.hasDoubledQuotes) {
        end = span.begin;
        for (std::size_t at = span.begin; at < span.end; ++at) {
            const char c = text[at];
            text[end++] = c;
            if (c == '"')
                ++at;
        }
    }
    return {text + span.begin, end - span.begin};
}

void CsvParser::fail(FileError::Cause cause) const {
    throw FileError{cause, RowNumber{m_row}};
}

char detectSeparator(std::string_view sample, bool isWholeText) {
    constexpr std::int32_t rowsToTry = 500;
    char best = ',';
    std::pair<int, std::size_t> bestShape{0, 0}; // So many rows, of this width.
    // On a tie the comma loses, since it also turns up in numbers and names.
    for (const char separator : {'\t', ';', '|', ','}) {
        std::map<std::size_t, int> rowsOfWidth;
        CsvParser parser{separator, [&](RowNumber row, std::span<const SourceCell> cells) {
                             ++rowsOfWidth[cells.size()];
                             return row < RowNumber{rowsToTry};
                         }};
        try {
            if (parser.feed(sample) && isWholeText)
                parser.finish();
        } catch (const FileError &error) {
            // The rows before the fault still count; the real reading reports it.
            if (error.cause() == FileError::Cause::TooManyColumns)
                ++rowsOfWidth[table_limits::columns];
        }
        for (const auto &[width, rows] : rowsOfWidth) {
            if (width > 1 && std::pair{rows, width} > bestShape) {
                bestShape = {rows, width};
                best = separator;
            }
        }
    }
    return best;
}

} // namespace allot::files
