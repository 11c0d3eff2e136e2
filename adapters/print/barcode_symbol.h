#pragma once

#include <QList>
#include <QRect>
#include <QSize>

#include <string_view>

class QPainter;

namespace allot::print {

/// A text as Code 128 or, if it has other characters or would be too wide for that, as a QR code.
class BarcodeSymbol {
public:
    /// `width` is the most that Code 128 may take, in dots, with its quiet zones.
    BarcodeSymbol(std::string_view text, int width);

    [[nodiscard]] bool isLinear() const { return m_linear; }

    /// As large as fits, in whole dots to a module, so that its bars print evenly.
    void draw(QPainter &painter, const QRect &box, Qt::Alignment alignment) const;

private:
    bool encode(int symbology, std::string_view text);

    bool m_linear = true;
    QSize m_modules;
    QList<QRect> m_marks; ///< In modules.
};

} // namespace allot::print
