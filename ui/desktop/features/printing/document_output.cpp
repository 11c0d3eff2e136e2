#include "ui/desktop/features/printing/document_output.h"

#include "app/printing/paperwork.h"
#include "domain/overloaded.h"
#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/tr.h"

#include <QDir>
#include <QPainter>
#include <QPointer>
#include <QPrintDialog>
#include <QPrinter>
#include <QRegularExpression>

#include <memory>
#include <utility>

namespace allot::desktop {
namespace {

using wording::text;
using Report = std::function<void(const Message &)>;

QString titleOfSlip(const PackingSlip &slip) {
    return Tr::tr("Packing slip %1").arg(text(slip.dispatch.heading.order));
}

QString titleOf(const Document &document) {
    return std::visit(
        Overloaded{
            [](const PickList &list) {
                return list.orders.size() == 1
                           ? Tr::tr("Pick list %1").arg(text(list.orders.front().order))
                           : Tr::tr("Pick list");
            },
            [](const PackingSlip &slip) { return titleOfSlip(slip); },
            [](const PackingSlips &slips) {
                return slips.size() == 1 ? titleOfSlip(slips.front()) : Tr::tr("Packing slips");
            },
            [](const LocationLabels &) { return Tr::tr("Location labels"); },
            [](const CountSheet &sheet) {
                return Tr::tr("Stocktake %1").arg(text(sheet.stocktake.name));
            },
            [](const PurchaseOrder &purchase) {
                return Tr::tr("Purchase order %1").arg(text(purchase.order.supplier)).trimmed();
            },
            [](const BatchLabels &labels) {
                return Tr::tr("Labels %1").arg(text(labels.batches.at(0).batch.reference));
            }},
        document);
}

void saveAsPdf(Shell &shell, QWidget *parent, const Document &document, const Report &report) {
    static const QRegularExpression unfitForAName{R"([/\\:*?"<>|])"};
    const FileRequest request{Tr::tr("Save as PDF"),
                              {Tr::tr("PDF file (*.pdf)")},
                              titleOf(document).replace(unfitForAName, "-") + ".pdf"};
    shell.chooseFile(request, parent, [&shell, document, report](const QString &path) {
        shell.backend().runOffThread(
            &shell,
            [documents = shell.backend().services().documents, document, path](const Progress &) {
                documents->savePdf(document, path.toStdString());
            },
            [report, path](const Result<void> &saved) {
                report(saved ? Message{Tr::tr("Saved %1.").arg(QDir::toNativeSeparators(path)),
                                       Tone::Good}
                             : Message{wording::describe(saved.error()), Tone::Bad});
            });
    });
}

/// The system's print dialog can choose a file in place of a printer.
Message describePrinting(bool succeeded, const QString &title, const QString &file) {
    const QString path = QDir::toNativeSeparators(file);
    if (succeeded) {
        return {file.isEmpty() ? Tr::tr("Sent to the printer: %1.").arg(title)
                               : Tr::tr("Saved %1.").arg(path),
                Tone::Good};
    }
    return {file.isEmpty() ? Tr::tr("The printer did not take it: %1.").arg(title)
                           : Tr::tr("Could not write %1.").arg(path),
            Tone::Bad};
}

void print(Shell &shell, QWidget *parent, const Document &document, const Report &report) {
    const auto *labels = std::get_if<BatchLabels>(&document);
    const bool isOnRoll = labels && labels->stock == LabelStock::Roll;
    const QString preference = isOnRoll ? "warehouse/rollPrinter" : "warehouse/sheetPrinter";

    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    if (const QString last = shell.preferences().value(preference).toString(); !last.isEmpty())
        printer->setPrinterName(last);
    printer->setDocName(titleOf(document));
    if (labels) {
        printer->setPageSize(isOnRoll ? QPageSize{QSizeF{100, 50}, QPageSize::Millimeter}
                                      : QPageSize{QPageSize::A4});
    }

    auto *dialog = new QPrintDialog(printer.get(), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setOption(QAbstractPrintDialog::PrintPageRange, false);
    // The lambda keeps the QPrinter alive for as long as the dialog points to it.
    QObject::connect(dialog, &QDialog::accepted, &shell, [=, &shell] {
        shell.preferences().setValue(preference, printer->printerName());
        shell.backend().runOffThread(
            &shell,
            [documents = shell.backend().services().documents, document,
             printer](const Progress &) { return printPages(*documents, document, *printer); },
            [report, title = titleOf(document),
             file = printer->outputFileName()](const Result<bool> &printed) {
                report(describePrinting(printed.value_or(false), title, file));
            });
    });
    dialog->open();
}

} // namespace

void printOrSave(Shell &shell, QWidget *parent, const Document &document, Output output,
                 const Report &report) {
    const Report tell = [&shell, report, alive = QPointer{parent}](const Message &message) {
        report &&alive ? report(message) : shell.showResult(message);
    };
    (output == Output::Pdf ? saveAsPdf : print)(shell, parent, document, tell);
}

void printOrSaveSlip(Shell &shell, const OrderId &order, Output output) {
    readThen(
        shell, &shell,
        [order, clock = shell.backend().services().clock](Queries &queries, Date) {
            return readPackingSlip(queries, order, *clock);
        },
        [&shell, order, output](const std::optional<PackingSlip> &slip) {
            if (slip)
                return printOrSave(shell, topmostWindow(shell), *slip, output);
            shell.showResult(
                {Tr::tr("Nothing of order %1 has been dispatched yet.").arg(text(order)),
                 Tone::Bad});
        });
}

void printOrSaveSlips(Shell &shell, const std::vector<DispatchNumber> &dispatches, Output output) {
    readThen(
        shell, &shell,
        [dispatches, clock = shell.backend().services().clock](Queries &queries, Date) {
            return readPackingSlips(queries, dispatches, *clock);
        },
        [&shell, first = dispatches.at(0), output](const PackingSlips &slips) {
            if (!slips.empty())
                return printOrSave(shell, topmostWindow(shell), slips, output);
            shell.showResult(
                {Tr::tr("Dispatch %1 has been undone, so it has no slip.").arg(text(first)),
                 Tone::Bad});
        });
}

bool printPages(const Documents &documents, const Document &document, QPrinter &printer) {
    printer.setFullPage(true);
    QPainter painter;
    if (!painter.begin(&printer))
        return false;
    // JPEG compression would blur the barcodes.
    painter.setRenderHint(QPainter::LosslessImageRendering);
    bool isFirst = true;
    bool isPrinting = true;
    documents.renderPages(document, [&](const PageImage &page) {
        isPrinting = std::exchange(isFirst, false) || printer.newPage();
        const QImage image{page.dots.data(), page.width, page.height, page.bytesPerRow,
                           QImage::Format_Grayscale8};
        const QSizeF paper = printer.paperRect(QPrinter::DevicePixel).size();
        QSizeF size = QSizeF{image.size()} * printer.resolution() / PageImage::dotsPerInch;
        // Paper sizes are rounded to points. A page within 1% is not scaled, to keep barcodes
        // sharp.
        if (size.width() > paper.width() * 1.01 || size.height() > paper.height() * 1.01)
            size.scale(paper, Qt::KeepAspectRatio);
        painter.drawImage(QRectF{QPointF{}, size}, image);
        return isPrinting;
    });
    return painter.end() && isPrinting && printer.printerState() != QPrinter::Error;
}

} // namespace allot::desktop
