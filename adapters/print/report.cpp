#include "adapters/print/report.h"

#include "adapters/print/address_field.h"
#include "adapters/print/barcode_symbol.h"

#include <QFontMetrics>
#include <QLocale>
#include <QPageSize>
#include <QTextLayout>

#include <algorithm>

namespace allot::print {
namespace {

using Kind = Report::Column::Kind;
using Mark = std::function<void(QPainter &)>;

constexpr int margin = mm(15);
constexpr int headingHeight = mm(32);
constexpr int footerHeight = mm(7);
constexpr int captionHeight = mm(13);
constexpr int titlesHeight = mm(7);
constexpr int padding = mm(1.2);
constexpr int densePadding = mm(0.7);
constexpr int barcodeHeight = mm(13);
/// With this cap, no row is taller than a page.
constexpr int mostLinesInACell = 12;

/// Text wrapped to a width. A code with no space in it breaks anywhere rather than lose its end.
class Paragraph {
public:
    Paragraph(const QString &text, const QFont &font, int width) : m_font(font) {
        QTextLayout layout{text, font};
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (qsizetype start = 0; start < text.size();) {
            QTextLine line = layout.createLine();
            line.setLineWidth(width);
            const bool isLast = m_lines.size() + 1 == mostLinesInACell;
            m_lines << (isLast
                            ? QFontMetrics{font}.elidedText(text.mid(start), Qt::ElideRight, width)
                            : text.mid(start, line.textLength()).trimmed());
            start = isLast ? text.size() : start + line.textLength();
        }
        layout.endLayout();
    }

    [[nodiscard]] int height() const { return static_cast<int>(m_lines.size()) * lineHeight(); }

    void draw(QPainter &painter, QPoint at) const {
        painter.setFont(m_font);
        for (const QString &line : m_lines) {
            painter.drawText(at + QPoint{0, m_font.pixelSize()}, line);
            at.ry() += lineHeight();
        }
    }

private:
    [[nodiscard]] int lineHeight() const { return m_font.pixelSize() * 4 / 3; }

    QFont m_font;
    QStringList m_lines;
};

/// Something that is measured, and draws itself with its top at 0.
struct Block {
    int height = 0;
    Mark draw;
};

Block barcodeBlock(const Report::Cell &cell, int left, int width) {
    return {mm(8) + barcodeHeight, [=](QPainter &painter) {
                drawFitted(painter, {left, 0, width, mm(4.2)}, text(cell.text.toStdString()),
                           font(10, QFont::Bold));
                drawFitted(painter, {left, mm(4.2), width, mm(3.4)}, cell.detail, font(8));
                const BarcodeSymbol symbol{cell.text.toStdString(), width};
                const int inset = symbol.isLinear() ? mm(1.5) : 0;
                symbol.draw(painter, {left, mm(8) + inset, width, barcodeHeight - 2 * inset},
                            Qt::AlignLeft);
            }};
}

Block cellBlock(const Report::Cell &cell, Kind kind, int left, int width) {
    if (kind == Kind::TickBox) {
        return {mm(4.5), [=](QPainter &painter) {
                    painter.setPen(QPen{Qt::black, 3});
                    painter.drawRect(left + width - mm(4.5), 0, mm(4.5), mm(4.5));
                }};
    }
    if (kind == Kind::Blank) {
        return {mm(6), [=](QPainter &painter) {
                    painter.setPen(QPen{Qt::black, 2});
                    painter.drawRect(left, 0, width, mm(6));
                }};
    }
    if (kind == Kind::Barcode)
        return cell.text.isEmpty() ? Block{0, [](QPainter &) {}} : barcodeBlock(cell, left, width);
    if (kind == Kind::Brief) {
        return {mm(4.8), [=](QPainter &painter) {
                    drawFitted(painter, {left, 0, width, mm(4.8)}, cell.text, font(9));
                }};
    }
    if (kind == Kind::Number) {
        return {mm(4.8), [=](QPainter &painter) {
                    drawFitted(painter, {left, 0, width, mm(4.8)}, cell.text, font(11, QFont::Bold),
                               Qt::AlignRight);
                }};
    }
    const QFont::Weight weight = kind == Kind::Strong ? QFont::Bold : QFont::Normal;
    const Paragraph main{cell.text, font(10, weight), width};
    const Paragraph detail{cell.detail, font(8.5), width};
    return {main.height() + detail.height(), [=](QPainter &painter) {
                main.draw(painter, {left, 0});
                detail.draw(painter, {left, main.height()});
            }};
}

/// Fills pages from the top down.
class Flow {
public:
    explicit Flow(const QRect &body) : m_body(body) { turnPage(); }

    /// Leaves the page to the mark, down to `bottom`.
    void reserve(Mark mark, int bottom) {
        m_pages.back().push_back(std::move(mark));
        m_top = bottom;
    }

    void add(const Report::Table &table) {
        const std::vector<QRect> columns = columnsOf(table);
        const Block titles = titlesBlock(table, columns);
        std::vector<Block> rows;
        int height = titles.height;
        for (const Report::Row &cells : table.rows)
            height += rows.emplace_back(rowBlock(table, columns, cells)).height;
        if (table.staysTogether && m_top + height > m_body.bottom() && !m_pages.back().empty())
            turnPage();

        bool isFirst = true;
        for (const Block &row : rows) {
            const int needed = row.height + (isFirst ? titles.height : 0);
            const bool isFull = m_top + needed > m_body.bottom() && !m_pages.back().empty();
            if (isFull)
                turnPage();
            if (isFirst || isFull)
                place(titles);
            place(row);
            isFirst = false;
        }
    }

    [[nodiscard]] std::vector<std::vector<Mark>> takePages() { return std::move(m_pages); }

private:
    void turnPage() {
        m_pages.emplace_back();
        m_top = m_body.top();
    }

    void place(const Block &block) {
        m_pages.back().emplace_back([top = m_top, draw = block.draw](QPainter &painter) {
            painter.save();
            painter.translate(0, top);
            draw(painter);
            painter.restore();
        });
        m_top += block.height;
    }

    [[nodiscard]] std::vector<QRect> columnsOf(const Report::Table &table) const {
        int shares = 0;
        for (const Report::Column &column : table.columns)
            shares += column.share;
        std::vector<QRect> columns;
        columns.reserve(table.columns.size());
        int left = m_body.left();
        for (const Report::Column &column : table.columns) {
            const int width = m_body.width() * column.share / shares;
            columns.emplace_back(left + padding, 0, width - 2 * padding, titlesHeight);
            left += width;
        }
        return columns;
    }

    [[nodiscard]] Block titlesBlock(const Report::Table &table,
                                    const std::vector<QRect> &columns) const {
        const int top = table.caption.isEmpty() ? 0 : captionHeight;
        return {
            top + titlesHeight,
            [=, body = m_body, caption = table.caption, titles = table.columns](QPainter &painter) {
                drawFitted(painter, {body.left() + padding, mm(6), body.width(), mm(7)}, caption,
                           font(12, QFont::Bold));
                for (std::size_t i = 0; i < columns.size(); ++i) {
                    drawFitted(painter, columns[i].translated(0, top), titles[i].title,
                               font(8.5, QFont::Bold),
                               titles[i].kind == Kind::Number ? Qt::AlignRight : Qt::AlignLeft);
                }
                painter.fillRect(body.left(), top + titlesHeight - 4, body.width(), 4, Qt::black);
            }};
    }

    [[nodiscard]] Block rowBlock(const Report::Table &table, const std::vector<QRect> &columns,
                                 const Report::Row &row) const {
        std::vector<Block> cells;
        int tallest = 0;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            cells.push_back(
                cellBlock(row.at(i), table.columns[i].kind, columns[i].left(), columns[i].width()));
            tallest = std::max(tallest, cells.back().height);
        }
        const int gap = table.isDense ? densePadding : padding;
        const int height = tallest + 2 * gap;
        return {height, [=, body = m_body](QPainter &painter) {
                    painter.fillRect(body.left(), height - 1, body.width(), 1, Qt::black);
                    painter.translate(0, gap);
                    for (const Block &cell : cells)
                        cell.draw(painter);
                }};
    }

    QRect m_body;
    int m_top = 0;
    std::vector<std::vector<Mark>> m_pages;
};

void drawHeading(QPainter &painter, const Report &report, const QRect &frame) {
    const int barcodeWidth = report.barcode ? mm(84) : 0;
    const auto line = [&](double top, double height, int width) {
        return QRect{frame.left() + padding, frame.top() + mm(top), width - padding, mm(height)};
    };
    const int beside = frame.width() - barcodeWidth;
    drawFitted(painter, line(0, 6, beside), report.title, font(12));
    drawFitted(painter, line(6, 11, beside), report.subject, font(22, QFont::Bold));
    drawFitted(painter, line(23, 6, frame.width()), report.facts.join(u"   ·   "), font(10));
    if (report.barcode) {
        const BarcodeSymbol symbol{*report.barcode, barcodeWidth};
        const int height = symbol.isLinear() ? mm(15) : mm(23);
        symbol.draw(painter, {frame.left() + beside, frame.top(), barcodeWidth, height},
                    Qt::AlignRight);
    }
}

} // namespace

Report::Table Report::Table::withoutEmptyColumns() && {
    for (auto column = std::ssize(columns) - 1; column >= 0; --column) {
        const auto index = static_cast<std::size_t>(column);
        const bool isToFillIn =
            columns[index].kind == Kind::TickBox || columns[index].kind == Kind::Blank;
        const auto isEmpty = [&](const Row &row) { return row[index].text.isEmpty(); };
        if (isToFillIn || !std::ranges::all_of(rows, isEmpty))
            continue;
        columns.erase(columns.begin() + column);
        for (Row &row : rows)
            row.erase(row.begin() + column);
    }
    return std::move(*this);
}

QStringList Report::linesOf(const std::string &lines) {
    QStringList list;
    for (const QString &line : QString::fromStdString(lines).split(u'\n', Qt::SkipEmptyParts))
        list << text(line.toStdString());
    return list;
}

Pages Report::layOut() const {
    const bool isLetter = QLocale{}.measurementSystem() == QLocale::ImperialUSSystem;
    const QSizeF paper =
        QPageSize::size(isLetter ? QPageSize::Letter : QPageSize::A4, QPageSize::Millimeter);
    const QRect frame = QRect{0, 0, mm(paper.width()), mm(paper.height())}.adjusted(
        margin, margin, -margin, -margin);

    Flow flow{frame.adjusted(0, headingHeight, 0, -footerHeight)};
    if (addresses) {
        flow.reserve([shown = *addresses,
                      frame](QPainter &painter) { drawAddresses(painter, shown, frame.right()); },
                     mm(belowAddressesMm));
    }
    for (const Table &table : tables)
        flow.add(table);
    auto marks = flow.takePages();

    const int count = static_cast<int>(marks.size());
    const Report heading{title, subject, facts, barcode};
    return {title + u' ' + subject, paper, count,
            [=, marks = std::move(marks)](QPainter &painter, int page) {
                drawHeading(painter, heading, frame);
                for (const Mark &mark : marks.at(static_cast<std::size_t>(page)))
                    mark(painter);
                drawFitted(painter, {frame.left(), frame.bottom() - mm(5), frame.width(), mm(5)},
                           tr("Page %L1 of %L2").arg(page + 1).arg(count), font(8.5),
                           Qt::AlignRight);
            }};
}

} // namespace allot::print
