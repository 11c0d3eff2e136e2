#include "adapters/print/barcode_symbol.h"
#include "adapters/print/layouts.h"
#include "app/scanning/scan.h"

#include <QCoreApplication>
#include <QStringList>

namespace allot::print {
namespace {

/// Where the labels are on their backing, in millimetres.
struct Backing {
    QSizeF paper;
    QPointF corner;
    QSizeF label;
    double gap = 0; ///< Between columns.
    int columns = 1;
    int rows = 1;

    [[nodiscard]] constexpr int places() const { return columns * rows; }

    [[nodiscard]] QRect boxOf(int place) const {
        const int row = place / columns;
        return {mm(corner.x() + (place % columns) * (label.width() + gap)),
                mm(corner.y() + row * label.height()), mm(label.width()), mm(label.height())};
    }
};

constexpr Backing sheet{{210, 297}, {4.65, 15.15}, {99.1, 38.1}, 2.5, 2, 7};
constexpr Backing roll{{100, 50}, {0, 0}, {100, 50}};
static_assert(sheet.places() == labelsPerSheet);

class Label {
    Q_DECLARE_TR_FUNCTIONS(Label)

public:
    static QString titleFor(const BatchRow & /*row*/) { return tr("Batch labels"); }
    static QString titleFor(const std::string & /*location*/) { return tr("Location labels"); }

    /// Code 128 runs along the bottom, and a QR code stands at the right.
    template <class Subject>
    static void draw(QPainter &painter, const QRect &label, const Subject &subject) {
        const QRect inside = label.adjusted(mm(3), mm(3), -mm(3), -mm(3));
        const BarcodeSymbol symbol{codeOf(subject), inside.width()};
        QRect words = inside;
        QRect code = inside;
        if (symbol.isLinear()) {
            code.setTop(inside.top() + inside.height() * 2 / 3);
            words.setBottom(code.top() - mm(1));
        } else {
            code.setTop(inside.center().y() - mm(16));
            code.setHeight(mm(32));
            code.setLeft(inside.right() - code.height());
            words.setRight(code.left());
        }
        symbol.draw(painter, code, Qt::AlignHCenter);
        drawWords(painter, words, subject);
    }

private:
    static std::string codeOf(const BatchRow &row) { return labelCodeOf(row.key()); }
    static std::string codeOf(const std::string &location) { return location; }

    static void drawWords(QPainter &painter, const QRect &box, const std::string &location) {
        drawFitted(painter, box, text(location), font(40, QFont::Bold));
    }

    static void drawWords(QPainter &painter, const QRect &box, const BatchRow &row) {
        const Batch &batch = row.batch;
        QStringList details;
        if (!batch.lot.empty())
            details << tr("Lot %1").arg(text(batch.lot));
        if (batch.expiry)
            details << tr("Expires %1").arg(text(batch.expiry));
        QStringList place{tr("Batch %1").arg(text(batch.reference))};
        if (!batch.location.empty() && batch.spread.empty())
            place << text(batch.location);

        int top = box.top();
        const auto write = [&](int percent, const QString &line, const QFont &font) {
            const int height = box.height() * percent / 100;
            drawFitted(painter, {box.left(), top, box.width(), height}, line, font);
            top += height;
        };
        write(34, text(row.sku), font(16, QFont::Bold));
        write(22, text(row.productName), font(9.5));
        write(24, place.join(u"  ·  "), font(10.5, QFont::Bold));
        write(20, details.join(u"  ·  "), font(9));
    }
};

template <class Labels, class Subject>
Pages layOutLabels(const Labels &labels, const std::vector<Subject> &subjects) {
    const Backing backing = labels.stock == LabelStock::Sheet ? sheet : roll;
    const int used = labels.used % backing.places();
    const int copies = labels.copies;
    const int total = static_cast<int>(subjects.size()) * copies;
    const int pages = (used + total + backing.places() - 1) / backing.places();
    const QString title = subjects.empty() ? QString{} : Label::titleFor(subjects.front());
    return {title, backing.paper, pages, [=](QPainter &painter, int page) {
                for (int place = 0; place < backing.places(); ++place) {
                    const int label = page * backing.places() + place - used;
                    if (label >= 0 && label < total)
                        Label::draw(painter, backing.boxOf(place),
                                    subjects[static_cast<std::size_t>(label / copies)]);
                }
            }};
}

} // namespace

Pages layOut(const BatchLabels &labels) {
    return layOutLabels(labels, labels.batches);
}
Pages layOut(const LocationLabels &labels) {
    return layOutLabels(labels, labels.locations);
}

} // namespace allot::print
