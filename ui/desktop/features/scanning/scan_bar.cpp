#include "ui/desktop/features/scanning/scan_bar.h"

#include "ui/desktop/features/scanning/keyboard_wedge.h"
#include "ui/desktop/framework/look/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QPainter>
#include <QTimer>

namespace allot::desktop {
namespace {

class Alarm final : public QWidget {
public:
    explicit Alarm(QWidget *window) : QWidget(window) {
        setObjectName("scanAlarm");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setGeometry(window->rect());
        show();
        // Three beeps, so that the alarm differs from the scanner's single beep.
        for (const int delayMs : {0, 200, 400})
            QTimer::singleShot(delayMs, this, &QApplication::beep);
        QTimer::singleShot(1200, this, &QObject::deleteLater);
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override {
        QPainter painter{this};
        QColor wash = colourOf(Tone::Bad);
        wash.setAlphaF(0.12F);
        painter.setBrush(wash);
        painter.setPen(QPen{colourOf(Tone::Bad), 16});
        painter.drawRect(rect());
    }
};

} // namespace

void raiseAlarm(QWidget *window) {
    delete window->findChild<QWidget *>("scanAlarm", Qt::FindDirectChildrenOnly);
    new Alarm(window);
}

ScanBar::ScanBar(QWidget *dialog, const QString &invitation) : m_bar(new MessageBar("scan")) {
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.25);
    m_bar->setFont(large);
    // The bar is tall enough for a refusal, so that the list below it does not move.
    m_bar->setMinimumHeight(3 * QFontMetrics{large}.height());
    m_bar->showMessage({invitation, Tone::Info});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_bar);

    connect(new KeyboardWedge(dialog), &KeyboardWedge::scanned, this, [this](const QString &raw) {
        // The bar is disabled while its dialog is saving, and a scan would be lost.
        if (!isEnabled())
            return raiseAlarm(window());
        emit scanned(raw.toStdString());
    });
}

void ScanBar::showMessage(const Message &message) {
    m_bar->showMessage(message);
    if (message.tone == Tone::Bad)
        raiseAlarm(window());
}

} // namespace allot::desktop
