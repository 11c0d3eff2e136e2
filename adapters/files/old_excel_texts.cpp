#include "adapters/files/old_excel_texts.h"

#include "app/ports/table_reader.h"

#include <QString>

namespace allot::files {

OldExcelTexts::OldExcelTexts(std::vector<QByteArrayView> pieces, qsizetype start, Decoder *codePage)
    : m_pieces(std::move(pieces)), m_at(start), m_codePage(codePage) {}

bool OldExcelTexts::isAtEnd() {
    for (; m_piece < m_pieces.size() && m_at >= m_pieces[m_piece].size(); ++m_piece)
        m_at = 0;
    return m_piece == m_pieces.size();
}

quint32 OldExcelTexts::number(int bytes) {
    quint32 value = 0;
    for (int byte = 0; byte < bytes; ++byte) {
        if (isAtEnd())
            throw FileError{FileError::Cause::DamagedWorkbook};
        value |= quint32{static_cast<quint8>(m_pieces[m_piece][m_at++])} << (8 * byte);
    }
    return value;
}

std::string OldExcelTexts::next(int lengthBytes) {
    const quint32 length = number(lengthBytes);
    if (m_codePage) {
        std::string bytes;
        while (bytes.size() < length)
            bytes += static_cast<char>(number(1));
        return std::string{m_codePage->decode(bytes, true)};
    }
    if (length == 0 && isAtEnd())
        return {};
    quint32 flags = number(1);
    std::uint64_t formatting = (flags & 8U) != 0 ? 4 * number(2) : 0;
    formatting += (flags & 4U) != 0 ? number(4) : 0;
    QString text;
    while (text.size() < length) {
        // Each further record says anew whether its characters have one byte or two.
        if (m_at == m_pieces[m_piece].size())
            flags = number(1);
        text += QChar{static_cast<char16_t>(number((flags & 1U) != 0 ? 2 : 1))};
    }
    for (; formatting > 0; --formatting)
        number(1);
    return text.toStdString();
}

} // namespace allot::files
