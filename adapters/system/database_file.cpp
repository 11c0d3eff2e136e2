#include "adapters/system/database_file.h"

#include <QFileInfo>

#include <algorithm>
#include <array>
#include <filesystem>
#include <list>
#include <mutex>

namespace allot::database_file {
namespace {

bool isWritable(const QFileInfo &file) {
    const auto anyWrite = QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther;
    return file.isWritable() && (file.permissions() & anyWrite) != 0;
}

bool hasDatabaseHeader(const QString &path) {
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadOnly))
        return false;
    const QByteArray start = file->read(16);
    if (!start.startsWith("SQLite format 3") && !start.startsWith("\x37\x7F\x06")) // Or its log.
        return false;

    // Under another name, this process may have it open.
    if (std::error_code error; hard_link_count(file->filesystemFileName(), error) > 1) {
        static std::mutex mutex;
        static std::list<std::unique_ptr<QFile>> keptOpen;
        const std::scoped_lock lock{mutex};
        keptOpen.push_back(std::move(file));
    }
    return true;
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

bool isLog(const QString &file) {
    const QString real = realPath(file);
    return std::ranges::any_of(std::array{"-wal", "-shm", "-journal"}, [&](const QString &suffix) {
        return real.endsWith(suffix) && QFileInfo{real.chopped(suffix.size())}.isFile();
    });
}

bool isPartOfDatabase(const QString &file) {
    return isLog(file) || isInUse(file) || (QFileInfo{file}.isFile() && hasDatabaseHeader(file));
}

FileStamp::FileStamp(const QString &file) {
    const QFileInfo info{file};
    size = info.size();
    modified = info.lastModified();
}

} // namespace allot::database_file
