#pragma once

#include <QMenu>

#include <vector>

namespace allot::desktop {

class CellView;

/// Shows and hides a view's columns, and offers those that it can be sorted by. It is also the
/// context menu of the view's header.
class ColumnsMenu final : public QMenu {
    Q_OBJECT

public:
    ColumnsMenu(CellView &view, std::vector<bool> sortable, QWidget *parent);

signals:
    void sortWanted(int column);

private:
    void fill();

    CellView &m_view;
    std::vector<bool> m_sortable;
};

} // namespace allot::desktop
