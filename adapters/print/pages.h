#pragma once

#include "app/ports/documents.h"

#include <QByteArray>
#include <QFont>
#include <QPainter>
#include <QSizeF>
#include <QString>

#include <functional>
#include <string_view>

namespace allot::print {

/// Layouts measure in dots, the same for a PDF and for a printer.
[[nodiscard]] constexpr int mm(double millimetres) {
    return qRound(millimetres * PageImage::dotsPerInch / 25.4);
}

/// Sized in dots, so that it measures the same on every device.
[[nodiscard]] QFont font(double points, QFont::Weight weight = QFont::Normal);

// Users' text on one line, and dates and numbers in the default locale.
[[nodiscard]] QString text(std::string_view utf8);
template <class Tag>
[[nodiscard]] QString text(const Code<Tag> &code) {
    return text(code.text());
}
[[nodiscard]] QString text(Quantity quantity);
[[nodiscard]] QString text(const std::optional<Date> &date);

/// Draws one line, in a smaller size if that makes it fit, or else cut short.
void drawFitted(QPainter &painter, const QRect &box, const QString &line, QFont font,
                Qt::Alignment alignment = Qt::AlignLeft);

/// A document that has been laid out.
struct Pages {
    QString title;
    QSizeF millimetres;
    int count = 0;
    std::function<void(QPainter &, int page)> paint;
};

[[nodiscard]] QByteArray toPdf(const Pages &pages);
void toImages(const Pages &pages, const Documents::PageVisitor &visit);

} // namespace allot::print
