#pragma once

#include <QKeyEvent>
#include <QObject>
#include <QTimer>

#include <memory>
#include <vector>

class QWidget;

namespace allot::desktop {

/// Tells a barcode scanner from a person at the keyboard, wherever the focus is in one window.
///
/// A scanner types faster than anyone, and ends with Enter or Tab. So each character is held back
/// for a twentieth of a second. A run that ends like a scan becomes scanned(), and no widget sees
/// it; any other is handed on as it came.
class KeyboardWedge final : public QObject {
    Q_OBJECT

public:
    explicit KeyboardWedge(QWidget *window);

signals:
    /// The group separator is U+001D, however the scanner sent it.
    void scanned(const QString &raw);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool takeShortcut(QKeyEvent &key);
    bool takePress(const QKeyEvent &key);
    bool takeRelease(const QKeyEvent &key);
    bool takeEnd(const QKeyEvent &key);

    [[nodiscard]] bool follows(const QKeyEvent &key) const;
    [[nodiscard]] int longestPause() const;
    void hold(const QKeyEvent &key);
    void endAltCode();
    void handOn();

    QWidget *m_window;
    QTimer m_pause;
    std::vector<std::unique_ptr<QKeyEvent>> m_held;
    QString m_text;
    QString m_altCode; ///< Digits typed on the keypad while Alt is down.
    quint64 m_lastKeyTime = 0;
    bool m_justScanned = false;
    bool m_isHandingOn = false;
};

} // namespace allot::desktop
