#include "app/importing/reading/layout.h"

#include "app/importing/reading/spelling.h"
#include "app/importing/reading/vocabulary.h"

#include <algorithm>
#include <exception>
#include <map>

namespace allot::importing {
namespace {

constexpr std::size_t headRows = 100;
constexpr std::size_t mostSheetsToTry = 50;

// How much a row looks like a header. Labels above a table often name the shipment and its date,
// but only the table has a SKU and a quantity.
constexpr int keyFieldScore = 4;
constexpr int otherFieldScore = 2;
constexpr int leastHeaderScore = keyFieldScore + otherFieldScore;
constexpr int knownExportScore = 100;
constexpr int profileScore = 1000;

/// The start of one sheet.
struct Head {
    std::size_t sheet = 0;
    std::vector<GridRow> rows;
    std::optional<std::size_t> header; ///< An index into the rows.
    int score = 0;
};

bool isValue(const std::string &text) {
    const NumberReadings number = readQuantity(text);
    return number.withPoint || number.withComma || readDate(text).looksLikeDate;
}

std::size_t filledCells(const GridRow &row) {
    return row.cells.size() - std::ranges::count(row.cells, std::string{});
}

std::vector<const Profile *> profilesFor(const std::vector<std::string> &headers,
                                         const Request &request) {
    std::vector<const Profile *> found;
    const std::vector<std::string> signature = signatureOf(headers);
    const auto consider = [&](const Profile &profile) {
        if (!signature.empty() && profile.headers == signature &&
            request.kind.value_or(profile.kind) == profile.kind)
            found.push_back(&profile);
    };
    if (request.profile)
        consider(*request.profile);
    else
        std::ranges::for_each(request.knownProfiles, consider);
    return found;
}

/// Receipts and deliveries may have the same headers, and differ only in their references.
const KnownExport *knownExportOf(const std::vector<std::string> &headers,
                                 std::optional<ImportKind> kind, std::span<const GridRow> rows) {
    const Sample sample{rows};
    for (const KnownExport &known : knownExports()) {
        if (kind.value_or(known.kind) != known.kind || !known.fits(headers, kind.has_value()))
            continue;
        if (kind || known.foreignReferences.empty() || !sample.hasRows())
            return &known;
        const auto column = columnNamed(headers, known.columns.at(ownerField(known.kind)));
        if (column &&
            sample.any(*column, [&](std::string_view text) { return !known.isForeign(text); }))
            return &known;
    }
    return nullptr;
}

int scoreAsHeader(const GridRow &row, const Request &request, ImportKind kind) {
    int score = 0;
    std::map<Field, int> fields;
    for (const std::string &cell : row.cells) {
        if (cell.empty())
            continue;
        const auto credit = [&](Field field, bool isSure) {
            const bool isKey = field == Field::Sku || field == Field::Quantity;
            const int worth = isKey ? keyFieldScore : otherFieldScore;
            fields[field] = std::max(fields[field], isSure ? worth : worth / 2);
        };
        const bool isData = isValue(cell);
        score -= isData ? 1 : 0;
        const std::vector<Meaning> meanings = meaningsOf(cell, kind);
        if (!meanings.empty()) {
            const Meaning best = std::ranges::min(meanings, {}, &Meaning::fit);
            credit(best.field, best.fit <= Fit::Plausible);
        }
        for (const auto &[field, choice] : request.columns) {
            if (!isData && isSameHeader(cell, choice.header))
                credit(field, true);
        }
    }
    for (const auto &[field, worth] : fields)
        score += worth;
    return score;
}

int scoreAsHeader(const GridRow &row, const Request &request) {
    int score = 0;
    for (const ImportKind kind : importKinds) {
        if (request.kind.value_or(kind) == kind)
            score = std::max(score, scoreAsHeader(row, request, kind));
    }
    if (std::ranges::none_of(row.cells, isValue) && knownExportOf(row.cells, request.kind, {}))
        score += knownExportScore;
    return profilesFor(row.cells, request).empty() ? score : score + profileScore;
}

/// A header in words that we do not know is the first well-filled row, unless that holds a number
/// or a date.
std::optional<std::size_t> headerByShape(const std::vector<GridRow> &rows) {
    std::size_t fullest = 0;
    for (const GridRow &row : rows)
        fullest = std::max(fullest, filledCells(row));
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (filledCells(rows[index]) * 3 < fullest * 2)
            continue;
        if (std::ranges::any_of(rows[index].cells, isValue))
            break;
        return index;
    }
    return std::nullopt;
}

void findHeader(Head &head, const Request &request) {
    if (request.profile && request.profile->headers.empty() && !request.headerRow)
        return;
    for (std::size_t index = 0; index < head.rows.size(); ++index) {
        const GridRow &row = head.rows[index];
        if (request.headerRow.value_or(row.number) != row.number)
            continue;
        const int score = scoreAsHeader(row, request);
        if (request.headerRow || (score >= leastHeaderScore && score > head.score)) {
            head.header = index;
            head.score = score;
        }
    }
    if (!head.header && !request.headerRow)
        head.header = headerByShape(head.rows);
    // Any table beats a sheet of notes.
    if (std::ranges::any_of(head.rows, [](const GridRow &row) { return filledCells(row) > 1; }))
        ++head.score;
}

Head readHead(TableReader &reader, std::size_t sheet, const Request &request,
              const Progress &progress) {
    Head head{sheet};
    const RowNumber header = request.headerRow.value_or(noHeaderRow);
    const auto keep = [&](RowNumber number, std::span<const SourceCell> cells) {
        if (number >= header)
            head.rows.push_back(keepRow(number, cells));
        return head.rows.size() < headRows;
    };
    readRows(reader, sheet, request, keep, progress);
    findHeader(head, request);
    return head;
}

std::optional<std::size_t> sheetNamed(const TableFormat &format, const std::string &name) {
    const auto found = std::ranges::find_if(format.sheets, [&](const TableFormat::Sheet &sheet) {
        return foldedKey(sheet.name) == foldedKey(name);
    });
    if (found == format.sheets.end())
        return std::nullopt;
    return found - format.sheets.begin();
}

/// The sheet with the best header. If several are as good, the user is asked.
Head bestSheet(TableReader &reader, const Request &request, std::vector<Question> &questions,
               const Progress &progress) {
    const std::vector<TableFormat::Sheet> &sheets = reader.format().sheets;
    std::optional<Head> best;
    std::vector<std::string> equals;
    std::exception_ptr firstFailure;
    for (std::size_t sheet = 0; sheet < std::min(sheets.size(), mostSheetsToTry); ++sheet) {
        if (sheets[sheet].hidden)
            continue;
        try {
            Head head = readHead(reader, sheet, request, progress);
            if (head.rows.empty() || (best && head.score < best->score))
                continue;
            if (!best || head.score > best->score) {
                best = std::move(head);
                equals.clear();
            }
            equals.push_back(sheets[sheet].name);
        } catch (const FileError &error) {
            if (error.cause() == FileError::Cause::Stopped)
                throw;
            if (!firstFailure)
                firstFailure = std::current_exception();
        }
    }
    // A sheet that is past a limit need not keep us from a table on another.
    if (firstFailure && (!best || best->score < leastHeaderScore))
        std::rethrow_exception(firstFailure);
    if (!best)
        return readHead(reader, 0, request, progress);

    const auto profiles = best->header ? profilesFor(best->rows[*best->header].cells, request)
                                       : std::vector<const Profile *>{};
    if (profiles.size() == 1 && std::ranges::count(equals, profiles[0]->sheet) > 0)
        return readHead(reader, *sheetNamed(reader.format(), profiles[0]->sheet), request,
                        progress);
    if (equals.size() > 1)
        questions.emplace_back(WhichSheet{equals});
    return std::move(*best);
}

Head chooseSheet(TableReader &reader, const Request &request, std::vector<Question> &questions,
                 const Progress &progress) {
    const TableFormat &format = reader.format();
    if (!format.isWorkbook())
        return readHead(reader, 0, request, progress);
    const std::string &name =
        request.sheet.empty() && request.profile ? request.profile->sheet : request.sheet;
    if (const auto sheet = sheetNamed(format, name))
        return readHead(reader, *sheet, request, progress);
    if (request.sheet.empty())
        return bestSheet(reader, request, questions, progress);

    WhichSheet question{.unknownName = name};
    for (const TableFormat::Sheet &sheet : format.sheets)
        question.candidates.push_back(sheet.name);
    questions.emplace_back(std::move(question));
    return readHead(reader, 0, request, progress);
}

/// A list of stock or of products has no order, customer or ETA.
std::optional<ImportKind> kindOfList(const std::vector<std::string> &headers) {
    const auto has = [&](ImportKind kind, std::initializer_list<Field> fields,
                         Fit worst = Fit::Plausible) {
        return std::ranges::any_of(headers, [&](const std::string &header) {
            return std::ranges::any_of(meaningsOf(header, kind), [&](const Meaning &meaning) {
                return meaning.fit <= worst && std::ranges::count(fields, meaning.field) > 0;
            });
        });
    };
    using enum ImportKind;
    if (has(Shipments, {Field::Eta}) ||
        has(Orders, {Field::Order, Field::Customer, Field::NeededBy}))
        return std::nullopt;
    if (std::ranges::any_of(headers, namesStockOnHand))
        return Stock;
    if (has(Stock, {Field::Quantity}))
        return has(Stock, {Field::Location}) && !has(Shipments, {Field::Reference})
                   ? std::optional{Stock}
                   : std::nullopt;
    if (has(Products, {Field::Sku}) && !has(Shipments, {Field::OpenQuantity}) &&
        has(Products, {Field::Name, Field::Barcode, Field::Unit, Field::PackSize, Field::Supplier,
                       Field::ReorderPoint}))
        return Products;
    return std::nullopt;
}

/// Goes by the fields that only one kind has.
std::optional<ImportKind> kindOf(const std::vector<std::string> &headers) {
    if (const std::optional<ImportKind> list = kindOfList(headers))
        return list;
    const auto bestFit = [&](ImportKind kind) {
        Fit best = Fit::Plausible;
        for (const std::string &header : headers) {
            for (const auto [field, fit] : meaningsOf(header, kind)) {
                if (field == ownerField(kind) || field == Field::Eta || field == Field::Customer)
                    best = std::min(best, fit == Fit::Sure ? Fit::Likely : fit);
            }
        }
        return best;
    };
    const Fit asShipments = bestFit(ImportKind::Shipments);
    const Fit asOrders = bestFit(ImportKind::Orders);
    if (asShipments == asOrders)
        return std::nullopt;
    return asShipments < asOrders ? ImportKind::Shipments : ImportKind::Orders;
}

void chooseProfile(Layout &layout, const Request &request) {
    layout.profile = request.profile;
    if (layout.profile)
        return;
    const std::vector<const Profile *> matching = profilesFor(layout.headers, request);
    if (matching.size() == 1) {
        layout.profile = *matching.front();
        return;
    }
    for (const Profile *profile : matching)
        layout.rivalProfiles.push_back(profile->name);
}

} // namespace

Reading findLayout(TableReader &reader, const Request &request, const Progress &progress) {
    Reading reading;
    Layout &layout = reading.layout;
    const Head head = chooseSheet(reader, request, reading.questions, progress);
    if (head.rows.empty() && !request.headerRow && request.sheet.empty())
        throw FileError{FileError::Cause::Empty};

    layout.format = reader.format();
    layout.sheet = head.sheet;
    layout.headerRow = request.headerRow.value_or(noHeaderRow);
    std::span<const GridRow> sample = head.rows;
    if (head.header) {
        layout.headerRow = head.rows[*head.header].number;
        layout.headers = head.rows[*head.header].cells;
        sample = sample.subspan(*head.header + 1);
    }
    // In text, cells past the header's last are a sign of a stray separator.
    if (!head.header || layout.format.isWorkbook()) {
        for (const GridRow &row : sample)
            layout.headers.resize(std::max(layout.headers.size(), row.cells.size()));
    }

    chooseProfile(layout, request);
    layout.kind = request.kind;
    if (!layout.kind && layout.profile)
        layout.kind = layout.profile->kind;
    layout.known = knownExportOf(layout.headers, layout.kind, sample);
    if (!layout.kind)
        layout.kind = layout.known ? layout.known->kind : kindOf(layout.headers);
    if (!layout.kind)
        reading.questions.emplace_back(WhichKind{});
    if (reading.questions.empty())
        chooseColumns(reading, request, sample);
    return reading;
}

bool isSameHeader(std::string_view header, std::string_view wanted) {
    if (wanted.empty() || header.size() > longestPhrase)
        return false;
    const std::string key = wordKey(wanted);
    return header == wanted || (!key.empty() && wordKey(header) == key);
}

std::vector<std::string> signatureOf(const std::vector<std::string> &headers) {
    std::vector<std::string> keys;
    for (const std::string &header : headers) {
        if (std::string key = wordKey(header); !key.empty())
            keys.push_back(std::move(key));
    }
    std::ranges::sort(keys);
    return keys;
}

} // namespace allot::importing
