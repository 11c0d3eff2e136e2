#include "fake_subject.h"
#include "sql_subject.h"

#include <QTest>

#include <algorithm>
#include <iostream>
#include <limits>

using namespace allot;
using namespace allot::simulation;

/// ALLOT_SIMULATION_STEPS sets the length, and ALLOT_SIMULATION_SEED the first seed. A run takes
/// 250 steps in a new warehouse, and each run takes the next seed.
class SimulationTest : public QObject {
    Q_OBJECT

public:
    /// Qt Test would abort a long run after five minutes.
    static void initMain() {
        if (qEnvironmentVariableIsSet("ALLOT_SIMULATION_STEPS"))
            qputenv("QTEST_FUNCTION_TIMEOUT", QByteArray::number(std::numeric_limits<int>::max()));
    }

private slots:
    void fake();
    void sqlite();
    void postgresql();

private:
    static void agreesWithTheModel(const SubjectMaker &makeSubject, int firstSeed, int steps);
};

namespace {

constexpr int stepsPerRun = 250;
/// In this many steps, every kind of command and mishap turns up.
constexpr int stepsForAllKinds = 4'000;

int setting(const char *name, int usual) {
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : usual;
}

} // namespace

void SimulationTest::agreesWithTheModel(const SubjectMaker &makeSubject, int firstSeed, int steps) {
    steps = setting("ALLOT_SIMULATION_STEPS", steps);
    Coverage coverage;
    for (int seed = setting("ALLOT_SIMULATION_SEED", firstSeed); coverage.steps < steps; ++seed) {
        const auto failure =
            simulate(makeSubject, static_cast<std::uint64_t>(seed), stepsPerRun, coverage);
        if (failure) {
            std::cout << *failure << '\n' << std::flush; // Qt Test would cut it short.
            QFAIL("The product and the model disagree");
        }
    }

    const std::int64_t rarest = std::ranges::min(coverage.changed);
    qInfo().nospace() << coverage.steps << " steps: " << coverage.refused << " refused, "
                      << coverage.mishaps << " with a mishap, " << coverage.outdatedPreviews
                      << " with an outdated preview; the rarest command made " << rarest
                      << " changes";
    QVERIFY(coverage.refused < coverage.steps / 2);
    if (steps >= stepsForAllKinds)
        QVERIFY(rarest > 0 && coverage.mishaps > 0 && coverage.outdatedPreviews > 0);
}

void SimulationTest::fake() {
    agreesWithTheModel(makeFakeSubject, 1, 10'000);
}

void SimulationTest::sqlite() {
    agreesWithTheModel([] { return makeSqlSubject(test::EngineKind::Sqlite); }, 100'001, 4'000);
}

void SimulationTest::postgresql() {
    ALLOT_REQUIRE_ENGINE(test::EngineKind::Postgres);
    agreesWithTheModel([] { return makeSqlSubject(test::EngineKind::Postgres); }, 200'001, 750);
}

QTEST_GUILESS_MAIN(SimulationTest)
#include "simulation_test.moc"
