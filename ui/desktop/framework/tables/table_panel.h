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

/// A table's names and texts, which do not depend on its query.
struct TableLook {
    /// What the table says when it has no rows, although no search or filter hides any.
    struct Empty {
        QString icon;
        QString title;
        QString text;
        QStringList actions; ///< The object names of the actions to offer.
    };

    /// The prefix of the parts' object names: "ordersTable", "ordersSearch", "ordersFilter".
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
    /// The action bar is below the table, unless another layout takes it.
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
    /// The user opened a row, by a double click or Enter.
    void activated();
    void visibilityChanged(bool isVisible);

protected:
    struct Shape {
        std::type_index rowType;
        std::vector<Column> columns;
        std::vector<bool> sortable;
        QStringList filters; ///< The first is the default.
        int widestFilter;    ///< The index of the filter that hides no row.
        TableRequest request;
    };

    TablePanel(Shell &shell, TableLook look, Shape shape);

    /// The source is null while there is nothing to list.
    [[nodiscard]] virtual std::shared_ptr<const RowSource>
    sourceFor(const TableRequest &request) const = 0;
    /// Makes a new source from the request, and reads it.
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
