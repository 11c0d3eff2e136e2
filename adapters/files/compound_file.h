#pragma once

#include "app/ports/table_reader.h"

#include <QByteArray>
#include <QByteArrayView>
#include <QString>
#include <QtEndian>

#include <optional>

class QIODevice;

namespace allot::files {

/// The little-endian number at this place. Throws FileError if the bytes end before it does.
template <class Number>
[[nodiscard]] Number numberAt(QByteArrayView bytes, qsizetype at) {
    if (at < 0 || at + static_cast<qsizetype>(sizeof(Number)) > bytes.size())
        throw FileError{FileError::Cause::DamagedWorkbook};
    return qFromLittleEndian<Number>(bytes.data() + at);
}

/// A stream of the container that old Office files have, or nothing if none has that name. Throws
/// FileError.
[[nodiscard]] std::optional<QByteArray> compoundStream(QIODevice &file, const QString &name);

} // namespace allot::files
