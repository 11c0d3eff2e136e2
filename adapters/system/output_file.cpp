#include "adapters/system/output_file.h"

#include "adapters/system/database_file.h"

namespace allot {

OutputFile::OutputFile(const std::string &path) : m_file(QString::fromStdString(path)) {
    refuseDatabase();
    if (!m_file.open(QIODevice::WriteOnly))
        fail(StorageError::Kind::Unwritable);
}

void OutputFile::write(std::string_view bytes) {
    if (m_file.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes))
        fail(StorageError::Kind::DiskFull);
}

void OutputFile::flush() {
    if (!m_file.flush())
        fail(StorageError::Kind::DiskFull);
}

void OutputFile::commit() {
    flush();          // QSaveFile::commit() would overlook a failure to write the last buffer.
    refuseDatabase(); // One may have been created meanwhile.
    if (!m_file.commit())
        fail(StorageError::Kind::Unwritable);
}

void OutputFile::fail(StorageError::Kind kind, const std::string &detail) const {
    throw StorageError{kind, detail.empty() ? m_file.errorString().toStdString() : detail,
                       m_file.fileName().toStdString()};
}

void OutputFile::refuseDatabase() const {
    if (database_file::isPartOfDatabase(m_file.fileName()))
        fail(StorageError::Kind::IsADatabase, "It belongs to a database");
}

} // namespace allot
