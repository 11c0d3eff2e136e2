#include "ui/wording/importing/quoting.h"

#include "ui/wording/wording.h"

namespace allot::wording {

QString rowText(RowNumber row) {
    return QString::number(static_cast<int>(row));
}

QString inQuotes(std::string_view value) {
    constexpr qsizetype longest = 120;
    constexpr char16_t controlPictures = 0x2400;
    QString shown = text(value);
    if (shown.size() > longest)
        shown = shown.left(longest) + u'…';
    for (QChar &character : shown) {
        if (character < u' ')
            character = QChar{controlPictures + character.unicode()};
        else if (character.category() == QChar::Other_Control)
            character = QChar::ReplacementCharacter;
    }
    return Words::tr("“%1”").arg(shown);
}

} // namespace allot::wording
