#include "ui/desktop/framework/tables/columns_menu.h"

#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/tables/cell_view.h"

#include <QHeaderView>

#include <utility>

namespace allot::desktop {

ColumnsMenu::ColumnsMenu(CellView &view, std::vector<bool> sortable, QWidget *parent)
    : QMenu(tr("Co&lumns"), parent), m_view(view), m_sortable(std::move(sortable)) {
    setIcon(desktop::icon("columns-3"));
    connect(this, &QMenu::aboutToShow, this, &ColumnsMenu::fill);
    QHeaderView *header = view.horizontalHeader();
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(header, &QWidget::customContextMenuRequested, this,
            [this, header](QPoint position) { popup(header->mapToGlobal(position)); });
}

void ColumnsMenu::fill() {
    clear();
    QMenu *sorts = addMenu(desktop::icon("arrow-up-down"), tr("&Sort by"));
    connect(this, &QMenu::aboutToHide, sorts, &QObject::deleteLater);
    addSeparator();
    const QHeaderView *header = m_view.horizontalHeader();
    const bool isLast = header->count() - header->hiddenSectionCount() == 1;
    for (int column = 0; column < header->count(); ++column) {
        const QString title = m_view.model()->headerData(column, Qt::Horizontal).toString();
        QAction *toggle = addAction(
            title, this, [this, column](bool shown) { m_view.setColumnShown(column, shown); });
        toggle->setCheckable(true);
        toggle->setChecked(!m_view.isColumnHidden(column));
        toggle->setEnabled(!isLast || !toggle->isChecked());
        if (m_sortable[static_cast<std::size_t>(column)])
            sorts->addAction(title, this, [this, column] { emit sortWanted(column); });
    }
    addSeparator();
    addAction(tr("&Reset columns"), this, [this] { m_view.setColumnLayout({}); });
}

} // namespace allot::desktop
