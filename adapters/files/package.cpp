#include "adapters/files/package.h"

#include "app/ports/table_reader.h"

#include <QBuffer>
#include <QFileDevice>
#include <QScopeGuard>
#include <zip.h>

#include <algorithm>
#include <cerrno>
#include <new>
#include <utility>

namespace allot::files {
namespace {

/// Far more than any tag or cell of a real workbook, and little enough to hold in memory.
constexpr std::int64_t mostTokenBytes = 2 * table_limits::megabyte;
constexpr int mostDepth = 64;

[[noreturn]] void throwDamaged() {
    throw FileError{FileError::Cause::DamagedWorkbook};
}

/// A lack of memory must not be blamed on the file.
[[noreturn]] void throwZipError(const zip_error_t *error) {
    constexpr int zlibOutOfMemory = -4; // Z_MEM_ERROR
    const int code = zip_error_code_zip(error);
    const int detail = zip_error_code_system(error);
    if (code == ZIP_ER_MEMORY || detail == (code == ZIP_ER_ZLIB ? zlibOutOfMemory : ENOMEM))
        throw std::bad_alloc{};
    throwDamaged();
}

zip_source_t *sourceFor(const QIODevice &device, zip_error_t *error) {
    if (const auto *file = qobject_cast<const QFileDevice *>(&device))
        return zip_source_file_create(qUtf8Printable(file->fileName()), 0, -1, error);
    const QByteArray &bytes = qobject_cast<const QBuffer *>(&device)->data();
    return zip_source_buffer_create(bytes.constData(), bytes.size(), 0, error);
}

zip_int64_t indexOf(zip_t *archive, const QString &part) {
    const zip_int64_t index = zip_name_locate(archive, qUtf8Printable(part), ZIP_FL_NOCASE);
    if (index >= 0)
        return index;
    // Some Windows programs name the parts as they would name files.
    return zip_name_locate(archive, qUtf8Printable(QString{part}.replace(u'/', u'\\')),
                           ZIP_FL_NOCASE);
}

} // namespace

Package::Package(std::unique_ptr<QIODevice> device) : m_device(std::move(device)) {
    zip_error_t error;
    zip_error_init(&error);
    const auto release = qScopeGuard([&] { zip_error_fini(&error); });
    zip_source_t *source = sourceFor(*m_device, &error);
    zip_t *archive = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    if (!archive) {
        zip_source_free(source);
        throwZipError(&error);
    }
    m_archive.reset(archive, &zip_discard);
}

bool Package::has(const QString &part) const {
    return indexOf(m_archive.get(), part) >= 0;
}

Part::Part(const Package &package, const QString &name, std::int64_t mostBytes) {
    zip_t *const archive = package.m_archive.get();
    const zip_int64_t index = indexOf(archive, name);
    zip_stat_t facts{};
    if (index < 0 || zip_stat_index(archive, index, 0, &facts) != 0)
        throwDamaged();
    if (std::cmp_greater(facts.size, mostBytes))
        throw FileError{FileError::Cause::UnpacksTooLarge};
    zip_file_t *const file = zip_fopen_index(archive, index, 0);
    if (!file)
        throwZipError(zip_get_error(archive));
    m_file.reset(file, &zip_fclose);
    m_size = static_cast<std::int64_t>(facts.size);
    m_allowedUpTo = m_size;
    QIODevice::open(ReadOnly | Unbuffered);
}

void Part::report(const Progress &progress) {
    if (m_bytesRead - m_reported < table_limits::megabyte / 4)
        return;
    m_reported = m_bytesRead;
    reportReading(progress, m_bytesRead, m_size);
}

void Part::throwIfDamaged() const {
    if (m_damaged)
        throwZipError(zip_file_get_error(m_file.get()));
}

qint64 Part::readData(char *data, qint64 most) {
    if (m_damaged || isOverdrawn())
        return -1;
    const zip_int64_t bytes = zip_fread(m_file.get(), data, most);
    m_bytesRead += std::max<zip_int64_t>(bytes, 0);
    // The size that an archive declares may be a lie.
    m_damaged = bytes < 0 || m_bytesRead > m_size;
    return m_damaged ? -1 : bytes;
}

XmlPart::XmlPart(const Package &package, const QString &name, std::int64_t mostBytes,
                 Progress progress)
    : m_part(package, name, mostBytes), m_xml(&m_part), m_progress(std::move(progress)) {}

QXmlStreamReader::TokenType XmlPart::advance() {
    m_part.allow(mostTokenBytes);
    const QXmlStreamReader::TokenType token = m_xml.readNext();
    m_part.throwIfDamaged();
    if (m_part.isOverdrawn())
        throw FileError{FileError::Cause::CellTooLong};
    if (token == QXmlStreamReader::StartElement)
        ++m_depth;
    else if (token == QXmlStreamReader::EndElement)
        --m_depth;
    // No workbook declares entities, which could expand without end.
    if (token == QXmlStreamReader::Invalid || token == QXmlStreamReader::DTD || m_depth > mostDepth)
        throwDamaged();
    m_part.report(m_progress);
    return token;
}

bool XmlPart::nextElement() {
    while (!m_xml.isEndDocument()) {
        if (advance() == QXmlStreamReader::StartElement)
            return true;
    }
    return false;
}

bool XmlPart::nextWithin(int parentDepth) {
    while (m_depth >= parentDepth) {
        if (advance() == QXmlStreamReader::StartElement)
            return true;
    }
    return false;
}

QString XmlPart::attribute(QStringView name) const {
    const QXmlStreamAttributes attributes = m_xml.attributes();
    for (const QXmlStreamAttribute &attribute : attributes) {
        if (attribute.name() == name)
            return attribute.value().toString();
    }
    return {};
}

QString XmlPart::text(qsizetype mostCharacters) {
    QString text;
    for (const int own = m_depth; m_depth >= own;) {
        if (advance() == QXmlStreamReader::Characters && text.size() <= mostCharacters)
            text += m_xml.text();
    }
    return text;
}

QString XmlPart::textWithSpaces(qsizetype mostCharacters) {
    QString text;
    for (const int own = m_depth; m_depth >= own;) {
        const QXmlStreamReader::TokenType token = advance();
        if (text.size() > mostCharacters)
            continue;
        if (token == QXmlStreamReader::Characters)
            text += m_xml.text();
        else if (token == QXmlStreamReader::StartElement && is(u"s"))
            text +=
                QString{std::clamp<qsizetype>(attribute(u"c").toInt(), 1, mostCharacters), u' '};
        else if (token == QXmlStreamReader::StartElement && (is(u"tab") || is(u"line-break")))
            text += is(u"tab") ? u'\t' : u'\n';
    }
    return text;
}

void XmlPart::skip() {
    for (const int own = m_depth; m_depth >= own;)
        advance();
}

} // namespace allot::files
