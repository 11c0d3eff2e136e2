#pragma once

#include "adapters/files/encoding.h"

#include <QByteArrayView>

#include <optional>
#include <string>
#include <vector>

namespace allot::files {

/// Reads the texts of one record of an old Excel file, and of the records that continue it. Its
/// functions throw FileError.
class OldExcelTexts {
public:
    /// Before Excel 97, texts are in the workbook's code page; since then it is null.
    OldExcelTexts(std::vector<QByteArrayView> pieces, qsizetype start, Decoder *codePage);

    [[nodiscard]] bool isAtEnd();

    /// The next text, which begins with its length in one byte or two.
    [[nodiscard]] std::string next(int lengthBytes);

private:
    quint32 number(int bytes);

    std::vector<QByteArrayView> m_pieces;
    std::size_t m_piece = 0;
    qsizetype m_at;
    Decoder *m_codePage;
};

} // namespace allot::files
