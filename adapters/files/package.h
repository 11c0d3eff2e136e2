#pragma once

#include "app/ports/progress.h"

#include <QIODevice>
#include <QString>
#include <QXmlStreamReader>

#include <memory>

struct zip;
struct zip_file;

namespace allot::files {

/// The zip archive that holds a workbook's parts. Everything here throws FileError.
class Package {
public:
    explicit Package(std::unique_ptr<QIODevice> device);

    [[nodiscard]] bool has(const QString &part) const;

private:
    friend class Part;

    std::unique_ptr<QIODevice> m_device;
    std::shared_ptr<zip> m_archive;
};

/// One part, unpacked as it is read.
class Part final : public QIODevice {
public:
    Part(const Package &package, const QString &name, std::int64_t mostBytes);

    [[nodiscard]] bool isSequential() const override { return true; }
    [[nodiscard]] std::int64_t bytesRead() const { return m_bytesRead; }
    /// Ends the data early, if more than this is read before the next call.
    void allow(std::int64_t bytes) { m_allowedUpTo = m_bytesRead + bytes; }
    [[nodiscard]] bool isOverdrawn() const { return m_bytesRead > m_allowedUpTo; }
    /// Now and then, tells how much has been read.
    void report(const Progress &progress);
    void throwIfDamaged() const;

protected:
    qint64 readData(char *data, qint64 most) override;
    qint64 writeData(const char *, qint64) override { return -1; }

private:
    std::shared_ptr<zip_file> m_file;
    std::int64_t m_size = 0;
    std::int64_t m_bytesRead = 0;
    std::int64_t m_allowedUpTo = 0;
    std::int64_t m_reported = 0;
    bool m_damaged = false; ///< Or it could not be read for lack of memory.
};

/// Walks the elements of a part, in bounded memory whatever the part holds.
class XmlPart {
public:
    XmlPart(const Package &package, const QString &name, std::int64_t mostBytes,
            Progress progress = {});

    /// Moves to the next element at any depth. False at the end of the part.
    bool nextElement();
    /// Moves to the next element within the one at `parentDepth`. False once that one ends.
    bool nextWithin(int parentDepth);
    [[nodiscard]] int depth() const { return m_depth; }
    [[nodiscard]] bool is(QStringView name) const { return m_xml.name() == name; }
    /// By its name without any prefix; empty if there is none.
    [[nodiscard]] QString attribute(QStringView name) const;

    /// Reads the current element to its end. Stops collecting soon after `mostCharacters`.
    [[nodiscard]] QString text(qsizetype mostCharacters);
    /// The same for OpenDocument, which has elements for runs of spaces, tabs and line breaks.
    [[nodiscard]] QString textWithSpaces(qsizetype mostCharacters);
    void skip();

private:
    QXmlStreamReader::TokenType advance();

    Part m_part;
    QXmlStreamReader m_xml;
    Progress m_progress;
    int m_depth = 0;
};

} // namespace allot::files
