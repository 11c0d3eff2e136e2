#include "adapters/files/table_writers.h"

#include "adapters/files/cell_text.h"
#include "adapters/files/formula_guard.h"
#include "adapters/files/sheet_size.h"
#include "adapters/system/output_file.h"
#include "app/storage_error.h"
#include "domain/overloaded.h"

#include <QFile>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <algorithm>
#include <new>
#include <ostream>
#include <utility>

namespace allot::files {
namespace {

constexpr std::size_t writeBlockBytes = std::size_t{64} * 1024;

class CsvWriter : public TableWriter {
public:
    void write(std::span<const TableCell> row) final {
        for (const TableCell &cell : row) {
            if (&cell != row.data())
                m_pending += ',';
            std::visit(Overloaded{[](std::monostate) {},
                                  [this](std::string_view text) { appendText(text); },
                                  [this](std::int64_t n) { m_pending += std::to_string(n); },
                                  [this](Date date) { m_pending += toIso(date); }},
                       cell);
        }
        m_pending += m_lineEnd;
        if (m_pending.size() >= writeBlockBytes)
            flush();
    }

    void finish() final {
        flush();
        close();
    }

    void writeHeader(const std::vector<std::string> &header) {
        write(std::vector<TableCell>{header.begin(), header.end()});
    }

protected:
    CsvWriter(std::string_view start, std::string_view lineEnd)
        : m_pending(start), m_lineEnd(lineEnd) {}

private:
    virtual void put(std::string_view bytes) = 0;
    virtual void close() = 0;

    void flush() {
        put(m_pending);
        m_pending.clear();
    }

    void appendText(std::string_view text) {
        // Some spreadsheets split at semicolons and tabs too, which would lay a formula bare.
        const bool quoted = std::ranges::any_of(text, [](char c) {
            return c == ',' || c == '"' || c == '\n' || c == '\r' || c == ';' || c == '\t';
        });
        if (quoted)
            m_pending += '"';
        if (needsGuard(text))
            m_pending += '\'';
        if (!quoted) {
            m_pending += text;
            return;
        }
        for (const char c : text)
            m_pending.append(c == '"' ? 2 : 1, c);
        m_pending += '"';
    }

    std::string m_pending;
    std::string_view m_lineEnd;
};

class CsvStreamWriter final : public CsvWriter {
public:
    explicit CsvStreamWriter(std::ostream &stream) : CsvWriter("", "\n"), m_stream(stream) {}

private:
    void put(std::string_view bytes) override {
        if (!m_stream.write(bytes.data(), std::ssize(bytes)).flush())
            throw StorageError{StorageError::Kind::DiskFull, "The output stream failed"};
    }
    void close() override {}

    std::ostream &m_stream;
};

/// Without the byte order mark, Excel would read the file in the computer's own code page.
class CsvFileWriter final : public CsvWriter {
public:
    explicit CsvFileWriter(const std::string &path)
        : CsvWriter("\xEF\xBB\xBF", "\r\n"), m_file(path) {}

private:
    void put(std::string_view bytes) override { m_file.write(bytes); }
    void close() override { m_file.commit(); }

    OutputFile m_file;
};

/// libxlsxwriter can only write to a path, so the workbook is built in a scratch folder.
class WorkbookWriter final : public TableWriter {
public:
    WorkbookWriter(const std::string &path, std::vector<std::string> header)
        : m_file(path), m_header(std::move(header)) {
        QByteArray folder = QFile::encodeName(m_scratch.path());
        lxw_workbook_options options{};
        options.constant_memory = LXW_TRUE;
        options.tmpdir = folder.data();
        if (m_scratch.isValid())
            m_book.reset(workbook_new_opt(QFile::encodeName(draftPath()).constData(), &options));
        if (!m_book)
            m_file.fail(StorageError::Kind::Unwritable, "No scratch folder for the workbook");

        m_textFormat = addFormat("@");
        m_dateFormat = addFormat("yyyy-mm-dd");
        m_numberFormat = addFormat("#,##0");
        m_headerFormat = addFormat("@");
        format_set_bold(m_headerFormat);
        addSheet();
    }

    void write(std::span<const TableCell> row) override {
        if (m_row == rowsPerSheet)
            addSheet();
        lxw_col_t column = 0;
        for (const TableCell &cell : row) {
            std::visit(Overloaded{[](std::monostate) {},
                                  [&](std::string_view text) { put(column, text, m_textFormat); },
                                  [&](auto value) { put(column, value); }},
                       cell);
            ++column;
        }
        ++m_row;
    }

    void finish() override {
        finishSheet();
        check(workbook_close(m_book.release()));
        QFile draft{draftPath()};
        if (!draft.open(QIODevice::ReadOnly))
            m_file.fail(StorageError::Kind::Unwritable, draft.errorString().toStdString());
        while (!draft.atEnd()) {
            const QByteArray block = draft.read(writeBlockBytes);
            if (block.isEmpty())
                m_file.fail(StorageError::Kind::Unwritable, draft.errorString().toStdString());
            m_file.write({block.constData(), static_cast<std::size_t>(block.size())});
        }
        m_file.commit();
    }

    [[nodiscard]] CutTexts cutTexts() const override { return m_cut; }

private:
    [[nodiscard]] QString draftPath() const { return m_scratch.filePath("draft.xlsx"); }

    lxw_format *addFormat(const char *code) {
        lxw_format *format = workbook_add_format(m_book.get());
        format_set_num_format(format, code);
        return format;
    }

    void addSheet() {
        const std::string first = "Allot";
        if (m_sheet)
            finishSheet();
        ++m_sheets;
        const std::string name = m_sheets == 1 ? first : continuationName(first, m_sheets);
        m_sheet = workbook_add_worksheet(m_book.get(), name.c_str());
        if (!m_sheet)
            m_file.fail(StorageError::Kind::Unwritable, "No scratch file for a sheet");
        worksheet_freeze_panes(m_sheet, 1, 0);
        m_row = 0;
        lxw_col_t column = 0;
        for (const std::string &title : m_header)
            put(column++, title, m_headerFormat);
        m_row = 1;
    }

    /// A column that is too narrow shows a date or a number as ####.
    void finishSheet() {
        lxw_col_t column = 0;
        for (const std::size_t characters : m_widths) {
            const auto width = static_cast<double>(std::clamp<std::size_t>(characters + 2, 12, 60));
            check(worksheet_set_column(m_sheet, column, column, width, nullptr));
            ++column;
        }
    }

    void widen(lxw_col_t column, std::size_t characters) {
        m_widths.resize(std::max<std::size_t>(m_widths.size(), column + 1U));
        m_widths[column] = std::max(m_widths[column], characters);
    }

    void put(lxw_col_t column, std::string_view text, lxw_format *format) {
        widen(column, text.size());
        const CellText cell = cellTextOf(text);
        if (cell.isCut)
            noteCut(column);
        check(worksheet_write_string(m_sheet, m_row, column, cell.spelled.c_str(), format));
    }

    void noteCut(lxw_col_t column) {
        constexpr std::int64_t mostListed = 10;
        if (++m_cut.count > mostListed)
            return;
        const auto rowsBefore = static_cast<std::int64_t>(m_sheets - 1) * rowsPerSheet;
        m_cut.first.push_back({rowsBefore + m_row + 1, column < m_header.size()
                                                           ? m_header[column]
                                                           : std::to_string(column + 1)});
    }

    void put(lxw_col_t column, std::int64_t number) {
        constexpr std::int64_t mostExact = 999'999'999'999'999;
        const std::string digits = std::to_string(number);
        if (number > mostExact || number < -mostExact)
            return put(column, digits, m_textFormat);
        widen(column, digits.size() * 4 / 3);
        check(worksheet_write_number(m_sheet, m_row, column, static_cast<double>(number),
                                     m_numberFormat));
    }

    void put(lxw_col_t column, Date date) {
        if (date.year() <= std::chrono::year{1900})
            return put(column, toIso(date), m_textFormat);
        lxw_datetime day{.year = static_cast<int>(date.year()),
                         .month = static_cast<int>(static_cast<unsigned>(date.month())),
                         .day = static_cast<int>(static_cast<unsigned>(date.day()))};
        check(worksheet_write_datetime(m_sheet, m_row, column, &day, m_dateFormat));
    }

    void check(lxw_error error) const {
        if (error == LXW_ERROR_MEMORY_MALLOC_FAILED)
            throw std::bad_alloc{};
        if (error != LXW_NO_ERROR)
            m_file.fail(StorageError::Kind::Unwritable, lxw_strerror(error));
    }

    /// Only closing a workbook releases its sheets' scratch files.
    struct Closer {
        void operator()(lxw_workbook *book) const { workbook_close(book); }
    };

    OutputFile m_file;
    std::vector<std::string> m_header;
    QTemporaryDir m_scratch;
    std::unique_ptr<lxw_workbook, Closer> m_book;
    lxw_worksheet *m_sheet = nullptr;
    lxw_format *m_textFormat = nullptr;
    lxw_format *m_dateFormat = nullptr;
    lxw_format *m_numberFormat = nullptr;
    lxw_format *m_headerFormat = nullptr;
    std::size_t m_sheets = 0;
    lxw_row_t m_row = 0;
    std::vector<std::size_t> m_widths;
    CutTexts m_cut;
};

} // namespace

std::unique_ptr<TableWriter> makeCsvWriter(std::ostream &stream,
                                           const std::vector<std::string> &header) {
    auto writer = std::make_unique<CsvStreamWriter>(stream);
    writer->writeHeader(header);
    return writer;
}

std::unique_ptr<TableWriter> makeCsvWriter(const std::string &path,
                                           const std::vector<std::string> &header) {
    auto writer = std::make_unique<CsvFileWriter>(path);
    writer->writeHeader(header);
    return writer;
}

std::unique_ptr<TableWriter> makeWorkbookWriter(const std::string &path,
                                                const std::vector<std::string> &header) {
    return std::make_unique<WorkbookWriter>(path, header);
}

} // namespace allot::files
