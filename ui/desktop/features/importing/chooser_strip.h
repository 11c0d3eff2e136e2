#pragma once

#include "app/importing/reading/fields.h"

#include <QWidget>

#include <optional>
#include <span>
#include <vector>

class QComboBox;
class QTableView;

namespace allot::importing {
struct Layout;
}

namespace allot::desktop {

/// Lies above a GridModel's view, with a choice of field over each of the file's columns.
class ChooserStrip final : public QWidget {
    Q_OBJECT

public:
    explicit ChooserStrip(QTableView *view);

    /// A null layout removes the choosers.
    void showLayout(const importing::Layout *layout);
    /// The choosers, from left to right.
    [[nodiscard]] const std::vector<QComboBox *> &choosers() const { return m_choosers; }
    /// The least width of a column whose chooser is still readable.
    [[nodiscard]] int leastColumnWidth() const;

signals:
    void chosen(std::size_t column, std::optional<allot::importing::Field> field);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void addChooser();
    void placeChoosers();

    QTableView *m_view;
    std::vector<QComboBox *> m_choosers;
    std::span<const importing::Field> m_fields;
};

} // namespace allot::desktop
