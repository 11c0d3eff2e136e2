#pragma once

#include "ui/desktop/framework/forms/check_list_view.h"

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
class CheckList final : public QWidget, public CheckListView {
    Q_OBJECT

public:
    /// The table's object name is `name` with "Table" after it.
    CheckList(const QString &name, const QString &title, std::vector<Column> columns);

    /// `characters` is the field's width. The last field shows the notes of all fields.
    void addField(const QString &caption, FieldBase *field, int characters);
    void addButton(QWidget *button);
    void setColumnShown(int column, bool shown);

    void showRows(CellRows rows) override;
    [[nodiscard]] std::optional<std::size_t> currentLine() const override { return m_current; }
    void setCurrentLine(std::size_t line) override;
    void fillFields(const QStringList &texts) override;
    void setMeasures(const Measures &measures) override;
    bool checkFields() override;

signals:
    /// The user has moved to another line.
    void lineChosen();
    /// The user has changed a field.
    void fieldEdited();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void choose(std::size_t line);
    void showSelection();

    FixedModel *m_model;
    CellView *m_view;
    QGridLayout *m_grid;
    std::vector<FieldBase *> m_fields;
    std::optional<std::size_t> m_current;
    bool m_isFilling = false;
};

} // namespace allot::desktop
