#include "tests/gui/support/work_fixture.h"
#include "tests/integration/print/pdf_reader.h"
#include "ui/desktop/framework/shell/shell.h"

#include <QPrintDialog>
#include <QPrinter>

using namespace allot;
using test::TestApp;

class ShelfTest : public QObject, private test::WorkFixture {
    Q_OBJECT

private slots:
    void init() { openWindow(); }
    void cleanup() { app.reset(); }

    void aCountNamesItsProductAndShelf() {
        givenShelved("MUG", 10, "A-1");
        app->given(ChangeProducts{.skus = {Sku{"MUG"}}, .name = "Blue mug"});
        keys->scan("SH-1!MUG");
        keys->press(Qt::Key_F9);

        QCOMPARE(app->text("subjectLabel"), "Batch SH-1 of MUG · Blue mug. Its location is A-1.");
    }

    void aCountListsTheLinesThatItMoves() {
        givenShelved("MUG", 20, "A-1");
        app->givenLine("SO-1", "MUG", 7);
        app->givenLine("SO-2", "MUG", 5);
        keys->scan("SH-1!MUG");
        keys->press(Qt::Key_F9);
        keys->type("15\n");
        QCOMPARE(batch("SH-1", "MUG").batch.quantity, Quantity{15});

        keys->press(Qt::Key_F9);
        keys->type("8");
        QCOMPARE(app->rows("previewTable", {"Order", "Effect"}), QStringList{"SO-2 | Goes short"});
        keys->type("\n");
        QCOMPARE(app->batchOf("SO-2", "MUG"), "");
    }

    void aBatchIsHeldReleasedAndMoved() {
        givenShelved("MUG", 10, "A-1");
        app->givenLine("SO-1", "MUG", 2);
        keys->scan("SH-1!MUG");

        app->trigger("hold");
        QCOMPARE(app->text("reasonEditNote"), "");
        app->confirm();
        QVERIFY(!app->text("reasonEditNote").isEmpty());
        app->type("reasonEdit", "Cracked glaze");
        lookAtDialog("hold");
        app->confirm();
        QCOMPARE(app->selectedRows("batchesTable", {"ETA"}), QStringList{"On hold"});
        QCOMPARE(app->batchOf("SO-1", "MUG"), "");

        app->trigger("release");
        QVERIFY(app->text("subjectLabel").contains("Cracked glaze"));
        lookAtDialog("release");
        app->confirm();
        QCOMPARE(app->batchOf("SO-1", "MUG"), "SH-1");

        app->trigger("relocate");
        keys->scan("C-4");
        QCOMPARE(batch("SH-1", "MUG").batch.location.c_str(), "C-4");
        app->trigger("relocate");
        lookAtDialog("relocate");
    }

    void labelsGoToAPdfOrAPrinter() {
        givenShelved("MUG", 10, "A-1");
        keys->scan("SH-1!MUG");
        const QString saved = app->filePath("labels.pdf");
        app->trigger("labels");
        lookAtDialog("labels");
        app->choose("paperCombo", "Roll, 100 × 50 mm");
        app->shell().presetFile(saved);
        app->click("savePdfButton");
        QCOMPARE(test::barcodesOn(saved, 1), QStringList{"CODE-128:SH-1!MUG"});

        // The printer is Qt's own, which prints to a file.
        const QString printed = app->filePath("printed.pdf");
        app->trigger("labels");
        app->click("printButton");
        auto *printDialog = qobject_cast<QPrintDialog *>(app->dialog());
        QVERIFY(printDialog);
        printDialog->printer()->setOutputFileName(printed);
        printDialog->done(QDialog::Accepted);
        QVERIFY2(app->result() == "Saved " + printed + ".", qPrintable(app->result()));
        QCOMPARE(test::pageSizeOf(printed), QSize(100, 50));
        QCOMPARE(test::barcodesOn(printed, 1), QStringList{"CODE-128:SH-1!MUG"});
    }
};

QTEST_MAIN(ShelfTest)
#include "shelf_test.moc"
