#include "app/importing/reading/review.h"

#include "app/importing/reading/continuation.h"
#include "app/importing/reading/spelling.h"
#include "app/importing/reading/vocabulary.h"

#include <algorithm>
#include <utility>

namespace allot::importing {
namespace {

constexpr std::size_t mostGridBytes = 48 * table_limits::megabyte;

/// Opens the file as it was read, without detecting anything again.
std::unique_ptr<TableReader> reopen(const TableFiles &files, const Request &request,
                                    const Layout &layout, const Progress &progress) {
    TableSource source = request.source;
    source.encoding = layout.format.encoding;
    source.separator = layout.format.separator;
    return files.open(source, progress);
}

/// A set of lines or batches. Rows that are added up name the same one, by owner and SKU.
class NamedLines {
public:
    explicit NamedLines(const Layout &layout) : m_layout(layout) {}

    void add(std::span<const SourceCell> cells) {
        if (const std::string key = keyOf(cells); !key.empty())
            m_lines.add(key);
    }
    [[nodiscard]] bool contains(std::span<const SourceCell> cells) const {
        return m_lines.find(keyOf(cells)).has_value();
    }

private:
    /// Empty if no good row could have this owner and SKU.
    [[nodiscard]] std::string keyOf(std::span<const SourceCell> cells) const {
        std::string key;
        for (const Field field : {ownerField(*m_layout.kind), Field::Sku}) {
            if (field != Field::Sku && !hasOwners(*m_layout.kind))
                continue;
            const std::optional<std::size_t> column = m_layout.columnOf(field);
            const std::string_view code = column ? textAt(cells, *column) : m_layout.owner;
            if (code.empty() || code.size() > maxCodeBytes)
                return {};
            key.append(foldedKey(code)).push_back('\0');
        }
        return key;
    }

    const Layout &m_layout;
    DistinctTexts m_lines;
};

/// Dates stay dates and quantities stay numbers, so that they can be corrected as such.
TableCell typedCell(const SourceCell &cell, bool isQuantity) {
    const std::string_view text = isQuantity ? cell.value() : cell.text;
    if (const auto date = parseIsoDate(text); date && cell.kind == SourceCell::Kind::Date)
        return *date;
    const std::string_view digits = text.substr(text.starts_with('-') ? 1 : 0);
    if (isQuantity && isDigits(digits) && digits.size() < 12 && !digits.starts_with('0'))
        return std::int64_t{std::stoll(std::string{text})};
    return text;
}

/// A byte that the file's encoding does not have could not be written either.
std::string withoutBadBytes(std::string_view text) {
    std::string clean;
    while (!text.empty()) {
        std::size_t bytes = 1;
        while (bytes <= 4 && !isStorable(text.substr(0, bytes)))
            ++bytes;
        clean += bytes <= 4 ? text.substr(0, bytes) : "\uFFFD";
        text.remove_prefix(bytes <= 4 ? bytes : 1);
    }
    return clean;
}

std::vector<std::string> rejectsHeader(const Layout &layout, const Rejects &rejects) {
    std::vector<std::string> header;
    header.reserve(layout.headers.size() + 2);
    for (const std::string &title : layout.headers)
        header.push_back(withoutBadBytes(title));
    for (const auto &[field, column] : layout.columns) {
        if (header[column].empty())
            header[column] = keyOf(field);
    }
    header.push_back(rejects.causeHeader);
    header.push_back(rejects.rowHeader);
    return header;
}

void writeReject(TableWriter &writer, const Layout &layout, RowNumber number,
                 std::span<const SourceCell> cells, std::string_view cause) {
    const std::size_t width = layout.headers.size();
    std::vector<std::string> cleaned(cells.size());
    std::vector<TableCell> row(std::max(width, cells.size()));
    for (std::size_t column = 0; column < cells.size(); ++column) {
        SourceCell cell = cells[column];
        if (!isStorable(cell.text))
            cell.text = cleaned[column] = withoutBadBytes(cell.text);
        const bool isQuantity = layout.columnOf(Field::Quantity) == column;
        if (!cell.text.empty() && !(isQuantity && cell.merged))
            row[column] = typedCell(cell, isQuantity);
    }
    // Cells past the header stay past it, so that the row stays bad until it is put right.
    row.insert(row.begin() + static_cast<std::ptrdiff_t>(width),
               {TableCell{cause}, TableCell{static_cast<std::int64_t>(number)}});
    writer.write(row);
}

} // namespace

std::int64_t countBadRows(const Reading &reading, std::span<const ImportReport::Refused> refused) {
    std::int64_t rows = std::ssize(refused);
    std::optional<RowNumber> last;
    for (const BadCell &bad : reading.badCells) {
        if (std::exchange(last, bad.place.row) != bad.place.row)
            ++rows;
    }
    return rows;
}

bool couldFillDown(const Reading &reading) {
    const Layout &layout = reading.layout;
    const std::optional<std::size_t> owner = layout.columnOf(ownerField(*layout.kind));
    return !layout.fillsDown && reading.openRows > 0 &&
           std::ranges::any_of(reading.badCells, [&](const BadCell &bad) {
               return bad.cause == BadCell::Cause::Empty && bad.place.column == owner;
           });
}

Command commandFor(const Reading &reading, const Decisions &decisions) {
    ImportOptions options = decisions.options;
    options.cancelLeftOut = options.cancelLeftOut && reading.mayCancelLeftOut();
    options.unreadRows = countBadRows(reading, {});
    options.listsWholeOrders = reading.layout.known && reading.mayCancelLeftOut() &&
                               std::ranges::none_of(reading.layout.headers, namesRejectsColumn);
    if (reading.stock)
        return ImportStock{reading.stock, options, reading.meanings};
    if (reading.products)
        return ImportProducts{reading.products, options};
    if (reading.orders)
        return ImportOrders{reading.orders, options, decisions.createProducts, reading.meanings};
    const std::map<Field, std::size_t> &columns = reading.layout.columns;
    const AdvisedFields fields{.expiry = columns.contains(Field::Expiry),
                               .lot = columns.contains(Field::Lot),
                               .location = columns.contains(Field::Location)};
    return ImportShipments{reading.shipments, options, fields, decisions.matches, reading.meanings};
}

Field fieldOf(const ImportReport::Refused &row, ImportKind kind) {
    if (row.as<UnknownSku>() || kind == ImportKind::Products)
        return Field::Sku;
    return row.as<AmbiguousBatch>() ? ownerField(kind) : Field::Quantity;
}

FileResult<std::vector<GridRow>> readGrid(const TableFiles &files, const Request &request,
                                          const Layout &layout, std::size_t firstRows,
                                          const std::set<RowNumber> &wanted,
                                          const Progress &progress) try {
    std::vector<GridRow> rows;
    std::size_t bytes = 0;
    const auto keep = [&](RowNumber number, std::span<const SourceCell> cells) {
        if (rows.size() < firstRows || wanted.contains(number)) {
            rows.push_back(keepRow(number, cells));
            for (const std::string &cell : rows.back().cells)
                bytes += sizeof(std::string) + cell.size();
        }
        return bytes < mostGridBytes &&
               (rows.size() < firstRows || wanted.upper_bound(number) != wanted.end());
    };
    readRows(*reopen(files, request, layout, progress), layout.sheet, request, keep, progress);
    return rows;
} catch (const FileError &error) {
    return tl::make_unexpected(error);
}

FileResult<SavedRejects> saveRejects(const TableFiles &files, const Request &request,
                                     const Layout &layout, const Rejects &rejects,
                                     const Progress &progress) try {
    const std::unique_ptr<TableReader> reader = reopen(files, request, layout, progress);
    NamedLines lines{layout};
    // A row that continues an order is saved with all that holds for it.
    const auto readCompleted = [&](const RowVisitor &visit) {
        Continuation continuation{layout};
        const auto complete = [&](RowNumber number, std::span<const SourceCell> cells) {
            return visit(number, number > layout.headerRow ? continuation.complete(cells) : cells);
        };
        readRows(*reader, layout.sheet, request, complete, progress);
    };
    const auto collect = [&](RowNumber number, std::span<const SourceCell> cells) {
        if (std::ranges::binary_search(rejects.rows, number))
            lines.add(cells);
        return !rejects.rows.empty() && number < rejects.rows.back();
    };
    readCompleted(collect);

    const auto writer = files.create(rejects.path, rejectsHeader(layout, rejects));
    std::int64_t written = 0;
    const auto write = [&](RowNumber number, std::span<const SourceCell> cells) {
        const bool isRejected = std::ranges::binary_search(rejects.rows, number);
        if (isRejected || (number > layout.headerRow && lines.contains(cells))) {
            writeReject(*writer, layout, number, cells,
                        isRejected ? rejects.causeOf(number) : rejects.companionNote);
            ++written;
        }
        return true;
    };
    if (!rejects.rows.empty())
        readCompleted(write);
    writer->finish();
    return SavedRejects{written, writer->cutTexts()};
} catch (const FileError &error) {
    return tl::make_unexpected(error);
}

void saveTemplate(const TableFiles &files, ImportKind kind, const std::string &path) {
    std::vector<std::string> header;
    for (const Field field : fieldsOf(kind)) {
        if (!tellsState(field) && (field != Field::PackSize || kind == ImportKind::Products))
            header.emplace_back(keyOf(field));
    }
    files.create(path, header)->finish();
}

} // namespace allot::importing
