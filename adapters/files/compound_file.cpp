#include "adapters/files/compound_file.h"

#include <QIODevice>

#include <functional>

namespace allot::files {
namespace {

constexpr quint32 lastSectorNumber = 0xFFFF'FFF9;

/// Joins the sectors that a table links, from `first` on. No sector may come twice.
QByteArray chainOf(quint32 first, const QByteArray &links,
                   const std::function<QByteArray(quint32)> &sector) {
    QByteArray bytes;
    std::vector<bool> isUsed(links.size() / 4);
    for (quint32 at = first; at <= lastSectorNumber;
         at = numberAt<quint32>(links, qsizetype{at} * 4)) {
        if (at >= isUsed.size() || isUsed[at])
            throw FileError{FileError::Cause::DamagedWorkbook};
        isUsed[at] = true;
        bytes += sector(at);
    }
    return bytes;
}

class CompoundFile {
public:
    explicit CompoundFile(QIODevice &file) : m_file(file) {
        m_file.seek(0);
        m_header = m_file.read(512);
        const auto shift = numberAt<quint16>(m_header, 30);
        if (shift != 9 && shift != 12)
            throw FileError{FileError::Cause::DamagedWorkbook};
        m_sectorBytes = qsizetype{1} << shift;
        readLinks();
    }

    [[nodiscard]] std::optional<QByteArray> stream(const QString &name) const {
        constexpr qsizetype entryBytes = 128;
        const QByteArray directory = chain(numberAt<quint32>(m_header, 48));
        for (qsizetype at = 0; at + entryBytes <= directory.size(); at += entryBytes) {
            QString found;
            for (qsizetype unit = at; unit < at + 64 && directory[unit] != '\0'; unit += 2)
                found += QChar{numberAt<quint16>(directory, unit)};
            if (found.compare(name, Qt::CaseInsensitive) != 0)
                continue;
            const auto first = numberAt<quint32>(directory, at + 116);
            const auto size = numberAt<quint32>(directory, at + 120);
            QByteArray bytes = size < numberAt<quint32>(m_header, 56)
                                   ? smallChain(first, numberAt<quint32>(directory, 116))
                                   : chain(first);
            if (bytes.size() < size)
                throw FileError{FileError::Cause::DamagedWorkbook};
            bytes.truncate(size);
            return bytes;
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] QByteArray sector(quint32 number) const {
        const qint64 start = (qint64{number} + 1) * m_sectorBytes;
        if (start >= m_file.size() || !m_file.seek(start))
            throw FileError{FileError::Cause::DamagedWorkbook};
        return m_file.read(m_sectorBytes);
    }

    [[nodiscard]] QByteArray chain(quint32 first) const {
        return chainOf(first, m_links, [this](quint32 number) { return sector(number); });
    }

    /// Small streams are packed into one that belongs to the root.
    [[nodiscard]] QByteArray smallChain(quint32 first, quint32 firstOfRoot) const {
        const QByteArray packed = chain(firstOfRoot);
        return chainOf(first, chain(numberAt<quint32>(m_header, 60)),
                       [&](quint32 number) { return packed.mid(qsizetype{number} * 64, 64); });
    }

    /// The header lists the first sectors of the table of links, and a chain lists the others.
    void readLinks() {
        QByteArray list = m_header.mid(76);
        qsizetype sectorsLeft = m_file.size() / m_sectorBytes;
        for (auto next = numberAt<quint32>(m_header, 68); next <= lastSectorNumber;) {
            const QByteArray more = sector(next);
            next = numberAt<quint32>(more, m_sectorBytes - 4);
            list += more.chopped(4);
            if (--sectorsLeft < 0)
                throw FileError{FileError::Cause::DamagedWorkbook};
        }
        for (qsizetype at = 0; at < list.size(); at += 4) {
            if (const auto number = numberAt<quint32>(list, at); number <= lastSectorNumber)
                m_links += sector(number);
            if (m_links.size() > m_file.size())
                throw FileError{FileError::Cause::DamagedWorkbook};
        }
    }

    QIODevice &m_file;
    QByteArray m_header;
    qsizetype m_sectorBytes = 0;
    QByteArray m_links;
};

} // namespace

std::optional<QByteArray> compoundStream(QIODevice &file, const QString &name) {
    return CompoundFile{file}.stream(name);
}

} // namespace allot::files
