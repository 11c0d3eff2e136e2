#include "adapters/files/encoding.h"

#include <uchardet.h>
#include <unicode/uchar.h>
#include <unicode/ucnv.h>
#include <unicode/uscript.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <vector>

// uchardet needs running text. On a table with one accented name it answers at random, so each
// code page is first judged by how odd the words look in it, and uchardet settles close calls.

namespace allot::files {
namespace {

constexpr std::size_t sampleBytes = std::size_t{16} * 1024;
constexpr std::size_t longestWord = 200;
constexpr char32_t undecodable = 0xFFFF;

struct CodePage {
    const char *name;
    std::string_view uchardetNames;
    int handicap = 0; ///< For scripts in which almost any bytes look like words.
    /// The lead bytes of the Han characters that are in everyday use.
    std::pair<int, int> commonHan{};
};

/// On a tie, the earlier one wins.
constexpr std::array<CodePage, 12> codePages{{
    {"windows-1252", " WINDOWS-1252 ISO-8859-1 ISO-8859-15 "},
    {"Shift_JIS", " SHIFT_JIS ", 0, {0x88, 0x98}},
    {"GB18030", " GB18030 ", 0, {0xB0, 0xD7}},
    {"windows-1251", " WINDOWS-1251 MAC-CYRILLIC "},
    {"windows-1250", " WINDOWS-1250 ISO-8859-2 "},
    {"windows-1254", " ISO-8859-9 ISO-8859-3 "},
    {"windows-1257", " WINDOWS-1257 ISO-8859-13 ", 1},
    {"windows-949", " EUC-KR UHC ", 1},
    {"Big5", " BIG5 ", 1, {0xA4, 0xC6}},
    {"windows-1253", " WINDOWS-1253 ISO-8859-7 ", 2},
    {"windows-1255", " WINDOWS-1255 ISO-8859-8 ", 3},
    {"windows-1256", " WINDOWS-1256 ISO-8859-6 ", 3},
}};

/// The accented letters that can meet in one word, language by language.
constexpr std::array<std::u32string_view, 16> alphabets{
    U"àâçéèêëîïôùûüÿœæ", U"äöüßé",     U"áéíóúñüºª",   U"áàâãçéêíóôõúºª",
    U"àèéìíòóùúïç",      U"åäöæøéšž",  U"ąćęłńóśźż",   U"áčďéěíňóřšťúůýž",
    U"áäčďéíĺľňóôšťúýž", U"áéíóöőúüű", U"ăâîşţ",       U"čćđšž",
    U"çğıiöşüâî",        U"ąčęėįšųūž", U"āčēģīķļņšūž", U"õäöüšž"};

constexpr std::u32string_view signsBeforeLetters = U"\u00A0‘’“„«–—¿¡°·´€£×…№";
constexpr std::u32string_view signsAfterLetters = U"”»²³®™©§½¼¾•";

bool holds(std::u32string_view characters, char32_t character) {
    return characters.find(character) != std::u32string_view::npos;
}

UChar32 icuOf(char32_t character) {
    return static_cast<UChar32>(character);
}

bool isLetter(char32_t character) {
    return u_isalpha(icuOf(character)) != 0;
}

UScriptCode scriptOf(char32_t character) {
    UErrorCode status = U_ZERO_ERROR;
    return uscript_getScript(icuOf(character), &status);
}

bool isAccentedLatin(char32_t character) {
    return character >= 0x80 && scriptOf(character) == USCRIPT_LATIN;
}

std::u32string charactersOf(std::string_view text) {
    std::u32string characters;
    const auto *const units = reinterpret_cast<const std::uint8_t *>(text.data());
    const auto length = static_cast<std::int32_t>(text.size());
    for (std::int32_t at = 0; at < length;) {
        UChar32 character = 0;
        // NOLINTNEXTLINE(bugprone-inc-dec-in-conditions): inside ICU's macro.
        U8_NEXT(units, at, length, character);
        characters += character < 0 ? undecodable : static_cast<char32_t>(character);
    }
    return characters;
}

/// Counts what a person would stumble over in the sample as one code page reads it.
class Oddness {
public:
    explicit Oddness(const CodePage &page) : m_page(page) {
        UErrorCode status = U_ZERO_ERROR;
        m_converter.adoptInstead(ucnv_open(page.name, &status));
    }

    [[nodiscard]] int of(std::string_view sample) {
        Decoder decoder{m_page.name};
        const std::u32string text = U"  " + charactersOf(decoder.decode(sample, true)) + U" ";
        int total = m_page.handicap;
        std::u32string accents;
        for (std::size_t at = 2; at + 1 < text.size(); ++at) {
            const char32_t character = text[at];
            if (character >= 0x80)
                total += ofCharacter(text[at - 1], character, text[at + 1]);
            if (isAccentedLatin(character)) {
                accents += static_cast<char32_t>(u_tolower(icuOf(character)));
                total += isAccentedLatin(text[at - 1]) && isAccentedLatin(text[at - 2]) ? 2 : 0;
            }
            if (!isLetter(text[at + 1]) && !accents.empty()) {
                total += fitOneLanguage(accents) ? 0 : 2;
                accents.clear();
            }
        }
        return total;
    }

private:
    static bool fitOneLanguage(std::u32string_view accents) {
        return std::ranges::any_of(alphabets, [&](std::u32string_view alphabet) {
            return std::ranges::all_of(accents, [&](char32_t c) { return holds(alphabet, c); });
        });
    }

    int ofCharacter(char32_t before, char32_t character, char32_t after) {
        const auto type = u_charType(icuOf(character));
        if (type == U_CONTROL_CHAR || type == U_PRIVATE_USE_CHAR || type == U_UNASSIGNED)
            return 20;
        if (character >= 0xFF61 && character <= 0xFF9F) // Half-width katakana
            return 1;
        if (!isLetter(character)) {
            if (character >= 0x3000 || holds(signsBeforeLetters, character))
                return 0;
            return (isLetter(after) ? 4 : 0) + (holds(signsAfterLetters, character) ? 0 : 2);
        }

        const bool capitalWithin =
            u_isupper(icuOf(character)) != 0 && u_islower(icuOf(before)) != 0;
        int oddness = capitalWithin ? 2 : 0;
        const UScriptCode script = scriptOf(character);
        if (script == USCRIPT_LATIN) {
            // Few words of a Latin script are made of accented letters alone.
            return oddness + (isAccentedLatin(before) && !isLetter(after) ? 1 : 0);
        }
        for (const char32_t neighbour : {before, after}) {
            if (scriptOf(neighbour) == USCRIPT_LATIN)
                oddness += character >= 0x3000 ? 2 : 4;
        }
        return oddness + (script == USCRIPT_HAN && !isCommonHan(character) ? 3 : 0);
    }

    bool isCommonHan(char32_t character) {
        const auto unit = static_cast<char16_t>(character);
        std::array<char, 8> bytes{};
        UErrorCode status = U_ZERO_ERROR;
        ucnv_fromUChars(m_converter.getAlias(), bytes.data(), bytes.size(), &unit, 1, &status);
        const int lead = static_cast<unsigned char>(bytes[0]);
        return lead >= m_page.commonHan.first && lead <= m_page.commonHan.second;
    }

    const CodePage &m_page;
    icu::LocalUConverterPointer m_converter;
};

std::string askUchardet(std::string_view sample) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector{uchardet_new(),
                                                                         &uchardet_delete};
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

} // namespace

bool EncodingGuess::add(std::string_view bytes) {
    for (const char byte : bytes) {
        // No code page uses these bytes within a character.
        const auto value = static_cast<unsigned char>(byte);
        if (value < '0' || value == ';') {
            endWord();
            if (m_sample.size() >= sampleBytes)
                return false;
        } else if (m_word.size() < longestWord) {
            m_word += byte;
            m_wordIsAscii = m_wordIsAscii && value < 0x80;
        }
    }
    return true;
}

void EncodingGuess::endWord() {
    // A word that was cut short may end within a character.
    if (!m_wordIsAscii && m_word.size() < longestWord && m_seen.insert(m_word).second)
        m_sample.append(m_word).append(" ");
    m_word.clear();
    m_wordIsAscii = true;
}

EncodingGuess::Result EncodingGuess::result() {
    endWord();
    std::vector<int> oddness;
    oddness.reserve(codePages.size());
    for (const CodePage &page : codePages)
        oddness.push_back(Oddness{page}.of(m_sample));
    auto best = static_cast<std::size_t>(std::ranges::min_element(oddness) - oddness.begin());

    constexpr std::size_t wordsToOverruleWestern = 50;
    if (best != 0 || m_seen.size() >= wordsToOverruleWestern) {
        const std::string answer = " " + askUchardet(m_sample) + " ";
        const int closeCall = best == 0 ? oddness[best] : oddness[best] * 3 / 2 + 3;
        for (std::size_t page = 1; page < codePages.size(); ++page) {
            if (codePages[page].uchardetNames.find(answer) != std::string_view::npos &&
                oddness[page] <= closeCall)
                best = page;
        }
    }

    Decoder decoder{codePages[best].name};
    const std::string_view first = std::string_view{m_sample}.substr(0, m_sample.find(' '));
    return {codePages[best].name, std::string{decoder.decode(first, true)}};
}

} // namespace allot::files
