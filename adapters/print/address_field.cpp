#include "adapters/print/address_field.h"

#include <QPainter>

#include <algorithm>

namespace allot::print {

namespace {

/// One below the other. If there are too many for the box, all are set smaller.
void drawLines(QPainter &painter, const QRect &box, const QStringList &lines, double points) {
    if (lines.isEmpty())
        return;
    const int roomy = font(points).pixelSize() * 4 / 3;
    const int height = std::max(1, std::min(roomy, box.height() / static_cast<int>(lines.size())));
    QRect line{box.left(), box.top(), box.width(), height};
    for (const QString &text : lines) {
        drawFitted(painter, line, text, font(points * height / roomy));
        line.translate(0, height);
    }
}

} // namespace

void drawAddresses(QPainter &painter, const Report::Addresses &addresses, int rightEdge) {
    // The part of the page that all those windows show, however the sheet slides in its envelope.
    const QRect window{mm(25), mm(56), mm(76), mm(30)};
    if (!addresses.recipient.isEmpty()) {
        drawFitted(painter, {window.left(), window.top() - mm(5), window.width(), mm(4)},
                   addresses.sender.join(u" · "), font(7));
    }
    drawLines(painter, window, addresses.recipient, 10.5);

    const int left = mm(125);
    drawLines(painter, {left, mm(51), rightEdge - left, mm(28)}, addresses.sender, 9);
    drawLines(painter, {left, mm(82), rightEdge - left, mm(10)}, addresses.contact, 9);
}

} // namespace allot::print
