#pragma once

#include "app/intake/fields.h"

#include <QHeaderView>

#include <optional>
#include <vector>

class QComboBox;
class QTableView;

namespace allot::intake {
struct Layout;
}

namespace allot::desktop {

/// The header of a GridModel's view: above each of the file's columns, a choice of its field.
class ChooserHeader final : public QHeaderView {
    Q_OBJECT

public:
    /// Becomes the view's header.
    explicit ChooserHeader(QTableView *view);

    /// Null: there is nothing to choose.
    void showLayout(const intake::Layout *layout);
    /// From left to right.
    [[nodiscard]] const std::vector<QComboBox *> &choosers() const { return m_choosers; }
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void chosen(std::size_t column, std::optional<allot::intake::Field> field);

protected:
    [[nodiscard]] QSize sectionSizeFromContents(int section) const override;
    void updateGeometries() override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void addChooser();
    void placeChoosers();

    QTableView *m_view;
    std::vector<QComboBox *> m_choosers;
    std::span<const intake::Field> m_fields;
};

} // namespace allot::desktop
