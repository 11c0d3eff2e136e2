#pragma once

#include <QProxyStyle>

namespace allot::desktop {

/// Fusion, flat and roomier. A default button, or one with the property "primary", is filled with
/// the accent colour; a field with the property "invalid" is outlined in red.
class FlatStyle final : public QProxyStyle {
public:
    FlatStyle();

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override;
    void drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                     const QWidget *widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex *option,
                            QPainter *painter, const QWidget *widget) const override;
    QSize sizeFromContents(ContentsType type, const QStyleOption *option, const QSize &contents,
                           const QWidget *widget) const override;
    QRect subElementRect(SubElement element, const QStyleOption *option,
                         const QWidget *widget) const override;
    int pixelMetric(PixelMetric metric, const QStyleOption *option,
                    const QWidget *widget) const override;
    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *returned) const override;
};

/// A rounded rectangle that fills `rect`, outline included.
void drawPanel(QPainter *painter, const QRectF &rect, const QColor &fill,
               const QColor &outline = Qt::transparent, qreal outlineWidth = 1);

} // namespace allot::desktop
