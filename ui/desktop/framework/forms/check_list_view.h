#pragma once

#include "ui/desktop/framework/tables/cell.h"

#include <QStringList>

#include <cstddef>
#include <optional>

namespace allot::desktop {

/// What a presenter needs of a CheckList: lines that are worked through one at a time, with fields
/// for the current one.
class CheckListView {
public:
    virtual ~CheckListView() = default;

    /// The cursor stays at its position, or on the last row if there are now fewer.
    virtual void showRows(CellRows rows) = 0;
    /// Nothing while the list is empty.
    [[nodiscard]] virtual std::optional<std::size_t> currentLine() const = 0;
    virtual void setCurrentLine(std::size_t line) = 0;
    /// A text for each field, from the left. This does not count as an edit.
    virtual void fillFields(const QStringList &texts) = 0;
    /// The packs that the fields of quantities take.
    virtual void setMeasures(const Measures &measures) = 0;
    /// If a field cannot be read, says why and puts the cursor there.
    virtual bool checkFields() = 0;
};

} // namespace allot::desktop
