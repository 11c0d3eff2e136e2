#include "adapters/files/compound_file.h"
#include "adapters/files/old_excel_texts.h"
#include "adapters/files/readers.h"
#include "adapters/files/sheet_row.h"

#include <QIODevice>

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <functional>
#include <variant>

// FreeXL would do part of this, but it has no formulas, formats or merged cells, and a damaged
// file can crash it.
namespace allot::files {
namespace {

/// The types of record, as in Microsoft's specification [MS-XLS].
enum class Record : quint16 {
    Formula = 0x0006,
    End = 0x000A,
    DateMode = 0x0022,
    Password = 0x002F,
    Continue = 0x003C,
    CodePage = 0x0042,
    Sheet = 0x0085,
    PackedNumbers = 0x00BD,
    RichText = 0x00D6,
    Style = 0x00E0,
    Merges = 0x00E5,
    SharedTexts = 0x00FC,
    SharedText = 0x00FD,
    Number = 0x0203,
    Text = 0x0204,
    TruthOrError = 0x0205,
    FormulaText = 0x0207,
    PackedNumber = 0x027E,
    Format = 0x041E,
    Begin = 0x0809,
};

/// A record's body, and those of the records that continue it.
using RecordPieces = std::vector<QByteArrayView>;

QByteArray workbookStreamOf(QIODevice &file) {
    for (const char *name : {"Workbook", "Book"}) {
        if (std::optional<QByteArray> stream = compoundStream(file, name))
            return std::move(*stream);
    }
    // An xlsx file with a password has the same container, and so has a Word document.
    throw FileError{compoundStream(file, "EncryptionInfo") ? FileError::Cause::Locked
                                                           : FileError::Cause::Binary};
}

/// Visits the records of the part that begins there, but not those of its charts.
void walkRecords(QByteArrayView stream, qsizetype at,
                 const std::function<void(Record, const RecordPieces &)> &visit) {
    const auto typeHere = [&] { return Record{numberAt<quint16>(stream, at)}; };
    if (typeHere() != Record::Begin)
        throw FileError{FileError::Cause::DamagedWorkbook};
    int depth = 0;
    RecordPieces pieces;
    do {
        const Record type = typeHere();
        pieces.clear();
        do {
            const auto size = numberAt<quint16>(stream, at + 2);
            if (at + 4 + size > stream.size())
                throw FileError{FileError::Cause::DamagedWorkbook};
            pieces.push_back(stream.sliced(at + 4, size));
            at += 4 + size;
        } while (type != Record::End && typeHere() == Record::Continue);
        depth += type == Record::Begin ? 1 : 0;
        depth -= type == Record::End ? 1 : 0;
        if (depth == 1)
            visit(type, pieces);
    } while (depth > 0);
}

/// Thirty bits of an integer or of a double, perhaps in hundredths.
double unpackedNumber(quint32 bits) {
    const double value = (bits & 2U) != 0 ? static_cast<qint32>(bits) >> 2
                                          : std::bit_cast<double>(quint64{bits & ~3U} << 32U);
    return (bits & 1U) != 0 ? value / 100 : value;
}

/// Excel 5 to 2003.
class OldExcelReader final : public TableReader {
public:
    explicit OldExcelReader(QIODevice &file) : m_stream(workbookStreamOf(file)) {
        walkRecords(m_stream, 0,
                    [this](Record type, const RecordPieces &pieces) { readGlobal(type, pieces); });
        if (m_starts.empty())
            throw FileError{FileError::Cause::DamagedWorkbook};
    }

    [[nodiscard]] const TableFormat &format() const override { return m_format; }

    void read(std::size_t sheet, const RowVisitor &visit, const Progress &progress) override {
        m_cells.clear();
        m_merges.clear();
        m_wasCalculated = false;
        walkRecords(m_stream, m_starts.at(sheet),
                    [this](Record type, const RecordPieces &pieces) { readOfSheet(type, pieces); });
        std::ranges::stable_sort(m_cells, {}, &Stored::row);

        SheetRow row;
        for (auto cell = m_cells.begin(); cell != m_cells.end();) {
            const std::int32_t number = cell->row;
            row.start(number);
            for (; cell != m_cells.end() && cell->row == number; ++cell)
                row.place(cell->column, cellOf(*cell));
            row.mergeDown(m_merges, number);
            if (!row.finish(visit))
                return;
            if (number % 1024 == 0)
                reportReading(progress, number, m_cells.back().row);
        }
    }

private:
    /// Of a formula. Programs that cannot calculate store it for all of them.
    struct EmptyResult {};

    /// A shared text is not copied until its row is read, since any number of cells may have it.
    struct Stored {
        std::int32_t row;
        quint16 column;
        quint16 style;
        std::variant<double, const std::string *, std::string, EmptyResult, SourceCell::Kind> value;
    };

    [[nodiscard]] OldExcelTexts textsOf(const RecordPieces &pieces, qsizetype start) {
        return {pieces, start, m_codePage ? &*m_codePage : nullptr};
    }

    void readGlobal(Record type, const RecordPieces &pieces) {
        const auto word = [&](qsizetype at) { return numberAt<quint16>(pieces[0], at); };
        if (type == Record::Begin && word(0) < 0x0600) {
            m_codePage.emplace("windows-1252");
        } else if (type == Record::CodePage && m_codePage && word(0) >= 437 && word(0) <= 1258) {
            m_codePage.emplace("cp" + std::to_string(word(0)));
        } else if (type == Record::Password) {
            throw FileError{FileError::Cause::Locked};
        } else if (type == Record::DateMode) {
            m_format.countsFrom1904 = word(0) != 0;
        } else if (type == Record::Sheet && word(4) < 0x100) { // Otherwise a chart or a macro.
            m_starts.push_back(numberAt<quint32>(pieces[0], 0));
            m_format.sheets.push_back({textsOf(pieces, 6).next(1), word(4) != 0});
        } else if (type == Record::Format) {
            m_formats[word(0)] =
                NumberFormat::parse(textsOf(pieces, 2).next(m_codePage ? 1 : 2).substr(0, 255));
        } else if (type == Record::Style) {
            m_styles.push_back(word(2));
            m_formats.try_emplace(word(2), NumberFormat::builtIn(word(2)));
        } else if (type == Record::SharedTexts) {
            readSharedTexts(textsOf(pieces, 8), numberAt<quint32>(pieces[0], 4));
        }
    }

    void readSharedTexts(OldExcelTexts texts, quint32 count) {
        for (std::int64_t bytes = 0; m_texts.size() < count && !texts.isAtEnd();) {
            bytes += std::ssize(m_texts.emplace_back(texts.next(2)));
            if (bytes > table_limits::sharedTextBytes || std::ssize(m_texts) > table_limits::rows)
                throw FileError{FileError::Cause::UnpacksTooLarge};
        }
    }

    void readOfSheet(Record type, const RecordPieces &pieces) {
        const QByteArrayView body = pieces[0];
        const auto word = [&](qsizetype at) { return numberAt<quint16>(body, at); };
        const auto add = [&](decltype(Stored::value) value) {
            m_cells.push_back({word(0) + 1, word(2), word(4), std::move(value)});
        };
        const auto addTruth = [&](bool isError, qsizetype at) {
            isError ? add(SourceCell::Kind::Error)
                    : add(std::string{numberAt<quint8>(body, at) == 0 ? "FALSE" : "TRUE"});
        };
        if (type == Record::Formula && (word(12) != 0xFFFF || numberAt<quint8>(body, 6) != 3))
            m_wasCalculated = true;
        if (type == Record::Number || (type == Record::Formula && word(12) != 0xFFFF)) {
            add(std::bit_cast<double>(numberAt<quint64>(body, 6)));
        } else if (type == Record::PackedNumber || type == Record::PackedNumbers) {
            for (qsizetype at = 4; at + 6 <= body.size(); at += 6)
                m_cells.push_back({word(0) + 1, static_cast<quint16>(word(2) + at / 6), word(at),
                                   unpackedNumber(numberAt<quint32>(body, at + 2))});
        } else if (type == Record::SharedText) {
            if (numberAt<quint32>(body, 6) >= m_texts.size())
                throw FileError{FileError::Cause::DamagedWorkbook};
            add(&m_texts[numberAt<quint32>(body, 6)]);
        } else if (type == Record::Text || type == Record::RichText) {
            add(textsOf(pieces, 6).next(2));
        } else if (type == Record::Formula) {
            // A text counts as missing until the record that holds it follows.
            if (const auto result = numberAt<quint8>(body, 6); result == 3)
                add(EmptyResult{});
            else
                addTruth(result != 1, 8);
        } else if (type == Record::FormulaText && !m_cells.empty()) {
            m_cells.back().value = textsOf(pieces, 0).next(2);
        } else if (type == Record::TruthOrError) {
            addTruth(numberAt<quint8>(body, 7) != 0, 6);
        } else if (type == Record::Merges) {
            for (qsizetype at = 2; at + 8 <= body.size(); at += 8)
                m_merges[{word(at) + 1, word(at + 4)}] = word(at + 2) + 1;
        }
    }

    [[nodiscard]] SheetCell cellOf(const Stored &cell) const {
        if (const auto *shared = std::get_if<const std::string *>(&cell.value))
            return {**shared};
        if (const auto *text = std::get_if<std::string>(&cell.value))
            return {*text};
        if (m_wasCalculated && std::holds_alternative<EmptyResult>(cell.value))
            return {};
        if (!std::holds_alternative<double>(cell.value))
            return {"#VALUE!", SourceCell::Kind::Error};
        static const NumberFormat general;
        std::array<char, 32> digits{};
        char *const end = std::to_chars(digits.data(), digits.data() + digits.size(),
                                        std::get<double>(cell.value), std::chars_format::scientific)
                              .ptr;
        return SheetCell::ofNumber({digits.data(), end},
                                   cell.style < m_styles.size() ? m_formats.at(m_styles[cell.style])
                                                                : general,
                                   m_format.countsFrom1904);
    }

    QByteArray m_stream;
    TableFormat m_format;
    std::optional<Decoder> m_codePage;
    std::vector<qsizetype> m_starts; ///< Of each sheet.
    std::map<quint16, NumberFormat> m_formats;
    std::vector<quint16> m_styles; ///< The format of each.
    std::vector<std::string> m_texts;
    // Of the sheet being read:
    std::vector<Stored> m_cells;
    Merges m_merges;
    bool m_wasCalculated = false;
};

} // namespace

std::unique_ptr<TableReader> makeOldExcelReader(std::unique_ptr<QIODevice> device) {
    return std::make_unique<OldExcelReader>(*device);
}

} // namespace allot::files
