#include "app/scanning/keyboard_layouts.h"

#include <algorithm>
#include <array>
#include <vector>

namespace allot {
namespace {

/// Characters of a layout and, in the same order, those of the same keys on a US keyboard.
struct KeyTable {
    KeyboardLayout layout;
    std::string_view local;
    std::string_view us;
};

constexpr std::array<KeyTable, 4> keyTables{{
    {KeyboardLayout::German, R"x(zyZYß?´`üÜ+*öÖäÄ#';:-_"§&/()=^°)x",
     R"x(yzYZ-_=+[{]};:'"\|<>/?@#^&*()`~)x"},
    {KeyboardLayout::French, R"x(azqwAZQW,?mM&é"'(-è_çà1234567890)°$£ù%*µ;.:/!§)x",
     R"x(qwazQWAZmM;:1234567890!@#$%^&*()-_]}'"\|,<.>/?)x"},
    {KeyboardLayout::Spanish, R"x('?¡¿+*ñÑçÇ;:-_"·&/()=ºª)x", R"x(-_=+]};:\|<>/?@#^&*()`~)x"},
    {KeyboardLayout::Russian,
     R"x(йцукенгшщзхъфывапролджэячсмитьбю.ЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ,"№;:?)x",
     R"x(qwertyuiop[]asdfghjkl;'zxcvbnm,./QWERTYUIOP{}ASDFGHJKL:"ZXCVBNM<>?@#$^&)x"},
}};

constexpr bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

static_assert(std::ranges::all_of(keyTables, [](const KeyTable &table) {
    return std::ssize(table.local) - std::ranges::count_if(table.local, continuesCharacter) ==
           std::ssize(table.us);
}));

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80U; });
}

std::vector<std::string_view> charactersOf(std::string_view text) {
    std::vector<std::string_view> characters;
    while (!text.empty()) {
        std::size_t bytes = 1;
        while (bytes < text.size() && continuesCharacter(text[bytes]))
            ++bytes;
        characters.push_back(text.substr(0, bytes));
        text.remove_prefix(bytes);
    }
    return characters;
}

std::string onUsKeyboard(std::string_view text, const KeyTable &table) {
    const auto local = charactersOf(table.local);
    std::string meant;
    for (const std::string_view character : charactersOf(text)) {
        const auto key = std::ranges::find(local, character);
        if (key == local.end())
            meant += character;
        else
            meant += table.us[static_cast<std::size_t>(key - local.begin())];
    }
    return meant;
}

} // namespace

std::optional<LayoutHint> layoutHintFor(std::string_view raw,
                                        const std::function<bool(const std::string &)> &isKnown) {
    std::optional<LayoutHint> plausible;
    for (const KeyTable &table : keyTables) {
        LayoutHint hint{table.layout, onUsKeyboard(raw, table)};
        if (hint.meant == raw || !isAscii(hint.meant))
            continue;
        if (isKnown(hint.meant))
            return hint;
        if (!plausible && !isAscii(raw))
            plausible = std::move(hint);
    }
    return plausible;
}

} // namespace allot
