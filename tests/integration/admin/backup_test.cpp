#include "adapters/sql/admin/automatic_backups.h"
#include "adapters/sql/admin/network_share.h"
#include "adapters/sql/admin/sql_administration.h"
#include "adapters/sql/tables.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/temporary_database.h"

#include <QDir>
#include <QFile>
#include <QSqlRecord>
#include <QTest>

namespace allot::test {
namespace {

using Cause = AdminRefusal::Cause;
using Kind = StorageError::Kind;

constexpr Date today = std::chrono::year{2030} / 3 / 4;

/// Puts rows into every table. The newest product's creation is undone, which leaves its id in use
/// in the history alone.
void fill(Desk &desk) {
    const Sku sku{"Étagère"};
    const BatchRef ship{"SH-007"};
    const std::vector<Command> commands{
        AddBatch{sku, {ship, Quantity{9}, addDays(today, 9), addDays(today, 99), "007", "A-2"}},
        ChangeProducts{{sku}, "書架", true, std::optional{Quantity{50}}, {{Barcode{"0077"}}}},
        Allocate{OrderId{"1"}, sku, Quantity{4}, {"Birch & Co", std::optional{today}}},
        Allocate{OrderId{"01"}, sku, Quantity{4}},
        ChangeBatch{ship, sku, Quantity{5}},
        ReceiveShipment{ship},
        ChangeOrder{OrderId{"1"}, {.shipTo = "1 High St\nYork"}},
        DispatchOrder{OrderId{"1"}, false, {"DHL", "007"}},
        ReverseDispatch{DispatchNumber{1}, "wrong parcel"},
        RecordPick{OrderId{"1"}, sku, Quantity{4}},
        DispatchOrder{OrderId{"1"}},
        ReturnGoods{OrderId{"1"}, sku, Quantity{1}, "scratched"},
        AmendLine{OrderId{"01"}, sku, Quantity{1}},
        RecordPick{OrderId{"01"}, sku, Quantity{1}},
        RenameProduct{sku, Sku{"Étagère-2"}},
        HoldLot{"008", "recall"},
        StartStocktake{StocktakeName{"Aisle"}},
        RecordCount{StocktakeName{"Aisle"}, sku, {"A-2", Quantity{1}}},
        ChangeSettings{"Oak & Co"},
        AddBatch{Sku{"LAMP"}, {ship, Quantity{1}}},
        Undo{},
    };
    for (const Command &command : commands)
        ALLOT_VERIFY_DONE(desk.send(command));
    desk.connection().execute("INSERT INTO import_profiles VALUES ('oak', 'Oak', '[]')");
    desk.connection().execute(
        "INSERT INTO file_news (id, file, file_row, order_key, reference_key, sku_key, quantity, "
        "settled) VALUES ('a', 'b.csv', 0, '', '', '', 0, 1)");
}

/// Every row of the warehouse, in a form that is the same on both engines.
QStringList contentsOf(Desk &desk) {
    QStringList contents;
    for (const auto &[table, kind] : sql::warehouseTables) {
        const QString name = QString::fromUtf8(table.data(), std::ssize(table));
        QSqlQuery query{"SELECT * FROM " + name, desk.connection().database()};
        while (query.next()) {
            QString row = name;
            for (int column = 0; column < query.record().count(); ++column)
                row += '|' + (query.isNull(column) ? "NULL" : query.value(column).toString());
            contents += row;
        }
    }
    contents.sort();
    return contents;
}

QByteArray bytesOf(const QString &path) {
    QFile file{path};
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray{};
}

void write(const QString &path, const QByteArray &bytes) {
    QFile file{path};
    QVERIFY(file.open(QIODevice::WriteOnly));
    file.write(bytes);
}

/// The file's bytes with one key of an index changed, which only a full check finds.
QByteArray scribbledOn(const QString &file) {
    const auto page = Desk{{file.toStdString()}}.number(
        "SELECT (rootpage - 1) * page_size FROM sqlite_master, pragma_page_size "
        "WHERE name = 'batches_by_reference'");
    QByteArray bytes = bytesOf(file);
    return bytes.replace(bytes.indexOf(BatchRef{"SH-007"}.key().c_str(), page), 2, "ZZ");
}

std::optional<Cause> causeOf(const AdminResult &result) {
    return result ? std::nullopt : std::optional{result.error().cause};
}

void backUp(Desk &desk, const QString &file, const Progress &progress = {}) {
    QCOMPARE(causeOf(desk.administration().backUp(file.toStdString(), progress)), std::nullopt);
}

void restore(Desk &desk, const QString &file, const Progress &progress = {}) {
    QCOMPARE(causeOf(desk.administration().restore(file.toStdString(), progress)), std::nullopt);
}

} // namespace

class BackupTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }
    void init();
    void cleanup();

    void everyTableIsCopied();
    void aWarehouseMovesThereAndBackWhole();
    void aBackupHoldsOneMoment();
    void aStoppedBackupLeavesTheOldOne();
    void aBackupReplacesNothingButABackup();
    void aBackupReplacesOtherChangesOnlyWhenToldTo();
    void restoringNeedsAnEmptyWarehouse();
    void aStoppedRestoreLeavesNothing();
    void aBadBackupIsRefused();
    void aDamagedWarehouseDoesNotPushOutGoodBackups();
    void dailyBackupsRotate();
    void networkSharesAreRecognised();

private:
    [[nodiscard]] QString path(const QString &name) const { return m_database->filePath(name); }

    EngineKind m_engine{};
    std::optional<TemporaryDatabase> m_database;
    std::optional<Desk> m_desk;
};

void BackupTest::init() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    m_engine = engine;
    m_desk.emplace(m_database.emplace(engine).address());
    fill(*m_desk);
}

void BackupTest::cleanup() {
    m_desk.reset();
    m_database.reset();
}

void BackupTest::everyTableIsCopied() {
    QStringList tables = m_desk->connection().database().tables();
    tables.removeIf(
        [](const QString &name) { return name == "allot_format" || name.startsWith("sqlite_"); });

    for (const auto &[table, kind] : sql::warehouseTables) {
        QVERIFY2(tables.removeOne(QString::fromUtf8(table.data(), std::ssize(table))),
                 table.data());
        QVERIFY2(m_desk->number("SELECT count(*) FROM " + std::string{table}) > 0, table.data());
    }
    QCOMPARE(tables, QStringList{});
}

void BackupTest::aWarehouseMovesThereAndBackWhole() {
    const TemporaryDatabase home{EngineKind::Sqlite};
    Desk first{home.address()};
    fill(first);
    const TemporaryDatabase there{m_engine};
    Desk second{there.address()};
    const TemporaryDatabase back{EngineKind::Sqlite};
    Desk third{back.address()};

    backUp(first, path("1.db"));
    const QByteArray backup = bytesOf(path("1.db"));
    restore(second, path("1.db"));
    backUp(second, path("2.db"));
    restore(third, path("2.db"));

    QCOMPARE(bytesOf(path("1.db")), backup);
    QCOMPARE(contentsOf(second), contentsOf(first));
    QCOMPARE(contentsOf(third), contentsOf(first));
    QCOMPARE(QDir{path(".")}.entryList({"[12].db*"}), (QStringList{"1.db", "2.db"}));
    // Work goes on where it left off.
    for (int entries = 0; entries < 15; ++entries)
        ALLOT_VERIFY_DONE(third.send(Undo{true}));
    QCOMPARE(third.number("SELECT quantity FROM batches"), 9);
    ALLOT_VERIFY_DONE(second.addBatch("bay-9", "Étagère", 4));
    QCOMPARE(second.send(DispatchOrder{OrderId{"01"}}).value().dispatches.at(0).heading.number,
             DispatchNumber{3});
    for (Desk *desk : {&second, &third}) {
        ALLOT_VERIFY_DONE(desk->addBatch("bay-1", "DESK", 1));
        QCOMPARE(desk->number("SELECT id FROM products WHERE sku = 'DESK'"), 3);
        QVERIFY(desk->isSound());
    }
}

void BackupTest::aBackupHoldsOneMoment() {
    const QStringList before = contentsOf(*m_desk);
    Desk other{m_database->address()};
    // Once the copy is under way, or for SQLite being verified.
    m_desk->before(m_engine == EngineKind::Postgres ? "FROM lines" : "integrity_check",
                   [&] { ALLOT_VERIFY_DONE(other.allocate("SO-9", "Étagère", 1)); });

    backUp(*m_desk, path("backup.db"));

    Desk backup{{path("backup.db").toStdString()}};
    QCOMPARE(contentsOf(backup), before);
    QVERIFY(contentsOf(other) != before);
}

void BackupTest::aStoppedBackupLeavesTheOldOne() {
    backUp(*m_desk, path("backup.db"));
    const QByteArray old = bytesOf(path("backup.db"));
    ALLOT_VERIFY_DONE(m_desk->addBatch("bay-1", "DESK", 1));

    QCOMPARE(
        thrownBy([&] { backUp(*m_desk, path("backup.db"), [](auto, auto) { return false; }); }),
        Kind::Interrupted);

    QCOMPARE(bytesOf(path("backup.db")), old);
    QCOMPARE(QDir{path(".")}.entryList({"backup*"}), QStringList{"backup.db"});
    backUp(*m_desk, path("backup.db"));
    QCOMPARE(Desk{{path("backup.db").toStdString()}}.versionOf("DESK"), 1);
}

void BackupTest::aBackupReplacesNothingButABackup() {
    const auto refusalOf = [&](const QString &name) {
        return causeOf(m_desk->administration().backUp(path(name).toStdString(), {}));
    };
    write(path("orders.csv"), "orderid,sku,qty\n");
    const Desk open{{path("open.db").toStdString()}};

    QCOMPARE(refusalOf("orders.csv"), Cause::OtherFile);
    QCOMPARE(refusalOf("."), Cause::OtherFile);
    QCOMPARE(refusalOf("open.db"), Cause::FileInUse);
    QCOMPARE(thrownBy([&] { (void)refusalOf("open.db-journal"); }), Kind::IsADatabase);
    QCOMPARE(thrownBy([&] { (void)refusalOf("absent/backup.db"); }), Kind::Unwritable);
    if (m_engine == EngineKind::Sqlite) {
        QVERIFY(QFile::link(path("warehouse.db"), path("link.db")));
        for (const char *name : {"warehouse.db", "./warehouse.db-journal", "link.db"})
            QCOMPARE(refusalOf(name), Cause::OntoItself);
    }
}

void BackupTest::aBackupReplacesOtherChangesOnlyWhenToldTo() {
    const auto refusalOf = [&](const QString &name, Replace replace) {
        return causeOf(m_desk->administration().backUp(path(name).toStdString(), {}, replace));
    };
    backUp(*m_desk, path("newer.db"));
    write(path("cut.db"), bytesOf(path("newer.db")).left(10'000));
    write(path("notes.db"), "Not a backup");
    ALLOT_VERIFY_DONE(Desk{{path("newer.db").toStdString()}}.addBatch("bay-1", "DESK", 1));
    // Both now have as many entries, with the same ids.
    ALLOT_VERIFY_DONE(m_desk->addBatch("bay-1", "SOFA", 1));
    const QByteArray newer = bytesOf(path("newer.db"));

    QCOMPARE(refusalOf("newer.db", Replace::OlderBackup), Cause::OtherHistory);
    QCOMPARE(refusalOf("cut.db", Replace::OlderBackup), Cause::UnreadableFile);
    QCOMPARE(bytesOf(path("newer.db")), newer);
    QCOMPARE(QDir{path(".")}.entryList({"newer*"}), QStringList{"newer.db"});

    QCOMPARE(refusalOf("notes.db", Replace::AnyWarehouse), Cause::OtherFile);
    for (const char *name : {"newer.db", "cut.db"}) {
        QCOMPARE(refusalOf(name, Replace::AnyWarehouse), std::nullopt);
        QCOMPARE(Desk{{path(name).toStdString()}}.versionOf("SOFA"), 1);
    }
}

void BackupTest::restoringNeedsAnEmptyWarehouse() {
    backUp(*m_desk, path("backup.db"));
    const TemporaryDatabase empty{m_engine};
    Desk desk{empty.address()};
    desk.before("BEGIN",
                [&] { ALLOT_VERIFY_DONE(Desk{empty.address()}.addBatch("B", "DESK", 1)); });

    QCOMPARE(thrownBy([&] { restore(*m_desk, path("backup.db")); }), Kind::NotEmpty);
    QCOMPARE(thrownBy([&] { restore(desk, path("backup.db")); }), Kind::NotEmpty);
}

void BackupTest::aStoppedRestoreLeavesNothing() {
    backUp(*m_desk, path("backup.db"));
    const TemporaryDatabase empty{m_engine};
    Desk desk{empty.address()};
    desk.before("COMMIT", [] { throw StorageError{Kind::DiskFull}; });

    QCOMPARE(thrownBy([&] { restore(desk, path("backup.db")); }), Kind::DiskFull);

    QCOMPARE(contentsOf(desk), QStringList{});
    restore(desk, path("backup.db"));
    QCOMPARE(contentsOf(desk), contentsOf(*m_desk));
}

void BackupTest::aBadBackupIsRefused() {
    backUp(*m_desk, path("backup.db"));
    const QByteArray good = bytesOf(path("backup.db"));
    write(path("empty.db"), {});
    write(path("text.db"), QByteArray{200, 'x'});
    write(path("truncated.db"), good.left(good.size() / 2));
    write(path("scribbled.db"), scribbledOn(path("backup.db")));
    write(path("newer.db"), QByteArray{good}.replace(63, 1, "\x7f"));
    const TemporaryDatabase empty{m_engine};
    Desk desk{empty.address()};

    const std::map<QString, Kind> expected{
        {"absent.db", Kind::Missing},    {"empty.db", Kind::Foreign},
        {"text.db", Kind::Foreign},      {"truncated.db", Kind::Damaged},
        {"scribbled.db", Kind::Damaged}, {"newer.db", Kind::TooNew}};
    for (const auto &[name, kind] : expected) {
        try {
            restore(desk, path(name));
            QFAIL(qPrintable(name));
        } catch (const StorageError &error) {
            QVERIFY2(error.kind() == kind, qPrintable(name + ": " + error.what()));
            QCOMPARE(error.place(), path(name).toStdString());
        }
    }
    QCOMPARE(contentsOf(desk), QStringList{});
}

void BackupTest::aDamagedWarehouseDoesNotPushOutGoodBackups() {
    const QString file = path("copy.db");
    backUp(*m_desk, file);
    const auto backUpOn = [&](Date day) {
        return Desk{{file.toStdString()}}.administration().backUpDaily(day, DailyBackup::Any);
    };
    QVERIFY(backUpOn(today));
    write(file, scribbledOn(file));

    QCOMPARE(thrownBy([&] { backUpOn(addDays(today, 1)); }), Kind::Damaged);

    QCOMPARE(sql::makeWarehouseFiles()->newestBackupOf(file.toStdString()).value().day, today);
    QCOMPARE(QDir{file + ".backups"}.entryList(QDir::Files).size(), 1);
}

void BackupTest::dailyBackupsRotate() {
    Administration &administration = m_desk->administration();
    if (m_engine == EngineKind::Postgres) {
        QVERIFY(!administration.backUpDaily(today, DailyBackup::Any));
        return;
    }
    QVERIFY(!Desk{{path("empty.db").toStdString()}}.administration().backUpDaily(today,
                                                                                 DailyBackup::Any));
    sql::backUpBeforeMigration(m_desk->connection(), 1, {}, {});
    QVERIFY(!administration.backUpDaily(addDays(today, -1), DailyBackup::OlderThanToday));

    for (int day = 1; day <= 16; ++day) {
        QVERIFY(administration.backUpDaily(addDays(today, day + 1), DailyBackup::OlderThanToday));
        QVERIFY(!administration.backUpDaily(addDays(today, day + 1), DailyBackup::Any));
    }

    const QDir folder{path("warehouse.db.backups")};
    const QStringList dailies = folder.entryList({"*-daily.db"}, QDir::Files, QDir::Name);
    QCOMPARE(dailies.size(), 14);
    QCOMPARE(dailies.first(), "2030-03-08-daily.db");
    QCOMPARE(folder.entryList({"*-format-1.db"}).size(), 1);
}

void BackupTest::networkSharesAreRecognised() {
    QVERIFY(sql::isNetworkShare("nfs4", "filer:/export"));
    QVERIFY(sql::isNetworkShare("cifs", "//filer/stock"));
    QVERIFY(sql::isNetworkShare("fuse.gvfsd-fuse", "gvfsd-fuse"));
    QVERIFY(sql::isNetworkShare("NTFS", R"(\\filer\stock)"));
    QVERIFY(!sql::isNetworkShare("NTFS", R"(\\?\Volume{1}\)"));
    QVERIFY(!sql::isNetworkShare("ext4", "/dev/sda1"));
}

} // namespace allot::test

QTEST_GUILESS_MAIN(allot::test::BackupTest)
#include "backup_test.moc"
