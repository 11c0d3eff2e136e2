#include "app/importing/reading/reading.h"

#include "app/importing/reading/layout.h"
#include "app/importing/reading/row_reader.h"
#include "app/ports/table_files.h"

#include <algorithm>

namespace allot::importing {
namespace {

/// Whether a header is in Chinese, Japanese or Korean, where dates begin with the year.
bool isEastAsian(const std::string &header) {
    return std::ranges::any_of(header, [](char c) {
        const auto lead = static_cast<unsigned char>(c);
        return lead >= 0xE3 && lead <= 0xED;
    });
}

/// A stock list read as an advice would be wrong once stock has left. Other signs are too weak to
/// overrule the user.
ImportKind kindDespite(ImportKind likely, std::optional<ImportKind> byHeaders) {
    if (likely == ImportKind::Shipments && byHeaders == ImportKind::Stock)
        return *byHeaders;
    return likely == ImportKind::Stock && byHeaders == ImportKind::Shipments ? *byHeaders : likely;
}

/// Reads the rows once, which is enough for most files. If that leaves values open, it settles
/// them from the evidence and reads the rows again.
class Interpreter {
public:
    Interpreter(TableReader &reader, const Request &request, const Progress &progress,
                Reading &reading)
        : m_reader(reader), m_request(request), m_progress(progress), m_reading(reading),
          m_layout(reading.layout) {}

    void run() {
        m_reading.dateOrder = m_request.dateOrder;
        m_reading.decimalMark = m_conventions.decimalMark = m_request.decimalMark;
        for (const auto &[field, column] : m_layout.columns) {
            if (holdsDates(field) && m_request.dateOrder)
                m_conventions.dateOrders[field] = *m_request.dateOrder;
        }

        const Conventions given = m_conventions;
        std::optional<RowReader> rows;
        readAll(rows);
        const ColumnFacts facts = rows->facts();
        ignoreUnfitColumns(facts);
        for (const auto &[field, evidence] : facts.dates) {
            if (m_layout.columnOf(field))
                settleDates(field, evidence);
        }
        if (facts.openMonth)
            settleMonths(*facts.openMonth);
        settleNumbers(facts.numbers);
        cutLongLabels(facts);

        if (m_conventions != given || !m_reading.ignored.empty())
            readAll(rows);
        rows->moveInto(m_reading);
    }

private:
    struct OtherColumns {
        DateEvidence dates;
        NumberEvidence numbers;
    };

    void readAll(std::optional<RowReader> &rows) {
        rows.emplace(m_layout, m_conventions);
        const auto take = [&](RowNumber number, std::span<const SourceCell> cells) {
            rows->take(number, cells);
            return true;
        };
        readRows(m_reader, m_layout.sheet, m_request, take, m_progress);
    }

    void ignoreUnfitColumns(const ColumnFacts &facts) {
        for (const auto &[field, tally] : facts.tallies) {
            const bool wasChosen = m_request.columns.contains(field) ||
                                   (m_layout.profile && m_layout.profile->columns.contains(field));
            if (!wasChosen && tally.unfitting > tally.fitting) {
                m_reading.ignored.emplace(field, *tally.firstUnfitting);
                m_layout.columns.erase(field);
            }
        }
    }

    void cutLongLabels(const ColumnFacts &facts) {
        for (const auto &[field, labels] : facts.longLabels) {
            if (labels.excessBytes > table_limits::longLabelBytes) {
                m_reading.cut.emplace(field, labels.first);
                m_conventions.cutLabels.insert(field);
            }
        }
    }

    /// What the columns say that hold neither a code, a name nor the quantity.
    const OtherColumns &otherColumns() {
        if (m_others)
            return *m_others;
        OtherColumns &others = m_others.emplace();
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < m_layout.headers.size(); ++column) {
            const Field field = m_layout.fieldIn(column).value_or(Field::Eta);
            if (holdsDates(field) || field >= Field::ShippedOn)
                columns.push_back(column);
        }
        const auto survey = [&](RowNumber number, std::span<const SourceCell> cells) {
            for (const std::size_t column : columns) {
                const std::string_view text = textAt(cells, column);
                if (number <= m_layout.headerRow || text.empty() ||
                    cells[column].kind != SourceCell::Kind::Text)
                    continue;
                others.numbers.add(markProvenBy(text));
                // 14-02-11 may be a shelf, and 14022011 an account.
                const DateReadings date = readDate(text);
                if (text.find_first_of(date.hasShortYear ? "/" : "/.-") != std::string_view::npos)
                    others.dates.add(date, {number, column}, text);
            }
            return true;
        };
        readRows(m_reader, m_layout.sheet, m_request, survey, m_progress);
        return others;
    }

    /// From outside the column: the other columns and the profile, unless they disagree.
    template <class Convention>
    static std::optional<Settled<Convention>> fromOutside(std::optional<Convention> others,
                                                          std::optional<Convention> remembered,
                                                          const Example &example) {
        if (others && remembered.value_or(*others) == *others)
            return Settled<Convention>{*others, Basis::OtherColumns, example};
        if (remembered && !others)
            return Settled<Convention>{*remembered, Basis::Profile, example};
        return std::nullopt;
    }

    void settleDates(Field field, const DateEvidence &own) {
        if (own.dayFirst && own.monthFirst) {
            m_reading.questions.emplace_back(MixedDateOrders{*own.dayFirst, *own.monthFirst});
            return;
        }
        std::optional<DateOrder> remembered =
            m_layout.profile ? m_layout.profile->dateOrder : std::nullopt;
        if (remembered == DateOrder::YearFirst && own.rulesOutYearFirst)
            remembered.reset();

        const bool expectsYearFirst = remembered == DateOrder::YearFirst ||
                                      std::ranges::any_of(m_layout.headers, isEastAsian);
        const auto &yearFirst = expectsYearFirst ? own.shortYear : own.leansYearFirst;
        const bool mayBeYearFirst = yearFirst && !own.rulesOutYearFirst;
        const std::optional<DateOrder> proven = own.provenOrder();
        if (!mayBeYearFirst && !own.open) {
            m_reading.dateOrder = proven ? proven : m_reading.dateOrder;
            return;
        }

        const Example &example = mayBeYearFirst ? *yearFirst : *own.open;
        std::optional<Settled<DateOrder>> settled;
        if (mayBeYearFirst) {
            if (remembered != DateOrder::MonthFirst)
                settled = fromOutside<DateOrder>(std::nullopt, remembered, example);
        } else if (proven) {
            settled = {*proven, Basis::OwnColumn, example};
        } else {
            settled = fromOutside(otherColumns().dates.provenOrder(), remembered, example);
        }
        if (!settled) {
            m_reading.questions.emplace_back(WhichDateOrder{example, mayBeYearFirst});
            return;
        }
        m_reading.dateOrder = m_conventions.dateOrders[field] = settled->convention;
        m_reading.settledDates.push_back(std::move(*settled));
    }

    /// `28-11` may even be a day, so no other value settles it.
    void settleMonths(const Example &month) {
        const auto remembered = m_layout.profile ? m_layout.profile->dateOrder : std::nullopt;
        if (!remembered || !readMonthEnd(month.value).in(*remembered)) {
            m_reading.questions.emplace_back(WhichDateOrder{month, true, true});
            return;
        }
        m_reading.dateOrder = m_conventions.dateOrders[Field::Expiry] = *remembered;
        m_reading.settledDates.push_back({*remembered, Basis::Profile, month});
    }

    void settleNumbers(const NumberEvidence &own) {
        const std::optional<DecimalMark> proven = own.provenMark();
        if (!m_reading.decimalMark)
            m_reading.decimalMark = proven;
        if (!own.open)
            return;

        std::optional<Settled<DecimalMark>> &settled = m_reading.settledNumbers;
        if (proven) {
            settled = {*proven, Basis::OwnColumn, *own.open};
        } else if (!own.point) {
            const auto remembered = m_layout.profile ? m_layout.profile->decimalMark : std::nullopt;
            settled = fromOutside(otherColumns().numbers.provenMark(), remembered, *own.open);
        }
        if (settled)
            m_reading.decimalMark = m_conventions.decimalMark = settled->convention;
        else
            m_reading.questions.emplace_back(WhichDecimalMark{*own.open});
    }

    TableReader &m_reader;
    const Request &m_request;
    const Progress &m_progress;
    Reading &m_reading;
    Layout &m_layout;
    Conventions m_conventions;
    std::optional<OtherColumns> m_others;
};

} // namespace

FileResult<Reading> readFile(const TableFiles &files, const Request &request,
                             const Progress &progress) try {
    std::unique_ptr<TableReader> reader = files.open(request.source, progress);
    if (request.likelyKind && !request.kind) {
        Request settled = request;
        settled.kind =
            kindDespite(*request.likelyKind, findLayout(*reader, request, progress).layout.kind);
        return readFile(files, settled, progress);
    }
    Reading reading = findLayout(*reader, request, progress);

    if (const std::optional<Profile> &profile = reading.layout.profile;
        profile && !profile->encoding.empty() && reader->format().guessedWord &&
        profile->encoding != reader->format().encoding) {
        TableSource source = request.source;
        source.encoding = profile->encoding;
        reader = files.open(source, progress);
        reading = findLayout(*reader, request, progress);
    }

    if (reading.questions.empty())
        Interpreter{*reader, request, progress, reading}.run();
    return reading;
} catch (const FileError &error) {
    return tl::make_unexpected(error);
}

Profile profileOf(const Reading &reading, const ProfileName &name) {
    const Layout &layout = reading.layout;
    Profile profile{.name = name,
                    .kind = *layout.kind,
                    .headers = signatureOf(layout.headers),
                    .dateOrder = reading.dateOrder,
                    .decimalMark = reading.decimalMark,
                    .inWarehouse =
                        layout.eta && !*layout.eta && !layout.overridden.contains(Field::Eta),
                    .statuses = layout.answers,
                    .fillsDown = layout.fillsDown};
    if (layout.profile && !profile.dateOrder)
        profile.dateOrder = layout.profile->dateOrder;
    if (layout.profile && !profile.decimalMark)
        profile.decimalMark = layout.profile->decimalMark;
    if (layout.format.isWorkbook())
        profile.sheet = layout.format.sheets[layout.sheet].name;
    else if (!layout.format.encoding.starts_with("UTF-"))
        profile.encoding = layout.format.encoding;

    for (const Field field : fieldsOf(profile.kind)) {
        // These are found afresh: the next file may have values in a column that was empty in this
        // one.
        const bool hasSeveral = field == Field::Status
                                    ? layout.statuses.size() > 1 || (layout.statuses.size() == 1 &&
                                                                     layout.statuses[0].isOfPayment)
                                    : field == Field::ShipTo && !layout.address.empty();
        const bool isUnread = !layout.columnOf(field) && !layout.declined.contains(field);
        if (hasSeveral || (isUnread && (changesMeaning(field) || field == Field::Customer ||
                                        field == Field::Quantity)))
            continue;
        ColumnChoice &choice = profile.columns[field];
        if (const std::optional<std::size_t> column = layout.columnOf(field)) {
            const std::string &header = layout.headers[*column];
            const bool isUnique = std::ranges::count(layout.headers, header) == 1;
            choice = isUnique && !header.empty() ? ColumnChoice{header} : ColumnChoice{{}, column};
        }
    }
    return profile;
}

} // namespace allot::importing
