#include "adapters/files/encoding.h"

#include "app/ports/table_reader.h"

#include <unicode/ucnv.h>
#include <unicode/unistr.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <new>

namespace allot::files {
namespace {

using namespace std::string_view_literals;

bool failed(UErrorCode status) {
    return status > U_ZERO_ERROR;
}

/// Chinese Windows writes the euro as one byte, which GB18030 lacks.
bool stoppedAtWindowsEuro(const UConverter *converter) {
    UErrorCode status = U_ZERO_ERROR;
    std::array<char, 32> bytes{};
    auto length = static_cast<std::int8_t>(bytes.size());
    ucnv_getInvalidChars(converter, bytes.data(), &length, &status);
    const char *const name = ucnv_getName(converter, &status);
    return length == 1 && bytes[0] == '\x80' && name &&
           std::string_view{name}.starts_with("gb18030");
}

bool isAscii(std::string_view bytes) {
    unsigned char all = 0;
    for (const char byte : bytes)
        all |= static_cast<unsigned char>(byte);
    return all < 0x80;
}

} // namespace

// ICU is used directly because QStringDecoder cannot say where in the text it met a bad byte.
Decoder::Decoder(const std::string &encoding) {
    UErrorCode status = U_ZERO_ERROR;
    UConverter *converter = ucnv_open(encoding.c_str(), &status);
    if (status == U_MEMORY_ALLOCATION_ERROR)
        throw std::bad_alloc{};
    if (failed(status))
        throw FileError{FileError::Cause::UnknownEncoding, {}, encoding};
    m_converter.reset(converter, [](UConverter *open) { ucnv_close(open); });
    ucnv_setToUCallBack(converter, UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    if (ucnv_getType(converter) == UCNV_UTF8)
        m_converter.reset();
}

std::string_view Decoder::decode(std::string_view bytes, bool isLast) {
    if (!m_converter)
        return bytes;
    m_text.clear();
    m_units.resize(bytes.size() * 2 + 16);
    const char *source = bytes.empty() ? "" : bytes.data();
    const char *const end = source + bytes.size();
    for (;;) {
        UErrorCode status = U_ZERO_ERROR;
        char16_t *target = m_units.data();
        ucnv_toUnicode(m_converter.get(), &target, target + m_units.size(), &source, end, nullptr,
                       static_cast<UBool>(isLast), &status);
        const auto length = static_cast<std::int32_t>(target - m_units.data());
        icu::UnicodeString{0, m_units.data(), length}.toUTF8String(m_text);
        if (!failed(status))
            return m_text;
        if (status != U_BUFFER_OVERFLOW_ERROR)
            m_text += stoppedAtWindowsEuro(m_converter.get()) ? "€" : "\xFF";
    }
}

std::optional<MarkedEncoding> markedEncoding(std::string_view start) {
    constexpr std::array marks{
        std::pair{"\xEF\xBB\xBF"sv, "UTF-8"}, std::pair{"\xFF\xFE\0\0"sv, "UTF-32LE"},
        std::pair{"\0\0\xFE\xFF"sv, "UTF-32BE"}, std::pair{"\xFF\xFE"sv, "UTF-16LE"},
        std::pair{"\xFE\xFF"sv, "UTF-16BE"}};
    for (const auto &[mark, name] : marks) {
        if (start.starts_with(mark))
            return MarkedEncoding{name, mark.size()};
    }

    // Separators, digits and line ends give any table plenty of zero high bytes.
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < start.size(); ++at)
        zeros[at % 2] += start[at] == '\0' ? 1 : 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more < 2 || more * 10 < start.size() || fewer * 8 > more)
        return std::nullopt;
    return MarkedEncoding{zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE"};
}

void Utf8Census::add(std::string_view bytes) {
    if (m_cutOff.empty() && isAscii(bytes))
        return;
    const std::string text = m_cutOff.append(bytes);
    m_cutOff.clear();
    const auto *const units = reinterpret_cast<const std::uint8_t *>(text.data());
    const auto length = static_cast<std::int32_t>(text.size());
    for (std::int32_t at = 0; at < length;) {
        const std::int32_t begin = at;
        UChar32 character = 0;
        // NOLINTNEXTLINE(bugprone-inc-dec-in-conditions): inside ICU's macro.
        U8_NEXT(units, at, length, character);
        if (character >= 0x80)
            ++m_wellFormed;
        else if (character < 0 && at == length)
            m_cutOff = text.substr(begin);
        else if (character < 0)
            ++m_illFormed;
    }
}

bool Utf8Census::isUtf8() const {
    // By chance, a double-byte code page gives up to one well-formed character for two that are
    // not.
    const std::int64_t illFormed = m_illFormed + (m_cutOff.empty() ? 0 : 1);
    return illFormed * 2 <= m_wellFormed;
}

} // namespace allot::files
