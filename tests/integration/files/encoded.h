#pragma once

#include <unicode/unistr.h>

#include <string>

namespace allot::test {

inline std::string encoded(const std::string &utf8, const char *encoding) {
    const icu::UnicodeString text = icu::UnicodeString::fromUTF8(utf8);
    std::string bytes(utf8.size() * 4 + 8, '\0');
    bytes.resize(text.extract(0, text.length(), bytes.data(), bytes.size(), encoding));
    return bytes;
}

} // namespace allot::test
