#include "contents.h"
#include "tests/e2e/support/cli_runner.h"
#include "tests/sql_support/desk.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QProcess>
#include <QTest>

#include <csignal>
#include <sys/resource.h>

using namespace allot;
using namespace allot::test;

/// The real allot-cli on a SQLite file, when the disk is full, the lock is held or the file is
/// damaged.
class DiskTest : public QObject {
    Q_OBJECT

private slots:
    void init();

    void aFullDiskLeavesANewWarehouseUsable();
    void aFullDiskLeavesAnImportWholeOrAbsent();
    void aFullDiskLeavesTheOlderBackup();
    void aLockHeldElsewhereIsReportedAndLetsReadersThrough();
    void aCommandWaitsForALockThatIsReleased();
    void aDamagedFileIsReportedAndLeftAsItIs_data();
    void aDamagedFileIsReportedAndLeftAsItIs();

private:
    [[nodiscard]] CliResult runWithin(rlim_t fileSize, const QStringList &arguments) const;
    /// Raises the limit until the command gets through. Until then, it must say why it failed, and
    /// `state` must stay as it was.
    void squeeze(const QStringList &arguments, const std::function<QStringList()> &state) const;
    [[nodiscard]] QStringList soundContents() const;
    [[nodiscard]] QString ordersFile() const;

    std::optional<CliRunner> m_cli;
    DatabaseAddress m_address;
};

namespace {

constexpr int storageFailed = 3;
constexpr int linesInFile = 3'000;

QByteArray bytesOf(const QString &path) {
    QFile file{path};
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray{};
}

} // namespace

void DiskTest::init() {
    m_cli.emplace().environment().insert("ALLOT_LOCK_WAIT_MS", "200");
    m_address = {m_cli->database().toStdString()};
}

/// The program inherits the limit, and that its signal is ignored: a full disk sends none.
CliResult DiskTest::runWithin(rlim_t fileSize, const QStringList &arguments) const {
    std::signal(SIGXFSZ, SIG_IGN);
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{fileSize, usual.rlim_max};
    setrlimit(RLIMIT_FSIZE, &tight);
    const auto process = m_cli->start(arguments);
    setrlimit(RLIMIT_FSIZE, &usual);
    return CliRunner::finish(*process);
}

void DiskTest::squeeze(const QStringList &arguments,
                       const std::function<QStringList()> &state) const {
    const QStringList before = state();
    int failures = 0;
    for (rlim_t limit = 2'000;; limit += limit / 2, ++failures) {
        const CliResult ending = runWithin(limit, arguments);
        if (ending.code == 0)
            break;
        QVERIFY2(ending.code == storageFailed && ending.err.contains("full"),
                 qPrintable(QString{"At %1 bytes: %2"}.arg(limit).arg(ending.err)));
        QVERIFY(state() == before);
    }
    QVERIFY(failures > 5);
    QVERIFY(state() != before);
}

QStringList DiskTest::soundContents() const {
    Desk desk{m_address};
    if (!desk.isSound())
        throw std::runtime_error{"The database fails its check"};
    return contentsOf(desk.connection());
}

QString DiskTest::ordersFile() const {
    QByteArray text = "orderid,sku,qty\n";
    for (int line = 0; line < linesInFile; ++line)
        text += "SO-" + QByteArray::number(line) + ",CHAIR,2\n";
    return m_cli->write("orders.csv", text);
}

void DiskTest::aFullDiskLeavesANewWarehouseUsable() {
    // Each try starts with no file, and what it leaves behind must open.
    squeeze({"add-batch", "shelf", "CHAIR", "9"}, [&] {
        const QStringList contents = soundContents();
        QFile::remove(m_cli->database());
        return contents;
    });
}

void DiskTest::aFullDiskLeavesAnImportWholeOrAbsent() {
    QCOMPARE(m_cli->run({"add-batch", "shelf", "CHAIR", "900"}).code, 0);
    squeeze({"import-orders", ordersFile()}, [&] { return soundContents(); });
    QCOMPARE(Desk{m_address}.number("SELECT count(*) FROM lines"), linesInFile);
}

void DiskTest::aFullDiskLeavesTheOlderBackup() {
    const QDir folder{m_cli->path("backups")};
    QVERIFY(folder.mkpath("."));
    const QString backup = folder.filePath("backup.db");
    QCOMPARE(m_cli->run({"add-batch", "shelf", "CHAIR", "900"}).code, 0);
    QCOMPARE(m_cli->run({"backup", backup}).code, 0);
    QCOMPARE(m_cli->run({"import-orders", ordersFile()}).code, 0);

    squeeze({"backup", backup},
            [&] { return folder.entryList(QDir::Files) << QString::fromLatin1(bytesOf(backup)); });
    Desk restored{{backup.toStdString()}};
    QVERIFY(contentsOf(restored.connection()) == soundContents());
}

void DiskTest::aLockHeldElsewhereIsReportedAndLetsReadersThrough() {
    Desk holder{m_address};
    ALLOT_VERIFY_DONE(holder.addBatch("shelf", "CHAIR", 9));
    const QStringList before = contentsOf(holder.connection());
    {
        const sql::SqlTransaction lock{holder.connection(), Access::Locking};
        const CliResult refused = m_cli->run({"allocate", "A", "CHAIR", "2"});
        QCOMPARE(refused.code, storageFailed);
        QVERIFY2(refused.err.contains("another", Qt::CaseInsensitive), qPrintable(refused.err));
        QVERIFY(m_cli->run({"export", "batches"}).out.contains("shelf,CHAIR,9"));
        QVERIFY(m_cli->run({"allocate", "A", "CHAIR", "2", "--dry-run"})
                    .out.contains("A,CHAIR,2,,shelf"));
    }
    QCOMPARE(soundContents(), before);
    QCOMPARE(m_cli->run({"allocate", "A", "CHAIR", "2"}).code, 0);
}

void DiskTest::aCommandWaitsForALockThatIsReleased() {
    Desk holder{m_address};
    ALLOT_VERIFY_DONE(holder.addBatch("shelf", "CHAIR", 9));
    std::unique_ptr<QProcess> waiter;
    {
        const sql::SqlTransaction lock{holder.connection(), Access::Locking};
        m_cli->environment().insert("ALLOT_LOCK_WAIT_MS", "120000");
        waiter = m_cli->start({"allocate", "A", "CHAIR", "2"});
        // By the time that a second one has given up, the first has met the lock too.
        m_cli->environment().insert("ALLOT_LOCK_WAIT_MS", "200");
        QCOMPARE(m_cli->run({"allocate", "B", "CHAIR", "2"}).code, storageFailed);
        QVERIFY(!waiter->waitForFinished(0));
    }
    QCOMPARE(CliRunner::finish(*waiter).code, 0);
    QCOMPARE(holder.number("SELECT count(*) FROM lines"), 1);
}

void DiskTest::aDamagedFileIsReportedAndLeftAsItIs_data() {
    QTest::addColumn<double>("intact");
    QTest::addColumn<bool>("truncated");
    QTest::newRow("cut within its header") << 0.0001 << true;
    QTest::newRow("cut in half") << 0.5 << true;
    QTest::newRow("cut within its last page") << 0.999 << true;
    QTest::newRow("overwritten from the start") << 0.0 << false;
    QTest::newRow("overwritten after its schema") << 0.3 << false;
}

void DiskTest::aDamagedFileIsReportedAndLeftAsItIs() {
    QFETCH(double, intact);
    QFETCH(bool, truncated);
    QCOMPARE(m_cli->run({"add-batch", "shelf", "CHAIR", "900"}).code, 0);
    QCOMPARE(m_cli->run({"import-orders", ordersFile()}).code, 0);
    const QByteArray whole = bytesOf(m_cli->database());
    QByteArray damaged =
        whole.left(static_cast<qsizetype>(static_cast<double>(whole.size()) * intact));
    if (!truncated)
        damaged = damaged.leftJustified(whole.size(), '\x5a');
    m_cli->write(QFileInfo{m_cli->database()}.fileName(), damaged);

    for (const QStringList &arguments :
         {QStringList{"check"}, QStringList{"allocate", "A", "CHAIR", "2"}}) {
        const CliResult ending = m_cli->run(arguments);
        QVERIFY2(ending.code == storageFailed && ending.err.contains(m_cli->database()),
                 qPrintable(QString{"%1 ended with %2: %3"}
                                .arg(arguments[0])
                                .arg(ending.code)
                                .arg(ending.err)));
        QVERIFY(bytesOf(m_cli->database()) == damaged);
    }
}

QTEST_GUILESS_MAIN(DiskTest)
#include "disk_test.moc"
