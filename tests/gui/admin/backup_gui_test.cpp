#include "app/ports/administration.h"
#include "tests/e2e/support/cli_runner.h"
#include "tests/gui/support/test_app.h"
#include "tests/sql_support/stored_formats.h"
#include "tests/sql_support/temporary_database.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QFile>
#include <QFileInfo>
#include <QLabel>
#include <QMenu>
#include <QTest>
#include <QTimer>

namespace allot::test {
namespace {

/// Takes every file for one on a share, and is otherwise the real thing.
class SharedFiles final : public WarehouseFiles {
public:
    explicit SharedFiles(std::shared_ptr<const WarehouseFiles> real) : m_real(std::move(real)) {}

    std::optional<Backup> newestBackupOf(const std::string &file) const override {
        return m_real->newestBackupOf(file);
    }
    std::string unusedNameBeside(const std::string &file) const override {
        return m_real->unusedNameBeside(file);
    }
    AdminResult restoreAs(const std::string &backup, const std::string &file) const override {
        return m_real->restoreAs(backup, file);
    }
    bool isOnNetworkShare(const std::string &) const override { return true; }

private:
    std::shared_ptr<const WarehouseFiles> m_real;
};

void withFile(const TestApp &app, const QString &action, const QString &file) {
    app.shell().presetFile(file);
    app.trigger(action);
}

/// Through the window, which is then the file's only user.
void addBatch(const TestApp &app, const QString &reference) {
    app.trigger("addBatch");
    app.type("referenceEdit", reference);
    app.type("skuEdit", "CHAIR");
    app.type("quantityEdit", "10");
    app.confirm();
}

QStringList batches(const TestApp &app) {
    app.showScreen("batches");
    return app.rows("batchesTable", {"Reference"});
}

QString openFile(const TestApp &app) {
    app.settle();
    const desktop::ConnectedDatabase *open = app.backend().database();
    return open ? QFileInfo{open->displayName}.fileName() : QString{};
}

QByteArray bytesOf(const QString &path) {
    QFile file{path};
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray{};
}

void letTheDailyBackupRun(const TestApp &app) {
    auto *timer = app.window()->findChild<QTimer *>("dailyBackupTimer");
    QVERIFY(timer->isActive());
    timer->start(0);
    QTRY_VERIFY(timer->interval() > 0);
    app.settle();
}

} // namespace

class BackupGuiTest : public QObject {
    Q_OBJECT

private slots:
    void aBackupFillsAnEmptyWarehouse_data() { addEngineRows(); }
    void aBackupFillsAnEmptyWarehouse();
    void aWarehouseInUseIsNeverReplaced();
    void aDamagedWarehouseIsLeftAloneAndItsBackupOffered_data();
    void aDamagedWarehouseIsLeftAloneAndItsBackupOffered();
    void aDailyBackupThatFailsIsReported();
    void theChosenWarehouseIsOpenedNextTime();
    void aFileOnAShareGetsAWarning();
    void replacingAnotherWarehouseIsAskedAbout();
    void theOpenWarehouseIsNeitherExportedOverNorImported();
    void anUpgradeIsShownAndNamesItsBackup();
};

void BackupGuiTest::aBackupFillsAnEmptyWarehouse() {
    QFETCH(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    const TemporaryDatabase empty{engine};
    const TestApp app;
    addBatch(app, "SH-1");
    withFile(app, "backUp", app.filePath("backup.db"));
    QVERIFY(app.result().startsWith("Backed up"));
    app.shell().openWarehouse(empty.address());
    app.settle();

    withFile(app, "restore", app.writeFile("notes.db", "Not a backup"));
    QVERIFY(app.text("backupBannerLabel").contains("not an Allot backup"));
    withFile(app, "restore", app.filePath("backup.db"));

    QVERIFY(app.result().startsWith("Restored"));
    QVERIFY(!app.isShown("backupBanner"));
    QCOMPARE(batches(app), QStringList{"SH-1"});
}

void BackupGuiTest::aWarehouseInUseIsNeverReplaced() {
    const TestApp app;
    addBatch(app, "SH-1");
    withFile(app, "backUp", app.filePath("main.db"));
    QVERIFY(app.text("backupBannerLabel").contains("the warehouse itself"));
    withFile(app, "backUp", app.filePath("backup.db"));
    addBatch(app, "SH-2");

    withFile(app, "restore", app.filePath("backup.db"));
    app.screenshot("restore-in-use");
    app.shell().presetFile(app.filePath("older.db"));
    app.click("restoreAsButton");

    QCOMPARE(openFile(app), "older.db");
    QCOMPARE(batches(app), QStringList{"SH-1"});
    withFile(app, "openDatabase", app.filePath("main.db"));
    QCOMPARE(batches(app), (QStringList{"SH-1", "SH-2"}));
}

void BackupGuiTest::aDamagedWarehouseIsLeftAloneAndItsBackupOffered_data() {
    using Damage = std::function<void(QByteArray &)>;
    QTest::addColumn<Damage>("damage");
    QTest::newRow("cut in half") << Damage{
        [](QByteArray &bytes) { bytes.truncate(bytes.size() / 2); }};
    QTest::newRow("cut to nothing") << Damage{[](QByteArray &bytes) { bytes.clear(); }};
    QTest::newRow("header overwritten")
        << Damage{[](QByteArray &bytes) { bytes.replace(0, 6, "xxxxxx"); }};
    // It opens, and fails only when a screen reads it.
    QTest::newRow("rows overwritten") << Damage{[](QByteArray &bytes) {
        constexpr qsizetype pageSize = 4096;
        for (qsizetype at = 0; (at = bytes.indexOf("CHAIR", at)) >= 0;)
            bytes.replace(at / pageSize * pageSize, pageSize, QByteArray(pageSize, 'x'));
    }};
}

void BackupGuiTest::aDamagedWarehouseIsLeftAloneAndItsBackupOffered() {
    QFETCH(std::function<void(QByteArray &)>, damage);
    TestApp app{{.opens = false}};
    app.shell().openWarehouse({});
    addBatch(app, "SH-1");
    letTheDailyBackupRun(app);
    app.restart();
    QByteArray damaged = bytesOf(app.filePath("main.db"));
    damage(damaged);
    app.writeFile("main.db", damaged);

    app.shell().openWarehouse({});

    QVERIFY(app.text("damageBannerLabel").contains("1 Mar 2027"));
    QVERIFY(!app.shell().action("addBatch")->isEnabled());
    app.screenshot(QString{"damaged-%1"}.arg(QTest::currentDataTag()).replace(' ', '-'));
    app.click("restoreNewestButton");
    QCOMPARE(openFile(app), "main-restored.db");
    QVERIFY(app.result().startsWith("Restored"));
    QVERIFY(!app.isShown("damageBanner"));
    QCOMPARE(batches(app), QStringList{"SH-1"});

    app.restart();
    app.shell().openWarehouse({});
    QCOMPARE(openFile(app), "main-restored.db");
    QCOMPARE(bytesOf(app.filePath("main.db")), damaged);
}

void BackupGuiTest::aDailyBackupThatFailsIsReported() {
    const TestApp app;
    addBatch(app, "SH-1");
    const QString obstacle = app.writeFile("main.db.backups", "A file where the folder should be");

    letTheDailyBackupRun(app);
    QVERIFY(app.text("dailyBackupBannerLabel").startsWith("Today's backup could not be made."));
    QVERIFY(QFile::remove(obstacle));
    app.click("retryBackupButton");

    QVERIFY(!app.isShown("dailyBackupBanner"));
    QVERIFY(QFile::exists(app.filePath("main.db.backups/2027-03-01-daily.db")));
}

void BackupGuiTest::theChosenWarehouseIsOpenedNextTime() {
    TestApp app;
    withFile(app, "newDatabase", app.filePath("R&D.db"));
    app.restart();
    QCOMPARE(openFile(app), "R&D.db");

    const QList<QAction *> recent = app.window()->findChild<QMenu *>("recentMenu")->actions();
    QCOMPARE(recent.size(), 2);
    QVERIFY(recent.first()->text().endsWith("R&&D.db"));
    recent.last()->trigger();
    QCOMPARE(openFile(app), "main.db");
}

void BackupGuiTest::aFileOnAShareGetsAWarning() {
    QVERIFY(!TestApp{}.isShown("shareBanner"));

    const TestApp app{{.adjustServices = [](Services &services) {
        services.warehouseFiles = std::make_shared<SharedFiles>(services.warehouseFiles);
    }}};

    QVERIFY(app.text("shareBannerLabel").contains("PostgreSQL"));
    app.screenshot("network-share");
}

void BackupGuiTest::replacingAnotherWarehouseIsAskedAbout() {
    const TestApp app;
    addBatch(app, "SH-1");
    const QString other = app.filePath("other.db");
    loadStoredFormat({other.toStdString()}, 1);
    const QByteArray before = bytesOf(other);

    withFile(app, "backUp", other);

    QVERIFY(app.text("backupBannerLabel").contains("changes that this warehouse lacks"));
    QCOMPARE(bytesOf(other), before);
    app.screenshot("backup-replace");
    app.click("replaceBackupButton");
    QVERIFY(app.result().startsWith("Backed up"));
    withFile(app, "openDatabase", other);
    QCOMPARE(openFile(app), "other.db");
    QCOMPARE(batches(app), QStringList{"SH-1"});
}

void BackupGuiTest::theOpenWarehouseIsNeitherExportedOverNorImported() {
    const TestApp app;
    addBatch(app, "SH-1");
    QCOMPARE(batches(app), QStringList{"SH-1"});
    QVERIFY(QFile::link(app.filePath("main.db"), app.filePath("batches.csv")));

    withFile(app, "exportTable", app.filePath("batches.csv"));
    QVERIFY2(app.result().contains("is a warehouse"), qPrintable(app.result()));
    withFile(app, "importOrders", app.filePath("batches.csv"));

    // Had the window lost its locks, another program would take itself for the last user of the
    // file, and remove the log from under it.
    QCOMPARE(CliRunner{app.filePath("main.db")}("export batches").rows().size(), 1);
    QVERIFY(QFile::exists(app.filePath("main.db-wal")));
}

void BackupGuiTest::anUpgradeIsShownAndNamesItsBackup() {
    const TestApp app;
    const QString older = app.filePath("older.db");
    loadStoredFormat({older.toStdString()}, 1);
    QString whileOpening;
    connect(&app.backend(), &desktop::Backend::upgrading, this,
            [&] { // Not TestApp::find(), which would wait for the upgrade to end.
                whileOpening = app.window()->findChild<QLabel *>("upgradeBannerLabel")->text();
            });

    withFile(app, "openDatabase", older);

    QCOMPARE(openFile(app), "older.db");
    QVERIFY2(whileOpening.startsWith("Upgrading the warehouse"), qPrintable(whileOpening));
    QVERIFY(app.text("upgradeBannerLabel").contains("older.db.backups"));
    app.screenshot("upgraded");
}

} // namespace allot::test

QTEST_MAIN(allot::test::BackupGuiTest)
#include "backup_gui_test.moc"
