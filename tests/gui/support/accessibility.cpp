#include "tests/gui/support/accessibility.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QButtonGroup>
#include <QLabel>
#include <QPushButton>
#include <QTest>
#include <QTextBrowser>

namespace allot::test {

namespace {

constexpr QSize smallestScreen{1366, 768};
constexpr int mostStops = 500;

QString describe(const QWidget *widget) {
    return QStringLiteral("%1 \"%2\" (%3)")
        .arg(widget->metaObject()->className(), widget->objectName(),
             widget->property("text").toString());
}

/// Of a group of radio buttons, Tab stops at one and the arrow keys reach the rest.
bool isReachedByArrows(const QWidget *widget) {
    const auto *button = qobject_cast<const QAbstractButton *>(widget);
    return button && (button->autoExclusive() || (button->group() && button->group()->exclusive()));
}

bool isControl(const QWidget *widget) {
    return widget->isEnabled() && (widget->focusPolicy() & Qt::TabFocus) && !widget->focusProxy();
}

QRect placeOf(const QWidget *widget) {
    return {widget->mapTo(widget->window(), QPoint()), widget->size()};
}

/// Reading goes to the right or down, so only a step that goes neither way is out of order.
bool goesBack(const QWidget *from, const QWidget *to) {
    const QRect a = placeOf(from);
    const QRect b = placeOf(to);
    return b.left() < a.right() && b.top() < a.center().y();
}

QWidgetList tabRound(QWidget *window) {
    window->activateWindow();
    if (!QTest::qWaitForWindowActive(window))
        return {};
    QWidgetList stops;
    for (int presses = 0; presses < mostStops; ++presses) {
        QWidget *before = window->focusWidget();
        QTest::keyClick(before ? before : window, Qt::Key_Tab);
        // In a page of text, Tab visits each link before it moves on.
        if (window->focusWidget() == before && qobject_cast<QTextBrowser *>(before) &&
            stops.contains(before))
            continue;
        if (!window->focusWidget() || stops.contains(window->focusWidget()))
            break;
        stops << window->focusWidget();
    }
    return stops;
}

bool isCutOff(const QWidget *widget) {
    if (const auto *label = qobject_cast<const QLabel *>(widget);
        label && !label->text().isEmpty()) {
        return label->wordWrap() ? label->heightForWidth(label->width()) > label->height()
                                 : label->sizeHint().width() > label->width();
    }
    return qobject_cast<const QPushButton *>(widget) &&
           widget->sizeHint().width() > widget->width();
}

} // namespace

QStringList accessFaults(QWidget *window) {
    QStringList faults;
    if (window->size().boundedTo(smallestScreen) != window->size())
        faults << "Too large: " + describe(window);

    const QWidgetList stops = tabRound(window);
    for (QWidget *widget : window->findChildren<QWidget *>()) {
        if (widget->window() != window || !widget->isVisible())
            continue;
        if (isCutOff(widget))
            faults << "Cut off: " + describe(widget);
        if (!isControl(widget))
            continue;
        if (widget->objectName().isEmpty())
            faults << "No object name: " + describe(widget);
        if (widget->accessibleName().isEmpty() &&
            QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
            faults << "No accessible name: " + describe(widget);
        if (!stops.contains(widget) && !isReachedByArrows(widget))
            faults << "Tab does not reach: " + describe(widget);
    }

    // Going round takes one step back, from the last control to the first.
    QStringList stepsBack;
    for (qsizetype index = 0; index < stops.size(); ++index) {
        const QWidget *next = stops[(index + 1) % stops.size()];
        if (goesBack(stops[index], next))
            stepsBack << describe(stops[index]) + " to " + describe(next);
    }
    if (stepsBack.size() > 1)
        faults << "Tab goes back more than once: " + stepsBack.join("; ");
    return faults;
}

} // namespace allot::test
