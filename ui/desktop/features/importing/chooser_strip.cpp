#include "ui/desktop/features/importing/chooser_strip.h"

#include "app/importing/reading/reading.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/wording/importing.h"

#include <QComboBox>
#include <QEvent>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>

#include <algorithm>

namespace allot::desktop {
namespace {

constexpr int gap = 3;

} // namespace

ChooserStrip::ChooserStrip(QTableView *view) : m_view(view) {
    view->viewport()->installEventFilter(this);
    connect(view->horizontalHeader(), &QHeaderView::sectionResized, this,
            &ChooserStrip::placeChoosers);
    connect(view->horizontalScrollBar(), &QScrollBar::valueChanged, this,
            &ChooserStrip::placeChoosers);
}

void ChooserStrip::showLayout(const importing::Layout *layout) {
    const std::size_t columns = layout && layout->kind ? layout->headers.size() : 0;
    for (; m_choosers.size() > columns; m_choosers.pop_back())
        delete m_choosers.back();
    while (m_choosers.size() < columns)
        addChooser();
    setVisible(columns > 0);
    if (columns == 0)
        return;

    m_fields = importing::fieldsOf(*layout->kind);
    QStringList names{tr("Ignore")};
    for (const importing::Field field : m_fields)
        names << wording::nameOf(field);
    for (std::size_t column = 0; column < columns; ++column) {
        QComboBox *chooser = m_choosers[column];
        if (chooser->count() != names.size() || chooser->itemText(1) != names[1]) {
            chooser->clear();
            chooser->addItem(names.first());
            for (const QString &name : names.mid(1))
                chooser->addItem(icon("check", Tone::Good), name);
        }
        const std::optional<importing::Field> field = layout->fieldIn(column);
        chooser->setCurrentIndex(
            field ? static_cast<int>(std::ranges::find(m_fields, *field) - m_fields.begin()) + 1
                  : 0);
        chooser->setAccessibleName(
            tr("What column %1 holds").arg(wording::nameOfColumn(*layout, column)));
    }
    setFixedHeight(m_choosers.front()->sizeHint().height());
    placeChoosers();
}

int ChooserStrip::leastColumnWidth() const {
    return m_choosers.empty() ? 0 : m_choosers.front()->sizeHint().width() + gap;
}

bool ChooserStrip::eventFilter(QObject *watched, QEvent *event) {
    const auto chooser = std::ranges::find(m_choosers, watched);
    if (chooser == m_choosers.end()) {
        if (event->type() == QEvent::Move || event->type() == QEvent::Resize)
            placeChoosers();
        return false;
    }
    if (event->type() == QEvent::FocusIn) {
        const int section = static_cast<int>(chooser - m_choosers.begin()) + 1;
        m_view->scrollTo(m_view->model()->index(std::max(m_view->rowAt(0), 0), section));
    }
    // A chooser ignores the wheel, so that scrolling the table cannot change a column's field.
    return event->type() == QEvent::Wheel;
}

void ChooserStrip::addChooser() {
    const std::size_t column = m_choosers.size();
    auto *chooser = m_choosers.emplace_back(new QComboBox(this));
    chooser->setObjectName(QStringLiteral("column%1Chooser").arg(column + 1));
    chooser->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    chooser->installEventFilter(this);
    connect(chooser, &QComboBox::activated, this, [this, column](int item) {
        emit chosen(column, item == 0 ? std::nullopt : std::optional{m_fields[item - 1]});
    });
    chooser->show();
}

void ChooserStrip::placeChoosers() {
    int section = 1;
    for (QComboBox *chooser : m_choosers) {
        const int left = m_view->viewport()->x() + m_view->columnViewportPosition(section);
        chooser->setGeometry(left, 0, m_view->columnWidth(section) - gap, height());
        ++section;
    }
}

} // namespace allot::desktop
