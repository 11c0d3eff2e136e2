#include "ui/desktop/framework/look/theme.h"

#include "ui/desktop/framework/look/flat_style.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>
#include <QToolTip>

#include <array>

namespace allot::desktop {

namespace {

struct Colours {
    QRgb window, base, alternate, button, border, disabled, accent;
    std::array<QRgb, 6> tones;
    std::array<QRgb, 6> washes;
};

constexpr Colours light{0xf4f5f8,
                        0xffffff,
                        0xf9fafb,
                        0xffffff,
                        0xd9dde4,
                        0x9aa1ad,
                        0x2457d6,
                        {0x1b2230, 0x596273, 0x14683a, 0x1d4cbf, 0x855000, 0xb3231c},
                        {0xe9ebf0, 0xeceef2, 0xdff5e6, 0xe3ecfe, 0xfef0cf, 0xfde5e2}};
constexpr Colours dark{0x171a21,
                       0x1f232c,
                       0x232832,
                       0x2a303b,
                       0x39404d,
                       0x6c7585,
                       0x3568e4,
                       {0xe7eaf0, 0xa5aebd, 0x6fd79b, 0x9bbcff, 0xf3c262, 0xff9d94},
                       {0x2e3440, 0x2e3440, 0x1b3a2b, 0x243558, 0x41341a, 0x492524}};

bool isDark(const QPalette &palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

const Colours &currentColours() {
    return isDark(QApplication::palette()) ? dark : light;
}

QPalette paletteOf(const Colours &colours) {
    const QColor text = colours.tones[qToUnderlying(Tone::Plain)];
    QPalette palette(QColor(colours.button), QColor(colours.window));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, colours.disabled);
    }
    palette.setColor(QPalette::Base, colours.base);
    palette.setColor(QPalette::Disabled, QPalette::Base, colours.window);
    palette.setColor(QPalette::AlternateBase, colours.alternate);
    palette.setColor(QPalette::ToolTipBase, colours.base);
    palette.setColor(QPalette::Mid, colours.border);
    palette.setColor(QPalette::PlaceholderText, colours.tones[qToUnderlying(Tone::Muted)]);
    palette.setColor(QPalette::Link, colours.tones[qToUnderlying(Tone::Info)]);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

/// Draws an SVG, with a tone of the current theme as its `currentColor`.
class TintedIcon final : public QIconEngine {
public:
    TintedIcon(QString name, Tone tone) : m_name(std::move(name)), m_tone(tone) {}

    [[nodiscard]] QIconEngine *clone() const override { return new TintedIcon(m_name, m_tone); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode,
               QIcon::State state) override {
        const QSize size = rect.size() * painter->device()->devicePixelRatio();
        painter->drawPixmap(rect, pixmap(size, mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State) override {
        const QString tint = tintFor(mode).name();
        const QString key = m_name + tint + QString::number(size.width());
        QPixmap result;
        if (QPixmapCache::find(key, &result))
            return result;

        QFile file(QStringLiteral(":/icons/%1.svg").arg(m_name));
        if (!file.open(QIODevice::ReadOnly))
            qWarning("There is no icon called %s", qPrintable(m_name));
        result = QPixmap(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        QSvgRenderer(file.readAll().replace("currentColor", tint.toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    [[nodiscard]] QColor tintFor(QIcon::Mode mode) const {
        if (mode == QIcon::Disabled)
            return currentColours().disabled;
        return mode == QIcon::Selected ? QColor(Qt::white) : colourOf(m_tone);
    }

    QString m_name;
    Tone m_tone;
};

} // namespace

void applyTheme(Theme theme) {
    // The system's palette is read once, because the application's own palette then hides it.
    static const bool desktopIsDark = [] {
        const bool result = isDark(QApplication::palette());
        QApplication::setStyle(new FlatStyle);
        return result;
    }();
    const bool wantsDark = theme == Theme::Dark || (theme == Theme::System && desktopIsDark);
    const QPalette palette = paletteOf(wantsDark ? dark : light);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QColor colourOf(Tone tone) {
    return currentColours().tones.at(qToUnderlying(tone));
}

QColor washOf(Tone tone) {
    return currentColours().washes.at(qToUnderlying(tone));
}

QColor borderColour() {
    return currentColours().border;
}

QIcon icon(const QString &name, Tone tone) {
    return name.isEmpty() ? QIcon() : QIcon(new TintedIcon(name, tone));
}

QIcon iconOf(Tone tone) {
    switch (tone) {
    case Tone::Good:
        return icon("circle-check", tone);
    case Tone::Warning:
        return icon("triangle-alert", tone);
    case Tone::Bad:
        return icon("circle-alert", tone);
    default:
        return icon("info", tone);
    }
}

} // namespace allot::desktop
