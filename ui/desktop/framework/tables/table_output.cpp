#include "ui/desktop/framework/tables/table_output.h"

#include "app/ports/table_files.h"
#include "domain/overloaded.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/cell_view.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/importing.h"
#include "ui/wording/wording.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QRegularExpression>

namespace allot::desktop {

namespace {

/// The result may point into `storage`.
TableCell exportedValue(const Cell &cell, std::string &storage) {
    return std::visit(Overloaded{[&](Cell::AsShown) -> TableCell {
                                     storage = cell.text.toStdString();
                                     return storage.empty() ? TableCell{} : storage;
                                 },
                                 [](Cell::Blank) { return TableCell{}; },
                                 [](auto value) { return TableCell{value}; }},
                      cell.exported);
}

QString pasteable(QString text) {
    static const QRegularExpression formula(QStringLiteral(R"(^'*\s*[=+\-@])"));
    static const QRegularExpression needsQuotes(QStringLiteral("[\t\r\n\"]"));
    if (text.contains(formula))
        text.prepend(u'\'');
    if (text.contains(needsQuotes))
        text = u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
    return text;
}

QString pasteable(const Cell &cell) {
    return std::visit(Overloaded{[&](Cell::AsShown) { return pasteable(cell.text); },
                                 [](Cell::Blank) { return QString(); },
                                 [](std::int64_t number) { return QString::number(number); },
                                 [](Date date) { return wording::text(toIso(date)); }},
                      cell.exported);
}

struct Exported {
    std::int64_t rows = 0;
    CutTexts cut;
};

Result<Exported> write(const RowSource &source, const ShownColumns &columns, TableWriter &writer,
                       JobContext &context) {
    std::vector<std::string> texts(columns.places.size());
    std::vector<TableCell> cells(columns.places.size());
    std::int64_t written = 0;
    bool goesOn = true;
    source.forEach(context.database.queries(), context.today, [&](const TableRow &row) {
        for (std::size_t index = 0; index < cells.size(); ++index)
            cells[index] = exportedValue(row.cells[columns.places[index]], texts[index]);
        writer.write(cells);
        goesOn = context.progress(++written, 0);
        return goesOn;
    });
    if (!goesOn)
        return fail(Stopped{});
    writer.finish();
    return Exported{written, writer.cutTexts()};
}

void exportTo(Shell &shell, const QString &path, const std::shared_ptr<const RowSource> &source,
              const ShownColumns &columns) {
    const Ticket ticket = shell.backend().run(
        JobQueue::LongJobs, &shell,
        [files = shell.backend().services().files, path, source, columns](JobContext &context) {
            return write(*source, columns, *files->create(path.toStdString(), columns.titles),
                         context);
        },
        [&shell, path](const Result<Exported> &done) {
            if (!done)
                return shell.showResult({wording::describe(done.error()), Tone::Bad});
            const QString text =
                Tr::tr("Exported %Ln row(s) to %1.", nullptr, static_cast<int>(done->rows))
                    .arg(QDir::toNativeSeparators(path));
            shell.showResult({wording::paragraph({text, wording::describe(done->cut)}),
                              done->cut.count > 0 ? Tone::Warning : Tone::Good});
        });
    ticket.onProgress([&shell, ticket, isShown = false](std::int64_t, std::int64_t) mutable {
        if (!std::exchange(isShown, true)) {
            shell.showResult({Tr::tr("Exporting…"),
                              Tone::Info,
                              {{"stopExport", Tr::tr("Stop"), [ticket] { ticket.stop(); }}}});
        }
    });
}

} // namespace

ShownColumns shownColumnsOf(const CellView &view) {
    ShownColumns shown;
    for (int column = 0; column < view.model()->columnCount(); ++column) {
        if (!view.isColumnHidden(column)) {
            shown.places.push_back(static_cast<std::size_t>(column));
            shown.titles.push_back(
                view.model()->headerData(column, Qt::Horizontal).toString().toStdString());
        }
    }
    return shown;
}

void copyRows(const std::vector<TableRow> &rows, const ShownColumns &columns) {
    QStringList lines;
    if (rows.size() > 1) {
        QStringList titles;
        for (const std::string &title : columns.titles)
            titles << pasteable(wording::text(title));
        lines << titles.join(u'\t');
    }
    for (const TableRow &row : rows) {
        QStringList cells;
        for (const std::size_t place : columns.places)
            cells << pasteable(row.cells[place]);
        lines << cells.join(u'\t');
    }
    QGuiApplication::clipboard()->setText(lines.join(u'\n'));
}

void exportRows(Shell &shell, const QString &title, Date day,
                const std::shared_ptr<const RowSource> &source, const ShownColumns &columns) {
    shell.chooseFile({.title = Tr::tr("Export"),
                      .filters = {Tr::tr("CSV file (*.csv)"), Tr::tr("Excel workbook (*.xlsx)")},
                      .saveAs = QStringLiteral("%1 %2.csv").arg(title, wording::text(toIso(day)))},
                     &shell, [&shell, source, columns](const QString &path) {
                         exportTo(shell, path, source, columns);
                     });
}

} // namespace allot::desktop
