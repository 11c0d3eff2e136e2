#include "adapters/sql/sqlite/file_state.h"

#include <QFileInfo>

#include <filesystem>

namespace allot::sql::sqlite {
namespace {

bool isWritable(const QFileInfo &file) {
    const auto anyWrite = QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther;
    return file.isWritable() && (file.permissions() & anyWrite) != 0;
}

} // namespace

QString realPath(const QString &file) {
    constexpr int mostLinks = 40;
    std::error_code error;
    std::filesystem::path path = std::filesystem::absolute(QFile{file}.filesystemFileName(), error);
    for (int links = 0; links < mostLinks && is_symlink(path, error); ++links)
        path = path.parent_path() / read_symlink(path, error);
    path = weakly_canonical(path, error);
    return error ? file : QFileInfo{path}.filePath();
}

bool mayChange(const QString &file) {
    const QFileInfo real{realPath(file)};
    return !real.exists() || (isWritable(real) && isWritable(QFileInfo{real.absolutePath()}));
}

bool isInUse(const QString &file) {
    const QString real = realPath(file);
    return QFile::exists(real + "-wal") || QFile::exists(real + "-journal");
}

FileStamp::FileStamp(const QString &file) {
    const QFileInfo info{file};
    size = info.size();
    modified = info.lastModified();
}

} // namespace allot::sql::sqlite
