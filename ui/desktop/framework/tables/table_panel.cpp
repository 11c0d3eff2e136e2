#include "ui/desktop/framework/tables/table_panel.h"

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/action_bar.h"
#include "ui/desktop/framework/tables/columns_menu.h"
#include "ui/desktop/framework/tables/empty_state.h"
#include "ui/desktop/framework/tables/place_keeper.h"
#include "ui/desktop/framework/tables/row_commands.h"
#include "ui/desktop/framework/tables/table_output.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFocusEvent>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QStackedWidget>
#include <QToolButton>

#include <utility>

namespace allot::desktop {

namespace {

using namespace std::chrono_literals;

constexpr auto typingPause = 120ms;

} // namespace

TablePanel::TablePanel(Shell &shell, TableLook look, Shape shape)
    : m_shell(shell), m_look(std::move(look)), m_shape(std::move(shape)),
      m_request(m_shape.request), m_model(new PagedModel(shell.backend(), m_shape.columns, this)),
      m_view(named(new CellView(m_model), m_look.name + "Table", m_look.title)),
      m_place(new PlaceKeeper(*m_model, *m_view)),
      m_commands(new RowCommands(shell, *this, *m_model, *m_place)),
      m_search(named(new QLineEdit, m_look.name + "Search", tr("Search: %1").arg(m_look.title))),
      m_filter(named(new QComboBox, m_look.name + "Filter", tr("Filter: %1").arg(m_look.title))),
      m_count(new Label({}, Tone::Muted)), m_problem(new MessageBar(m_look.name + "Problem")),
      m_pages(new QStackedWidget), m_empty(new EmptyState(m_look.name + "Empty")),
      m_actionBar(new ActionBar(m_look.name)), m_menu(new QMenu(this)) {
    setObjectName(m_look.name + "Panel");

    layOut();
    addTableActions();
    if (!m_look.isChooser)
        m_commands->offer(m_shape.rowType, *m_actionBar);
    followUser();
    followModel();
    showSort();
}

void TablePanel::layOut() {
    m_search->setPlaceholderText(m_look.searchHint.isEmpty() ? tr("Search") : m_look.searchHint);
    m_search->setClearButtonEnabled(true);
    m_search->addAction(icon("search", Tone::Muted), QLineEdit::LeadingPosition);
    m_filter->addItems(m_shape.filters);
    m_filter->setMaxVisibleItems(m_filter->count());
    m_count->setObjectName(m_look.name + "Count");
    m_count->setWordWrap(false);
    auto *menuButton = named(new QToolButton, m_look.name + "Menu", tr("Copy, export and columns"));
    menuButton->setIcon(icon("ellipsis"));
    menuButton->setToolTip(menuButton->accessibleName());
    menuButton->setAutoRaise(true);
    connect(menuButton, &QToolButton::clicked, this, [this, menuButton] {
        m_menu->popup(menuButton->mapToGlobal(menuButton->rect().bottomLeft()));
    });

    auto *tools = new QHBoxLayout;
    tools->addWidget(m_search, 1);
    tools->addWidget(m_filter);
    tools->addWidget(m_count);
    tools->addWidget(menuButton);
    m_pages->addWidget(m_view);
    m_pages->addWidget(m_empty);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(tools);
    layout->addWidget(m_problem);
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_actionBar);
    if (m_look.isChooser) {
        m_view->setSelectionMode(QAbstractItemView::SingleSelection);
        m_actionBar->hide();
    }
    if (m_filter->count() < 2)
        m_filter->hide();
}

void TablePanel::addTableActions() {
    m_copy = m_shell.addAction(
        {"copyRows", tr("&Copy rows"), "copy", QKeySequence::Copy, Permission::Viewer},
        [this] {
            m_commands->withSelectedRows(
                [this](const auto &rows) { copyRows(rows, shownColumnsOf(*m_view)); });
        },
        m_view);
    m_copy->setShortcutContext(Qt::WidgetShortcut);
    m_menu->addAction(m_copy);
    m_menu->addAction(icon("download"), tr("E&xport table…"), this, &TablePanel::exportTable);
    auto *columns = new ColumnsMenu(*m_view, m_shape.sortable, m_menu);
    m_menu->addMenu(columns);
    connect(columns, &ColumnsMenu::sortWanted, this, &TablePanel::sortBy);

    m_showAll = new QAction(tr("Show all"), this);
    m_showAll->setObjectName(m_look.name + "ShowAll");
    connect(m_showAll, &QAction::triggered, this, [this] {
        resetRequest(m_shape.widestFilter);
        reload();
    });
}

void TablePanel::followUser() {
    m_typingPause.setObjectName("typingPause");
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(typingPause);
    const auto search = [this] {
        m_typingPause.stop();
        const QString words = m_search->text().trimmed();
        if (std::exchange(m_request.search, words) != words)
            reload();
    };
    connect(&m_typingPause, &QTimer::timeout, this, search);
    connect(m_search, &QLineEdit::textChanged, &m_typingPause, qOverload<>(&QTimer::start));
    connect(m_search, &QLineEdit::returnPressed, this, [this, search] {
        search();
        m_view->setFocus();
    });
    connect(m_filter, &QComboBox::currentIndexChanged, this, [this](int filter) {
        if (std::exchange(m_request.filter, filter) != filter)
            reload();
    });
    connect(m_view->horizontalHeader(), &QHeaderView::sectionClicked, this, &TablePanel::sortBy);
    // Otherwise a click on a header selects its column, in every row.
    disconnect(m_view->horizontalHeader(), SIGNAL(sectionPressed(int)), m_view, nullptr);
    disconnect(m_view->horizontalHeader(), SIGNAL(sectionEntered(int)), m_view, nullptr);

    m_view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_view, &QWidget::customContextMenuRequested, this, &TablePanel::showContextMenu);
    connect(m_view, &QTableView::activated, this, [this] {
        if (currentRow())
            emit activated();
    });

    const QString key = "columns/" + m_look.name;
    m_view->setColumnLayout(m_shell.preferences().value(key).toList());
    connect(m_view, &CellView::columnLayoutChanged, this, [this, key] {
        m_shell.preferences().setValue(key, m_view->hasChosenLayout() ? m_view->columnLayout()
                                                                      : QVariantList{});
    });
    const auto followFeatures = [this] { m_view->setFeatures(m_shell.backend().features()); };
    connect(&m_shell.backend(), &Backend::featuresChanged, this, followFeatures);
    followFeatures();
}

void TablePanel::followModel() {
    const auto startAfresh = [this] {
        resetRequest(0);
        clearRows();
        reload();
    };
    connect(&m_shell.backend(), &Backend::opened, this, startAfresh);
    connect(&m_shell.backend(), &Backend::closed, this, startAfresh);
    connect(&m_shell.backend(), &Backend::changed, this, &TablePanel::refresh);
    // Only the user's own command moves the selection on. If another desk's change did, the next
    // key could act on a row that the user never chose.
    connect(&m_shell.backend(), &Backend::commandDone, this, [this](const Outcome &outcome) {
        if (outcome.changed && isVisible())
            m_place->setSelectsNextRow(true);
    });
    connect(m_model, &PagedModel::counted, this, &TablePanel::showState);
    connect(m_model, &PagedModel::failed, this, [this](const QString &reason) {
        m_problem->showMessage(
            {reason, Tone::Bad, {{m_look.name + "Retry", tr("Try again"), [this] { refresh(); }}}});
    });
    connect(m_model, &PagedModel::rowsReplaced, this, [this] {
        if (!m_needsRefresh)
            m_place->setSelectsNextRow(false);
        m_problem->clear();
        showState();
        const std::any revealed = std::exchange(m_revealed, {});
        const bool hidesRows =
            m_request.filter != m_shape.widestFilter || !m_request.search.isEmpty();
        if (revealed.has_value() && !m_model->rowOf(revealed) && hidesRows) {
            resetRequest(m_shape.widestFilter);
            revealKey(revealed);
        } else if (m_needsRefresh) {
            refresh();
        }
    });
    connect(m_place, &PlaceKeeper::selectionChanged, this, [this] {
        enableActions();
        emit selectionChanged();
    });
}

int TablePanel::selectedCount() const {
    return m_place->selectedCount();
}

QWidget *TablePanel::actionBar() const {
    return m_actionBar;
}

const TableRow *TablePanel::currentRow() const {
    return m_place->current();
}

void TablePanel::focusSearch() {
    m_search->setFocus();
    m_search->selectAll();
}

void TablePanel::exportTable() {
    if (const auto source = m_model->source())
        exportRows(m_shell, m_look.title, m_day.value_or(m_shell.backend().today()), source,
                   shownColumnsOf(*m_view));
}

void TablePanel::reload() {
    m_needsReload = !isVisible();
    if (m_needsReload)
        return;
    m_needsRefresh = false;
    const auto source = m_shell.backend().database() ? sourceFor(m_request) : nullptr;
    if (!source)
        return clearRows();
    PagedModel::Place place;
    if (m_revealed.has_value())
        place.keys.push_back(m_revealed);
    m_place->seek(m_revealed);
    m_model->load(source, place);
}

void TablePanel::refresh() {
    // A read in progress is not restarted, or a busy database would never show any rows.
    m_needsRefresh = !isVisible() || m_model->isReading();
    if (!m_needsRefresh)
        m_model->refresh(m_place->place());
}

void TablePanel::revealKey(std::any key) {
    m_revealed = std::move(key);
    reload();
}

void TablePanel::clearRows() {
    m_model->clear();
    m_count->clear();
    m_problem->clear();
    m_pages->setCurrentWidget(m_view);
}

void TablePanel::resetRequest(int filter) {
    m_request.search.clear();
    m_request.filter = filter;
    m_search->clear();
    m_typingPause.stop();
    m_filter->setCurrentIndex(filter);
}

void TablePanel::sortBy(int column) {
    const bool isSortable = m_shape.sortable[static_cast<std::size_t>(column)];
    if (isSortable) {
        const bool turns = std::exchange(m_request.sortColumn, column) == column &&
                           m_request.direction == Direction::Ascending;
        m_request.direction = turns ? Direction::Descending : Direction::Ascending;
        reload();
    }
    showSort();
}

void TablePanel::showSort() {
    QHeaderView *header = m_view->horizontalHeader();
    header->setSortIndicatorShown(true);
    header->setSortIndicator(m_request.sortColumn, m_request.direction == Direction::Ascending
                                                       ? Qt::AscendingOrder
                                                       : Qt::DescendingOrder);
}

void TablePanel::showState() {
    const int rows = m_model->rowCount();
    if (m_model->isCounted())
        m_count->setText(tr("%Ln row(s)", nullptr, rows));
    else if (rows <= 2 * PagedModel::pageSize)
        m_count->setText(tr("Counting…"));

    const bool hadFocus = m_pages->isAncestorOf(window()->focusWidget());
    m_pages->setCurrentWidget(rows > 0 ? static_cast<QWidget *>(m_view) : m_empty);
    if (rows > 0 && hadFocus)
        m_view->setFocus();
    if (rows > 0)
        return;
    if (!m_request.search.isEmpty() ||
        (m_request.filter != 0 && m_request.filter != m_shape.widestFilter)) {
        return m_empty->explain(m_look.empty.icon.isEmpty() ? "" : "search", tr("Nothing matches"),
                                tr("Try other words, or another filter."), {m_showAll});
    }
    QList<QAction *> remedies;
    for (const QString &name : std::as_const(m_look.empty.actions)) {
        if (ShellAction *action = m_shell.action(name))
            remedies << action;
    }
    m_empty->explain(m_look.empty.icon, m_look.empty.title, m_look.empty.text, remedies);
}

void TablePanel::enableActions() {
    m_commands->enable();
    m_copy->setAvailable(isVisible() && selectedCount() > 0);
}

void TablePanel::showContextMenu(QPoint position) {
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(m_actionBar->menu()->actions());
    menu->addSeparator();
    menu->addActions(m_menu->actions());
    menu->popup(m_view->viewport()->mapToGlobal(position));
}

void TablePanel::focusInEvent(QFocusEvent *event) {
    // A focus proxy would do this too, but would make the panel a second stop for Tab.
    (m_pages->currentWidget() == m_view ? static_cast<QWidget *>(m_view) : m_search)
        ->setFocus(event->reason());
}

void TablePanel::keyPressEvent(QKeyEvent *event) {
    m_commands->explainIdleKeys(event->keyCombination());
    // Enter in the search field must not confirm a dialog on a row that is about to be replaced.
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    event->setAccepted(isEnter && m_model->isReading());
}

void TablePanel::showEvent(QShowEvent *) {
    if (m_needsReload)
        reload();
    else if (m_needsRefresh)
        refresh();
    enableActions();
    emit visibilityChanged(true);
}

void TablePanel::hideEvent(QHideEvent *) {
    enableActions();
    emit visibilityChanged(false);
}

} // namespace allot::desktop
