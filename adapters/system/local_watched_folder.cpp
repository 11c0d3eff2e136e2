#include "adapters/system/local_watched_folder.h"

#include "adapters/system/output_file.h"
#include "adapters/system/platform.h"
#include "app/history/entry.h"
#include "app/storage_error.h"

#include <QDateTime>
#include <QDir>
#include <QFile>

#include <algorithm>
#include <filesystem>
#include <ostream>

namespace allot {
namespace {

using importing::ImportKind;

constexpr std::array trays{ImportKind::Stock, ImportKind::Shipments, ImportKind::Orders};
constexpr QStringView causeEnding = u".cause.txt";

QString trayOf(ImportKind kind) {
    return QString::fromUtf8(importing::keyOf(kind));
}

/// As browsers, office programs and upload tools name a file that they have not finished.
bool isTemporary(const QFileInfo &file) {
    static const QStringList endings{"tmp",        "temp",     "part", "partial", "filepart",
                                     "crdownload", "download", "swp",  "lock"};
    const QString name = file.fileName();
    return name.startsWith(u'~') || name.endsWith(u'~') || name == u"Thumbs.db" ||
           name == u"desktop.ini" || endings.contains(file.suffix(), Qt::CaseInsensitive);
}

class OutputBuffer final : public std::streambuf {
public:
    explicit OutputBuffer(OutputFile &file) : m_file(file) {}

protected:
    std::streamsize xsputn(const char *bytes, std::streamsize count) override {
        m_file.write({bytes, static_cast<std::size_t>(count)});
        return count;
    }

    int_type overflow(int_type c) override {
        if (c != traits_type::eof())
            m_file.write(std::string(1, traits_type::to_char_type(c)));
        return traits_type::not_eof(c);
    }

private:
    OutputFile &m_file;
};

/// A claimed file lies in `.working/TIME-KIND-RANDOM/`, under its own name.
class LocalWatchedFolder final : public WatchedFolder {
public:
    explicit LocalWatchedFolder(const QString &path) : m_root(QDir{path}.absolutePath()) {}

    std::shared_ptr<void> takeTurn() override {
        // A share that has gone away must not be replaced by an empty folder.
        if (!m_root.exists())
            fail(m_root.path(), "There is no such folder");
        for (const char *name :
             {"orders", "shipments", "stock", "done", "failed", "out", ".working"}) {
            if (!m_root.mkpath(name))
                fail(m_root.filePath(name), "The folder could not be made");
        }
        auto lock = std::make_shared<QFile>(m_root.filePath(".working/lock"));
        if (!lock->open(QIODevice::ReadWrite))
            fail(lock->fileName(), lock->errorString().toStdString());
        return platform::tryToLock(lock->handle()) ? lock : nullptr;
    }

    std::vector<Arrival> arrivals() override {
        std::vector<Arrival> all;
        for (const ImportKind kind : trays) {
            const QDir tray{m_root.filePath(trayOf(kind))};
            for (const QFileInfo &file : tray.entryInfoList(QDir::Files, QDir::Name)) {
                if (!isTemporary(file))
                    all.push_back(arrivalOf(kind, file));
            }
        }
        std::ranges::stable_sort(all, {}, &Arrival::modified);
        return all;
    }

    std::vector<Arrival> leftOver() override {
        std::vector<Arrival> all;
        const QDir working{m_root.filePath(".working")};
        for (const QString &claim :
             working.entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name)) {
            const QFileInfoList files = QDir{working.filePath(claim)}.entryInfoList(QDir::Files);
            const auto *const kind = std::ranges::find(trays, claim.section(u'-', 1, 1), trayOf);
            if (files.isEmpty())
                working.rmdir(claim);
            else if (kind != trays.end())
                all.emplace_back(arrivalOf(*kind, files.first())).claim = claim.toStdString();
        }
        return all;
    }

    std::optional<Arrival> claim(const Arrival &file) override {
        const QString name = QString::number(QDateTime::currentMSecsSinceEpoch()) + u'-' +
                             trayOf(file.kind) + u'-' +
                             QString::fromStdString(CommandId::random().text);
        const QString folder = m_root.filePath(".working/" + name);
        if (!m_root.mkpath(folder))
            fail(folder, "The folder could not be made");
        Arrival claimed = file;
        claimed.claim = name.toStdString();
        claimed.path = folder.toStdString() + '/' + file.name;
        if (!QFile::exists(QString::fromStdString(file.path)))
            return std::nullopt;
        move(file.path, claimed.path);
        return claimed;
    }

    void moveToDone(const Arrival &claimed) override {
        putAway(claimed, freePathIn("done", claimed));
    }

    std::string failedPathFor(const Arrival &claimed) override {
        return freePathIn("failed", claimed);
    }

    void moveToFailed(const Arrival &claimed, const std::string &cause) override {
        const std::string path = failedPathFor(claimed);
        OutputFile note{path + causeEnding.toString().toStdString()};
        note.write(cause + '\n');
        note.commit();
        putAway(claimed, path);
    }

    bool hasLostFailed(const std::string &path) override {
        const QFileInfo file{QString::fromStdString(path)};
        return file.path() == m_root.filePath("failed") && !file.exists();
    }

    bool hasPublished(const std::string &name) override {
        return m_root.exists("out/" + QString::fromStdString(name));
    }

    void publish(const std::string &name,
                 const std::function<void(std::ostream &)> &write) override {
        OutputFile file{m_root.filePath("out").toStdString() + '/' + name};
        OutputBuffer buffer{file};
        std::ostream stream{&buffer};
        stream.exceptions(std::ios::badbit);
        write(stream);
        file.commit();
    }

private:
    [[noreturn]] static void fail(const QString &path, const std::string &detail) {
        throw StorageError{StorageError::Kind::Unwritable, detail, path.toStdString()};
    }

    static Arrival arrivalOf(ImportKind kind, const QFileInfo &file) {
        const std::string path = file.filePath().toStdString();
        return {kind,
                file.fileName().toStdString(),
                path,
                file.size(),
                Timestamp{std::chrono::milliseconds{file.lastModified().toMSecsSinceEpoch()}},
                platform::isOpenForWriting(path)};
    }

    /// QFile::rename() would fall back on copying, which a crash could leave half done.
    static void move(const std::string &from, const std::string &to) {
        std::error_code error;
        std::filesystem::rename(from, to, error);
        if (error)
            fail(QString::fromStdString(from), error.message());
    }

    void putAway(const Arrival &claimed, const std::string &path) const {
        move(claimed.path, path);
        m_root.rmdir(".working/" + QString::fromStdString(claimed.claim));
    }

    /// A shop's export has the same name every day.
    [[nodiscard]] std::string freePathIn(const QString &subfolder, const Arrival &file) const {
        constexpr qsizetype longestStem = 70; // Leaves room for the endings, in any script.
        const QFileInfo name{QString::fromStdString(file.name)};
        const QDir folder{m_root.filePath(subfolder)};
        const QString stem =
            name.completeBaseName().left(file.name.size() > 230 ? longestStem : -1);
        const QString ending = name.suffix().isEmpty() ? QString{} : u'.' + name.suffix().left(8);
        QString path = folder.filePath(stem + ending);
        for (int number = 2; QFile::exists(path); ++number)
            path = folder.filePath(stem + u'-' + QString::number(number) + ending);
        return path.toStdString();
    }

    QDir m_root;
};

} // namespace

std::unique_ptr<WatchedFolder> makeWatchedFolder(const std::string &path) {
    return std::make_unique<LocalWatchedFolder>(QString::fromStdString(path));
}

} // namespace allot
