#pragma once

#include "ui/desktop/framework/look/message.h"
#include "ui/desktop/framework/look/tone.h"

#include <QLabel>

#include <functional>
#include <vector>

class QHBoxLayout;
class QPushButton;
class QToolButton;

namespace allot::desktop {

/// Gives a control the name by which tests find it, and the one that a screen reader says.
template <class Widget>
Widget *named(Widget *widget, const QString &objectName, const QString &accessibleName) {
    widget->setObjectName(objectName);
    widget->setAccessibleName(accessibleName);
    return widget;
}

/// A menu's or label's text without its mnemonic and ellipsis.
[[nodiscard]] QString plainTitle(QString text);

/// Users' text as a tooltip, which would otherwise read it as markup.
[[nodiscard]] QString plainToolTip(const QString &text);

/// A push button or check box that is named after its text.
template <class Button>
[[nodiscard]] Button *makeButton(const QString &objectName, const QString &text) {
    return named(new Button(text), objectName, plainTitle(text));
}

/// Plain text in a tone, which wraps.
class Label : public QLabel {
    Q_OBJECT

public:
    explicit Label(const QString &text = {}, Tone tone = Tone::Plain, QWidget *parent = nullptr);

    /// Bold, at `scale` times the usual size.
    [[nodiscard]] static Label *heading(const QString &text, qreal scale = 1.2);
    void setTone(Tone tone);

protected:
    bool event(QEvent *event) override;

private:
    Tone m_tone = Tone::Plain;
};

/// A button that stands for an action, and follows its text and state. Its object name is the
/// action's, with "Button" after it.
[[nodiscard]] QPushButton *buttonFor(QAction *action);

/// A rounded panel in the base colour.
class Card : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent *event) override;
};

/// Shows one Message, and hides while it has none.
class MessageBar final : public QWidget {
    Q_OBJECT

public:
    /// Its label's object name is `name` with "Label" after it.
    explicit MessageBar(const QString &name, QWidget *parent = nullptr);

    void showMessage(const Message &message);
    void clear();
    /// Removes the background and the margin, as a status line needs.
    void setCompact();

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Label *m_label;
    QHBoxLayout *m_buttons;
    QToolButton *m_close;
    Tone m_tone = Tone::Info;
    bool m_isCompact = false;
};

/// Makes Tab follow the layouts of a window, whatever the order in which its widgets were made.
void orderTabsByLayout(QWidget *window);
/// Null if the container has no enabled widget that takes the focus.
[[nodiscard]] QWidget *firstTabStop(QWidget *container);

} // namespace allot::desktop
