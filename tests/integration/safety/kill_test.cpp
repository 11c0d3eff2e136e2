#include "contents.h"
#include "jobs.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/temporary_database.h"
#include "tests/support/paths.h"

#include <QElapsedTimer>
#include <QFile>
#include <QProcess>
#include <QTest>
#include <QThread>

#include <random>

using namespace allot;
using namespace allot::test;

/// Kills a process at random moments of each job, on each engine. ALLOT_KILLS says how often in
/// all; a job that is over before the blow does not count.
class KillTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }
    void init();

    void creatingTheSchema();
    void importing();
    void backingUp();
    void restoring();

private:
    /// Runs the job in a process of its own, and returns how many changes it acknowledged.
    using Job = std::function<int(const QStringList &arguments)>;

    /// Runs the trial once undisturbed, to time the job, and then until enough jobs were killed.
    void repeat(const std::function<void(const Job &)> &trial);

    EngineKind m_engine = EngineKind::Sqlite;
    std::mt19937 m_random{2030};
};

namespace {

constexpr int jobsAndEngines = 8;

struct Ending {
    int acknowledged = 0;
    bool killed = false;
    qint64 microseconds = 0; ///< From its start to its last acknowledgement.
};

Ending runWorker(const QStringList &arguments, std::optional<qint64> killAfter = {}) {
    QProcess worker;
    worker.start(QString::fromStdString(buildPath("tests/bin/safety_worker")), arguments);
    worker.waitForReadyRead(-1);
    QElapsedTimer timer;
    timer.start();
    Ending ending;
    if (killAfter) {
        QThread::usleep(static_cast<unsigned long>(*killAfter));
        worker.kill();
    }
    while (worker.waitForReadyRead(-1))
        ending.microseconds = timer.nsecsElapsed() / 1'000;
    worker.waitForFinished(-1);

    ending.killed = killAfter && worker.exitStatus() == QProcess::CrashExit;
    ending.acknowledged = static_cast<int>(worker.readAllStandardOutput().count("done"));
    if (!ending.killed && (ending.acknowledged == 0 || worker.exitCode() != 0))
        throw std::runtime_error{"The job failed: " + worker.readAllStandardError().toStdString()};
    return ending;
}

QString locationOf(const TemporaryDatabase &place) {
    return QString::fromStdString(place.address().location);
}

QStringList contentsAt(const QString &location) {
    Desk desk{{location.toStdString()}, OpenMode::Existing};
    if (!desk.isSound())
        throw std::runtime_error{"The database fails its check"};
    return contentsOf(desk.connection());
}

void fill(const TemporaryDatabase &place) {
    runWorker({"create", locationOf(place)});
    runWorker({"import", locationOf(place)});
}

} // namespace

void KillTest::init() {
    QFETCH_GLOBAL(EngineKind, engine);
    ALLOT_REQUIRE_ENGINE(engine);
    m_engine = engine;
}

void KillTest::repeat(const std::function<void(const Job &)> &trial) {
    const int inAll =
        qEnvironmentVariableIsSet("ALLOT_KILLS") ? qEnvironmentVariableIntValue("ALLOT_KILLS") : 32;
    const int wanted = (inAll + jobsAndEngines - 1) / jobsAndEngines;
    std::optional<qint64> duration;
    int kills = 0;
    int unacknowledged = 0;
    const Job job = [&](const QStringList &arguments) {
        const auto moment =
            duration ? std::optional{std::uniform_int_distribution<qint64>{0, *duration}(m_random)}
                     : std::nullopt;
        const Ending ending = runWorker(arguments, moment);
        // A job that was too quick shows that the first timing was slow.
        if (!ending.killed)
            duration = moment ? *duration * 9 / 10 : ending.microseconds;
        kills += ending.killed ? 1 : 0;
        unacknowledged += ending.acknowledged == 0 ? 1 : 0;
        return ending.acknowledged;
    };
    while (kills < wanted && !QTest::currentTestFailed())
        trial(job);
    qInfo() << kills << "kills," << unacknowledged << "of them before anything was acknowledged";
}

void KillTest::creatingTheSchema() {
    repeat([&](const Job &job) {
        const TemporaryDatabase place{m_engine};
        const int acknowledged = job({"create", locationOf(place)});

        Desk desk{place.address()};
        QVERIFY(desk.isSound());
        QVERIFY(desk.number("SELECT count(*) FROM batches") >= acknowledged);
        ALLOT_VERIFY_DONE(desk.addBatch("shelf", "CHAIR", 1'000));
        QCOMPARE(desk.number("SELECT count(*) FROM history"), 1);
    });
}

void KillTest::importing() {
    repeat([&](const Job &job) {
        const TemporaryDatabase place{m_engine};
        ALLOT_VERIFY_DONE(Desk{place.address()}.addBatch("shelf", "CHAIR", 1'000));
        const int acknowledged = job({"import", locationOf(place)});

        Desk desk{place.address(), OpenMode::Existing};
        {
            // One snapshot, since a server may still be finishing the last commit.
            const sql::SqlTransaction snapshot{desk.connection(), Access::Snapshot};
            const auto imports = desk.number("SELECT count(*) - 1 FROM history");
            QVERIFY(imports == acknowledged || imports == acknowledged + 1);
            QCOMPARE(desk.number("SELECT count(*) FROM lines"), imports * linesPerImport);
        }
        QVERIFY(desk.isSound());

        runWorker({"import", locationOf(place)});
        QCOMPARE(desk.number("SELECT count(*) FROM lines"), importsPerJob * linesPerImport);
        QCOMPARE(desk.number("SELECT count(*) - 1 FROM history"), importsPerJob);
    });
}

void KillTest::backingUp() {
    const TemporaryDatabase place{m_engine};
    const QString older = place.filePath("older.db");
    runWorker({"create", locationOf(place)});
    runWorker({"backup", locationOf(place), older});
    const QStringList olderContents = contentsAt(older);
    runWorker({"import", locationOf(place)});
    const QStringList contents = contentsAt(locationOf(place));

    repeat([&](const Job &job) {
        const QString file = place.filePath("backup.db");
        QFile::remove(file);
        QVERIFY(QFile::copy(older, file));
        const int acknowledged = job({"backup", locationOf(place), file});

        const QStringList backedUp = contentsAt(file);
        QVERIFY(backedUp == contents || (acknowledged == 0 && backedUp == olderContents));
        QVERIFY(contentsAt(locationOf(place)) == contents);
    });
}

void KillTest::restoring() {
    const TemporaryDatabase original{EngineKind::Sqlite};
    const QString file = original.filePath("backup.db");
    fill(original);
    runWorker({"backup", locationOf(original), file});
    const QStringList contents = contentsAt(locationOf(original));

    repeat([&](const Job &job) {
        const TemporaryDatabase place{m_engine};
        const int acknowledged = job({"restore", locationOf(place), file});

        Desk desk{place.address(), OpenMode::Existing};
        QVERIFY(desk.isSound());
        const sql::SqlTransaction snapshot{desk.connection(), Access::Snapshot};
        const QStringList restored = contentsOf(desk.connection());
        QVERIFY(restored == contents || (acknowledged == 0 && restored.isEmpty()));
    });
}

QTEST_GUILESS_MAIN(KillTest)
#include "kill_test.moc"
