#include "ui/desktop/framework/forms/text_area.h"

#include "domain/text.h"
#include "ui/desktop/framework/forms/fields.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

TextArea::TextArea(const QString &name, int rows, const std::string &text)
    : QPlainTextEdit(wording::text(text)), m_rows(rows), m_first(value()) {
    setObjectName(name);
    setTabChangesFocus(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

std::string TextArea::value() const {
    return trimmedLines(toPlainText().remove(QChar::Null).toStdString());
}

std::optional<std::string> TextArea::change() const {
    return value() == m_first ? std::nullopt : std::optional(value());
}

QSize TextArea::sizeHint() const {
    const int margins = 2 * (qRound(document()->documentMargin()) + frameWidth() + 1);
    return {editorCharacters * fontMetrics().horizontalAdvance(u'0'),
            m_rows * (fontMetrics().lineSpacing() + 1) + margins};
}

} // namespace allot::desktop
