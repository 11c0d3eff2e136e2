#pragma once

#include "adapters/print/pages.h"

#include <QCoreApplication>
#include <QStringList>

#include <optional>
#include <string>
#include <vector>

namespace allot::print {

/// Tables that flow over pages. Every page repeats the heading and the titles of the columns, and
/// a row is never split.
struct Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    struct Column {
        enum class Kind : std::uint8_t {
            Text,
            Strong,
            Brief, ///< One line, cut short if need be.
            Number,
            TickBox,
            Blank,   ///< A line to write on.
            Barcode, ///< Of the cell's text, with that and the detail above it.
        };
        QString title;
        int share = 1; ///< Of the page's width.
        Kind kind = Kind::Text;
    };
    struct Cell {
        QString text;
        QString detail; ///< Smaller, below it.
    };
    using Row = std::vector<Cell>;
    /// One without rows is left out.
    struct Table {
        QString caption;
        std::vector<Column> columns;
        std::vector<Row> rows;
        bool isDense = false;       ///< It has less room between its rows.
        bool staysTogether = false; ///< It begins a page rather than run over the end of one.

        /// Takes out the columns of text that are empty in every row.
        [[nodiscard]] Table withoutEmptyColumns() &&;
    };

    /// For the first page, where a window envelope shows the recipient.
    struct Addresses {
        QStringList sender;
        QStringList recipient;
        QStringList contact; ///< How to reach the recipient. It stays out of the window.
    };

    QString title;
    QString subject;
    QStringList facts;
    std::optional<std::string> barcode;
    std::vector<Table> tables;
    std::optional<Addresses> addresses;

    /// The lines of an address or a note, without the blank ones.
    [[nodiscard]] static QStringList linesOf(const std::string &lines);

    /// On A4, or on Letter where the locale measures in US units.
    [[nodiscard]] Pages layOut() const;
};

} // namespace allot::print
