#include "app/importing/reading/continuation.h"

#include "app/importing/reading/grid.h"
#include "app/importing/reading/spelling.h"

#include <algorithm>

namespace allot::importing {

Continuation::Continuation(const Layout &layout)
    : m_layout(layout), m_isKnownToContinue(layout.known && !layout.known->lineColumns.empty()) {
    const std::optional<std::size_t> owner = layout.columnOf(ownerField(*layout.kind));
    if (!owner)
        return;
    static const WordList ofOrder{"order|PO|document|commande|Auftragsstatus|Bestellstatus|pedido|"
                                  "注文|受注|订单"};
    static const WordList ofLine{"line|item|ligne|línea|linha|明細"};
    m_shared.push_back({*owner});
    for (std::size_t column = 0; column < layout.headers.size(); ++column) {
        const std::optional<Field> field = layout.fieldIn(column);
        if (!field || column == *owner)
            continue;
        const std::string &header = layout.headers[column];
        using enum Field;
        if (m_isKnownToContinue) {
            if (!layout.known->isLineColumn(header))
                m_shared.push_back({column});
        } else if (field == Customer || field == NeededBy ||
                   (field == Status && !ofLine.isIn(header))) {
            m_shared.push_back({column, true, field == Status && ofOrder.isIn(header)});
        } else if (field == Eta || field == ShippedOn || field == ReceivedOn ||
                   field == CancelledOn) {
            m_shared.push_back({column});
        }
    }
    if (!m_isKnownToContinue && !layout.fillsDown &&
        std::ranges::none_of(m_shared, &Shared::isSign))
        m_shared.clear();
}

/// The first row has a customer, a date or a status, and this one has none of them.
bool Continuation::looksContinued(std::span<const SourceCell> cells) const {
    bool lacksOne = false;
    for (const Shared &shared : m_shared) {
        if (shared.isSign && !textAt(cells, shared.column).empty())
            return false;
        lacksOne = lacksOne || (shared.isSign && !shared.text.empty());
    }
    return lacksOne;
}

void Continuation::remember(std::span<const SourceCell> cells) {
    for (Shared &shared : m_shared) {
        shared.text = textAt(cells, shared.column);
        if (!shared.text.empty()) {
            shared.kind = cells[shared.column].kind;
            shared.number = cells[shared.column].number;
        }
    }
}

std::span<const SourceCell> Continuation::complete(std::span<const SourceCell> cells) {
    if (m_shared.empty())
        return cells;
    const std::string_view owner = textAt(cells, m_shared.front().column);
    if (!owner.empty() && owner != m_shared.front().text) {
        remember(cells);
        return cells;
    }
    bool continues = m_isKnownToContinue;
    if (owner.empty()) {
        continues = continues || m_layout.fillsDown || looksContinued(cells);
        if (!continues || m_shared.front().text.empty() ||
            textAt(cells, *m_layout.columnOf(Field::Sku)).empty())
            return cells;
        ++m_continuedRows;
    } else if (const auto customer = m_layout.columnOf(Field::Customer); customer && !continues) {
        // An empty status or date alone may well be the line's own.
        const auto first = std::ranges::find(m_shared, *customer, &Shared::column);
        continues = !first->text.empty() && looksContinued(cells);
    }

    m_completed.assign(cells.begin(), cells.end());
    for (const Shared &shared : m_shared) {
        if ((continues || shared.isAlwaysWhole) && !shared.text.empty() &&
            textAt(cells, shared.column).empty()) {
            m_completed.resize(std::max(m_completed.size(), shared.column + 1));
            m_completed[shared.column] = {shared.text, shared.kind, false, shared.number};
        }
    }
    return m_completed;
}

} // namespace allot::importing
