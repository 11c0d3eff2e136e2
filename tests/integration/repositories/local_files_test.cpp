#include "adapters/sql/sql_database.h"
#include "adapters/system/log_file.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <QTest>

namespace allot::test {

using Kind = StorageError::Kind;

/// The SQLite file and the log file.
class LocalFilesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_folder.emplace(); }

    void createsADurableWarehouseOnlyWhenAskedTo() {
        QCOMPARE(refusalToOpen(OpenMode::Existing), Kind::Missing);
        QCOMPARE(refusalToOpen(OpenMode::EmptyIfMissing), std::nullopt);
        QVERIFY(!QFile::exists(path()));

        sql::SqlDatabase database{{path().toStdString()}, OpenMode::CreateIfMissing};
        QVERIFY(QFile::exists(path()));
        QCOMPARE(database.connection().value<std::string>("PRAGMA journal_mode"), "wal");
        QCOMPARE(database.connection().value<int>("PRAGMA synchronous"), 2);
        QCOMPARE(database.connection().value<int>("PRAGMA foreign_keys"), 1);
    }

    void refusesAnotherProgramsOrANewerDatabaseUntouched_data() {
        QTest::addColumn<QString>("statement");
        QTest::addColumn<int>("kind");
        QTest::newRow("foreign") << "PRAGMA application_id = 0" << static_cast<int>(Kind::Foreign);
        QTest::newRow("newer") << "PRAGMA user_version = 999" << static_cast<int>(Kind::TooNew);
    }

    void refusesAnotherProgramsOrANewerDatabaseUntouched() {
        QFETCH(QString, statement);
        QFETCH(int, kind);
        {
            sql::SqlDatabase database{{path().toStdString()}, OpenMode::CreateIfMissing};
            database.connection().executeDirect(statement.toStdString());
            database.connection().executeDirect("PRAGMA journal_mode = DELETE");
        }
        const QByteArray before = contentOf(path());
        QCOMPARE(refusalToOpen(), static_cast<Kind>(kind));
        QCOMPARE(contentOf(path()), before);
    }

    void refusesWhatIsNoDatabaseUntouched() {
        for (const QByteArray &content : {QByteArray{"x"}, QByteArray{"ref,sku\n"}.repeated(900)}) {
            QFile file{path()};
            QVERIFY(file.open(QIODevice::WriteOnly));
            file.write(content);
            file.close();
            QCOMPARE(refusalToOpen(), Kind::Foreign);
            QCOMPARE(contentOf(path()), content);
        }
    }

    void reportsATruncatedWarehouseUntouched() {
        QCOMPARE(refusalToOpen(), std::nullopt);
        QVERIFY(QFile::resize(path(), 10'000));
        const QByteArray before = contentOf(path());
        QCOMPARE(refusalToOpen(), Kind::Damaged);
        QCOMPARE(contentOf(path()), before);
    }

    void aLinkInAReadOnlyFolderShowsAllThatIsCommitted() {
        sql::SqlDatabase owner{{path().toStdString()}, OpenMode::CreateIfMissing};
        addProfile(owner, "a");
        const QString folder = m_folder->filePath("links");
        QVERIFY(QDir{}.mkdir(folder) && QFile::link(path(), folder + "/link.db"));
        const auto before = QFile::permissions(folder);
        QVERIFY(QFile::setPermissions(folder, QFile::ReadOwner | QFile::ExeOwner));
        const auto letItBeRemoved = qScopeGuard([&] { QFile::setPermissions(folder, before); });

        for (const auto permissions :
             {QFile::permissions(path()), QFile::Permissions{QFile::ReadOwner}}) {
            QVERIFY(QFile::setPermissions(path(), permissions));
            sql::SqlDatabase reader{{folder.toStdString() + "/link.db"}, OpenMode::Existing};
            QCOMPARE(profilesIn(reader), 1);
        }
    }

    void aReaderWithoutLocksFollowsTheOwnerOrNamesTheCause() {
        QCOMPARE(refusalToOpen(), std::nullopt);
        const auto asOwner = QFile::permissions(path());
        const auto changeAsOwner = [&](const std::string &name) {
            QVERIFY(QFile::setPermissions(path(), asOwner));
            {
                sql::SqlDatabase owner{{path().toStdString()}, OpenMode::Existing};
                addProfile(owner, name);
            }
            QVERIFY(QFile::setPermissions(path(), QFile::ReadOwner));
        };
        changeAsOwner("a");
        sql::SqlDatabase reader{{path().toStdString()}, OpenMode::Existing};
        QCOMPARE(profilesIn(reader), 1);
        QCOMPARE(QDir{m_folder->path()}.entryList(QDir::Files).size(), 1);

        changeAsOwner("b");
        QCOMPARE(profilesIn(reader), 2);

        try {
            sql::Rows rows = reader.connection().query("SELECT name FROM import_profiles");
            changeAsOwner("c");
            while (rows.next())
                rows.skip();
            QFAIL("The change went unnoticed");
        } catch (const StorageError &error) {
            QCOMPARE(error.kind(), Kind::ChangedWhileRead);
        }
        QCOMPARE(profilesIn(reader), 3);
    }

    void aLogIsNotTakenForANewWarehouse() {
        QCOMPARE(refusalToOpen(), std::nullopt);
        QVERIFY_THROWS_EXCEPTION(StorageError, sql::SqlDatabase({path().toStdString() + "-wal"},
                                                                OpenMode::CreateIfMissing));
        QVERIFY(!QFile::exists(path() + "-wal"));
    }

    /// Only Qt's driver tells the tracer of each row.
    void bulkWritesUseTheHandleUnlessQtHasItsOwnSqlite() {
        const auto statementsForTwoRows = [&] {
            sql::SqlDatabase database{{path().toStdString()}, OpenMode::EmptyIfMissing};
            int statements = 0;
            database.connection().setTracer([&](std::string_view) { ++statements; });
            const sql::BulkWrite removal{sql::BulkWrite::Kind::Delete, "products", {{"id"}}, 1};
            const auto writer = database.connection().writer(removal);
            for (const sql::Value id : {1, 2})
                writer->write({&id, 1});
            return statements;
        };
        QCOMPARE(statementsForTwoRows(), 1);
        qputenv("ALLOT_SQLITE_THROUGH_QT", "1");
        const auto reset = qScopeGuard([] { qunsetenv("ALLOT_SQLITE_THROUGH_QT"); });
        QCOMPARE(statementsForTwoRows(), 2);
    }

    void logRotatesAndDropsTheOldest() {
        LogFile log{m_folder->filePath("logs/allot.log"), 1, 2};
        for (const char *text : {"one", "two", "three", "four"})
            log.write(text);
        const QDir folder{m_folder->filePath("logs")};
        QCOMPARE(folder.entryList(QDir::Files),
                 (QStringList{"allot.log", "allot.log.1", "allot.log.2"}));
        QVERIFY(contentOf(folder.filePath("allot.log")).endsWith(" four\n"));
        QVERIFY(contentOf(folder.filePath("allot.log.2")).endsWith(" two\n"));
    }

    void logHoldsNoPassword() {
        LogFile{path()}.write(
            "postgresql://ann:se@cret@db/w?password=secret&x=1 PASSWORD = 'a secret'");
        QVERIFY(contentOf(path()).endsWith(
            "postgresql://ann:***@db/w?password=***&x=1 PASSWORD = ***\n"));
    }

private:
    [[nodiscard]] QString path() const { return m_folder->filePath("entrepôt #1?.db"); }

    [[nodiscard]] std::optional<Kind>
    refusalToOpen(OpenMode mode = OpenMode::CreateIfMissing) const {
        try {
            const sql::SqlDatabase database{{path().toStdString()}, mode};
            return std::nullopt;
        } catch (const StorageError &error) {
            return error.kind();
        }
    }

    /// It is large enough for the file to grow.
    static void addProfile(sql::SqlDatabase &database, const std::string &name) {
        database.connection().execute("INSERT INTO import_profiles VALUES (?, ?, ?)",
                                      {name, name, std::string(50'000, ' ')});
    }

    static std::optional<int> profilesIn(sql::SqlDatabase &database) {
        return database.connection().value<int>("SELECT count(*) FROM import_profiles");
    }

    static QByteArray contentOf(const QString &path) {
        QFile file{path};
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray{};
    }

    std::optional<QTemporaryDir> m_folder;
};

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::LocalFilesTest)
#include "local_files_test.moc"
