#pragma once

#include "ui/desktop/framework/tables/row_source.h"

#include <QTimer>
#include <QWidget>

#include <any>
#include <memory>
#include <typeindex>
#include <vector>

class QComboBox;
class QLineEdit;
class QMenu;
class QStackedWidget;

namespace allot::desktop {

class ShellAction;
class ActionBar;
class CellView;
class EmptyState;
class Label;
class MessageBar;
class PagedModel;
class PlaceKeeper;
class RowCommands;
class Shell;

/// What a table is, apart from its query.
struct TableLook {
    /// What it says while it has no rows, and neither search nor filter is to blame.
    struct Empty {
        QString icon;
        QString title;
        QString text;
        QStringList actions; ///< By name.
    };

    /// Its parts' object names begin with this: "ordersTable", "ordersSearch", "ordersFilter".
    QString name;
    QString title;
    QString searchHint;
    Empty empty;
    bool isChooser = false; ///< In a dialog: one row at a time, and no actions on it.
};

/// A paged table with its search, filter, sort, copy and export, and the shell's actions on its
/// type of row. It reads only while it is visible, and follows every change. See Table<Query>.
class TablePanel : public QWidget {
    Q_OBJECT

public:
    [[nodiscard]] QString title() const { return m_look.title; }
    [[nodiscard]] CellView *view() const { return m_view; }
    [[nodiscard]] int selectedCount() const;
    /// It is below the table, unless a layout elsewhere takes it.
    [[nodiscard]] QWidget *actionBar() const;
    [[nodiscard]] const TableLook::Empty &emptyLook() const { return m_look.empty; }
    /// For the rows that are read next.
    void setEmptyLook(TableLook::Empty empty) { m_look.empty = std::move(empty); }
    /// The day in the name of an export, if the rows are not today's.
    void setDay(std::optional<Date> day) { m_day = day; }
    void focusSearch();
    void exportTable();

signals:
    /// Other rows are selected, or the selected ones were read again.
    void selectionChanged();
    /// By a double click, or Enter.
    void activated();
    void visibilityChanged(bool isVisible);

protected:
    struct Shape {
        std::type_index rowType;
        std::vector<Column> columns;
        std::vector<bool> sortable;
        QStringList filters; ///< The first is the default.
        int widestFilter;    ///< The one that hides nothing.
        TableRequest request;
    };

    TablePanel(Shell &shell, TableLook look, Shape shape);

    /// Null while there is nothing to list.
    [[nodiscard]] virtual std::shared_ptr<const RowSource>
    sourceFor(const TableRequest &request) const = 0;
    /// Asks for the source again.
    void reload();
    void revealKey(std::any key);
    void clearRows();
    [[nodiscard]] const TableRow *currentRow() const;

    void focusInEvent(QFocusEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void layOut();
    void addTableActions();
    void followUser();
    void followModel();
    void refresh();
    void resetRequest(int filter);
    void sortBy(int column);
    void showSort();
    void showState();
    void enableActions();
    void showContextMenu(QPoint position);

    Shell &m_shell;
    TableLook m_look;
    Shape m_shape;
    TableRequest m_request;
    PagedModel *m_model;
    CellView *m_view;
    PlaceKeeper *m_place;
    RowCommands *m_commands;
    QLineEdit *m_search;
    QComboBox *m_filter;
    Label *m_count;
    MessageBar *m_problem;
    QStackedWidget *m_pages;
    EmptyState *m_empty;
    ActionBar *m_actionBar;
    QMenu *m_menu;
    ShellAction *m_copy = nullptr;
    QAction *m_showAll = nullptr;
    QTimer m_typingPause{this};
    std::any m_revealed;
    std::optional<Date> m_day;
    bool m_needsReload = true;
    bool m_needsRefresh = false;
};

} // namespace allot::desktop
