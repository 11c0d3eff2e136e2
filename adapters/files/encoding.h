#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>

struct UConverter;

namespace allot::files {

/// Turns text into UTF-8, in pieces that may end within a character. What the encoding does not
/// have comes out as a byte that UTF-8 does not have, so that it can never be stored unnoticed.
class Decoder {
public:
    /// Throws FileError if there is no encoding of that name.
    explicit Decoder(const std::string &encoding);

    /// The result lasts until the next call, and no longer than `bytes`.
    [[nodiscard]] std::string_view decode(std::string_view bytes, bool isLast);

private:
    std::shared_ptr<UConverter> m_converter; ///< Null for UTF-8.
    std::u16string m_units;
    std::string m_text;
};

struct MarkedEncoding {
    std::string name;
    std::size_t markBytes = 0;
};

/// What a byte order mark says, or the zero bytes of UTF-16 without one.
[[nodiscard]] std::optional<MarkedEncoding> markedEncoding(std::string_view start);

/// Finds out whether a whole file is UTF-8.
class Utf8Census {
public:
    void add(std::string_view bytes);
    /// True as well for UTF-8 with a few stray bytes, which then spoil only their own cells.
    [[nodiscard]] bool isUtf8() const;

private:
    std::string m_cutOff; ///< The start of a character that the last piece ended in.
    std::int64_t m_wellFormed = 0;
    std::int64_t m_illFormed = 0;
};

/// Chooses the code page of text that is not Unicode, from the words in it that are not ASCII.
class EncodingGuess {
public:
    struct Result {
        std::string encoding;
        std::string word; ///< The first such word, as it then reads.
    };

    /// False once it has seen enough.
    bool add(std::string_view bytes);
    [[nodiscard]] Result result();

private:
    void endWord();

    std::string m_word;
    bool m_wordIsAscii = true;
    std::set<std::string> m_seen;
    std::string m_sample;
};

} // namespace allot::files
