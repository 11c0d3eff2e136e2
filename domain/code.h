#pragma once

#include "domain/text.h"

#include <compare>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace allot {

/// The longest code, in bytes of UTF-8. It keeps every key within what PostgreSQL can index.
inline constexpr std::size_t maxCodeBytes = 600;
/// So many fit whatever the script.
inline constexpr int maxCodeCharacters = maxCodeBytes / 4;

/// A text that names something. It is never blank, compares by its folded key, and keeps its
/// spelling for display. Copies share their text, so a million lines can each hold one.
template <class Tag>
class Code {
public:
    /// Throws std::invalid_argument where parse() gives nothing. Use parse() for users' input.
    explicit Code(std::string_view text) : m_data(makeData(text)) {
        if (!m_data)
            throw std::invalid_argument("A code must be 1 to 600 bytes of UTF-8");
    }

    /// Nothing if the text is blank, longer than maxCodeBytes or not storable.
    [[nodiscard]] static std::optional<Code> parse(std::string_view text) {
        auto data = makeData(text);
        return data ? std::optional{Code{std::move(data)}} : std::nullopt;
    }

    [[nodiscard]] const std::string &text() const { return m_data->text; }
    [[nodiscard]] const std::string &key() const { return m_data->key; }
    [[nodiscard]] std::size_t hash() const { return m_data->hash; }

    friend bool operator==(const Code &a, const Code &b) {
        return a.m_data == b.m_data || (a.hash() == b.hash() && a.key() == b.key());
    }
    friend std::weak_ordering operator<=>(const Code &a, const Code &b) {
        return a.key() <=> b.key();
    }

private:
    struct Data {
        std::size_t hash;
        std::string key;
        std::string text;
    };

    explicit Code(std::shared_ptr<const Data> data) : m_data(std::move(data)) {}

    static std::shared_ptr<const Data> makeData(std::string_view text) {
        text = trimmed(text);
        if (text.empty() || text.size() > maxCodeBytes || !isStorable(text))
            return nullptr;
        std::string key = foldedKey(text);
        const std::size_t hash = std::hash<std::string>{}(key);
        return std::make_shared<const Data>(Data{hash, std::move(key), std::string{text}});
    }

    std::shared_ptr<const Data> m_data;
};

using Sku = Code<struct SkuTag>;
using BatchRef = Code<struct BatchRefTag>;
using OrderId = Code<struct OrderIdTag>;
using Barcode = Code<struct BarcodeTag>;

} // namespace allot

template <class Tag>
struct std::hash<allot::Code<Tag>> {
    std::size_t operator()(const allot::Code<Tag> &code) const noexcept { return code.hash(); }
};
