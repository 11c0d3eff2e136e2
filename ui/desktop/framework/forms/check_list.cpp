#include "ui/desktop/framework/forms/check_list.h"

#include "ui/desktop/framework/forms/fields.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/tables/cell_view.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QScrollBar>

#include <algorithm>

namespace allot::desktop {

CheckList::CheckList(const QString &name, const QString &title, std::vector<Column> columns)
    : m_model(new FixedModel(std::move(columns), this)),
      m_view(named(new CellView(m_model), name + "Table", title)), m_grid(new QGridLayout) {
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setMinimumHeight(8 * fontMetrics().height());
    m_grid->setVerticalSpacing(2);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view, 1);
    layout->addLayout(m_grid);

    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &index) {
                if (index.isValid() && m_current != static_cast<std::size_t>(index.row()))
                    choose(static_cast<std::size_t>(index.row()));
            });
    connect(m_view, &QAbstractItemView::clicked, this, [this] {
        m_fields.front()->editor()->setFocus();
        m_fields.front()->editor()->selectAll();
    });
}

void CheckList::addField(const QString &caption, FieldBase *field, int characters) {
    const int column = static_cast<int>(m_fields.size());
    auto *label = new QLabel(caption);
    label->setBuddy(field->editor());
    field->editor()->setAccessibleName(plainTitle(caption));
    field->editor()->setFixedWidth(characters * fontMetrics().horizontalAdvance(u'0'));
    field->editor()->installEventFilter(this);
    m_grid->addWidget(label, 0, column);
    m_grid->addWidget(field, 1, column, Qt::AlignTop);
    m_grid->setColumnStretch(std::max(column - 1, 0), 0);
    m_grid->setColumnStretch(column, 1);
    for (FieldBase *earlier : m_fields)
        field->shareNoteWith(earlier);
    m_fields.push_back(field);
    connect(field, &FieldBase::edited, this, [this] {
        if (!m_isFilling)
            emit fieldEdited();
    });
}

void CheckList::addButton(QWidget *button) {
    m_grid->addWidget(button, 1, m_grid->columnCount(), Qt::AlignTop);
}

void CheckList::setColumnShown(int column, bool shown) {
    m_view->setColumnShown(column, shown);
}

void CheckList::showRows(CellRows rows) {
    const int scrolled = m_view->verticalScrollBar()->value();
    m_current = rows.empty() ? std::nullopt
                             : std::optional{std::min(m_current.value_or(0), rows.size() - 1)};
    m_model->setRows(std::move(rows));
    showSelection();
    m_view->verticalScrollBar()->setValue(scrolled);
}

void CheckList::setCurrentLine(std::size_t line) {
    m_current = line;
    showSelection();
}

void CheckList::fillFields(const QStringList &texts) {
    const QScopedValueRollback filling{m_isFilling, true};
    for (qsizetype index = 0; const FieldBase *field : m_fields) {
        field->editor()->setText(texts.value(index++));
        if (field->editor()->hasFocus())
            field->editor()->selectAll();
    }
}

void CheckList::setMeasures(const Measures &measures) {
    const QScopedValueRollback filling{m_isFilling, true};
    for (FieldBase *field : m_fields) {
        if (field->topic() == Topic::Quantity)
            field->setMeasures(measures);
    }
}

void CheckList::choose(std::size_t line) {
    setCurrentLine(line);
    emit lineChosen();
}

void CheckList::showSelection() {
    if (m_current)
        m_view->setCurrentIndex(m_model->index(static_cast<int>(*m_current), 0));
}

bool CheckList::checkFields() {
    const auto faulty = std::ranges::find_if(m_fields, [](const FieldBase *field) {
        return field->isEnabled() && !field->problem().isEmpty();
    });
    if (faulty == m_fields.end())
        return true;
    (*faulty)->showProblem((*faulty)->problem());
    (*faulty)->editor()->setFocus();
    return false;
}

bool CheckList::eventFilter(QObject * /*watched*/, QEvent *event) {
    const auto *key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event) : nullptr;
    if (!key || !m_current || (key->key() != Qt::Key_Up && key->key() != Qt::Key_Down))
        return false;
    const int line = static_cast<int>(*m_current) + (key->key() == Qt::Key_Up ? -1 : 1);
    if (line >= 0 && line < m_model->rowCount() && checkFields())
        choose(static_cast<std::size_t>(line));
    return true;
}

} // namespace allot::desktop
