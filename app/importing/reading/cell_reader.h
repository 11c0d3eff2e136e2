#pragma once

#include "app/importing/reading/evidence.h"
#include "app/importing/reading/reading.h"

#include <array>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace allot::importing {

/// How to read values that could be read in two ways, as far as that is known.
struct Conventions {
    std::map<Field, DateOrder> dateOrders;
    std::optional<DecimalMark> decimalMark;
    std::set<Field> cutLabels; ///< See table_limits::labelBytes.

    friend bool operator==(const Conventions &, const Conventions &) = default;
};

/// What a pass over the rows has learnt about the columns.
struct ColumnFacts {
    /// How an optional column's values bear its header out.
    struct Tally {
        std::int64_t fitting = 0;
        std::int64_t unfitting = 0;
        std::optional<Example> firstUnfitting;
    };

    /// A column's texts that are longer than table_limits::labelBytes.
    struct LongLabels {
        Example first;
        std::int64_t excessBytes = 0;
    };

    std::map<Field, DateEvidence> dates;
    NumberEvidence numbers;
    std::map<Field, Tally> tallies;
    std::map<Field, LongLabels> longLabels;
    std::optional<Example> openMonth; ///< The first expiry like `28-11`.
};

/// Gives the same Code for a text that it has met lately, so that the rows share it.
template <class CodeType>
class RecentCodes {
public:
    explicit RecentCodes(std::size_t slots) : m_slots(slots) {}

    /// Holds the code for this text, another code or none.
    [[nodiscard]] std::optional<CodeType> &slotFor(std::string_view text) {
        return m_slots[std::hash<std::string_view>{}(text) & (m_slots.size() - 1)];
    }

private:
    std::vector<std::optional<CodeType>> m_slots; ///< A power of two.
};

/// Reads the cells of one row at a time as typed values. Where a function can give no value, it
/// notes a bad cell or marks the row as open.
class CellReader {
public:
    CellReader(const Layout &layout, const Conventions &conventions);

    void start(RowNumber row, std::span<const SourceCell> cells);

    /// Trimmed; empty if the field has no column.
    [[nodiscard]] std::string_view textOf(Field field) const;

    template <class CodeType>
    [[nodiscard]] std::optional<CodeType> code(Field field, RecentCodes<CodeType> &recent) {
        const std::string_view text = textOf(field);
        std::optional<CodeType> &slot = recent.slotFor(text);
        if (slot && slot->text() == text && kindOf(field) == SourceCell::Kind::Text)
            return slot;
        if (!checkCode(field, text))
            return std::nullopt;
        if (!slot || slot->text() != text)
            slot.emplace(text);
        return slot;
    }

    [[nodiscard]] bool has(Field field) const { return placeOf(field).column != noColumn; }

    /// Reads the cell as if it held only this, which must last as long as the row does.
    void narrow(Field field, std::string_view text) { m_narrowed = {field, text}; }

    /// An amount that is not negative, and whole unless `mayBeFraction`.
    [[nodiscard]] std::optional<Measure> measure(Field field, bool mayBeFraction);
    /// The same, where an empty cell or a negative amount is 0.
    [[nodiscard]] std::optional<Measure> measureOrZero(Field field, bool mayBeFraction);
    /// A whole number, in a cell that may be empty.
    [[nodiscard]] std::optional<Quantity> count(Field field);
    [[nodiscard]] std::optional<Date> date(Field field);
    [[nodiscard]] std::optional<Priority> priority();
    [[nodiscard]] std::string text(Field field);
    /// A text that is stored with each line or batch.
    [[nodiscard]] std::string label(Field field) { return label(field, text(field)); }
    [[nodiscard]] std::string label(Field field, std::string whole);

    std::nullopt_t refuse(Field field, BadCell::Cause cause);
    void checkWidth();

    [[nodiscard]] const std::vector<BadCell> &badCells() const { return m_badCells; }
    /// Holds the values of the bad cells of all rows so far.
    [[nodiscard]] std::shared_ptr<const DistinctTexts> badValues() const { return m_badValues; }
    [[nodiscard]] bool isGood() const { return m_badCells.empty() && !m_isOpen; }
    [[nodiscard]] const ColumnFacts &facts() const { return m_facts; }

private:
    static constexpr std::size_t noColumn = ~std::size_t{0};

    [[nodiscard]] CellPlace placeOf(Field field) const;
    [[nodiscard]] const SourceCell *cellOf(Field field) const;
    [[nodiscard]] SourceCell::Kind kindOf(Field field) const;
    void noteBadCell(CellPlace place, std::string_view text, BadCell::Cause cause);
    bool checkCode(Field field, std::string_view text);
    void tally(Field field, bool fits);
    [[nodiscard]] std::optional<Amount> amount(Field field);
    [[nodiscard]] std::optional<Date> monthEnd(const DateReadings &month);

    const Layout &m_layout;
    const Conventions &m_conventions;
    std::array<std::size_t, fieldCount> m_columns{};
    std::size_t m_namedColumns = 0;
    ColumnFacts m_facts;
    std::shared_ptr<DistinctTexts> m_badValues = std::make_shared<DistinctTexts>();
    std::array<std::string, fieldCount> m_lastStorable; ///< A repeated text is checked once.

    RowNumber m_row{};
    std::span<const SourceCell> m_cells;
    std::vector<BadCell> m_badCells;
    bool m_isOpen = false;
    std::optional<std::pair<Field, std::string_view>> m_narrowed;
};

} // namespace allot::importing
