#pragma once

#include "app/importing/reading/reading.h"

namespace allot::importing {

/// Many exports write what holds for a whole order or shipment in its first row only. This gives
/// those cells to the rows that continue it.
class Continuation {
public:
    explicit Continuation(const Layout &layout);

    /// Takes each row below the header in turn. The result lasts until the next call.
    [[nodiscard]] std::span<const SourceCell> complete(std::span<const SourceCell> cells);

    /// How many rows had no order or reference of their own.
    [[nodiscard]] std::int64_t continuedRows() const { return m_continuedRows; }

private:
    struct Shared {
        std::size_t column;
        bool isSign = false;        ///< Left empty, it shows that the row continues another.
        bool isAlwaysWhole = false; ///< Its header says that it is the whole order's.
        std::string text = {};
        SourceCell::Kind kind = SourceCell::Kind::Text;
        std::string number = {};
    };

    [[nodiscard]] bool looksContinued(std::span<const SourceCell> cells) const;
    void remember(std::span<const SourceCell> cells);

    const Layout &m_layout;
    bool m_isKnownToContinue = false;
    std::vector<Shared> m_shared; ///< The order or reference comes first.
    std::vector<SourceCell> m_completed;
    std::int64_t m_continuedRows = 0;
};

} // namespace allot::importing
