#include "adapters/files/csv_parser.h"
#include "adapters/files/encoding.h"
#include "adapters/files/readers.h"
#include "domain/text.h"

#include <QIODevice>

#include <algorithm>
#include <array>
#include <utility>

namespace allot::files {
namespace {

constexpr std::int64_t blockBytes = std::int64_t{128} * 1024;

/// Past this, the rows read so far would fill much memory by the time that a later one is refused.
constexpr std::int64_t rowsWorthATrialRun = 1'200'000;
constexpr std::int64_t bytesWorthATrialRun = 100 * table_limits::megabyte;

struct SeparatorHint {
    char separator;
    std::size_t bytes;
};

/// Excel's first line `sep=;`, which it does not count as a row.
std::optional<SeparatorHint> separatorHint(std::string_view text) {
    const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
    std::string_view line = text.substr(0, end);
    if (line.starts_with('"'))
        line.remove_prefix(1);
    if (line.size() < 5 || foldedKey(line.substr(0, 4)) != "SEP=" ||
        std::string_view{",;\t|"}.find(line[4]) == std::string_view::npos)
        return std::nullopt;
    const std::size_t lineEnd = text.substr(end).starts_with("\r\n") ? 2 : 1;
    return SeparatorHint{line[4], std::min(end + lineEnd, text.size())};
}

bool isMarkup(std::string_view text) {
    const std::string start = foldedKey(trimmed(text).substr(0, 9));
    return std::ranges::any_of(std::array{"<?XML", "<!DOCTYPE", "<HTML", "<TABLE", "<META"},
                               [&](const char *tag) { return start.starts_with(tag); });
}

/// By the first segment of X12, EDIFACT or TRADACOMS.
bool isEdi(std::string_view text) {
    text = trimmed(text.substr(0, 200));
    const bool isX12 = text.size() > 17 && text.starts_with("ISA") && text[3] == text[6] &&
                       text[4] == '0' && (text[3] == text[17] || text[3] == '*');
    return isX12 || std::ranges::any_of(std::array{"UNA:", "UNB+", "UNH+", "STX="},
                                        [&](const char *tag) { return text.starts_with(tag); });
}

bool isUbl(std::string_view text) {
    return trimmed(text.substr(0, 200)).starts_with('<') &&
           text.find("urn:oasis:names:specification:ubl") != std::string_view::npos;
}

bool isBinary(std::string_view text) {
    const auto controls = std::ranges::count_if(
        text, [](char c) { return static_cast<unsigned char>(c) < ' ' && (c < '\t' || c > '\r'); });
    return controls > 4 && controls * 20 > std::ssize(text);
}

class TextReader final : public TableReader {
public:
    TextReader(std::unique_ptr<QIODevice> device, const TableSource &source,
               const Progress &progress)
        : m_device(std::move(device)) {
        const std::string start = m_device->peek(blockBytes).toStdString();
        const std::optional<MarkedEncoding> marked = markedEncoding(start);
        m_markBytes = marked ? static_cast<std::int64_t>(marked->markBytes) : 0;
        m_format.encoding = marked ? marked->name : source.encoding;

        // The ASCII that gives a table its shape is the same in every code page.
        Decoder startDecoder{m_format.encoding.empty() ? "UTF-8" : m_format.encoding};
        const std::string_view unmarked = std::string_view{start}.substr(m_markBytes);
        const std::string_view text = startDecoder.decode(unmarked, false);
        if (isEdi(text))
            throw FileError{FileError::Cause::Edi};
        if (isUbl(text))
            throw FileError{FileError::Cause::Ubl};
        if (isMarkup(text))
            throw FileError{FileError::Cause::Markup};
        if (isBinary(text))
            throw FileError{FileError::Cause::Binary};

        survey(progress);
        chooseSeparator(unmarked, source.separator);
        if (m_format.likelyRows > rowsWorthATrialRun || m_device->size() > bytesWorthATrialRun)
            parse([](RowNumber, std::span<const SourceCell>) { return true; }, progress);
    }

    [[nodiscard]] const TableFormat &format() const override { return m_format; }

    void read(std::size_t /*sheet*/, const RowVisitor &visit, const Progress &progress) override {
        parse(visit, progress);
    }

private:
    /// False if `take` ended it early.
    template <class Take>
    bool forEachBlock(const Progress &progress, const Take &take) {
        m_block.resize(blockBytes);
        m_device->seek(m_markBytes);
        for (;;) {
            const std::int64_t bytes = m_device->read(m_block.data(), blockBytes);
            if (bytes < 0)
                throw FileError{FileError::Cause::Unreadable};
            if (bytes == 0)
                return true;
            if (!take(std::string_view{m_block}.substr(0, bytes)))
                return false;
            reportReading(progress, m_device->pos(), m_device->size());
        }
    }

    /// Counts the lines, and finds the encoding from the whole file: its only accent may be on
    /// the last row.
    void survey(const Progress &progress) {
        const bool isKnown = !m_format.encoding.empty();
        Utf8Census census;
        std::int64_t feeds = 0;
        std::int64_t returns = 0;
        forEachBlock(progress, [&](std::string_view block) {
            feeds += count(block, '\n');
            returns += count(block, '\r');
            if (!isKnown)
                census.add(block);
            return true;
        });
        m_format.likelyRows = std::max(feeds, returns) + 1;
        if (isKnown)
            return;
        if (census.isUtf8()) {
            m_format.encoding = "UTF-8";
            return;
        }
        EncodingGuess guess;
        forEachBlock(progress, [&](std::string_view block) { return guess.add(block); });
        EncodingGuess::Result result = guess.result();
        m_format.encoding = std::move(result.encoding);
        m_format.guessedWord = std::move(result.word);
    }

    /// find() looks at many bytes at once, which std::count() does not.
    static std::int64_t count(std::string_view text, char wanted) {
        std::int64_t found = 0;
        for (auto at = text.find(wanted); at != text.npos; at = text.find(wanted, at + 1))
            ++found;
        return found;
    }

    void chooseSeparator(std::string_view start, std::optional<char> chosen) {
        const bool isWhole = m_device->size() <= blockBytes;
        Decoder decoder{m_format.encoding};
        const std::string_view text = decoder.decode(start, isWhole);
        const std::optional<SeparatorHint> hint = separatorHint(text);
        m_hintBytes = hint ? hint->bytes : 0;
        if (chosen)
            m_format.separator = *chosen;
        else
            m_format.separator = hint ? hint->separator : detectSeparator(text, isWhole);
    }

    void parse(const RowVisitor &visit, const Progress &progress) {
        Decoder decoder{m_format.encoding};
        CsvParser parser{m_format.separator, visit};
        std::size_t toSkip = m_hintBytes;
        const auto feed = [&](std::string_view block) {
            const std::string_view text = decoder.decode(block, false);
            return parser.feed(text.substr(std::min(std::exchange(toSkip, 0), text.size())));
        };
        if (forEachBlock(progress, feed) && parser.feed(decoder.decode({}, true)))
            parser.finish();
    }

    std::unique_ptr<QIODevice> m_device;
    TableFormat m_format;
    std::int64_t m_markBytes = 0;
    std::size_t m_hintBytes = 0;
    std::string m_block;
};

} // namespace

std::unique_ptr<TableReader> makeTextReader(std::unique_ptr<QIODevice> device,
                                            const TableSource &source, const Progress &progress) {
    return std::make_unique<TextReader>(std::move(device), source, progress);
}

} // namespace allot::files
