#include "adapters/sql/sql_database.h"
#include "adapters/system/log_file.h"

#include <QDir>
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

    static QByteArray contentOf(const QString &path) {
        QFile file{path};
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray{};
    }

    std::optional<QTemporaryDir> m_folder;
};

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::LocalFilesTest)
#include "local_files_test.moc"
