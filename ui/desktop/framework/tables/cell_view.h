#pragma once

#include "ui/desktop/framework/tables/cell.h"

#include <QAbstractTableModel>
#include <QTableView>

#include <map>
#include <vector>

namespace allot::desktop {

/// A model whose cells are Cells.
class CellModel : public QAbstractTableModel {
public:
    CellModel(std::vector<Column> columns, QObject *parent);

    [[nodiscard]] const std::vector<Column> &columns() const { return m_columns; }
    /// Null while the row is being read.
    [[nodiscard]] virtual const Cell *cellAt(int row, int column) const = 0;

    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    std::vector<Column> m_columns;
};

/// A CellModel that holds all its rows in memory.
class FixedModel final : public CellModel {
public:
    using CellModel::CellModel;

    void setRows(std::vector<std::vector<Cell>> rows);
    [[nodiscard]] const Cell *cellAt(int row, int column) const override;
    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;

private:
    std::vector<std::vector<Cell>> m_rows;
};

/// Draws a CellModel. Columns fit the rows in view and share the width, unless the user has sized
/// them.
class CellView final : public QTableView {
    Q_OBJECT

public:
    explicit CellView(CellModel *model, QWidget *parent = nullptr);

    /// Measures the rows in view, and widens the columns that need it.
    void fitColumns();
    /// Which columns are shown, and the widths that the user gave them.
    [[nodiscard]] QVariantList columnLayout() const;
    /// An empty layout gives the default one.
    void setColumnLayout(const QVariantList &layout);
    [[nodiscard]] bool hasChosenLayout() const { return m_hasChosenLayout; }
    /// Says which of the columns that need a feature are shown, until the user chooses.
    void setFeatures(const FeaturesInUse &features);
    void setColumnShown(int column, bool shown);

signals:
    void columnLayoutChanged();

protected:
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;
    void resizeEvent(QResizeEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void shareWidth();

    CellModel *m_model;
    std::vector<int> m_neededWidths;
    std::map<int, int> m_chosenWidths;
    FeaturesInUse m_features;
    bool m_hasChosenLayout = false;
    bool m_isSharingWidth = false;
};

} // namespace allot::desktop
