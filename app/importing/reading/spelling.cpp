#include "app/importing/reading/spelling.h"

#include "domain/text.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>

namespace allot::importing {
namespace {

bool isAscii(char c) {
    return static_cast<unsigned char>(c) < 0x80;
}

void replaceAll(std::string &text, std::string_view from, std::string_view to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
}

} // namespace

std::string plainSpelling(std::string_view text) {
    text = trimmed(text);
    if (std::ranges::all_of(text, isAscii)) {
        std::string plain{text};
        for (char &c : plain)
            c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
        return plain;
    }
    // LUMP makes every kind of dash, space and apostrophe the ASCII one.
    const auto options =
        static_cast<utf8proc_option_t>(UTF8PROC_COMPAT | UTF8PROC_COMPOSE | UTF8PROC_STRIPMARK |
                                       UTF8PROC_CASEFOLD | UTF8PROC_IGNORE | UTF8PROC_LUMP);
    utf8proc_uint8_t *mapped = nullptr;
    const auto length = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t *>(text.data()),
                                     std::ssize(text), &mapped, options);
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner{mapped, &std::free};
    if (length == UTF8PROC_ERROR_NOMEM)
        throw std::bad_alloc{};
    if (length < 0)
        return {};
    return {reinterpret_cast<const char *>(mapped), static_cast<std::size_t>(length)};
}

std::string wordKey(std::string_view text) {
    std::string key = plainSpelling(text);
    replaceAll(key, "°", "o");
    for (const std::string_view number : {"#", "number", "nummer", "numero"})
        replaceAll(key, number, "no");
    std::erase_if(key, [](char c) { return isAscii(c) && !isDigit(c) && (c < 'a' || c > 'z'); });
    for (const std::string_view ending : {"num", "nbr", "nr"}) {
        if (key.ends_with(ending))
            key.replace(key.size() - ending.size(), ending.size(), "no");
    }
    return key;
}

bool isListed(std::string_view word, std::string_view list) {
    if (word.empty() || word.find(' ') != std::string_view::npos)
        return false;
    for (auto at = list.find(word); at != std::string_view::npos; at = list.find(word, at + 1)) {
        if (at > 0 && list[at - 1] == ' ' && list.substr(at + word.size()).starts_with(' '))
            return true;
    }
    return false;
}

std::vector<std::string_view> itemsOf(std::string_view list) {
    std::vector<std::string_view> items;
    for (std::size_t at = 0; at < list.size();) {
        const std::size_t end = std::min(list.find('|', at), list.size());
        if (const std::string_view item = trimmed(list.substr(at, end - at)); !item.empty())
            items.push_back(item);
        at = end + 1;
    }
    return items;
}

WordList::WordList(std::string_view list) {
    for (const std::string_view item : itemsOf(list))
        m_keys.insert(wordKey(item));
}

bool WordList::has(std::string_view text) const {
    return text.size() <= longestPhrase && m_keys.contains(wordKey(text));
}

bool WordList::isIn(std::string_view header) const {
    if (header.size() > longestPhrase)
        return false;
    const auto isLower = [](char c) { return c >= 'a' && c <= 'z'; };
    const auto isUpper = [](char c) { return c >= 'A' && c <= 'Z'; };
    std::string words;
    for (std::size_t at = 0; at < header.size(); ++at) {
        const char c = header[at];
        if (at > 0 && isUpper(c) && isLower(header[at - 1]))
            words += '|';
        words += isAscii(c) && !isLower(c) && !isUpper(c) ? '|' : c;
    }
    const std::string whole = wordKey(header);
    return std::ranges::any_of(itemsOf(words),
                               [this](std::string_view word) { return has(word); }) ||
           std::ranges::any_of(m_keys, [&](const std::string &key) {
               return !isAscii(key.front()) && whole.find(key) != std::string::npos;
           });
}

bool isDigits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

} // namespace allot::importing
