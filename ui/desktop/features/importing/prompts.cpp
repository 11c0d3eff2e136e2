#include "ui/desktop/features/importing/prompts.h"

#include "app/importing/reading/spelling.h"
#include "ui/desktop/features/importing/import_presenter.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

#include <algorithm>

namespace allot::desktop {

using namespace importing;

namespace {

constexpr std::size_t mostSuggestions = 3;

/// Builds the message for one question.
class Prompt {
public:
    Prompt(ImportPresenter &presenter, const QString &text)
        : m_presenter(presenter), m_message{text, Tone::Warning} {}

    [[nodiscard]] const Message &message() const { return m_message; }

    void operator()(const WhichKind &) {
        for (const ImportKind kind : importKinds)
            offer(wording::nameOf(kind), [kind](ImportPresenter &p) { p.chooseKind(kind); });
    }

    void operator()(const WhichSheet &question) {
        advise(Tr::tr("Choose the sheet."));
        for (const std::string &name : firstFew(question.candidates)) {
            offer(wording::text(name), [name](ImportPresenter &p) {
                p.reshape([&](Request &request) { request.sheet = name; });
            });
        }
    }

    void operator()(const WhichColumn &question) {
        const Layout &layout = m_presenter.review()->reading->layout;
        const bool takesOneValue =
            question.field == importing::Field::Eta || question.field == ownerField(*layout.kind);
        advise(takesOneValue ? Tr::tr("Choose it above a column, or give one for all rows.")
                             : Tr::tr("Choose it above a column."));
        for (const std::size_t column : firstFew(question.candidates)) {
            offer(
                Tr::tr("Use %1").arg(wording::nameOfColumn(layout, column)),
                [column, field = question.field](ImportPresenter &p) { p.assign(column, field); });
        }
        if (!isRequired(question.field))
            offerNone(Tr::tr("Use none"), question.field);
    }

    void operator()(const WhichStatus &question) {
        const ImportKind kind = *m_presenter.layout()->kind;
        const std::string value = plainSpelling(question.values.front().value);
        for (const RowState state : {RowState::Open, RowState::Done, RowState::Cancelled}) {
            offer(wording::nameOf(state, kind), [value, state](ImportPresenter &p) {
                p.change([&](Request &request) { request.statuses[value] = state; });
            });
        }
        offerNone(Tr::tr("Read no status"), importing::Field::Status);
    }

    void operator()(const WhetherPacks &question) {
        offer(Tr::tr("Packs"), [column = question.sizeColumn](ImportPresenter &p) {
            p.assign(column, importing::Field::PackSize);
        });
        offerNone(Tr::tr("Pieces"), importing::Field::PackSize);
    }

    void operator()(const WhichDateOrder &question) {
        const DateReadings date = (question.isMonth ? readMonthEnd : readDate)(question.date.value);
        for (const DateOrder order : dateOrders) {
            if (question.isMonth && order == DateOrder::DayFirst)
                continue;
            if (date.in(order) && (order != DateOrder::YearFirst || question.mayBeYearFirst))
                offerOrder(
                    Tr::tr("%1 (%2)").arg(wording::text(*date.in(order)), wording::nameOf(order)),
                    order);
        }
    }

    void operator()(const MixedDateOrders &) {
        advise(Tr::tr("Say which is right, and the others are marked for you to correct."));
        offerOrder(Tr::tr("Day first"), DateOrder::DayFirst);
        offerOrder(Tr::tr("Month first"), DateOrder::MonthFirst);
    }

    void operator()(const WhichDecimalMark &question) {
        const NumberReadings number = readQuantity(question.number.value);
        const bool pointGroups = number.withComma->whole > number.withPoint->whole;
        const DecimalMark grouped = pointGroups ? DecimalMark::Comma : DecimalMark::Point;
        const DecimalMark decimal = pointGroups ? DecimalMark::Point : DecimalMark::Comma;
        offerMark(Tr::tr("Thousands: it is %1").arg(number.with(grouped)->whole.units()), grouped);
        const Amount &small = *number.with(decimal);
        offerMark(small.hasFraction ? Tr::tr("Decimals: it is a fraction")
                                    : Tr::tr("Decimals: it is %1").arg(small.whole.units()),
                  decimal);
    }

    void offerBatches(RowNumber row, const AmbiguousBatch &question) {
        const auto offerChoice = [&](const QString &text, const BatchChoice &choice) {
            offer(text, [row, choice](ImportPresenter &p) {
                p.decide([&](Decisions &decisions) { decisions.matches[row] = choice; });
            });
        };
        for (const AmbiguousBatch::Candidate &candidate : question.candidates)
            offerChoice(wording::text(candidate.reference), {candidate.reference});
        offerChoice(Tr::tr("A further batch"), {});
    }

    void offerToFillDown() {
        offer(Tr::tr("Take it from the row above"), [](ImportPresenter &p) {
            p.change([](Request &request) { request.fillsDown = true; });
        });
    }

    void offerToBackorder() {
        offer(Tr::tr("Backorder unknown SKUs"), [](ImportPresenter &p) {
            p.decide([](Decisions &decisions) { decisions.createProducts = true; });
        });
    }

private:
    template <class T>
    static std::span<const T> firstFew(const std::vector<T> &items) {
        return std::span{items}.first(std::min(items.size(), mostSuggestions));
    }

    void advise(const QString &sentence) {
        m_message.text = wording::paragraph({m_message.text, sentence});
    }

    void offer(QString text, std::function<void(ImportPresenter &)> answer) {
        constexpr qsizetype longest = 36;
        if (text.size() > longest)
            text = text.left(longest) + u'…';
        m_message.buttons.push_back(
            {QStringLiteral("answer%1").arg(m_message.buttons.size() + 1), text.replace(u'&', "&&"),
             [&presenter = m_presenter, answer = std::move(answer)] { answer(presenter); }});
    }

    void offerNone(const QString &text, importing::Field field) {
        offer(text, [field](ImportPresenter &p) {
            p.change([&](Request &request) { request.columns[field] = {}; });
        });
    }

    void offerOrder(const QString &text, DateOrder order) {
        offer(text, [order](ImportPresenter &p) {
            p.change([&](Request &request) { request.dateOrder = order; });
        });
    }

    void offerMark(const QString &text, DecimalMark mark) {
        offer(text, [mark](ImportPresenter &p) {
            p.change([&](Request &request) { request.decimalMark = mark; });
        });
    }

    ImportPresenter &m_presenter;
    Message m_message;
};

} // namespace

Message promptOf(ImportPresenter &presenter, const QString &fileName) {
    if (const std::optional<Error> &error = presenter.error()) {
        const bool isOutdated = std::holds_alternative<PreviewOutdated>(*error);
        Message message{wording::describe(*error), isOutdated ? Tone::Warning : Tone::Bad};
        if (!presenter.review())
            message.buttons.push_back(
                {"retryButton", Tr::tr("Try again"), [&] { presenter.change([](Request &) {}); }});
        return message;
    }
    const ImportReview *review = presenter.review().get();
    if (!review)
        return {};
    if (review->fileError)
        return {wording::describe(*review->fileError, fileName), Tone::Bad};

    const Reading &reading = *review->reading;
    if (!reading.questions.empty()) {
        Prompt prompt{presenter, wording::describe(reading.questions.front(), reading.layout)};
        std::visit(prompt, reading.questions.front());
        return prompt.message();
    }
    if (presenter.decisions().options.skipBadRows || review->badRows == 0)
        return {};
    if (const ImportReport::Refused *row = review->firstRefused<AmbiguousBatch>()) {
        Prompt prompt{presenter, Tr::tr("Row %1: %2")
                                     .arg(QString::number(static_cast<int>(row->row)),
                                          wording::describeRowRefusal(row->refusal))};
        prompt.offerBatches(row->row, *row->as<AmbiguousBatch>());
        return prompt.message();
    }
    if (couldFillDown(reading)) {
        Prompt prompt{presenter, Tr::tr("Some rows have no order or reference of their own.")};
        prompt.offerToFillDown();
        return prompt.message();
    }
    if (const auto unknown =
            static_cast<int>(countRefused<UnknownSku>(review->report()->refused))) {
        Prompt prompt{presenter,
                      Tr::tr("%Ln row(s) name a SKU that the warehouse has never had. Import its "
                             "stock first, correct the marked cell, or enter it as a backorder.",
                             nullptr, unknown)};
        prompt.offerToBackorder();
        return prompt.message();
    }
    return {Tr::tr("%Ln row(s) cannot be imported. Double-click a marked cell to correct it, or "
                   "import only the good rows.",
                   nullptr, static_cast<int>(review->badRows)),
            Tone::Bad};
}

QString summaryOf(const ImportReview &review) {
    const ImportReport *report = review.report();
    if (!report)
        return {};
    QStringList sentences{Tr::tr("%1 new, %2 changed, %3 unchanged, %4 bad; %5 units.")
                              .arg(wording::number(report->added), wording::number(report->changed),
                                   wording::number(report->unchanged),
                                   wording::number(review.badRows), wording::text(report->units))};
    if (review.reading->orders && report->added > 0)
        sentences << Tr::tr("New lines: %1 placed, %2 backordered.")
                         .arg(wording::number(report->placed),
                              wording::number(report->backordered));
    if (!report->news.empty())
        sentences << Tr::tr("%Ln for Attention.", nullptr, static_cast<int>(report->news.size()));
    if (report->newProducts > 0)
        sentences << Tr::tr("%Ln new product(s).", nullptr, static_cast<int>(report->newProducts));
    return wording::paragraph(sentences);
}

} // namespace allot::desktop
