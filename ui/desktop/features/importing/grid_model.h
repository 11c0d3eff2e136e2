#pragma once

#include "app/importing/reading/request.h"
#include "ui/desktop/framework/look/tone.h"

#include <QAbstractTableModel>

#include <memory>
#include <set>
#include <span>

namespace allot::wording {
struct RowProblem;
}

namespace allot::desktop {

struct ImportReview;

/// A file's cells, after a first column that says what becomes of each row.
class GridModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// A null review empties the table. Returns whether its rows or columns have changed.
    bool showReview(std::shared_ptr<const ImportReview> review, const importing::Request &request);
    /// The index is invalid if the row is not shown.
    [[nodiscard]] QModelIndex indexOf(importing::CellPlace place) const;

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    void corrected(allot::importing::CellPlace place, const QString &text);

private:
    struct Look {
        QString text;
        Tone tone = Tone::Plain;
        QString note;
        bool isBold = false;
    };

    [[nodiscard]] importing::CellPlace placeOf(const QModelIndex &index) const;
    [[nodiscard]] std::span<const wording::RowProblem> problemsIn(RowNumber row) const;
    [[nodiscard]] bool isData(RowNumber row) const;
    [[nodiscard]] Look resultOf(RowNumber row) const;
    [[nodiscard]] Look cellAt(const QModelIndex &index) const;

    std::shared_ptr<const ImportReview> m_review;
    std::set<importing::CellPlace> m_corrected;
    int m_columns = 0;
};

} // namespace allot::desktop
