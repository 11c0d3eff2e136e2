#pragma once

#include <QKeySequence>
#include <QString>

#include <cstdint>

namespace allot::test {

class TestApp;

/// A keyboard and a scanner. Their keys go where real ones do: to the topmost native window, by way
/// of its shortcuts. Each bears the time at which it was pressed, so that no test has to wait.
class Keyboard {
public:
    /// The ways in which scanners send the group separator.
    enum class Separator : std::uint8_t { Byte, ControlBracket, AltCode };

    explicit Keyboard(const TestApp &app) : m_app(app) {}

    /// At a person's pace. A tab and a line feed stand for Tab and Enter.
    void type(const QString &text, int msPerKey = 150);
    void press(const QKeySequence &keys);
    /// At a scanner's pace.
    void scan(const QString &code, Separator separator = Separator::Byte,
              const QString &suffix = QStringLiteral("\n"));

private:
    void send(QChar character, int afterMs);
    void send(int key, Qt::KeyboardModifiers modifiers, const QString &text, int afterMs);
    void rest();

    const TestApp &m_app;
    ulong m_time = 0;
};

} // namespace allot::test
