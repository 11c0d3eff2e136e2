#pragma once

#include "app/products/product_queries.h"
#include "domain/code.h"
#include "domain/date.h"
#include "domain/quantity.h"
#include "ui/desktop/framework/look/tone.h"

#include <QString>

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace allot::desktop {

/// What a table shows in one cell. The domain's values convert to it.
struct Cell {
    enum class Look : std::uint8_t { Text, Status, FillBar };
    struct AsShown {};
    struct Blank {};

    Cell() = default;
    Cell(QString shown, Tone tone = Tone::Plain) : text(std::move(shown)), tone(tone) {}
    Cell(const std::string &utf8);
    Cell(std::int64_t number);
    Cell(Quantity quantity) : Cell(quantity.units()) {}
    Cell(Date date);
    template <class Tag>
    Cell(const Code<Tag> &code) : Cell(code.text()) {}
    template <class T>
    Cell(const std::optional<T> &value) : Cell(value ? Cell(*value) : Cell()) {}

    /// A word on a coloured pill.
    [[nodiscard]] static Cell status(QString word, Tone tone);
    /// Shows `part` as a number, beside a bar filled to its share of `whole`.
    [[nodiscard]] static Cell fillBar(Quantity part, Quantity whole);
    [[nodiscard]] Cell in(Tone other) const;

    QString text;
    Tone tone = Tone::Plain;
    Look look = Look::Text;
    double fill = 0;
    std::variant<AsShown, Blank, std::int64_t, Date> exported;
};

using CellRows = std::vector<std::vector<Cell>>;

struct Column {
    enum class Kind : std::uint8_t {
        Text,
        Number,  ///< Aligned right.
        Elastic, ///< Text that is cut short first when there is too little room.
    };

    QString title;
    Kind kind = Kind::Text;
    bool hidden = false; ///< The user can show a hidden column.
    /// Unless the user has chosen the columns, it is hidden while the warehouse does not use this.
    bool FeaturesInUse::*needs = nullptr;
    /// Likewise it is hidden while the warehouse uses this, whose columns need the room.
    bool FeaturesInUse::*givesWayTo = nullptr;
};

} // namespace allot::desktop
