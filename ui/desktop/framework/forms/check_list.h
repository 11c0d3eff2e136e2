#pragma once

#include "ui/desktop/framework/tables/cell.h"

#include <QWidget>

#include <cstddef>
#include <optional>
#include <vector>

class QGridLayout;

namespace allot::desktop {

class CellView;
class FieldBase;
class FixedModel;

/// The lines of a delivery or a pick, above the fields of the selected one. Up and Down change the
/// line from within those fields, so a whole column of counts is typed without leaving them.
class CheckList final : public QWidget {
    Q_OBJECT

public:
    /// The table's object name is `name` with "Table" after it.
    CheckList(const QString &name, const QString &title, std::vector<Column> columns);

    /// `characters` is its width. The last field shows the notes of all.
    void addField(const QString &caption, FieldBase *field, int characters);
    void addButton(QWidget *button);
    void setColumnShown(int column, bool shown);

    /// Keeps the selection and the scrolling.
    void setRows(std::vector<std::vector<Cell>> rows);
    [[nodiscard]] std::optional<std::size_t> currentLine() const { return m_current; }
    /// Emits lineSelected() even if it was selected already.
    void select(std::size_t line);
    /// If a field cannot be read, says why and puts the cursor there.
    bool checkFields();

signals:
    void lineSelected();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void showSelection();

    FixedModel *m_model;
    CellView *m_view;
    QGridLayout *m_grid;
    std::vector<FieldBase *> m_fields;
    std::optional<std::size_t> m_current;
};

} // namespace allot::desktop
