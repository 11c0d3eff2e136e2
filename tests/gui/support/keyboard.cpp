#include "tests/gui/support/keyboard.h"

#include "tests/gui/support/test_app.h"

#include <QApplication>
#include <QDialog>
#include <QKeyEvent>
#include <QPointer>
#include <QTest>
#include <QWindow>

#include <stdexcept>

namespace allot::test {
namespace {

constexpr int scannersMsPerKey = 8;
constexpr int aWhileMs = 1000;

QWindow *activeWindowOf(const TestApp &app) {
    QWidget *top = app.dialog() ? app.dialog() : app.window();
    if (!top->isActiveWindow()) {
        top->activateWindow();
        if (!QTest::qWaitForWindowActive(top))
            throw std::runtime_error("The window does not take the keyboard");
    }
    return top->windowHandle();
}

} // namespace

void Keyboard::type(const QString &text, int msPerKey) {
    for (const QChar character : text) {
        send(character, msPerKey);
        if (character == u'\n')
            m_app.settle();
    }
    rest();
}

void Keyboard::press(const QKeySequence &keys) {
    send(keys[0].key(), keys[0].keyboardModifiers(), {}, aWhileMs);
    rest();
}

void Keyboard::scan(const QString &code, Separator separator, const QString &suffix) {
    m_time += aWhileMs;
    for (const QChar character : code + suffix) {
        if (character != u'\x1D' || separator == Separator::Byte) {
            send(character, scannersMsPerKey);
        } else if (separator == Separator::ControlBracket) {
            send(Qt::Key_Control, {}, {}, scannersMsPerKey);
            send(Qt::Key_BracketRight, Qt::ControlModifier, {}, scannersMsPerKey);
        } else {
            for (const char digit : {'0', '2', '9'})
                send(digit, Qt::AltModifier | Qt::KeypadModifier, QChar{digit}, scannersMsPerKey);
            send(Qt::Key_Alt, {}, {}, scannersMsPerKey);
        }
    }
    rest();
}

void Keyboard::send(QChar character, int afterMs) {
    if (character == u'\n')
        return send(Qt::Key_Return, {}, QStringLiteral("\r"), afterMs);
    const int key =
        character == u'\t' ? Qt::Key_Tab : static_cast<int>(character.toUpper().unicode());
    send(key, character.isUpper() ? Qt::ShiftModifier : Qt::NoModifier, character, afterMs);
}

void Keyboard::send(int key, Qt::KeyboardModifiers modifiers, const QString &text, int afterMs) {
    m_time += static_cast<ulong>(afterMs);
    const QPointer window = activeWindowOf(m_app);
    if (qt_sendShortcutOverrideEvent(window, m_time, key, modifiers, text))
        return;
    for (const QEvent::Type type : {QEvent::KeyPress, QEvent::KeyRelease}) {
        QKeyEvent event{type, key, modifiers, text};
        event.setTimestamp(m_time);
        if (window)
            QCoreApplication::sendEvent(window, &event);
    }
}

/// A later key, which does nothing itself, shows that the run before it has ended.
void Keyboard::rest() {
    m_app.settle();
    send(Qt::Key_Shift, {}, {}, aWhileMs);
    m_app.settle();
}

} // namespace allot::test
