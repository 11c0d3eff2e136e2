#include "app/importing/reading/review.h"
#include "app/ports/import_profiles.h"
#include "tests/integration/files/tables.h"
#include "tests/sql_support/desk.h"
#include "tests/sql_support/temporary_database.h"

#include <QTest>

using namespace allot;
using namespace allot::importing;
using namespace allot::test;

namespace {

Command importOf(const std::string &orders) {
    const Reading reading = readFile(*makeTableFiles(), {.source = sourceOf(orders)}).value();
    return commandFor(reading, {.createProducts = true});
}

} // namespace

class StoredImportsTest : public QObject {
    Q_OBJECT

private slots:
    void keepsProfiles_data() { addEngineRows(); }
    void keepsProfiles() {
        QFETCH(EngineKind, engine);
        ALLOT_REQUIRE_ENGINE(engine);
        const TemporaryDatabase database{engine};
        Desk desk{database.address()};
        ImportProfiles &profiles = desk.database().importProfiles();
        const Profile plain{ProfileName{"O'Brien"}, ImportKind::Orders};
        const Profile full{
            .name = ProfileName{"Éclair"},
            .headers = {"qte", "数量"},
            .columns = {{Field::Sku, {"Réf. \"A\""}}, {Field::Quantity, {{}, 0}}, {Field::Lot, {}}},
            .sheet = "Feuil1",
            .encoding = "windows-1252",
            .dateOrder = DateOrder::MonthFirst,
            .decimalMark = DecimalMark::Comma,
            .inWarehouse = true};

        profiles.save({ProfileName{"éclair"}});
        profiles.save(full);
        profiles.save(plain);
        QVERIFY(profiles.all() == (std::vector{plain, full}));

        profiles.remove(ProfileName{"o'brien"});
        QVERIFY(profiles.all() == std::vector{full});
    }

    void spellingsOfASkuAreOneProduct_data() { addEngineRows(); }
    void spellingsOfASkuAreOneProduct() {
        QFETCH(EngineKind, engine);
        ALLOT_REQUIRE_ENGINE(engine);
        const TemporaryDatabase database{engine};
        Desk desk{database.address()};
        ALLOT_VERIFY_DONE(desk.addBatch("BAY-2", "MUG-7", 6));

        const auto outcome =
            desk.send(importOf("orderid,sku,qty\nA,mug-7,1\nB,MUG-7 ,2\nC,MUG-7\u00A0,3"));

        QCOMPARE(outcome.value().import->placed, 3);
        QCOMPARE(desk.number("SELECT COUNT(*) FROM products"), 1);
    }

    void aLargeFileThatIsStoppedLeavesNothingAndCanBeRunAgain() {
        const TemporaryDatabase database{EngineKind::Sqlite};
        Desk desk{database.address()};
        std::string file = "orderid,sku,qty";
        for (int row = 0; row < 100'000; ++row)
            file += "\nSO-" + std::to_string(row / 5) + ",SKU-" + std::to_string(row % 200) + ",1";
        const Command command = importOf(file);

        const auto untilHalfWay = [](std::int64_t done, std::int64_t total) {
            return done * 2 < total;
        };
        const auto stopped = desk.send(command, {.progress = untilHalfWay});
        QVERIFY(!stopped && std::holds_alternative<Stopped>(stopped.error()));
        QCOMPARE(desk.number("SELECT COUNT(*) FROM products"), 0);

        QCOMPARE(desk.send(command).value().import->added, 100'000);

        file.back() = '2';
        const ImportReport again = desk.send(importOf(file)).value().import.value();
        QCOMPARE(again.changedRows, std::vector{RowNumber{100'001}});
        QCOMPARE(again.unchanged, 99'999);
    }
};

QTEST_GUILESS_MAIN(StoredImportsTest)
#include "stored_imports_test.moc"
