#include "domain/text.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>

namespace allot {
namespace {

struct Character {
    utf8proc_int32_t value = -1;
    std::size_t bytes = 1;
};

const utf8proc_uint8_t *bytesOf(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t *>(text.data());
}

bool isAscii(char byte) {
    return static_cast<unsigned char>(byte) < 0x80;
}

Character firstOf(std::string_view text) {
    if (isAscii(text.front()))
        return {text.front(), 1};
    utf8proc_int32_t value = -1;
    const auto bytes = utf8proc_iterate(bytesOf(text), std::ssize(text), &value);
    return bytes > 0 ? Character{value, static_cast<std::size_t>(bytes)} : Character{};
}

Character lastOf(std::string_view text) {
    std::size_t start = text.size() - 1;
    while (start > 0 && (static_cast<unsigned char>(text[start]) & 0xC0) == 0x80)
        --start;
    const Character last = firstOf(text.substr(start));
    return start + last.bytes == text.size() ? last : Character{};
}

bool isSpace(Character character) {
    constexpr utf8proc_int32_t zeroWidthSpace = 0x200B;
    constexpr utf8proc_int32_t byteOrderMark = 0xFEFF;
    const auto value = character.value;
    if (value < 0x80)
        return value == ' ' || (value >= '\t' && value <= '\r');
    const auto category = utf8proc_category(value);
    return category == UTF8PROC_CATEGORY_ZS || category == UTF8PROC_CATEGORY_ZL ||
           category == UTF8PROC_CATEGORY_ZP || value == zeroWidthSpace || value == byteOrderMark;
}

std::string caseFolded(std::string_view text) {
    utf8proc_uint8_t *mapped = nullptr;
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_CASEFOLD);
    const auto length = utf8proc_map(bytesOf(text), std::ssize(text), &mapped, options);
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner{mapped, &std::free};
    if (length == UTF8PROC_ERROR_NOMEM)
        throw std::bad_alloc{};
    if (length < 0)
        return std::string{text};
    return {reinterpret_cast<const char *>(mapped), static_cast<std::size_t>(length)};
}

} // namespace

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isSpace(firstOf(text)))
        text.remove_prefix(firstOf(text).bytes);
    while (!text.empty() && isSpace(lastOf(text)))
        text.remove_suffix(lastOf(text).bytes);
    return text;
}

std::string trimmedLines(std::string_view text) {
    std::string lines;
    text = trimmed(text);
    for (std::size_t end = 0; (end = text.find_first_of("\r\n")) != std::string_view::npos;) {
        lines.append(trimmed(text.substr(0, end))).push_back('\n');
        text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
    }
    return lines.append(trimmed(text));
}

std::string foldedKey(std::string_view text) {
    text = trimmed(text);
    std::string key = std::ranges::all_of(text, isAscii) ? std::string{text} : caseFolded(text);
    for (char &byte : key) {
        if (byte >= 'a' && byte <= 'z')
            byte = static_cast<char>(byte - 'a' + 'A');
    }
    return key;
}

bool isStorable(std::string_view text) {
    while (!text.empty()) {
        const Character next = firstOf(text);
        if (next.value <= 0)
            return false;
        text.remove_prefix(next.bytes);
    }
    return true;
}

} // namespace allot
