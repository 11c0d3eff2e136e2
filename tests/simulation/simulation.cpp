#include "simulation.h"

#include "app/message_bus.h"
#include "app/planning/make_plan.h"
#include "faulty_store.h"
#include "generator.h"
#include "outcomes.h"
#include "tests/support/fake_planner.h"
#include "tests/support/fakes.h"

#include <algorithm>
#include <utility>

namespace allot::simulation {
namespace {

/// Shrinking runs the steps again and again, each time in a new database.
constexpr int mostReplays = 400;

/// The text of an error that no rule gives.
std::optional<std::string> breakdownIn(const Result<Outcome> &result) {
    if (const auto *fault = result ? nullptr : std::get_if<Fault>(&result.error()))
        return "a fault: " + fault->detail;
    if (const auto *error = result ? nullptr : std::get_if<StorageError>(&result.error()))
        return std::string{"a storage error: "} + error->what();
    return std::nullopt;
}

/// The product and the model, taking the same steps.
class Run {
public:
    Run(const SubjectMaker &makeSubject, Coverage &coverage)
        : m_subject(makeSubject()), m_coverage(coverage) {
        const Codes codes;
        std::vector<BatchRef> references = codes.references;
        references.emplace_back("STOCK");
        for (const StocktakeName &name : codes.stocktakes)
            references.emplace_back(name.text());
        for (const Sku &sku : codes.skus) {
            m_everything.push_back({sku, codes.orders, references});
            m_everything.push_back(
                {Sku{sku.text() + std::string{renamedMark}}, codes.orders, references});
        }
    }

    [[nodiscard]] const Warehouse &warehouse() const { return m_model.warehouse(); }

    /// Takes the next step, and throws Disagreement if it goes wrong.
    void take(std::span<const Step> steps, std::size_t &taken) {
        Step step = foreseeable(steps[taken++]);
        m_clock.setToday(addDays(firstDay, step.day));
        if (auto *following = std::get_if<FollowPlan>(&step.command))
            *following = planNow(step.user, following->plan->guarantee);
        const auto early = std::exchange(m_earlyPreview, std::nullopt);
        if (taken < steps.size() && steps[taken].previewedEarly && steps[taken].day == step.day)
            m_earlyPreview = preview(foreseeable(steps[taken]));
        const bool isEarly = early && early->has_value();
        confirm(step, isEarly ? *early : preview(step), isEarly);
        m_subject->audit(m_model, m_clock.today());
    }

private:
    /// The model does not know which locations a list sends a picker to, so a pick from a batch
    /// that lies in several neither names one nor finds one empty.
    [[nodiscard]] Step foreseeable(Step step) const {
        auto *pick = std::get_if<RecordPick>(&step.command);
        const auto goods = pick ? warehouse().find(lower(pick->sku.text())) : warehouse().end();
        const auto isSpread = [](const Pile &pile) { return !pile.spread.empty(); };
        if (goods == warehouse().end() || std::ranges::none_of(goods->second.piles, isSpread))
            return step;
        pick->isRestMissing = false;
        if (std::holds_alternative<RecordPick::AtLocation>(pick->source))
            pick->source = RecordPick::AsListed{};
        return step;
    }

    FollowPlan planNow(int user, Guarantee guarantee) {
        MessageBus bus{m_subject->storeOf(user), m_clock, m_inbox};
        const auto made = makePlan(bus, test::FakePlanner{}, {guarantee});
        require(made.has_value(), "No plan could be made");
        return made->command;
    }

    Result<Outcome> preview(const Step &step) {
        return MessageBus{m_subject->storeOf(step.user), m_clock, m_inbox}.preview(step.command);
    }

    /// Whatever comes back of a dispatch is named after it.
    void noteDispatches(const Result<Outcome> &result) {
        m_numbers.clear();
        for (const Dispatch &dispatch : result ? result->dispatches : std::vector<Dispatch>{}) {
            const auto number = static_cast<std::int64_t>(dispatch.heading.number);
            m_numbers.emplace(dispatch.heading.order, number);
            for (ProductRequest &request : m_everything)
                request.references.emplace_back("RET-" + std::to_string(number));
        }
    }

    Warehouse observe() {
        Warehouse result;
        const auto transaction = m_subject->storeOf(0).begin(Access::Snapshot);
        for (ProductState &state : transaction->products().load(m_everything)) {
            Goods goods = toGoods(std::move(state));
            const std::string key = lower(goods.sku);
            result.emplace(key, std::move(goods));
        }
        return result;
    }

    void confirm(const Step &step, const Result<Outcome> &previewed, bool isEarly) {
        ++m_coverage.steps;
        const bool changedMeanwhile = isEarly && m_lastStepChanged;
        m_lastStepChanged = false;
        m_inbox.shortages.clear();
        SendOptions options;
        if (previewed)
            options.previewed = previewed->versions;

        FaultyStore store{m_subject->storeOf(step.user)};
        store.arm(step.mishap);
        const Result<Outcome> result =
            MessageBus{store, m_clock, m_inbox}.send(step.command, options);
        const bool hadMishap = store.disarm();
        m_coverage.mishaps += hadMishap ? 1 : 0;
        noteDispatches(result);
        const Warehouse actual = observe();

        if (hadMishap && step.mishap.kind >= Mishap::Kind::DiskFull) {
            require(breakdownIn(result).has_value(), "The failure was not reported");
        } else if (!result && std::holds_alternative<PreviewOutdated>(result.error())) {
            require(changedMeanwhile, "A preview was outdated though nothing had changed");
            ++m_coverage.outdatedPreviews;
        } else {
            if (const auto breakdown = breakdownIn(result))
                throw Disagreement{"The command ended in " + *breakdown};
            judge(step, result, actual);
            // Ticks do not outdate the preview of a pick.
            const bool mayDiffer =
                changedMeanwhile && (std::holds_alternative<RecordPick>(step.command) ||
                                     std::holds_alternative<PostStocktake>(step.command));
            if (result && previewed && !mayDiffer && told(*result) != told(*previewed))
                throw Disagreement{"Previewed: " + told(*previewed) + "\nDone: " + told(*result)};
            require(changedMeanwhile || result.has_value() == previewed.has_value(),
                    "Only one of the preview and the command was refused");
        }
        requireAgreement(actual);
        require(result || m_inbox.shortages.empty(), "A failed command raised events");
    }

    void judge(const Step &step, const Result<Outcome> &result, const Warehouse &actual) {
        Warehouse before = warehouse();
        const auto totes = m_model.door().totes;
        // The model does not follow routes, which these may change.
        const bool mayReroute = std::holds_alternative<StartPicking>(step.command) ||
                                std::holds_alternative<RecordPick>(step.command);
        bool hasEntry = false;
        try {
            hasEntry = m_model.apply(step.command, {step.user, m_numbers}, m_clock.today(), actual);
        } catch (const Refused &refusal) {
            ++m_coverage.refused;
            if (!result)
                return;
            throw Disagreement{std::string{"Only the model refuses: "} + refusal.what() +
                               differences(before, actual)};
        }
        if (!result)
            throw Disagreement{"Only the product refuses" + differences(warehouse(), actual)};
        requireAgreement(actual);
        m_model.requireTraceable();
        m_lastStepChanged = hasEntry || totes != m_model.door().totes;
        require(result->changed == hasEntry, "The outcome is wrong about a change");
        checkOutcome(*result, m_inbox.shortages, std::move(before), actual, m_clock.today());
        if (result->import && result->import->refused.empty()) {
            const Result<Outcome> again = preview(step);
            // It may have left two batches so alike that the user is asked which a row means.
            require(again ? !again->changed : std::holds_alternative<RowsRefused>(again.error()),
                    "The same file again would change something");
        }
        m_coverage.changed.at(step.command.index()) += m_lastStepChanged ? 1 : 0;
        m_lastStepChanged = m_lastStepChanged || mayReroute;
    }

    void requireAgreement(const Warehouse &actual) const {
        if (actual != warehouse())
            throw Disagreement{"The states differ" + differences(warehouse(), actual)};
    }

    std::unique_ptr<Subject> m_subject;
    Coverage &m_coverage;
    Model m_model;
    test::FixedClock m_clock;
    Notices m_inbox;
    std::vector<ProductRequest> m_everything;
    std::optional<Result<Outcome>> m_earlyPreview;
    std::map<OrderId, std::int64_t> m_numbers; ///< Of the last step's dispatches.
    bool m_lastStepChanged = false;
};

struct Failure {
    std::vector<Step> steps;
    std::string complaint;
};

std::optional<Failure> replay(const SubjectMaker &makeSubject, std::vector<Step> steps) {
    Coverage ignored;
    std::size_t taken = 0;
    Run run{makeSubject, ignored};
    try {
        while (taken < steps.size())
            run.take(steps, taken);
        return std::nullopt;
    } catch (const Disagreement &disagreement) {
        steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(taken), steps.end());
        return Failure{std::move(steps), disagreement.what()};
    }
}

/// Leaves out ever shorter stretches of steps, for as long as what remains still fails.
Failure shrunk(const SubjectMaker &makeSubject, Failure failure) {
    int replays = 0;
    for (std::ptrdiff_t length = std::ssize(failure.steps) / 2; length > 0;) {
        const std::size_t before = failure.steps.size();
        for (auto end = std::ssize(failure.steps) - 1; end > 0 && replays < mostReplays;
             ++replays) {
            const std::ptrdiff_t start = std::max<std::ptrdiff_t>(end - length, 0);
            std::vector<Step> fewer = failure.steps;
            fewer.erase(fewer.begin() + start, fewer.begin() + end);
            if (auto still = replay(makeSubject, std::move(fewer)))
                failure = std::move(*still);
            end = std::min(start, std::ssize(failure.steps) - 1);
        }
        if (length > 1 || failure.steps.size() == before)
            length /= 2;
    }
    return failure;
}

} // namespace

std::optional<std::string> simulate(const SubjectMaker &makeSubject, std::uint64_t seed, int steps,
                                    Coverage &coverage) {
    Generator generator{seed};
    std::vector<Step> script;
    std::size_t taken = 0;
    std::string complaint;
    try {
        Run run{makeSubject, coverage};
        script.push_back(generator.next(run.warehouse()));
        while (taken < static_cast<std::size_t>(steps)) {
            // One step ahead, for an early preview.
            script.push_back(generator.next(run.warehouse()));
            run.take(script, taken);
        }
        return std::nullopt;
    } catch (const Disagreement &disagreement) {
        complaint = disagreement.what();
    }

    script.erase(script.begin() + static_cast<std::ptrdiff_t>(taken), script.end());
    const Failure failure = shrunk(makeSubject, {std::move(script), complaint});
    std::string report = "Seed " + std::to_string(seed) + " fails at step " +
                         std::to_string(taken) + ". A replay in " +
                         std::to_string(failure.steps.size()) + " steps:\n";
    for (const Step &step : failure.steps)
        report.append("  ").append(describe(step)).append("\n");
    return report + failure.complaint;
}

} // namespace allot::simulation
