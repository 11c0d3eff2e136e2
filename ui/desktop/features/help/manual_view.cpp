#include "ui/desktop/features/help/manual_view.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace allot::desktop {

namespace {

/// As a link to a Markdown heading spells it.
QString anchorOf(const QString &heading) {
    static const QRegularExpression punctuation{QStringLiteral("[^\\w -]")};
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

} // namespace

ManualView::ManualView() {
    setOpenExternalLinks(true);
    document()->setDocumentMargin(14);
    setSource(QUrl{QStringLiteral("qrc:/manual/README.md")});
}

void ManualView::doSetSource(const QUrl &name, QTextDocument::ResourceType type) {
    QTextBrowser::doSetSource(name, type);
    dressPage();
    if (name.hasFragment())
        showHeading(name.fragment());
}

QVariant ManualView::loadResource(int type, const QUrl &name) {

    QVariant resource = QTextBrowser::loadResource(type, name);
    if (type != QTextDocument::ImageResource)
        return resource;
    const QImage picture = QImage::fromData(resource.toByteArray());
    return picture.width() > widestPicture
               ? picture.scaledToWidth(widestPicture, Qt::SmoothTransformation)
               : picture;
}

void ManualView::dressPage() {
    for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
        if (auto *table = qobject_cast<QTextTable *>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorder(1);
            format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBorderCollapse(true);
            format.setBorderBrush(palette().mid());
            format.setCellPadding(5);
            table->setFormat(format);
        }
    }
}

void ManualView::showHeading(const QString &anchor) {
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == anchor) {
            moveCursor(QTextCursor::End); // So that the heading comes to lie at the top.
            setTextCursor(QTextCursor{block});
            return;
        }
    }
}

} // namespace allot::desktop
