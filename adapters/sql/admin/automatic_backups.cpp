#include "adapters/sql/admin/automatic_backups.h"

#include "adapters/sql/admin/backup.h"
#include "adapters/sql/admin/engine_kind.h"
#include "adapters/sql/admin/network_share.h"
#include "adapters/sql/admin/sql_administration.h"
#include "adapters/sql/connection.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStorageInfo>

namespace allot::sql {
namespace {

/// Backups of one kind. Their names begin with the day, so they sort by age.
struct Series {
    const char *pattern;
    qsizetype kept;
};

constexpr Series daily{"[0-9]*-daily.db", 14};
constexpr Series beforeMigration{"[0-9]*-format-*.db", 3};

QDir folderOf(const QString &warehouse) {
    const QFileInfo file{warehouse};
    return {(file.exists() ? file.canonicalFilePath() : file.absoluteFilePath()) + ".backups"};
}

/// Named after the server and the database, as "db1_5432_warehouse".
QDir folderOfServer(Connection &warehouse, const std::string &serversFolder) {
    constexpr qsizetype longestName = 80;
    if (serversFolder.empty())
        throw std::logic_error{"There is no folder for a server's backups"};
    QString name = QString::fromStdString(warehouse.engine().displayName()).section("//", 1);
    name = name.section('@', -1).replace(QRegularExpression{R"(%2F|[^\p{L}\p{N}.-])"}, "_");
    return {QString::fromStdString(serversFolder) + '/' + name.right(longestName)};
}

void add(Connection &warehouse, QDir folder, const Series &series, const QString &name,
         const Progress &progress = {}) {
    const QString file = folder.filePath(name);
    if (!folder.mkpath(".") || !writeBackup(warehouse, file, progress))
        throw StorageError{StorageError::Kind::Unwritable, {}, file.toStdString()};

    // Only now that there is a verified one. It stays even if the clock was once set ahead.
    QStringList others = folder.entryList({series.pattern}, QDir::Files, QDir::Name);
    others.removeOne(name);
    while (others.size() >= series.kept)
        folder.remove(others.takeFirst());
}

class SqliteFiles final : public WarehouseFiles {
public:
    std::optional<Backup> newestBackupOf(const std::string &file) const override {
        const QDir folder = folderOf(QString::fromStdString(file));
        std::optional<Backup> newest;
        for (const QString &name :
             folder.entryList({daily.pattern, beforeMigration.pattern}, QDir::Files, QDir::Time)) {
            const auto day = parseIsoDate(name.left(10).toStdString());
            if (day && (!newest || *day > newest->day))
                newest = {folder.filePath(name).toStdString(), *day};
        }
        return newest;
    }

    std::string unusedNameBeside(const std::string &file) const override {
        const QFileInfo original{QString::fromStdString(file)};
        const QString stem = original.dir().filePath(original.completeBaseName()) + "-restored";
        QString name = stem + ".db";
        for (int number = 2; QFileInfo::exists(name); ++number)
            name = stem + QString{"-%1.db"}.arg(number);
        return name.toStdString();
    }

    AdminResult restoreAs(const std::string &backup, const std::string &file) const override {
        return restoreBackupAs(QString::fromStdString(backup), QString::fromStdString(file));
    }

    bool isOnNetworkShare(const std::string &file) const override {
        const QStorageInfo storage{QFileInfo{QString::fromStdString(file)}.absolutePath()};
        return isNetworkShare(storage.fileSystemType(), storage.device());
    }
};

} // namespace

bool backUpDaily(Connection &warehouse, Date today, DailyBackup which) {
    const QString day = QString::fromStdString(toIso(today));
    const QString name = day + "-daily.db";
    const auto begun = warehouse.value<qint64>("SELECT at_ms FROM history ORDER BY id LIMIT 1");
    if (!begun || folderOf(fileOf(warehouse)).exists(name))
        return false;
    if (which == DailyBackup::OlderThanToday &&
        QDateTime::fromMSecsSinceEpoch(*begun).date() >= QDate::fromString(day, Qt::ISODate))
        return false;
    add(warehouse, folderOf(fileOf(warehouse)), daily, name);
    return true;
}

std::string backUpBeforeMigration(Connection &warehouse, int format,
                                  const std::string &serversFolder, const Progress &progress) {
    const QDir folder = isServer(warehouse) ? folderOfServer(warehouse, serversFolder)
                                            : folderOf(fileOf(warehouse));
    const QString name = QDateTime::currentDateTime().toString("yyyy-MM-dd-HHmmss") +
                         QString{"-format-%1.db"}.arg(format);
    add(warehouse, folder, beforeMigration, name, progress);
    return folder.filePath(name).toStdString();
}

std::shared_ptr<const WarehouseFiles> makeWarehouseFiles() {
    return std::make_shared<SqliteFiles>();
}

} // namespace allot::sql
