#include "adapters/print/pages.h"

#include <QBuffer>
#include <QDateTime>
#include <QFontMetrics>
#include <QGlyphRun>
#include <QImage>
#include <QLocale>
#include <QPdfWriter>
#include <QRawFont>
#include <QRegularExpression>
#include <QTextLayout>

#include <stdexcept>

namespace allot::print {
namespace {

/// With the month's name, so that nobody abroad reads it the wrong way round.
QString unmistakable(QDate date) {
    const QLocale locale;
    const bool yearFirst = locale.dateFormat(QLocale::ShortFormat).startsWith(u'y');
    return yearFirst ? date.toString(Qt::ISODate) : locale.toString(date, u"d MMM yyyy");
}

void paintPage(QPainter &painter, const Pages &pages, int page) {
    painter.save();
    painter.setPen(Qt::black);
    pages.paint(painter, page);
    painter.restore();
}

/// The ideograph that the font draws with the same glyph as this radical, if there is one.
std::optional<char16_t> ideographLike(char16_t radical) {
    QTextLayout layout{QString{QChar{radical}}, font(10)};
    layout.beginLayout();
    layout.createLine();
    layout.endLayout();
    QString ideographs;
    for (char16_t ideograph = 0x4E00; ideograph <= 0x9FFF; ++ideograph)
        ideographs += QChar{ideograph};
    for (const QGlyphRun &run : layout.glyphRuns()) {
        const auto glyphs = run.rawFont().glyphIndexesForString(ideographs);
        const quint32 glyph = run.glyphIndexes().value(0);
        if (glyph != 0 && glyphs.contains(glyph))
            return ideographs[glyphs.indexOf(glyph)].unicode();
    }
    return std::nullopt;
}

/// Qt names each glyph after the lowest code point that has it, which for many ideographs is a
/// radical: 山田 would print well, but could not be searched for or copied. The corrections are of
/// the same length, so no offset in the file moves.
QByteArray withSearchableIdeographs(QByteArray pdf) {
    static const QRegularExpression table{QStringLiteral("beginbfrange[^e]*endbfrange")};
    static const QRegularExpression radical{QStringLiteral("<(2E[89A-F].|2F[0-9A-D].)>")};
    for (const auto &codes : table.globalMatch(QString::fromLatin1(pdf))) {
        for (const auto &code : radical.globalMatch(codes.captured())) {
            if (const auto ideograph = ideographLike(code.captured(1).toUShort(nullptr, 16))) {
                pdf.replace(codes.capturedStart() + code.capturedStart(1), code.capturedLength(1),
                            QByteArray::number(*ideograph, 16));
            }
        }
    }
    return pdf;
}

} // namespace

QFont font(double points, QFont::Weight weight) {
    QFont font{{QStringLiteral("Noto Sans")}, -1, weight};
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(qRound(points * PageImage::dotsPerInch / 72));
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QString text(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), std::ssize(utf8)).simplified();
}

QString text(Quantity quantity) {
    return QLocale{}.toString(static_cast<qlonglong>(quantity.units()));
}

QString text(const std::optional<Date> &date) {
    if (!date)
        return {};
    return unmistakable(QDate::fromString(QString::fromStdString(toIso(*date)), Qt::ISODate));
}

void drawFitted(QPainter &painter, const QRect &box, const QString &line, QFont font,
                Qt::Alignment alignment) {
    const int smallest = font.pixelSize() * 2 / 3;
    while (font.pixelSize() > smallest && QFontMetrics{font}.horizontalAdvance(line) >= box.width())
        font.setPixelSize(font.pixelSize() - 1);
    painter.setFont(font);
    painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip,
                     QFontMetrics{font}.elidedText(line, Qt::ElideRight, box.width()));
}

QByteArray toPdf(const Pages &pages) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer{&buffer};
    writer.setTitle(pages.title);
    writer.setCreator(QStringLiteral("Allot"));
    writer.setResolution(PageImage::dotsPerInch);
    writer.setPageSize(QPageSize{pages.millimetres, QPageSize::Millimeter});
    writer.setPageMargins({});

    QPainter painter;
    if (!painter.begin(&writer))
        throw std::runtime_error("Qt could not start a PDF");
    for (int page = 0; page < pages.count; ++page) {
        if (page > 0)
            writer.newPage();
        paintPage(painter, pages, page);
    }
    painter.end();
    return withSearchableIdeographs(buffer.data());
}

void toImages(const Pages &pages, const Documents::PageVisitor &visit) {
    QImage image{mm(pages.millimetres.width()), mm(pages.millimetres.height()),
                 QImage::Format_Grayscale8};
    for (int page = 0; page < pages.count; ++page) {
        image.fill(Qt::white);
        QPainter painter{&image};
        paintPage(painter, pages, page);
        painter.end();
        const std::span dots{image.constBits(), static_cast<std::size_t>(image.sizeInBytes())};
        if (!visit({image.width(), image.height(), static_cast<int>(image.bytesPerLine()), dots}))
            return;
    }
}

} // namespace allot::print
