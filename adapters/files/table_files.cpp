#include "adapters/files/table_files.h"

#include "adapters/files/readers.h"
#include "adapters/files/table_writers.h"
#include "adapters/system/database_file.h"

#include <QBuffer>
#include <QFileInfo>
#include <QTemporaryFile>

#include <array>

namespace allot {
namespace {

using namespace std::string_view_literals;
using Cause = FileError::Cause;

/// How the files begin that people take for tables.
constexpr std::array signatures{

    std::pair{"%PDF-"sv, Cause::Pdf},
    std::pair{"\x89PNG"sv, Cause::Picture},
    std::pair{"\xFF\xD8\xFF"sv, Cause::Picture},
    std::pair{"GIF87a"sv, Cause::Picture},
    std::pair{"GIF89a"sv, Cause::Picture},
    std::pair{"II*\0"sv, Cause::Picture},
    std::pair{"MM\0*"sv, Cause::Picture},
    std::pair{"\x1F\x8B"sv, Cause::Archive},
    std::pair{"7z\xBC\xAF"sv, Cause::Archive},
    std::pair{"Rar!\x1A"sv, Cause::Archive},
    std::pair{"SQLite format 3\0"sv, Cause::Binary},
};

void refuseIfNoTable(std::string_view start) {
    if (start.empty())
        throw FileError{Cause::Empty};
    for (const auto &[signature, cause] : signatures) {
        if (start.starts_with(signature))
            throw FileError{cause};
    }
    const auto holdsAt = [&](std::size_t at, std::string_view bytes) {
        return start.size() > at && start.substr(at).starts_with(bytes);
    };
    if (holdsAt(8, "WEBPVP8") || holdsAt(4, "ftypheic") ||
        (start.starts_with("BM") && holdsAt(6, "\0\0\0\0"sv)))
        throw FileError{Cause::Picture};
}

/// A pipe can be read only once, and a table is read several times.
std::unique_ptr<QIODevice> spooled(QIODevice &pipe, const Progress &progress) {
    auto copy = std::make_unique<QTemporaryFile>();
    if (!copy->open())
        throw FileError{Cause::Unreadable};
    while (copy->pos() <= table_limits::fileBytes) {
        const QByteArray block = pipe.read(table_limits::megabyte);
        if (block.isEmpty())
            break;
        if (copy->write(block) != block.size())
            throw FileError{Cause::Unreadable};
        reportReading(progress, 0, 0);
    }
    if (!copy->flush() || !copy->seek(0))
        throw FileError{Cause::Unreadable};
    return copy;
}

std::unique_ptr<QIODevice> deviceFor(const TableSource &source, const Progress &progress) {
    if (source.contents) {
        auto buffer = std::make_unique<QBuffer>();
        buffer->setData(QByteArray::fromStdString(*source.contents));
        buffer->open(QIODevice::ReadOnly);
        return buffer;
    }
    const QFileInfo info{QString::fromStdString(source.path)};
    if (!info.exists())
        throw FileError{Cause::Missing};
    if (info.isDir())
        throw FileError{Cause::Folder};
    // Opening and closing the open warehouse would drop its locks.
    if (database_file::isPartOfDatabase(info.filePath()))
        throw FileError{Cause::Binary};
    auto file = std::make_unique<QFile>(info.filePath());
    if (!file->open(QIODevice::ReadOnly))
        throw FileError{Cause::Unreadable};
    if (file->isSequential())
        return spooled(*file, progress);
    return file;
}

class LocalTableFiles final : public TableFiles {
public:
    [[nodiscard]] std::unique_ptr<TableWriter>
    create(const std::string &path, const std::vector<std::string> &header) const override {
        return QString::fromStdString(path).endsWith(u".xlsx", Qt::CaseInsensitive)
                   ? files::makeWorkbookWriter(path, header)
                   : files::makeCsvWriter(path, header);
    }

    [[nodiscard]] std::unique_ptr<TableWriter>
    print(std::ostream &stream, const std::vector<std::string> &header) const override {
        return files::makeCsvWriter(stream, header);
    }

    /// Goes by the contents: a name's ending is often wrong.
    [[nodiscard]] std::unique_ptr<TableReader> open(const TableSource &source,
                                                    const Progress &progress) const override {
        std::unique_ptr<QIODevice> device = deviceFor(source, progress);
        if (device->size() > table_limits::fileBytes)
            throw FileError{Cause::FileTooLarge};
        const std::string start = device->peek(32).toStdString();
        refuseIfNoTable(start);
        if (start.starts_with("\xD0\xCF\x11\xE0"))
            return files::makeOldExcelReader(std::move(device));
        if (!start.starts_with("PK\x03\x04"))
            return files::makeTextReader(std::move(device), source, progress);
        files::Package package{std::move(device)};
        if (package.has("content.xml"))
            return files::makeOpenDocumentReader(std::move(package), progress);
        return files::makeWorkbookReader(std::move(package), progress);
    }
};

} // namespace

std::shared_ptr<TableFiles> makeTableFiles() {
    return std::make_shared<LocalTableFiles>();
}

} // namespace allot
