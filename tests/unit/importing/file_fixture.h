#pragma once

#include "app/importing/reading/review.h"
#include "fake_files.h"
#include "tests/support/bus_fixture.h"

namespace allot::test {

/// Imports files that are given as text, with bars between their cells.
class FileTest : public BusTest {
protected:
    static Command commandOf(importing::ImportKind kind, const std::string &file,
                             const ImportOptions &options = {"file.csv"}) {
        const importing::Reading reading = importing::read(file, {.kind = kind});
        if (!reading.questions.empty() || (!reading.badCells.empty() && !options.skipBadRows))
            throw std::logic_error{"The file has questions or bad rows: " + file};
        return importing::commandFor(reading, {options, true});
    }

    ImportReport send(importing::ImportKind kind, const std::string &file,
                      const ImportOptions &options = {"file.csv"}) {
        return done(commandOf(kind, file, options)).import.value();
    }

    /// Each batch that has anything left, as "ref units lot day-of-March".
    [[nodiscard]] std::vector<std::string> supply() const {
        std::vector<std::string> all;
        const Product chairs = product();
        for (const Batch &each : chairs.stock().batches().items()) {
            if (!each.isFinished()) {
                all.push_back(
                    each.reference.text() + ' ' + std::to_string(each.remaining().units()) +
                    (each.lot.empty() ? "" : ' ' + each.lot) +
                    (each.eta ? " @" + std::to_string(static_cast<unsigned>(each.eta->day()))
                              : ""));
            }
        }
        return all;
    }

    [[nodiscard]] std::int64_t owed(std::string_view id) const {
        const Product chairs = product();
        const OrderLine *found = chairs.stock().find(OrderId{id});
        return found ? found->openQuantity().units() : 0;
    }

    [[nodiscard]] std::vector<Unapplied> openNews() const {
        std::vector<Unapplied> causes;
        for (const auto &[id, news] : store.data().news) {
            if (!news.isSettled)
                causes.push_back(news.cause.value());
        }
        return causes;
    }

    void dispatchSome(std::string_view id, std::int64_t units) {
        done(DispatchOrder{.order = OrderId{id}, .lines = {{chair, Quantity{units}}}});
    }

    void receive(const BatchRef &reference, std::int64_t units, std::optional<Date> rest = {}) {
        done(ReceiveBatches{batch(reference.text()).shipment,
                            {{reference, chair, {Quantity{units}, rest}}}});
    }
};

} // namespace allot::test
