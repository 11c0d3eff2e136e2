#include "ui/desktop/features/scanning/keyboard_wedge.h"

#include "app/scanning/gs1.h"

#include <QApplication>
#include <QScopedValueRollback>
#include <QWidget>
#include <QWindow>

#include <utility>

namespace allot::desktop {
namespace {

constexpr int pauseMs = 50;
/// Wireless scanners can pause within a scan. Once `certainRun` keys have come at a scanner's pace,
/// a longer pause is allowed.
constexpr int pauseInARunMs = 120;
constexpr int certainRun = 5;
/// In a field, a shorter run is taken for typing: a quick typist can match it.
constexpr int shortestInAField = 3;

bool isModifier(const QKeyEvent &key) {
    const int code = key.key();
    return code == Qt::Key_Shift || code == Qt::Key_Control || code == Qt::Key_Alt ||
           code == Qt::Key_AltGr || code == Qt::Key_CapsLock || code == Qt::Key_NumLock;
}

bool isEnd(const QKeyEvent &key) {
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || key.key() == Qt::Key_Tab ||
           key.text() == u"\n";
}

bool isAltDigit(const QKeyEvent &key) {
    return key.modifiers().testFlags(Qt::AltModifier | Qt::KeypadModifier) &&
           key.key() >= Qt::Key_0 && key.key() <= Qt::Key_9;
}

/// What the key would add to a scan, if anything.
QString charactersOf(const QKeyEvent &key) {
    const QChar separator = QLatin1Char{groupSeparator};
    const bool control = key.modifiers().testFlag(Qt::ControlModifier);
    if (key.text() == separator || (control && key.key() == Qt::Key_BracketRight))
        return separator;
    // Ctrl or Alt alone makes a shortcut. Both together are how Windows reports AltGr.
    const bool isShortcut = control != key.modifiers().testFlag(Qt::AltModifier) ||
                            key.modifiers().testFlag(Qt::MetaModifier);
    const bool prints = !key.text().isEmpty() && key.text().front().isPrint();
    return prints && !isShortcut ? key.text() : QString{};
}

bool isInAField() {
    const QWidget *focus = QApplication::focusWidget();
    return focus != nullptr && focus->inherits("QLineEdit");
}

} // namespace

KeyboardWedge::KeyboardWedge(QWidget *window) : QObject(window), m_window(window) {
    m_pause.setSingleShot(true);
    m_pause.setTimerType(Qt::PreciseTimer);
    // After a busy spell, the rest of a scan may be queued behind this timeout. The second timer
    // lets those keys arrive first.
    connect(&m_pause, &QTimer::timeout, this, [this] {
        QTimer::singleShot(1, this, [this] {
            if (!m_pause.isActive())
                handOn();
        });
    });
    QCoreApplication::instance()->installEventFilter(this);
}

/// Keys are taken as they reach the native window, before any widget or shortcut has seen them.
bool KeyboardWedge::eventFilter(QObject *watched, QEvent *event) {
    if (!watched->isWindowType() || watched != m_window->windowHandle() || m_isHandingOn)
        return false;
    switch (event->type()) {
    case QEvent::ShortcutOverride:
        return takeShortcut(*static_cast<QKeyEvent *>(event));
    case QEvent::KeyPress:
        return takePress(*static_cast<QKeyEvent *>(event));
    case QEvent::KeyRelease:
        return takeRelease(*static_cast<QKeyEvent *>(event));
    case QEvent::MouseButtonPress:
        handOn();
        return false;
    default:
        return false;
    }
}

bool KeyboardWedge::takeShortcut(QKeyEvent &key) {
    const bool isInARun = (!m_held.empty() || m_justScanned) && follows(key);
    const bool couldScan = isModifier(key) || isEnd(key) || !charactersOf(key).isEmpty();
    if (!isAltDigit(key) && !(isInARun && couldScan)) {
        handOn();
        return false;
    }
    key.accept();
    return true;
}

bool KeyboardWedge::takePress(const QKeyEvent &key) {
    if (!follows(key) || key.isAutoRepeat()) {
        handOn();
        m_justScanned = false;
    }
    if (key.isAutoRepeat())
        return false;
    if (isEnd(key))
        return takeEnd(key);

    const QString characters = charactersOf(key);
    if (isAltDigit(key)) {
        m_altCode += QChar{key.key()};
    } else if (!characters.isEmpty()) {
        endAltCode();
        m_text += characters;
    } else if (!isModifier(key) || m_held.empty()) {
        handOn();
        return false;
    }
    m_justScanned = false;
    hold(key);
    return true;
}

bool KeyboardWedge::takeRelease(const QKeyEvent &key) {
    if (m_held.empty())
        return false;
    if (key.key() == Qt::Key_Alt)
        endAltCode();
    m_held.emplace_back(key.clone());
    return true;
}

bool KeyboardWedge::takeEnd(const QKeyEvent &key) {
    // The second half of CR LF must not press the default button.
    if (m_justScanned)
        return true;
    endAltCode();
    if (m_text.trimmed().size() < (isInAField() ? shortestInAField : 1)) {
        handOn();
        return false;
    }
    m_pause.stop();
    m_held.clear();
    m_justScanned = true;
    m_lastKeyTime = key.timestamp();
    emit scanned(std::exchange(m_text, {}));
    return true;
}

/// Compares the keys' timestamps, so that typing queued behind a busy window is not a scan.
bool KeyboardWedge::follows(const QKeyEvent &key) const {
    return key.timestamp() - m_lastKeyTime <= static_cast<quint64>(longestPause());
}

int KeyboardWedge::longestPause() const {
    return m_text.size() < certainRun ? pauseMs : pauseInARunMs;
}

void KeyboardWedge::hold(const QKeyEvent &key) {
    m_held.emplace_back(key.clone());
    m_lastKeyTime = key.timestamp();
    m_pause.start(longestPause());
}

void KeyboardWedge::endAltCode() {
    const uint code = std::exchange(m_altCode, {}).toUInt();
    if (code > 0 && code <= 0xFF)
        m_text += QChar{code};
}

void KeyboardWedge::handOn() {
    m_pause.stop();
    m_text.clear();
    m_altCode.clear();
    const QScopedValueRollback guard{m_isHandingOn, true};
    for (const auto &key : std::exchange(m_held, {})) {
        if (QWindow *window = m_window->windowHandle())
            QCoreApplication::sendEvent(window, key.get());
    }
}

} // namespace allot::desktop
