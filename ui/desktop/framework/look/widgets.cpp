#include "ui/desktop/framework/look/widgets.h"

#include "ui/desktop/framework/look/flat_style.h"
#include "ui/desktop/framework/look/theme.h"

#include <QAccessible>
#include <QAction>
#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QEvent>
#include <QFormLayout>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace allot::desktop {

namespace {

constexpr int markSize = 16;

void collectTabStops(QWidget *widget, QWidgetList &stops);

void collectTabStops(QLayoutItem *item, QWidgetList &stops) {
    if (!item)
        return;
    if (QWidget *widget = item->widget()) {
        collectTabStops(widget, stops);
    } else if (const auto *form = qobject_cast<QFormLayout *>(item->layout())) {
        for (int row = 0; row < form->rowCount(); ++row)
            collectTabStops(form->itemAt(row, QFormLayout::FieldRole), stops);
    } else if (const QLayout *layout = item->layout()) {
        for (int index = 0; index < layout->count(); ++index)
            collectTabStops(layout->itemAt(index), stops);
    }
}

void collectTabStops(QWidget *widget, QWidgetList &stops) {
    // A button box has a button as its focus proxy, which would give that button two Tab stops.
    if (qobject_cast<QDialogButtonBox *>(widget))
        widget->setFocusProxy(nullptr);
    if ((widget->focusPolicy() & Qt::TabFocus) && !widget->focusProxy())
        stops.append(widget);
    if (const auto *splitter = qobject_cast<QSplitter *>(widget)) {
        for (int index = 0; index < splitter->count(); ++index)
            collectTabStops(splitter->widget(index), stops);
    } else if (const auto *tabs = qobject_cast<QTabWidget *>(widget)) {
        widget->setFocusProxy(nullptr);
        widget->setFocusPolicy(Qt::NoFocus);
        stops.append(tabs->tabBar());
        for (int index = 0; index < tabs->count(); ++index)
            collectTabStops(tabs->widget(index), stops);
    } else if (const auto *area = qobject_cast<QScrollArea *>(widget); area && area->widget()) {
        collectTabStops(area->widget(), stops);
    } else {
        collectTabStops(widget->layout(), stops);
    }
}

} // namespace

QString plainTitle(QString text) {
    static const QRegularExpression decoration(QStringLiteral(R"(\(&.\)|&(?!&)|…|\.\.\.|[:：]$)"));
    return text.remove(decoration).trimmed();
}

QString plainToolTip(const QString &text) {
    if (text.isEmpty())
        return {};
    return QStringLiteral("<p style='white-space:pre-wrap'>%1</p>").arg(text.toHtmlEscaped());
}

namespace {

/// A window's least height takes no account of text that wraps, so a dialog would cut it off.
class WrappedTextFitter final : public QObject {
public:
    static void install(QDialog *dialog) {
        const QString name = QStringLiteral("wrappedTextFitter");
        if (dialog->findChild<QObject *>(name, Qt::FindDirectChildrenOnly))
            return;
        auto *fitter = new WrappedTextFitter(dialog);
        fitter->setObjectName(name);
        dialog->installEventFilter(fitter);
        QCoreApplication::postEvent(dialog, new QEvent(QEvent::LayoutRequest));
    }

private:
    using QObject::QObject;

    bool eventFilter(QObject *watched, QEvent *event) override {
        auto *dialog = qobject_cast<QDialog *>(watched);
        if (event->type() == QEvent::LayoutRequest && dialog && dialog->layout())
            fit(dialog);
        return false;
    }

    static void fit(QDialog *dialog) {
        const int needed = dialog->layout()->totalMinimumHeightForWidth(dialog->width());
        if (needed > dialog->height())
            dialog->resize(dialog->width(), needed);
    }
};

} // namespace

Label::Label(const QString &text, Tone tone, QWidget *parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setText(text);
    setTone(tone);
}

Label *Label::heading(const QString &text, qreal scale) {
    auto *label = new Label(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

void Label::setTone(Tone tone) {
    m_tone = tone;
    QPalette colours;
    colours.setColor(QPalette::WindowText, colourOf(tone));
    setPalette(colours);
}

bool Label::event(QEvent *event) {
    if (event->type() == QEvent::PaletteChange &&
        palette().color(QPalette::WindowText) != colourOf(m_tone))
        setTone(m_tone);
    if (event->type() == QEvent::Show) {
        if (auto *dialog = qobject_cast<QDialog *>(window()))
            WrappedTextFitter::install(dialog);
    }
    return QLabel::event(event);
}

QPushButton *buttonFor(QAction *action) {
    auto *button = new QPushButton;
    button->setObjectName(action->objectName() + "Button");
    button->setAutoDefault(false);
    const auto follow = [button, action] {
        button->setText(plainTitle(action->iconText()));
        button->setAccessibleName(plainTitle(action->text()));
        button->setIcon(action->icon());
        button->setEnabled(action->isEnabled());
        const QString keys = action->shortcut().toString(QKeySequence::NativeText);
        button->setToolTip(keys.isEmpty() ? button->accessibleName()
                                          : button->accessibleName() + "  (" + keys + ')');
    };
    follow();
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

void Card::paintEvent(QPaintEvent *) {
    QPainter painter(this);
    drawPanel(&painter, rect(), palette().base().color(), borderColour());
}

MessageBar::MessageBar(const QString &name, QWidget *parent)
    : QWidget(parent), m_label(new Label), m_buttons(new QHBoxLayout),
      m_close(named(new QToolButton, name + "Close", tr("Dismiss"))) {
    setObjectName(name);
    m_label->setObjectName(name + "Label");
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_label->setFocusPolicy(Qt::NoFocus);
    m_label->setMinimumWidth(markSize); // A long code must not widen the window.
    m_close->setIcon(icon("x", Tone::Muted));
    m_close->setAutoRaise(true);
    connect(m_close, &QToolButton::clicked, this, &MessageBar::clear);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(markSize + 20, 7, 8, 7);
    layout->addWidget(m_label, 1);
    layout->addLayout(m_buttons);
    layout->addWidget(m_close);
    hide();
}

void MessageBar::showMessage(const Message &message) {
    while (QLayoutItem *item = m_buttons->takeAt(0)) {
        // Deleted later, since this call may come from the button's own click.
        item->widget()->setObjectName({});
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (const auto &[name, text, press] : message.buttons) {
        auto *button = makeButton<QPushButton>(name, text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, press);
        m_buttons->addWidget(button);
    }
    m_tone = message.tone;
    m_label->setText(message.text);
    m_close->setVisible(message.closable);
    setAccessibleName(message.text);
    setVisible(!message.text.isEmpty());
    update();
    if (!message.buttons.empty() || message.closable)
        orderTabsByLayout(window());
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void MessageBar::clear() {
    showMessage({});
}

void MessageBar::setCompact() {
    m_isCompact = true;
    layout()->setContentsMargins(markSize + 20, 0, 0, 0);
}

void MessageBar::paintEvent(QPaintEvent *) {
    QPainter painter(this);
    if (!m_isCompact)
        drawPanel(&painter, rect(), washOf(m_tone));
    iconOf(m_tone).paint(&painter, QRect(12, (height() - markSize) / 2, markSize, markSize));
}

void orderTabsByLayout(QWidget *window) {
    QWidgetList stops;
    collectTabStops(window, stops);
    for (qsizetype index = 1; index < stops.size(); ++index)
        QWidget::setTabOrder(stops[index - 1], stops[index]);
}

QWidget *firstTabStop(QWidget *container) {
    QWidgetList stops;
    collectTabStops(container, stops);
    stops.removeIf([](const QWidget *stop) { return !stop->isEnabled() || stop->isHidden(); });
    return stops.value(0);
}

} // namespace allot::desktop
