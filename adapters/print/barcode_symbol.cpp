#include "adapters/print/barcode_symbol.h"

#include <QPainter>
#include <QPainterPath>
#include <zint.h>

#include <algorithm>
#include <memory>
#include <stdexcept>

namespace allot::print {
namespace {

// A bar's width, in dots. Common scanners read down to a quarter of a millimetre.
constexpr int narrowestBar = 3;
constexpr int widestBar = 5;

bool isPrintableAscii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; });
}

} // namespace

BarcodeSymbol::BarcodeSymbol(std::string_view text, int width) {
    m_linear = isPrintableAscii(text) && encode(BARCODE_CODE128, text) &&
               m_modules.width() * narrowestBar <= width;
    if (!m_linear && !encode(BARCODE_QRCODE, text))
        throw std::length_error("No barcode can hold this text");
}

bool BarcodeSymbol::encode(int symbology, std::string_view text) {
    const std::unique_ptr<zint_symbol, decltype(&ZBarcode_Delete)> symbol{ZBarcode_Create(),
                                                                          &ZBarcode_Delete};
    constexpr int utf8Eci = 26;
    symbol->symbology = symbology;
    symbol->input_mode = UNICODE_MODE;
    symbol->eci = isPrintableAscii(text) ? 0 : utf8Eci;
    symbol->output_options = BARCODE_QUIET_ZONES;
    symbol->show_hrt = 0;
    symbol->scale = 0.5F; // One unit to a module.
    const auto *bytes = reinterpret_cast<const unsigned char *>(text.data());
    if (ZBarcode_Encode_and_Buffer_Vector(symbol.get(), bytes, static_cast<int>(text.size()), 0) >=
        ZINT_ERROR)
        return false;

    m_modules = QSizeF{symbol->vector->width, symbol->vector->height}.toSize();
    m_marks.clear();
    for (const auto *mark = symbol->vector->rectangles; mark != nullptr; mark = mark->next)
        m_marks.append(QRectF{mark->x, mark->y, mark->width, mark->height}.toRect());
    return true;
}

void BarcodeSymbol::draw(QPainter &painter, const QRect &box, Qt::Alignment alignment) const {
    const int limit = m_linear ? widestBar : box.height() / m_modules.height();
    const int across = std::max(1, std::min(box.width() / m_modules.width(), limit));
    const int spare = box.width() - across * m_modules.width();
    const int left = box.left() + (alignment.testFlag(Qt::AlignRight)     ? spare
                                   : alignment.testFlag(Qt::AlignHCenter) ? spare / 2
                                                                          : 0);
    // One path, since a viewer leaves hairlines between shapes that only touch.
    QPainterPath path;
    for (const QRect &mark : m_marks) {
        path.addRect(left + mark.x() * across, box.top() + (m_linear ? 0 : mark.y() * across),
                     mark.width() * across, m_linear ? box.height() : mark.height() * across);
    }
    painter.fillPath(path, Qt::black);
}

} // namespace allot::print
