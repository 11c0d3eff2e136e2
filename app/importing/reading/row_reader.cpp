#include "app/importing/reading/row_reader.h"

#include "app/importing/reading/grid.h"
#include "app/importing/reading/layout.h"
#include "app/importing/reading/spelling.h"
#include "app/importing/reading/vocabulary.h"

#include <algorithm>
#include <bit>

namespace allot::importing {
namespace {

// The rows of an order or a shipment are usually together, while a SKU comes up all over a file.
constexpr std::size_t ownerSlots = std::size_t{1} << 12;
constexpr std::size_t mostSkuSlots = std::size_t{1} << 18;

std::size_t skuSlotsFor(const TableFormat &format) {
    const auto rows = static_cast<std::size_t>(format.likelyRows);
    return rows == 0 ? mostSkuSlots : std::min(std::bit_ceil(rows * 2), mostSkuSlots);
}

/// Such as `TOTAL QTY: 528`, or the `SH-104 Total` of a spreadsheet's subtotals.
bool mentionsTotal(std::string_view text) {
    if (text.size() > longestPhrase)
        return false;
    std::string letters{text};
    std::erase_if(letters, isDigit);
    return isTotalLabel(letters) || isTotalLabel(text.substr(text.rfind(' ') + 1));
}

} // namespace

RowReader::RowReader(const Layout &layout, const Conventions &conventions)
    : m_layout(layout), m_cells(layout, conventions),
      m_onlyReference(BatchRef::parse(layout.owner)), m_onlyOrder(OrderId::parse(layout.owner)),
      m_skus(skuSlotsFor(layout.format)), m_references(ownerSlots), m_orderIds(ownerSlots) {}

void RowReader::take(RowNumber number, std::span<const SourceCell> cells) {
    if (number <= m_layout.headerRow) {
        if (number < m_layout.headerRow)
            m_setAside.push_back({number, SetAside::Kind::Title});
        return;
    }
    m_cells.start(number, cells);
    if (m_layout.kind == ImportKind::Shipments)
        takeShipment(number, cells);
    else
        takeOrder(number, cells);
}

void RowReader::takeShipment(RowNumber number, std::span<const SourceCell> cells) {
    auto reference =
        m_onlyReference ? m_onlyReference : m_cells.code(Field::Reference, m_references);
    auto sku = m_cells.code(Field::Sku, m_skus);
    const auto quantity = m_cells.quantity(Quantity{0});
    const auto eta = m_layout.eta ? *m_layout.eta : m_cells.date(Field::Eta);
    const auto expiry = m_cells.date(Field::Expiry);
    std::string name = m_cells.text(Field::Name);
    std::string lot = m_cells.text(Field::Lot);
    std::string location = m_cells.label(Field::Location);
    if (!accept(number, cells, quantity))
        return;
    m_shipments.add(
        {number,
         std::move(*sku),
         {std::move(*reference), *quantity, eta, expiry, std::move(lot), std::move(location)},
         std::move(name)});
}

void RowReader::takeOrder(RowNumber number, std::span<const SourceCell> cells) {
    auto order = m_onlyOrder ? m_onlyOrder : m_cells.code(Field::Order, m_orderIds);
    auto sku = m_cells.code(Field::Sku, m_skus);
    const auto quantity = m_cells.quantity(Quantity{1});
    const auto neededBy = m_cells.date(Field::NeededBy);
    const auto priority = m_cells.priority();
    std::string name = m_cells.text(Field::Name);
    std::string customer = m_cells.label(Field::Customer);
    if (!accept(number, cells, quantity))
        return;
    m_orders.add({number, std::move(*order), std::move(*sku), *quantity, std::move(name),
                  std::move(customer), neededBy, priority});
}

/// Whether the row that has just been read is a good one. Otherwise it is noted as what it is.
bool RowReader::accept(RowNumber number, std::span<const SourceCell> cells,
                       std::optional<Quantity> quantity) {
    m_cells.checkWidth();
    const bool matchesSum = m_dataRows > 1 && quantity == m_sum;
    if (!m_cells.badCells().empty() || matchesSum || !m_layout.owner.empty()) {
        if (const auto kind = asNonData(cells, matchesSum)) {
            m_setAside.push_back({number, *kind});
            return false;
        }
    }
    ++m_dataRows;
    m_sum += quantity.value_or(Quantity{});
    if (m_cells.isGood())
        return true;
    const auto first =
        m_badCells.insert(m_badCells.end(), m_cells.badCells().begin(), m_cells.badCells().end());
    std::ranges::sort(first, m_badCells.end(), {}, &BadCell::place);
    return false;
}

std::optional<SetAside::Kind> RowReader::asNonData(std::span<const SourceCell> cells,
                                                   bool matchesSum) const {
    if (isTotal(cells, matchesSum))
        return SetAside::Kind::Total;
    if (m_cells.badCells().empty())
        return std::nullopt;

    const auto repeatsHeader = [&](Field field) {
        return isSameHeader(m_cells.textOf(field), m_layout.headers[*m_layout.columnOf(field)]);
    };
    if (repeatsHeader(Field::Quantity) && repeatsHeader(Field::Sku))
        return SetAside::Kind::RepeatedHeader;

    const std::string_view quantity = m_cells.textOf(Field::Quantity);
    const bool namesNothing =
        m_cells.textOf(Field::Sku).empty() && m_cells.textOf(ownerField(*m_layout.kind)).empty();
    const bool isRowOfUnits = m_dataRows == 0 && std::ranges::none_of(quantity, isDigit);
    const bool isComment = cells.size() == 1 && cells.front().text.starts_with("# ");
    if (isComment || (namesNothing && (quantity.empty() || isRowOfUnits)))
        return SetAside::Kind::Note;
    return std::nullopt;
}

/// A product may be called Total, so a row that names an order and a SKU needs more than the word.
bool RowReader::isTotal(std::span<const SourceCell> cells, bool matchesSum) const {
    const std::string_view owner = m_cells.textOf(ownerField(*m_layout.kind));
    const std::string_view sku = m_cells.textOf(Field::Sku);
    if (matchesSum && isTotalLabel(owner))
        return true;
    if (!sku.empty())
        return isTotalLabel(sku) && (owner.empty() || isTotalLabel(owner));
    if (!owner.empty())
        return mentionsTotal(owner);
    return (matchesSum && m_cells.textOf(Field::Name).empty()) ||
           std::ranges::any_of(cells, [](const SourceCell &c) { return mentionsTotal(c.text); });
}

void RowReader::moveInto(Reading &reading) {
    reading.badCells = std::move(m_badCells);
    reading.badValues = m_cells.badValues();
    reading.setAside = std::move(m_setAside);
    if (!reading.questions.empty())
        return;
    reading.rowsInWarehouse =
        std::ranges::count_if(m_shipments.packed(), [](const auto &row) { return !row.eta; });
    if (m_layout.kind == ImportKind::Shipments)
        reading.shipments = std::make_shared<ShipmentRows>(std::move(m_shipments));
    else
        reading.orders = std::make_shared<OrderRows>(std::move(m_orders));
}

} // namespace allot::importing
