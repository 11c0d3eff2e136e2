#include "adapters/files/cell_text.h"

#include "app/ports/table_files.h"

#include <QString>

#include <algorithm>

namespace allot::files {
namespace {

constexpr qsizetype escapeUnits = 7; // As in _x000D_.

/// XML has none of these. libxlsxwriter itself escapes the other control characters.
bool needsEscape(QChar character) {
    return character.isNull() || character.unicode() >= 0xFFFE;
}

/// Whether a spreadsheet could take the start of this text for an escape.
bool looksEscaped(QStringView text) {
    if (text.size() < escapeUnits || !text.startsWith(u"_x"))
        return false;
    const QChar last = text[escapeUnits - 1];
    return last == u'_' || last < u' ' || needsEscape(last);
}

bool isPlain(std::string_view text) {
    return text.size() <= workbookCellCharacters && std::ranges::all_of(text, [](char c) {
               return c >= ' ' && c <= '~' && c != '_' && c != '<';
           });
}

} // namespace

CellText cellTextOf(std::string_view text) {
    if (isPlain(text))
        return {std::string{text}};

    // The leading space keeps Qt from dropping a byte order mark at the start.
    const QString whole = QString::fromStdString(' ' + std::string{text}).mid(1);
    // libxlsxwriter counts an escape as seven characters, so it is counted so here.
    constexpr auto mostUnits = static_cast<qsizetype>(workbookCellCharacters);
    QString spelled;
    qsizetype cutAt = 0; // The last end of a character that leaves room for an ellipsis.
    for (qsizetype at = 0; at < whole.size() && spelled.size() <= mostUnits; ++at) {
        const QStringView rest = QStringView{whole}.mid(at);
        // In constant-memory mode the library copies text like <r>...</r> into the XML as it is.
        if (needsEscape(rest.front()) || looksEscaped(rest) || (at == 0 && rest.startsWith(u"<r>")))
            spelled += QString::asprintf("_x%04X_", static_cast<unsigned>(rest.front().unicode()));
        else
            spelled += rest.front();
        if (spelled.size() < mostUnits && !rest.front().isHighSurrogate())
            cutAt = spelled.size();
    }
    if (spelled.size() <= mostUnits)
        return {spelled.toStdString()};
    return {spelled.left(cutAt).toStdString() + "…", true};
}

} // namespace allot::files
