#include "ui/desktop/framework/shell/navigation.h"

#include "ui/desktop/framework/look/flat_style.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/shell/action.h"
#include "ui/wording/wording.h"

#include <QPainter>
#include <QStyledItemDelegate>

#include <algorithm>

namespace allot::desktop {

namespace {

constexpr int BadgeRole = Qt::UserRole;
/// Set on the first entry of a group. It is empty for screens that belong to none.
constexpr int HeadingRole = Qt::UserRole + 1;
constexpr int iconSide = 18;
constexpr int textIndent = 38;
constexpr int badgeRoom = 62;

int roomAbove(const QStyleOptionViewItem &option, const QModelIndex &index) {
    const QVariant heading = index.data(HeadingRole);
    if (!heading.isValid())
        return 0;
    return 8 + (heading.toString().isEmpty() ? 0 : option.fontMetrics.height() + 4);
}

class EntryDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option,
                                 const QModelIndex &index) const override {
        return {textIndent + option.fontMetrics.horizontalAdvance(index.data().toString()) +
                    badgeRoom,
                option.fontMetrics.height() + 18 + roomAbove(option, index)};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override {
        const bool isCurrent = option.state.testFlag(QStyle::State_Selected);
        const QRect rect = option.rect.adjusted(0, 1 + roomAbove(option, index), 0, -1);
        painter->setPen(colourOf(Tone::Muted));
        painter->drawText(QRect{option.rect.topLeft(), rect.topRight()}.adjusted(11, 0, 0, -3),
                          Qt::AlignBottom, index.data(HeadingRole).toString());
        if (isCurrent)
            drawPanel(painter, rect, option.palette.highlight().color());
        else if (option.state.testFlag(QStyle::State_MouseOver))
            drawPanel(painter, rect, washOf(Tone::Plain));
        if (option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange)) {
            drawPanel(painter, rect.adjusted(2, 2, -2, -2), Qt::transparent,
                      isCurrent ? QColor(Qt::white) : colourOf(Tone::Info));
        }

        index.data(Qt::DecorationRole)
            .value<QIcon>()
            .paint(
                painter,
                QRect(rect.left() + 11, rect.center().y() - iconSide / 2 + 1, iconSide, iconSide),
                Qt::AlignCenter, isCurrent ? QIcon::Selected : QIcon::Normal);
        painter->setPen(
            option.palette.color(isCurrent ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(rect.adjusted(textIndent, 0, 0, 0), Qt::AlignVCenter,
                          index.data().toString());

        const QString badge = index.data(BadgeRole).toString();
        if (badge.isEmpty())
            return;
        QRect pill = rect.adjusted(0, 8, -8, -8);
        pill.setLeft(pill.right() - option.fontMetrics.horizontalAdvance(badge) - 12);
        drawPanel(painter, pill, washOf(Tone::Bad));
        painter->setPen(colourOf(Tone::Bad));
        painter->drawText(pill, Qt::AlignCenter, badge);
    }
};

} // namespace

Navigation::Navigation(QWidget *parent) : QListWidget(parent) {
    named(this, "navigation", tr("Screens"));
    setItemDelegate(new EntryDelegate(this));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    viewport()->setAutoFillBackground(false);
    viewport()->setAttribute(Qt::WA_Hover);
    connect(this, &QListWidget::itemSelectionChanged, this, [this] {
        if (const auto selected = selectedItems(); !selected.isEmpty())
            m_entries[row(selected.first())].show->trigger();
    });
}

void Navigation::addScreen(const QString &screen, ShellAction *show, const QString &group) {
    const auto row = std::ranges::count_if(m_entries, [show](const Entry &entry) {
        return entry.show->spec().position <= show->spec().position;
    });
    m_entries.insert(row, {screen, show, group});
    insertItem(static_cast<int>(row), new QListWidgetItem(show->icon(), plainTitle(show->text())));
    for (int index = 0; index < count(); ++index) {
        const Entry &entry = m_entries[index];
        const bool beginsGroup = index > 0 && entry.group != m_entries[index - 1].group;
        item(index)->setData(HeadingRole, beginsGroup ? QVariant{entry.group} : QVariant{});
        entry.show->setShortcut(
            index < 9 ? QKeySequence{Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index)}
                      : QKeySequence{});
    }
    updateGeometry();
}

void Navigation::setCurrentScreen(const QString &screen) {
    const QSignalBlocker quiet(this);
    if (const int row = rowOf(screen); row >= 0)
        setCurrentRow(row, QItemSelectionModel::ClearAndSelect);
    else
        clearSelection();
}

void Navigation::setBadge(const QString &screen, std::int64_t count) {
    constexpr std::int64_t mostShown = 999;
    QListWidgetItem *entry = item(rowOf(screen));
    const QString number = count > 0 ? wording::number(count) : QString();
    entry->setData(BadgeRole, count > mostShown ? wording::number(mostShown) + u'+' : number);
    entry->setData(Qt::AccessibleTextRole, (entry->text() + u' ' + number).trimmed());
}

QSize Navigation::sizeHint() const {
    return {std::max(sizeHintForColumn(0), 160), QListWidget::sizeHint().height()};
}

int Navigation::rowOf(const QString &screen) const {
    const auto found = std::ranges::find(m_entries, screen, &Entry::screen);
    return found == m_entries.end() ? -1 : static_cast<int>(found - m_entries.begin());
}

} // namespace allot::desktop
