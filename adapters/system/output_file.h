#pragma once

#include "app/storage_error.h"

#include <QSaveFile>

#include <string>
#include <string_view>

namespace allot {

/// Every export, file of bad rows and PDF is written through this. It replaces its path only when
/// it is complete, and never replaces a database. Its functions throw StorageError.
class OutputFile {
public:
    explicit OutputFile(const std::string &path);

    void write(std::string_view bytes);
    /// Finds out now whether the disk has room for what was written.
    void flush();
    void commit();

    [[noreturn]] void fail(StorageError::Kind kind, const std::string &detail = {}) const;

private:
    void refuseDatabase() const;

    QSaveFile m_file;
};

} // namespace allot
