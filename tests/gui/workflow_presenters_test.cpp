#include "app/dispatching/dispatch_queries.h"
#include "app/ports/queries.h"
#include "tests/gui/support/office.h"
#include "tests/gui/support/recorded_views.h"
#include "tests/sql_support/temporary_database.h"
#include "ui/desktop/features/admin/connection_service.h"
#include "ui/desktop/features/admin/role_service.h"
#include "ui/desktop/framework/backend/preferences.h"

#include <QSettings>

using namespace allot;
using namespace allot::desktop;
namespace recorded = test::recorded;
using Input = ReceiveView::Input;

/// The presenter of each workflow, over a real database and without a window.
class WorkflowPresentersTest : public QObject {
    Q_OBJECT

    std::optional<test::Office> office;

    [[nodiscard]] Date today() const { return office->backend.today(); }

    void givenBatch(const char *sku, int units, const char *location, std::optional<Date> eta = {},
                    const char *reference = "SH-1") {
        office->given(
            AddBatch{Sku{sku}, {BatchRef{reference}, Quantity{units}, eta, {}, {}, location}});
    }

    void givenLine(const char *order, const char *sku, int units) {
        office->given(Allocate{OrderId{order}, Sku{sku}, Quantity{units}, {.customer = "Birch"}});
    }

    /// Waits for the reply of `call(Reply<T>)`.
    template <class T, class Call>
    Result<T> replyOf(Call call) {
        std::optional<Result<T>> answer;
        call([&answer](Result<T> result) { answer.emplace(std::move(result)); });
        office->settle();
        return std::move(answer.value());
    }

    template <class Query>
    auto rowsOf(const Query &query) {
        const auto all = [query](Queries &queries, Date day) {
            return queries.list(query, day)->all();
        };
        return replyOf<std::vector<typename Query::Row>>(
                   [&](auto reply) { office->backend.read(this, all, reply); })
            .value();
    }

    Result<Picking> beginPicking(const std::vector<OrderId> &orders) {
        return replyOf<Picking>([&](auto reply) {
            PickPresenter::beginPicking(office->backend, {orders}, this, reply);
        });
    }

    std::unique_ptr<PickPresenter> pick(recorded::PickView &view,
                                        const std::vector<OrderId> &orders) {
        auto presenter =
            std::make_unique<PickPresenter>(office->backend, view, beginPicking(orders).value());
        presenter->start();
        return presenter;
    }

    Result<Delivery> readDelivery() {
        return replyOf<Delivery>([&](auto reply) {
            ReceivePresenter::readDelivery(office->backend, {BatchRef{"SH-1"}, today()}, this,
                                           reply);
        });
    }

    /// A delivery of 3 LAMP and 5 MUG.
    std::unique_ptr<ReceivePresenter> receive(recorded::ReceiveView &view) {
        givenBatch("LAMP", 3, "", today());
        givenBatch("MUG", 5, "", today());
        auto presenter =
            std::make_unique<ReceivePresenter>(office->backend, view, readDelivery().value());
        presenter->start();
        return presenter;
    }

private slots:
    void init() {
        office.emplace();
        QCoreApplication::setOrganizationName("allot-tests");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, office->folder.path());
    }
    void cleanup() { office.reset(); }

    void aDispatchSaysWhatLeavesAndWhyTheRestStays() {
        givenBatch("MUG", 5, "A-1");
        givenBatch("LAMP", 1, "A-2");
        givenBatch("SOFA", 1, "", addDays(today(), 5), "SH-2");
        givenLine("SO-1", "MUG", 2);
        givenLine("SO-1", "LAMP", 4);
        givenLine("SO-1", "SOFA", 1);
        Preferences preferences;
        recorded::DispatchView view;
        DispatchPresenter presenter{office->backend, preferences, view, {{OrderId{"SO-1"}}}};
        presenter.start();
        office->settle();

        QCOMPARE(view.customer, "Birch");
        QCOMPARE(view.table.read({"SKU", "State"}),
                 (QStringList{"LAMP | Stays: out of stock", "SOFA | Stays: in transit",
                              "MUG | Leaves now"}));
        QVERIFY(view.offersPartial);

        view.typed.partial = true;
        office->given(presenter.command());
        QCOMPARE(view.table.read({"SKU"}), (QStringList{"LAMP", "SOFA"}));
    }

    void aDispatchLeavesWhatWasNotPickedBehind() {
        givenBatch("MUG", 5, "A-1");
        givenBatch("LAMP", 5, "A-2");
        givenLine("SO-1", "MUG", 2);
        givenLine("SO-1", "LAMP", 4);
        office->given(RecordPick{OrderId{"SO-1"}, Sku{"LAMP"}, Quantity{3}});
        Preferences preferences;
        recorded::DispatchView view;
        DispatchPresenter presenter{office->backend, preferences, view, {{OrderId{"SO-1"}}}};
        presenter.start();
        office->settle();

        QCOMPARE(view.table.read({"SKU", "Quantity", "State"}),
                 (QStringList{"LAMP | 1 | Stays: not picked", "MUG | 2 | Stays: not picked",
                              "LAMP | 3 | Leaves now"}));
        QVERIFY(view.offersPartial && !view.offersAsAllocated);

        office->given(AmendLine{OrderId{"SO-1"}, Sku{"LAMP"}, Quantity{2}});
        QCOMPARE(view.table.read({"State"}), QStringList(2, "Stays: pick changed"));
        QVERIFY(view.offersAsAllocated);
    }

    void theBenchTakesAnOrderAndThenItsLabel() {
        givenBatch("MUG", 4, "A-1");
        for (const char *order : {"SO-1", "SO-2", "SO-3"})
            givenLine(order, "MUG", 2);
        recorded::BenchView view;
        BenchPresenter bench{office->backend, view};
        const auto toneAfter = [&](std::initializer_list<const char *> scans) {
            for (const char *scan : scans)
                bench.scan(scan);
            office->settle();
            return view.feedback.tone;
        };

        QCOMPARE(toneAfter({"JD01"}), Tone::Bad);
        QCOMPARE(toneAfter({"SO-1", "JD01", "SO-2"}), Tone::Info);
        QCOMPARE(view.parcel.size(), 1U);
        for (const char *noLabel : {"MUG", "SH-1!MUG", "JD01"})
            QCOMPARE(toneAfter({noLabel}), Tone::Bad);
        QCOMPARE(toneAfter({"JD02"}), Tone::Good);
        QCOMPARE(toneAfter({"SO-3", "JD03"}), Tone::Bad);

        QCOMPARE(view.sent, 2);
        QVERIFY((rowsOf(DispatchQuery{.order = OrderId{"SO-2"}}).at(0).heading.carriage ==
                 Carriage{"DHL", "JD02"}));
    }

    void theNextDispatchStartsWithTheLastSlipAndCarrier() {
        Preferences preferences;
        recorded::DispatchView first;
        DispatchPresenter presenter{office->backend, preferences, first, {{OrderId{"SO-1"}}}};
        presenter.start();
        QCOMPARE(first.typed.slip, DispatchForm::Slip::Print);
        first.typed = {
            .slip = DispatchForm::Slip::SaveAsPdf, .partial = true, .carriage = {"DHL", "JD01"}};
        const Outcome outcome{.dispatches = {{{.order = OrderId{"SO-1"}}}}};
        presenter.dispatched(outcome);
        QCOMPARE(first.slip, Output::Pdf);

        recorded::DispatchView second;
        DispatchPresenter next{office->backend, preferences, second, {{OrderId{"SO-2"}}}};
        next.start();
        QCOMPARE(second.typed.slip, DispatchForm::Slip::SaveAsPdf);
        QVERIFY(!second.typed.partial);
        QVERIFY(second.typed.carriage == Carriage{"DHL"});
        second.typed.slip = DispatchForm::Slip::None;
        next.dispatched(outcome);
        QVERIFY(!second.slip);
    }

    void aScanIsATrackingNumberOnlyInThatField() {
        Preferences preferences;
        recorded::DispatchView view;
        DispatchPresenter presenter{office->backend, preferences, view, {{OrderId{"SO-1"}}}};
        presenter.scan("JD01");
        view.isAtTracking = true;
        presenter.scan("SO-1");
        QCOMPARE(view.refusedScans, 2);
        QVERIFY(view.typed.carriage.tracking.empty());

        presenter.scan("]C100106141411234567897");
        QCOMPARE(view.typed.carriage.tracking, "106141411234567897");
        presenter.scan("JD02");
        QCOMPARE(std::get<DispatchOrder>(presenter.command()).carriage.tracking, "JD02");
    }

    void pickingIsRefusedWhileNothingIsReady() {
        givenBatch("SOFA", 1, "", addDays(today(), 5));
        givenLine("SO-1", "SOFA", 1);

        const Result<Picking> picking = beginPicking({OrderId{"SO-1"}});

        QVERIFY(!picking && std::holds_alternative<OrderRefusal>(picking.error()));
    }

    void aDispatchIsAskedForOnlyOnceEveryTickIsSaved() {
        givenBatch("MUG", 9, "A-1");
        givenLine("SO-1", "MUG", 3);
        recorded::PickView view;
        const auto presenter = pick(view, {OrderId{"SO-1"}});

        presenter->scan("MUG");
        presenter->scan("SO-1");
        QCOMPARE(view.lines.table.read({"State"}), QStringList{"1 of 3"});
        QVERIFY(!view.dispatching);
        office->settle();
        QVERIFY(view.dispatching == OrderId{"SO-1"});

        view.lines.fields = QStringList{"4"};
        presenter->pickedEdited();
        QCOMPARE(view.problem, "This line wants only 3.");

        view.lines.fields = QStringList{"3"};
        presenter->pickedEdited();
        QVERIFY(!presenter->tickAndAdvance());

        presenter->dispatched(OrderId{"SO-1"});
        QVERIFY(view.isFinished);
    }

    void dispatchingOneOrderOfManySkipsNoUnpickedLine_data() {
        QTest::addColumn<int>("cursor");
        QTest::addRow("cursor on the next line to pick") << 2;
        QTest::addRow("cursor on a line that leaves") << 1;
    }

    void dispatchingOneOrderOfManySkipsNoUnpickedLine() {
        QFETCH(int, cursor);
        for (const char *sku : {"A", "B", "C", "D", "E"}) {
            givenBatch(sku, 5, sku);
            givenLine(*sku < 'C' ? "SO-1" : "SO-2", sku, 1);
        }
        recorded::PickView view;
        const auto presenter = pick(view, {OrderId{"SO-1"}, OrderId{"SO-2"}});
        QVERIFY(presenter->tickAndAdvance() && presenter->tickAndAdvance());
        view.lines.current = cursor;
        presenter->showCurrentLine();

        office->backend.send(
            DispatchOrder{OrderId{"SO-1"}}, {}, this,
            [&](const Result<Outcome> &) { presenter->dispatched(OrderId{"SO-1"}); });
        office->settle();

        QCOMPARE(view.lines.table.read({"SKU"}), (QStringList{"C", "D", "E"}));
        QCOMPARE(view.lines.current, 0U);
        QCOMPARE(view.lines.fields, QStringList{""});
        QVERIFY(view.currentOrder == OrderId{"SO-2"} && !view.isFinished);
        QCOMPARE(view.feedback.text, "Order SO-1 is dispatched.");
    }

    void aPickListFollowsAnotherDeskAndKeepsItsTicks() {
        givenBatch("MUG", 5, "B-1");
        givenBatch("LAMP", 5, "A-1");
        givenBatch("SOFA", 1, "", addDays(today(), 5), "SH-2");
        givenLine("SO-1", "MUG", 2);
        recorded::PickView view;
        const auto presenter = pick(view, {OrderId{"SO-1"}});
        presenter->scan("MUG");

        givenLine("SO-1", "LAMP", 1);
        givenLine("SO-1", "SOFA", 1);

        QCOMPARE(view.lines.table.read({"SKU", "State"}),
                 (QStringList{"LAMP | To pick", "MUG | 1 of 2"}));
        QCOMPARE(view.lines.current, 1U);
        QVERIFY(view.notReady.text.endsWith("1 × SOFA (SO-1)"));
        presenter->output(Output::Pdf);
        QCOMPARE(view.printed.value().lines.size(), 2U);
        presenter->putDown();
        office->settle();
        recorded::PickView later;
        const auto resumed = pick(later, {OrderId{"SO-1"}});
        QCOMPARE(later.lines.table.read({"State"}), (QStringList{"To pick", "1 of 2"}));
    }

    void aPickerWhoseListIsTakenOverIsToldAndTicksNoMore() {
        givenBatch("MUG", 5, "B-1");
        givenLine("SO-1", "MUG", 2);
        recorded::PickView view;
        const auto presenter = pick(view, {OrderId{"SO-1"}});
        const auto forget = qScopeGuard([] { qunsetenv("ALLOT_USER"); });
        qputenv("ALLOT_USER", "bob");
        test::Office other(test::officeServices(), office->backend.database()->address);
        other.given(StartPicking{{OrderId{"SO-1"}}, true});

        presenter->scan("MUG");
        office->settle();

        QVERIFY(view.feedback.text.contains("bob is picking order SO-1."));
        QCOMPARE(view.lines.table.read({"State"}), QStringList{"To pick"});
    }

    void aPickListClosesOnlyOnceItsOrdersArePutBack() {
        givenBatch("MUG", 5, "A-1");
        givenLine("SO-1", "MUG", 2);
        givenLine("SO-2", "MUG", 2);
        recorded::PickView view;
        const auto presenter = pick(view, {OrderId{"SO-1"}, OrderId{"SO-2"}});
        const OrderQuery beingPicked{.filter = OrderQuery::Filter::Picking};
        QCOMPARE(rowsOf(beingPicked).size(), 2U);

        const DatabaseAddress address = office->backend.database()->address;
        office->backend.close(this, [] {});
        presenter->putBack();
        office->settle();
        QVERIFY(!view.isFinished && view.feedback.tone == Tone::Bad);

        office->backend.open(address, OpenMode::Existing);
        office->settle();
        presenter->putBack();
        office->settle();
        QVERIFY(view.isFinished);
        QVERIFY(rowsOf(beingPicked).empty());
    }

    void aShipmentThatHasArrivedCannotBeReceivedAgain() {
        givenBatch("MUG", 5, "A-1");

        const Result<Delivery> delivery = readDelivery();

        QVERIFY(!delivery && std::holds_alternative<ShipmentRefusal>(delivery.error()));
    }

    void enterWalksThroughTheCountsAndPausesBeforeReceiving() {
        recorded::ReceiveView view;
        const auto presenter = receive(view);
        view.typed = {.counted = Quantity{4}};
        presenter->entryEdited();
        view.lines.fieldsAreReadable = false;
        QVERIFY(presenter->advance());
        QCOMPARE(view.lines.current, 0U);
        view.lines.fieldsAreReadable = true;
        QVERIFY(presenter->advance());
        QCOMPARE(view.lines.current, 1U);

        view.typed = {.counted = Quantity{2}};
        presenter->entryEdited();
        QVERIFY(presenter->advance());
        QVERIFY(view.offersRestEta && view.focus == Input::RestEta);
        QCOMPARE(view.lines.table.read({"State"}), (QStringList{"1 more", "3 short, not coming"}));

        view.typed.restEta = addDays(today(), 7);
        presenter->entryEdited();
        QVERIFY(view.lines.table.read({"State"}).at(1).startsWith("3 due on "));
        QVERIFY(!presenter->advance());
        office->given(presenter->command().value());
        const auto rest = rowsOf(BatchQuery{.eta = addDays(today(), 7)});
        QCOMPARE(rest.size(), 1U);
        QCOMPARE(rest.front().batch.quantity, Quantity{3});
    }

    void aScanIsALocationOnlyInAnEmptyLocationField() {
        recorded::ReceiveView view;
        const auto presenter = receive(view);
        presenter->scan("A-7");
        QVERIFY(view.feedback.tone == Tone::Bad && view.putAwayAt.empty());

        view.focus = Input::CommonLocation;
        presenter->scan("MUG");
        presenter->scan("A-7");
        presenter->scan("A-8");

        QCOMPARE(view.lines.table.read({"SKU", "Counted", "Location"}),
                 (QStringList{"LAMP |  | A-7", "MUG | 1 | A-7"}));
        QVERIFY(!presenter->requestClose());
        QVERIFY(presenter->requestClose());
    }

    void nothingIsReceivedUntilSomethingIsCounted() {
        recorded::ReceiveView view;
        const auto presenter = receive(view);
        QVERIFY(!presenter->command() && presenter->requestClose());
        presenter->askForACount();
        QCOMPARE(view.problem, "Nothing has been counted yet.");

        presenter->countRestAsAdvised();

        QCOMPARE(view.progress, "Every batch is counted.");
        QCOMPARE(std::get<ReceiveBatches>(presenter->command().value()).items.size(), 2U);
    }

    void aRefusedGrantSaysWhyAndKeepsTheLogin() {
        RoleService service{office->backend};
        recorded::RolesView view;
        RolesPresenter presenter{service, view};
        presenter.start();
        QVERIFY(!view.offersGrant);
        view.typed.login = "ben";
        presenter.formEdited();
        QVERIFY(view.offersGrant && !view.offersRevoke);

        presenter.grant(); // A file has no roles.
        office->settle();

        QCOMPARE(view.message.tone, Tone::Bad);
        QCOMPARE(view.typed.login, "ben");
    }

    void aRoleIsGrantedAndRevoked() {
        ALLOT_REQUIRE_ENGINE(test::EngineKind::Postgres);
        test::TemporaryDatabase database{test::EngineKind::Postgres};
        const std::string login = database.addLogin("ben").name;
        test::Office team{test::officeServices(), database.address()};
        RoleService service{team.backend};
        recorded::RolesView view;
        RolesPresenter presenter{service, view};
        presenter.start();

        view.typed = {login, Role::Viewer};
        presenter.grant();
        team.settle();
        QCOMPARE(view.table.read({"Role"}), (QStringList{"Viewer", "Manager, and owner"}));
        QVERIFY(view.typed.login.empty() && !view.offersRevoke);

        presenter.memberChosen(0);
        QVERIFY(view.typed.login == login && view.offersRevoke);
        presenter.revoke();
        team.settle();
        QCOMPARE(view.table.read({"Role"}), QStringList{"Manager, and owner"});
    }

    void aServerIsTestedWithoutLeavingTheOpenWarehouse() {
        ALLOT_REQUIRE_ENGINE(test::EngineKind::Postgres);
        const test::TemporaryDatabase database{test::EngineKind::Postgres};
        makeServices().openDatabase(database.address(), OpenMode::CreateIfMissing, {});
        ConnectionService service{office->backend, [] {}};
        recorded::ConnectView view;
        ConnectPresenter presenter{service, view};
        view.url = ServerUrl::parse(database.address().location);

        presenter.test();
        QVERIFY(view.isBusy);
        office->settle();
        QVERIFY(!view.isBusy && view.message.text.endsWith("with the role Manager."));
        QVERIFY(!office->backend.database()->address.isServer());

        presenter.open();
        office->settle();
        QVERIFY(view.isFinished && office->backend.database()->address.isServer());
    }
};

QTEST_GUILESS_MAIN(WorkflowPresentersTest)
#include "workflow_presenters_test.moc"
