#pragma once

#include "ui/desktop/framework/look/widgets.h"

#include <QWidget>

#include <string>

namespace allot::desktop {

/// Beeps, and washes the whole window in red for a moment: whoever scans is looking at the goods.
void raiseAlarm(QWidget *window);

/// Takes every scan in a dialog, and shows in large type what came of it.
class ScanBar final : public QWidget {
    Q_OBJECT

public:
    ScanBar(QWidget *dialog, const QString &invitation);

    /// A message in Tone::Bad also raises the alarm.
    void showMessage(const Message &message);

signals:
    void scanned(const std::string &raw);

private:
    MessageBar *m_bar;
};

} // namespace allot::desktop
