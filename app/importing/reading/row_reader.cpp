#include "app/importing/reading/row_reader.h"

#include "app/importing/reading/grid.h"
#include "app/importing/reading/layout.h"
#include "app/importing/reading/sample.h"
#include "app/importing/reading/spelling.h"
#include "app/importing/reading/units.h"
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
    : m_layout(layout), m_cells(layout, conventions), m_continuation(layout), m_states(layout),
      m_quantityField(layout.columnOf(Field::Quantity) ? Field::Quantity : Field::OpenQuantity),
      m_hasMeanings(!layout.unitOfAll.empty() || layout.known),
      m_onlyReference(BatchRef::parse(layout.kind == ImportKind::Stock ? "STOCK" : layout.owner)),
      m_onlyOrder(OrderId::parse(layout.owner)), m_skus(skuSlotsFor(layout.format)),
      m_references(ownerSlots), m_orderIds(ownerSlots) {
    for (const auto &[field, column] : layout.columns) {
        m_hasMeanings = m_hasMeanings || changesMeaning(field);
        m_hasDetails = m_hasDetails || (field >= Field::ShipTo && field <= Field::Note);
    }
    m_meanings.tellsTotal = m_quantityField == Field::Quantity;

    if (layout.known)
        m_headingLacks = columnNamed(layout.headers, layout.known->headingLacks);
}

void RowReader::take(RowNumber number, std::span<const SourceCell> cells) {
    if (number <= m_layout.headerRow) {
        if (number < m_layout.headerRow)
            m_setAside.push_back({number, SetAside::Kind::Title});
        return;
    }
    m_number = number;
    m_row = m_continuation.complete(cells);
    m_cells.start(number, m_row);
    if (m_layout.kind == ImportKind::Orders)
        takeOrder();
    else if (m_layout.kind == ImportKind::Products)
        takeProduct();
    else
        takeBatch();
}

std::optional<Sku> RowReader::readSku(std::string &name) {
    name = m_cells.text(Field::Name);
    const std::string_view text = m_cells.textOf(Field::Sku);
    if (const std::size_t end = text.find(']'); m_layout.known &&
                                                m_layout.known->hasSkusInBrackets &&
                                                text.starts_with('[') && end != text.npos) {
        const std::string_view rest = text.substr(end + 1);
        if (name.empty() && isStorable(rest))
            name = trimmed(rest.substr(0, rest.find('\n')));
        m_cells.narrow(Field::Sku, trimmed(text.substr(1, end - 1)));
    }
    return m_cells.code(Field::Sku, m_skus);
}

/// What is open and what is done, in the row's own unit.
std::optional<RowMeaning> RowReader::readQuantities(bool mayBeFraction) {
    const std::optional<Measure> stated = m_cells.measure(m_quantityField, mayBeFraction);
    if (!m_hasMeanings || !m_meanings.tellsTotal)
        return stated ? std::optional{RowMeaning{*stated}} : std::nullopt;

    const bool isOrder = m_layout.kind == ImportKind::Orders;
    const auto cancelled = m_cells.measureOrZero(Field::CancelledQuantity, mayBeFraction);
    const bool tellsOpen = m_cells.has(Field::OpenQuantity);
    const auto part =
        tellsOpen ? m_cells.measure(Field::OpenQuantity, mayBeFraction)
                  : m_cells.measureOrZero(
                        isOrder ? Field::ShippedQuantity : Field::ReceivedQuantity, mayBeFraction);
    if (!stated || !cancelled || !part)
        return std::nullopt;
    const Measure rest{
        std::max<std::int64_t>(stated->millionths - cancelled->millionths - part->millionths, 0)};
    RowMeaning meaning = tellsOpen ? RowMeaning{*part, rest} : RowMeaning{rest, *part};
    if (meaning.open == Measure{} && *stated != Measure{})
        meaning.state = meaning.done == Measure{} ? RowState::Cancelled : RowState::Done;
    return meaning;
}

std::optional<RowMeaning> RowReader::readMeaning() {
    std::string unit = m_cells.has(Field::Unit)
                           ? abridged(m_cells.text(Field::Unit), table_limits::labelBytes)
                           : m_layout.unitOfAll;
    if (meansNothing(unit))
        unit.clear();
    const bool isPiece = !unit.empty() && isPieceWord(unit);
    std::optional<Quantity> packSize;
    if (m_cells.has(Field::PackSize) && !isPiece && !isMeasuringUnit(unit) &&
        (!unit.empty() || !m_cells.has(Field::Unit)))
        packSize = m_cells.count(Field::PackSize);
    if (packSize == Quantity{})
        packSize.reset();

    std::optional<RowMeaning> meaning = readQuantities(packSize || (!unit.empty() && !isPiece));
    if (!meaning)
        return std::nullopt;
    if (packSize) {
        meaning->open = meaning->open.times(*packSize);
        meaning->done = meaning->done.times(*packSize);
        if (meaning->open.whole() > maxQuantity)
            return m_cells.refuse(m_quantityField, BadCell::Cause::TooLarge);
        if (!meaning->open.isWhole() || !meaning->done.isWhole())
            return m_cells.refuse(m_quantityField, BadCell::Cause::Fraction);
    } else if (!unit.empty()) {
        meaning->unit = m_meanings.units.add(unit);
    }

    if (meaning->open == Measure{} && meaning->state == RowState::Open) {
        const bool isOnHand =
            namesStockOnHand(m_layout.headers[*m_layout.columnOf(m_quantityField)]);
        if (!m_meanings.tellsTotal && !isOnHand)
            meaning->state = RowState::Done;
        else if (m_layout.known && hasOwners(*m_layout.kind))
            meaning->state = RowState::Cancelled; // A shop keeps a line that was taken off, at 0.
        else if (m_layout.kind == ImportKind::Orders)
            return m_cells.refuse(m_quantityField, BadCell::Cause::Zero);
    }
    return meaning;
}

void RowReader::takeBatch() {
    auto reference =
        m_onlyReference ? m_onlyReference : m_cells.code(Field::Reference, m_references);
    std::string name;
    auto sku = readSku(name);
    std::optional<RowMeaning> meaning = readMeaning();
    const auto eta = m_layout.eta ? *m_layout.eta : m_cells.date(Field::Eta);
    const auto expiry = m_cells.date(Field::Expiry);
    std::string lot = m_cells.text(Field::Lot);
    std::string location = m_cells.label(Field::Location);
    if (!accept(meaning, reference && sku)) {
        if (sku && m_layout.kind == ImportKind::Stock)
            m_meanings.partlyRead.insert(*sku);
        return;
    }
    if (!eta && meaning->state == RowState::Open && m_layout.kind == ImportKind::Shipments)
        ++m_rowsInWarehouse;
    m_batches.add({m_number,
                   std::move(*sku),
                   {std::move(*reference), meaning->open.whole(), eta, expiry, std::move(lot),
                    std::move(location)},
                   std::move(name)});
}

void RowReader::takeOrder() {
    auto order = m_onlyOrder ? m_onlyOrder : m_cells.code(Field::Order, m_orderIds);
    if (order && m_headingLacks && textAt(m_row, *m_headingLacks).empty() &&
        m_cells.textOf(Field::Sku).empty() && m_cells.textOf(Field::Name).empty() &&
        isDigits(m_cells.textOf(m_quantityField))) {
        m_setAside.push_back({m_number, SetAside::Kind::Heading});
        return;
    }
    std::string name;
    auto sku = readSku(name);
    std::optional<RowMeaning> meaning = readMeaning();
    const auto neededBy = m_cells.date(Field::NeededBy);
    const auto priority = m_cells.priority();
    std::string customer = m_cells.label(Field::Customer);
    if (!m_cells.has(Field::Customer) && !m_layout.declined.contains(Field::Customer)) {
        if (const std::string recipient = recipientIn(m_row, m_layout.address);
            isStorable(recipient))
            customer = abridged(recipient, table_limits::labelBytes);
    }
    if (order && m_hasDetails)
        readDetails(*order);
    if (!accept(meaning, order && sku))
        return;
    m_orders.add({m_number, std::move(*order), std::move(*sku), meaning->open.whole(),
                  std::move(name), std::move(customer), neededBy, priority});
}

/// Each detail comes from the first of an order's rows that has it.
void RowReader::readDetails(const OrderId &order) {
    RowMeanings::Details &details = m_meanings.details[order];
    const auto take = [&](ListIndex &detail, Field field) {
        if (const std::string text = detail == 0 ? m_cells.label(field) : "";
            !text.empty() && isStorable(text))
            detail = m_meanings.texts.add(trimmedLines(text));
    };
    if (m_layout.address.empty()) {
        take(details.shipTo, Field::ShipTo);
    } else if (details.shipTo == 0) {
        std::string address = addressIn(m_row, m_layout.address);
        if (isStorable(address))
            details.shipTo = m_meanings.texts.add(
                trimmedLines(m_cells.label(Field::ShipTo, std::move(address))));
        else
            m_cells.refuse(Field::ShipTo, BadCell::Cause::Garbled);
    }
    take(details.phone, Field::Phone);
    take(details.mail, Field::Mail);
    take(details.note, Field::Note);
}

void RowReader::takeProduct() {
    std::string name;
    const std::optional<Sku> sku = readSku(name);
    const auto label = [&](Field field) {
        return abridged(m_cells.text(field), table_limits::labelBytes);
    };
    std::optional<Barcode> barcode;
    if (!m_cells.textOf(Field::Barcode).empty())
        barcode = m_cells.code(Field::Barcode, m_barcodes);
    ListedProduct row{.number = m_number,
                      .sku = sku.value_or(Sku{"?"}),
                      .name = m_cells.label(Field::Name, std::move(name)),
                      .barcode = std::move(barcode),
                      .unit = label(Field::Unit),
                      .pack = label(Field::Pack),
                      .packSize = m_cells.count(Field::PackSize),
                      .supplier = label(Field::Supplier),
                      .leadDays = m_cells.count(Field::LeadDays),
                      .reorderPoint = m_cells.count(Field::ReorderPoint),
                      .reorderTo = m_cells.count(Field::ReorderTo)};
    if (std::optional<RowMeaning> meaning{std::in_place}; accept(meaning, sku.has_value()))
        m_products.push_back(std::move(row));
}

bool RowReader::setAsideIfNoData(bool matchesSum) {
    const bool isSuspect = !m_cells.badCells().empty() || matchesSum || !m_layout.owner.empty() ||
                           !hasOwners(*m_layout.kind);
    const std::optional<SetAside::Kind> kind = isSuspect ? asNonData(matchesSum) : std::nullopt;
    if (kind)
        m_setAside.push_back({m_number, *kind});
    return kind.has_value();
}

/// Whether the row that has just been read is to be kept. Otherwise it is noted as what it is.
bool RowReader::accept(std::optional<RowMeaning> &meaning, bool isNamed) {
    m_cells.checkWidth();
    const Quantity quantity = meaning ? meaning->open.whole() + meaning->done.whole() : Quantity{};
    if (setAsideIfNoData(m_dataRows > 1 && meaning && !m_sum.isZero() && quantity == m_sum))
        return false;
    const bool isFooter = !m_cells.badCells().empty() && couldBeFooter();
    if (isFooter)
        m_footer.push_back(m_number);
    else
        m_footer.clear();
    ++m_dataRows;
    m_sum += quantity;

    // In a row whose cells have slipped, the status is not where it should be.
    const bool hasSlipped =
        std::ranges::count(m_cells.badCells(), BadCell::Cause::BeyondHeader, &BadCell::cause) > 0;
    std::optional<RowState> state = RowState::Open;
    if (m_hasMeanings && !isFooter && !hasSlipped) {
        state = m_states.of(m_number, m_row);
        if (meaning && meaning->state != RowState::Open &&
            state.value_or(RowState::Open) == RowState::Open)
            state = meaning->state;
    }
    if (!state)
        return false;

    if (state != RowState::Open) {
        m_closed.push_back({m_number, *state});
        const bool isGarbled =
            std::ranges::count(m_cells.badCells(), BadCell::Cause::Garbled, &BadCell::cause) > 0;
        if (!isNamed || isGarbled)
            return false;
        const RowMeaning said = meaning.value_or(RowMeaning{});
        const Measure all{said.open.millionths + said.done.millionths};
        meaning = {{}, state == RowState::Done ? all : said.done, said.unit, *state};
    } else if (m_cells.isGood()) {
        ++m_openRows;
        compareTwins();
    } else {
        const auto first = m_badCells.insert(m_badCells.end(), m_cells.badCells().begin(),
                                             m_cells.badCells().end());
        std::ranges::sort(first, m_badCells.end(), {}, &BadCell::place);
        return false;
    }
    if (m_hasMeanings && m_layout.kind != ImportKind::Products)
        m_meanings.rows.push_back(*meaning);
    return true;
}

void RowReader::compareTwins() {
    for (const auto &[field, column] : m_layout.twins) {
        const std::string_view text = textAt(m_row, column);
        if (!text.empty() && !isSameValue(text, m_cells.textOf(field)))
            m_rivals.try_emplace(field, column);
    }
}

std::optional<SetAside::Kind> RowReader::asNonData(bool matchesSum) const {
    if (isTotal(matchesSum))
        return SetAside::Kind::Total;
    const auto repeatsHeader = [&](Field field) {
        const std::optional<std::size_t> column = m_layout.columnOf(field);
        return !column || isSameHeader(m_cells.textOf(field), m_layout.headers[*column]);
    };
    if (m_cells.badCells().empty() && m_layout.kind != ImportKind::Products)
        return std::nullopt;
    if (repeatsHeader(m_quantityField) && repeatsHeader(Field::Sku))
        return SetAside::Kind::RepeatedHeader;

    const std::string_view quantity = m_cells.textOf(m_quantityField);
    const bool hasName =
        m_layout.kind == ImportKind::Products && !m_cells.textOf(Field::Name).empty();
    const bool namesNothing = m_cells.textOf(Field::Sku).empty() && !hasName &&
                              m_cells.textOf(ownerField(*m_layout.kind)).empty();
    const bool isRowOfUnits = m_dataRows == 0 && std::ranges::none_of(quantity, isDigit);
    const bool isComment = m_row.size() == 1 && m_row.front().text.starts_with("# ");
    // In Odoo, a section or a note is a line of an order, with no product and 0 of it.
    const bool isSection = m_layout.known && m_layout.known->hasSkusInBrackets &&
                           m_cells.textOf(Field::Sku).empty() &&
                           m_cells.textOf(Field::Name).empty() &&
                           (quantity.empty() || isSameValue(quantity, "0.0") || quantity == "0");
    if (isComment || isSection || (namesNothing && (quantity.empty() || isRowOfUnits)))
        return SetAside::Kind::Note;
    return std::nullopt;
}

/// Such as `5 records downloaded`. A row that was cut short, like `SO-9,LAMP`, is none.
bool RowReader::couldBeFooter() const {
    const bool namesLine = !m_cells.textOf(Field::Sku).empty() &&
                           (!m_cells.textOf(ownerField(*m_layout.kind)).empty() ||
                            !m_cells.textOf(Field::Name).empty());
    if (m_dataRows == 0 || namesLine || !m_cells.textOf(m_quantityField).empty())
        return false;
    int filled = 0;
    bool hasWords = !m_footer.empty();
    for (std::size_t column = 0; column < m_row.size(); ++column) {
        const std::string_view text = textAt(m_row, column);
        filled += text.empty() ? 0 : 1;
        hasWords = hasWords || text.find_first_of(" :") != text.npos ||
                   text.find("：") != text.npos || text.find("件") != text.npos;
    }
    return hasWords && filled <= 2;
}

void RowReader::setFooterAside() {
    if (m_footer.empty())
        return;
    std::erase_if(m_badCells,
                  [&](const BadCell &bad) { return bad.place.row >= m_footer.front(); });
    for (const RowNumber row : m_footer)
        m_setAside.push_back({row, SetAside::Kind::Footer});
    std::ranges::inplace_merge(m_setAside, m_setAside.end() - std::ssize(m_footer), {},
                               &SetAside::row);
}

/// A product may be called Total, so a row that names an order and a SKU needs more than the word.
bool RowReader::isTotal(bool matchesSum) const {
    const std::string_view owner = m_cells.textOf(ownerField(*m_layout.kind));
    const std::string_view sku = m_cells.textOf(Field::Sku);
    if (matchesSum && isTotalLabel(owner))
        return true;
    if (!sku.empty())
        return isTotalLabel(sku) && (owner.empty() || isTotalLabel(owner));
    if (!owner.empty())
        return mentionsTotal(owner);
    return (matchesSum && m_cells.textOf(Field::Name).empty()) ||
           std::ranges::any_of(m_row, [](const SourceCell &c) { return mentionsTotal(c.text); });
}

void RowReader::moveInto(Reading &reading) {
    setFooterAside();
    reading.badCells = std::move(m_badCells);
    reading.badValues = m_cells.badValues();
    reading.setAside = std::move(m_setAside);
    reading.closed = std::move(m_closed);
    reading.continuedRows = m_continuation.continuedRows();
    if (!m_states.unknown().empty())
        reading.questions.emplace_back(WhichStatus{m_states.unknown()});
    for (const auto &[field, column] : m_rivals) {
        WhichColumn question{field, {column}};
        if (const std::optional<std::size_t> taken = m_layout.columnOf(field))
            question.candidates.insert(question.candidates.begin(), *taken);
        reading.questions.emplace_back(std::move(question));
    }
    if (!reading.questions.empty())
        return;

    reading.openRows = m_openRows;
    reading.rowsInWarehouse = m_rowsInWarehouse;
    reading.meanings = std::make_shared<RowMeanings>(std::move(m_meanings));
    if (m_layout.kind == ImportKind::Orders)
        reading.orders = std::make_shared<OrderRows>(std::move(m_orders));
    else if (m_layout.kind == ImportKind::Products)
        reading.products = std::make_shared<ProductList>(std::move(m_products));
    else
        (m_layout.kind == ImportKind::Stock ? reading.stock : reading.shipments) =
            std::make_shared<ShipmentRows>(std::move(m_batches));
}

} // namespace allot::importing
