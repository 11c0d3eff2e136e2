#include "app/ports/store.h"
#include "tests/gui/support/office.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/command_presenter.h"
#include "ui/desktop/framework/forms/date_input.h"
#include "ui/wording/language.h"
#include "ui/wording/wording.h"

#include <QSemaphore>
#include <QTest>
#include <QThread>

#include <atomic>

using namespace allot;
using namespace allot::desktop;
using namespace std::chrono;
using test::Office;

namespace {

/// The line to a server, which a test can cut just after a commit has gone through.
struct Line {
    std::atomic_bool breaksAtCommit = false;
    std::atomic_bool isDown = false;
};

class TransactionOnLine final : public Transaction {
public:
    TransactionOnLine(std::unique_ptr<Transaction> real, Line &line)
        : m_real(std::move(real)), m_line(line) {}

    ProductRepository &products() override { return m_real->products(); }
    OrderRepository &orders() override { return m_real->orders(); }
    DispatchRepository &dispatches() override { return m_real->dispatches(); }
    PickRepository &picks() override { return m_real->picks(); }
    LotRepository &lots() override { return m_real->lots(); }
    StocktakeRepository &stocktakes() override { return m_real->stocktakes(); }
    SettingsRepository &settings() override { return m_real->settings(); }
    HistoryLog &history() override { return m_real->history(); }
    NewsLog &news() override { return m_real->news(); }
    void commit() override {
        m_real->commit();
        if (m_line.breaksAtCommit.exchange(false)) {
            m_line.isDown = true;
            throw StorageError(StorageError::Kind::ConnectionLost);
        }
    }

private:
    std::unique_ptr<Transaction> m_real;
    Line &m_line;
};

class DatabaseOnLine final : public Database, private Store {
public:
    DatabaseOnLine(std::unique_ptr<Database> real, Line &line)
        : m_real(std::move(real)), m_line(line) {}

    Store &store() override { return *this; }
    Queries &queries() override { return m_real->queries(); }
    ImportProfiles &importProfiles() override { return m_real->importProfiles(); }
    Administration &administration() override { return m_real->administration(); }
    [[nodiscard]] std::string displayName() const override { return m_real->displayName(); }
    [[nodiscard]] std::string user() const override { return m_real->user(); }
    [[nodiscard]] std::optional<Upgrade> upgrade() const override { return m_real->upgrade(); }
    void interrupt() override { m_real->interrupt(); }

private:
    std::unique_ptr<Transaction> begin(Access access) override {
        if (m_line.isDown)
            throw StorageError(StorageError::Kind::Unreachable);
        return std::make_unique<TransactionOnLine>(m_real->store().begin(access), m_line);
    }

    std::unique_ptr<Database> m_real;
    Line &m_line;
};

Services servicesOn(Line &line) {
    Services services = test::officeServices();
    services.openDatabase = [open = services.openDatabase, &line](const DatabaseAddress &address,
                                                                  OpenMode mode,
                                                                  const Progress &progress) {
        return std::make_unique<DatabaseOnLine>(open(address, mode, progress), line);
    };
    return services;
}

struct RecordedView final : CommandView {
    std::optional<Command> typed;
    std::optional<Outcome> preview;
    std::optional<Error> error;
    std::optional<Notice> notice;
    std::optional<Outcome> finished;
    std::vector<Stage> stages;

    std::optional<Command> readCommand(bool) override { return typed; }
    void awaitPreview() override {}
    void showPreview(const Outcome *shown) override {
        preview = shown ? std::optional(*shown) : std::nullopt;
    }
    void showError(const Error &shown, bool) override { error = shown; }
    void showNotice(Notice shown) override { notice = shown; }
    void showStage(Stage stage) override { stages.push_back(stage); }
    void finish(const Outcome &outcome) override { finished = outcome; }
};

AddBatch chairs(int quantity) {
    return {Sku{"CHAIR"}, {BatchRef{"bay"}, Quantity{quantity}}};
}

} // namespace

/// The window's logic, without a window.
class PresentersTest : public QObject {
    Q_OBJECT

private slots:
    void readsGoOnWhileACommandRuns() {
        Office office;
        QSemaphore release;
        office.block(JobQueue::Commands, release);
        QThread *reader = nullptr;
        office.backend.run(
            JobQueue::Reads, this, [](JobContext &) { return QThread::currentThread(); },
            [&](const Result<QThread *> &used) { reader = used.value(); });
        const QSemaphoreReleaser atTheEnd(release);
        QTRY_VERIFY(reader);
        QVERIFY(reader != QThread::currentThread());
    }

    void aSupersededReadIsSkippedAndAnOrphanedReplyDropped() {
        Office office;
        QSemaphore release;
        office.block(JobQueue::Reads, release);
        std::atomic_int runs = 0;
        std::vector<int> replies;
        Latest latest;
        const auto ask = [&](QObject *receiver, int number) {
            return office.backend.run(
                JobQueue::Reads, receiver, [&runs, number](JobContext &) { return ++runs, number; },
                [&](const Result<int> &reply) { replies.push_back(reply.value()); });
        };
        latest = ask(this, 1);
        latest = ask(this, 2);
        ask(std::make_unique<QObject>().get(), 3);
        release.release();
        office.settle();
        QCOMPARE(replies, std::vector{2});
        QCOMPARE(runs.load(), 2);
    }

    void whatAJobThrowsComesBackAsAnError() {
        Office office;
        int outages = 0;
        int recoveries = 0;
        connect(&office.backend, &Backend::connectionLost, this, [&] { ++outages; });
        connect(&office.backend, &Backend::connectionRestored, this, [&] { ++recoveries; });
        for (int times = 0; times < 2; ++times) {
            office.backend.run(
                JobQueue::Reads, this,
                [](JobContext &) { throw StorageError(StorageError::Kind::ConnectionLost); },
                [](const Result<> &reply) {
                    QVERIFY(std::holds_alternative<StorageError>(reply.error()));
                });
        }
        office.settle();
        QCOMPARE(outages, 1);
        office.given(chairs(1));
        QCOMPARE(recoveries, 1);
    }

    void aWarehouseStaysOpenWhenAnotherFailsTo() {
        Office office;
        const QString before = office.backend.database()->displayName;
        bool failed = false;
        office.backend.open({office.folder.filePath("missing.db").toStdString()},
                            OpenMode::Existing, this,
                            [&](const Result<> &opened) { failed = !opened; });
        office.settle();
        QVERIFY(failed);
        QCOMPARE(office.backend.database()->displayName, before);
        office.given(chairs(1));
    }

    void aHarmlessCommandIsSentThoughItsPreviewWasNotSeen() {
        Office office;
        RecordedView view;
        CommandPresenter presenter(office.backend, view, true);
        view.typed = chairs(5);
        presenter.edited();
        presenter.confirm();
        presenter.confirm();
        office.settle();
        QVERIFY(view.finished && view.finished->entry);
        QCOMPARE(view.stages.size(), 1U);
    }

    void aCommandThatHitsOrdersWaitsUntilItsPreviewIsSeen() {
        Office office;
        office.given(chairs(5));
        office.given(Allocate{OrderId{"SO-1"}, Sku{"CHAIR"}, Quantity{5}});
        RecordedView view;
        CommandPresenter presenter(office.backend, view, true);
        view.typed = ChangeBatch{BatchRef{"bay"}, Sku{"CHAIR"}, Quantity{4}};
        presenter.edited();
        presenter.confirm();
        office.settle();
        QVERIFY(!view.finished);
        QVERIFY(view.notice == CommandView::Notice::PreviewUnseen);

        presenter.confirm();
        office.settle();
        QVERIFY(view.finished && view.finished->moves == view.preview->moves);
    }

    void aCommandWhoseCommitWentUnansweredIsSentAgainAsItWas() {
        Line line;
        Office office{servicesOn(line)};
        office.given(chairs(5));
        RecordedView view;
        CommandPresenter presenter(office.backend, view, true);
        view.typed = ChangeBatch{BatchRef{"bay"}, Sku{"CHAIR"}, Quantity{4}};
        line.breaksAtCommit = true;
        presenter.confirm();
        office.settle();
        QVERIFY(view.error && isCommitUnknown(*view.error));
        presenter.confirm();
        office.settle();
        QVERIFY(view.stages.back() == CommandView::Stage::Unsure);

        // Under a new id, the first sending would have made this one's preview outdated.
        line.isDown = false;
        view.typed.reset();
        presenter.confirm();
        office.settle();
        QVERIFY(view.finished && !view.notice);
        QVERIFY(view.finished->entry == EntryId{2});
    }

    void typedDates_data() {
        QTest::addColumn<QString>("locale");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("day");
        const auto row = [](const char *locale, const char *typed, const char *day) {
            QTest::addRow("%s %s", locale, typed) << locale << typed << day;
        };
        row("en_GB", "03/04/2027", "2027-04-03");
        row("en_US", "03/04/2027", "2027-03-04");
        row("de_DE", "3.4.27", "2027-04-03");
        row("ja_JP", "27/3/4", "2027-03-04");
        row("ja_JP", "２０２７年３月４日", "2027-03-04");
        row("zh_CN", "3月4日", "2028-03-04");
        row("fr_FR", "2027-03-04", "2027-03-04");
        row("fr_FR", "4 févr. 2027", "2027-02-04");
        row("en_US", "March 4, 2027", "2027-03-04");
        row("en_GB", "5 jan", "2028-01-05");
        row("en_GB", "+14", "2028-01-03");
        row("en_GB", "31/2/2027", "");
        row("en_GB", "4/13/2027", "");
        row("en_GB", "4/3/202", "");
        row("en_GB", "Mar 2027", "");
        row("en_GB", "4", "");
        row("en_GB", "tbc", "");
    }

    void typedDates() {
        QFETCH(QString, locale);
        QFETCH(QString, typed);
        QFETCH(QString, day);
        QLocale::setDefault(QLocale(locale));
        const auto read = readTypedDate(typed, 2027y / December / 20);
        QCOMPARE(read ? wording::text(toIso(*read)) : QString(), day);
    }

    void anExpiryWithoutAYearIsTheNextSuchDay() {
        const Date today = 2027y / December / 20;
        QVERIFY(readTypedDate("30 Sep", today, DateUse::Expiry) == 2028y / September / 30);
        QVERIFY(readTypedDate("20 Dec", today, DateUse::Expiry) == today);
        QVERIFY(readTypedDate("30 Sep", today, DateUse::Arrival) == 2027y / September / 30);
    }

    void sentencesAreJoinedAsTheirScriptWants() {
        QCOMPARE(wording::paragraph({"One.", "", "Two.", ""}), "One. Two.");
        QCOMPARE(wording::paragraph({"一。", "二。"}), "一。二。");
    }

    void englishOnASystemWithoutALocaleReadsTheDayFirst() {
        if (QLocale::system().language() != QLocale::C)
            QSKIP("The system has a locale.");
        wording::installLanguage("en");
        QVERIFY(readTypedDate("3/4/2027", 2027y / March / 1) == 2027y / April / 3);
    }

    void everyDateThatIsShownCanBeTypedBack() {
        for (const char *locale :
             {"en_GB", "en_US", "fr_FR", "de_DE", "es_ES", "pt_BR", "ru_RU", "ja_JP", "zh_CN",
              "ko_KR", "ar_EG", "hi_IN", "th_TH", "vi_VN", "fi_FI"}) {
            QLocale::setDefault(QLocale(locale));
            for (Date day = 2027y / January / 2; day < 2028y / January / 1; day = addDays(day, 17))
                QVERIFY2(readTypedDate(wording::text(day), 2027y / March / 1) == day,
                         qPrintable(locale + (' ' + wording::text(day))));
        }
    }
};

QTEST_GUILESS_MAIN(PresentersTest)
#include "presenters_test.moc"
