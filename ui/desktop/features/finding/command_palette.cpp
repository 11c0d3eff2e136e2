#include "ui/desktop/features/finding/command_palette.h"

#include "app/ports/queries.h"
#include "app/scanning/match.h"
#include "domain/overloaded.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/wording.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPixmap>
#include <QPointer>
#include <QTreeWidget>
#include <QVBoxLayout>

#include <algorithm>
#include <tuple>

namespace allot::desktop {
namespace {

constexpr int matchesOfEachKind = 6;

enum PaletteColumn { TitleColumn, DetailColumn, KindColumn, ColumnCount };

/// The day's work comes first: commands on the selected rows, then those on the toolbar. Themes
/// and languages come last.
std::tuple<bool, Menu, int> rankOf(const ShellAction *action) {
    const ActionSpec &spec = action->spec();
    if (spec.button > 0)
        return {false, spec.menu == Menu::None ? Menu::None : Menu::File, spec.button};
    return {true, action->isCheckable() ? Menu::Help : spec.menu, spec.position};
}

} // namespace

CommandPalette::CommandPalette(Shell &shell)
    : QDialog(shell.window()), m_shell(shell),
      m_search(named(new QLineEdit, "paletteSearch", tr("Find"))),
      m_list(named(new QTreeWidget, "paletteList", tr("Results"))),
      m_status(new Label({}, Tone::Muted)) {
    setObjectName("commandPalette");
    setWindowTitle(tr("Find anything"));
    setAttribute(Qt::WA_DeleteOnClose);

    m_search->setPlaceholderText(tr("An order, shipment, batch, product or command"));
    m_search->addAction(icon("search", Tone::Muted), QLineEdit::LeadingPosition);
    m_search->installEventFilter(this);

    m_list->setColumnCount(ColumnCount);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setFocusPolicy(Qt::NoFocus); // The search field forwards the arrow keys.
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setMaximumSectionSize(45 * fontMetrics().averageCharWidth());
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->header()->setSectionResizeMode(DetailColumn, QHeaderView::Stretch);
    m_status->setObjectName("paletteStatus");

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_search);
    layout->addWidget(m_list);
    layout->addWidget(m_status);
    resize(90 * fontMetrics().averageCharWidth(), 26 * fontMetrics().height());

    connect(m_search, &QLineEdit::textChanged, this, &CommandPalette::search);
    connect(m_search, &QLineEdit::returnPressed, this, [this] {
        m_runsOnArrival = m_searching.isPending();
        if (!m_runsOnArrival)
            runCurrent();
    });
    connect(m_list, &QTreeWidget::itemClicked, this, &CommandPalette::runCurrent);
    connect(this, &QDialog::finished, this, [this] { m_searching.cancel(); });
    search();
}

bool CommandPalette::eventFilter(QObject *watched, QEvent *event) {
    if (event->type() == QEvent::KeyPress) {
        switch (static_cast<QKeyEvent *>(event)->key()) {
        case Qt::Key_Up:
        case Qt::Key_Down:
        case Qt::Key_PageUp:
        case Qt::Key_PageDown:
            QCoreApplication::sendEvent(m_list, event);
            return true;
        default:
            break;
        }
    }
    return QDialog::eventFilter(watched, event);
}

void CommandPalette::search() {
    m_runsOnArrival = false;
    m_searching.cancel();
    if (m_search->text().trimmed().isEmpty() || !m_shell.backend().database())
        return showEntries({});

    m_searching = m_shell.backend().run(
        JobQueue::Previews, this,
        [typed = m_search->text().toStdString()](JobContext &context) {
            return context.database.queries().suggest(typed, matchesOfEachKind);
        },
        [this](const Result<std::vector<Match>> &matches) {
            showEntries(matches.value_or(std::vector<Match>{}));
            if (!matches)
                m_status->setText(wording::describe(matches.error()));
            else if (m_runsOnArrival)
                runCurrent();
        });
}

void CommandPalette::showEntries(const std::vector<Match> &matches) {
    m_entries = matchingCommands();
    for (const Match &match : matches)
        m_entries.push_back(entryFor(match));
    std::ranges::stable_sort(m_entries, {}, &Entry::fit);

    QPixmap blank{16, 16}; // Aligns the titles of entries that have no icon.
    blank.fill(Qt::transparent);
    m_list->clear();
    for (const Entry &entry : m_entries) {
        auto *item = new QTreeWidgetItem(m_list, {entry.title, entry.detail, entry.kind});
        item->setIcon(TitleColumn, entry.icon.isNull() ? QIcon{blank} : entry.icon);
        item->setSizeHint(DetailColumn, {0, fontMetrics().height() * 3 / 2});
        item->setTextAlignment(KindColumn, Qt::AlignTrailing | Qt::AlignVCenter);
        item->setForeground(DetailColumn, colourOf(Tone::Muted));
        item->setForeground(KindColumn, colourOf(Tone::Muted));
    }
    m_list->setCurrentItem(m_list->topLevelItem(0));
    m_status->setText(m_entries.empty()
                          ? tr("Nothing found. Type the first characters of a code, or a name.")
                          : tr("Up and Down choose, Enter opens, Esc closes."));
}

void CommandPalette::runCurrent() {
    const int row = m_list->indexOfTopLevelItem(m_list->currentItem());
    if (row < 0)
        return;
    const auto run = m_entries.at(static_cast<std::size_t>(row)).run;
    accept();
    run();
}

std::vector<CommandPalette::Entry> CommandPalette::matchingCommands() const {
    const QString typed = m_search->text().simplified();
    const QStringList words = typed.split(' ', Qt::SkipEmptyParts);
    std::vector<Entry> entries;
    QList<ShellAction *> commands = m_shell.commands();
    std::ranges::stable_sort(commands, {}, rankOf);
    for (ShellAction *action : std::as_const(commands)) {
        const QString title = plainTitle(action->text());
        const auto isInTitle = [&](const QString &word) {
            // "backup" finds "Back up".
            return QString{title}.remove(u' ').contains(word, Qt::CaseInsensitive);
        };
        if (!action->isEnabled() || action->objectName() == opener ||
            !std::ranges::all_of(words, isInTitle)) {
            continue;
        }
        const auto startsWord = [&](const QString &word) {
            return (u' ' + title).contains(u' ' + word, Qt::CaseInsensitive);
        };
        const Fit fit = std::ranges::all_of(words, startsWord) ? Fit::StartsWords : Fit::Elsewhere;
        entries.push_back({
            .icon = action->icon(),
            .title = title,
            .kind = action->shortcut().toString(QKeySequence::NativeText),
            .fit = title.compare(typed, Qt::CaseInsensitive) == 0 ? Fit::Exact : fit,
            .run =
                [guarded = QPointer{action}] {
                    if (guarded)
                        guarded->trigger();
                },
        });
    }
    return entries;
}

CommandPalette::Entry CommandPalette::entryFor(const Match &match) const {
    const QString detail = wording::text(match.detail);
    const Overloaded describe{
        [&](const OrderId &order) {
            return Entry{icon("shopping-cart"), wording::text(order), detail, tr("Order")};
        },
        [&](const ShipmentKey &key) {
            return Entry{icon("truck"), wording::text(key.shipment),
                         tr("Due on %1").arg(wording::text(key.eta)), tr("Shipment")};
        },
        [&](const BatchKey &key) {
            return Entry{icon("boxes"), wording::text(key.reference),
                         joined({wording::text(key.sku), detail}), tr("Batch")};
        },
        [&](const LocationKey &key) {
            return Entry{icon("map-pin"), wording::text(key.name), detail, tr("Location")};
        },
        [&](const Sku &sku) {
            return Entry{icon("sofa"), wording::text(sku), detail, tr("Product")};
        },
    };
    Entry entry = std::visit(describe, match.target);
    if (foldedKey(entry.title.toStdString()) == foldedKey(m_search->text().toStdString()))
        entry.fit = Fit::Exact;
    entry.run = [&shell = m_shell, target = match.target] {
        std::visit([&](const auto &key) { shell.goTo(key); }, target);
    };
    return entry;
}

} // namespace allot::desktop
