#include "fake_subject.h"

#include "outcomes.h"
#include "tests/support/fake_store.h"

namespace allot::simulation {
namespace {

class FakeSubject final : public Subject {
public:
    Store &storeOf(int user) override { return user == 0 ? m_first : m_second; }

    void audit(const Model &model, Date /*today*/) override {
        const auto &history = m_first.data().history;
        require(history.size() == model.historyLength(), "The history has the wrong length");
        for (; m_entriesAdded < history.size(); ++m_entriesAdded) {
            addRecordsOf(history[m_entriesAdded]);
            for (const auto &[sku, change] : history[m_entriesAdded].stockChanges) {
                auto &[cameIn, left] = m_ledger[{lower(sku.text()), change.reference.text()}];
                cameIn += change.quantity.units();
                left += change.dispatched.units();
            }
        }

        Ledger expected;
        for (const auto &[sku, goods] : model.warehouse()) {
            for (const Pile &pile : goods.piles)
                expected[{sku, pile.reference}] = {pile.here + pile.gone, pile.gone};
        }
        for (Ledger *ledger : {&expected, &m_ledger})
            std::erase_if(*ledger, [](const auto &entry) { return entry.second == Totals{}; });
        require(m_ledger == expected, "The history does not add up to the batches");
        requireSameFacts(model.recordFacts(), recordFacts());
    }

private:
    void addRecordsOf(const test::FakeStore::StoredEntry &stored) {
        for (const auto &[sku, movement] : stored.movements)
            m_movements.add(sku, movement);
    }

    [[nodiscard]] std::multiset<std::string> recordFacts() const {
        std::multiset<std::string> facts{settingsFact(m_first.data().settings.settings)};
        for (const auto &[id, stored] : m_first.data().orders) {
            const SalesOrder &order = stored.order;
            facts.insert(orderFact(order.id().text(), order.heading.terms, order.details,
                                   std::chrono::floor<std::chrono::days>(order.enteredAt)));
            if (const auto pick = m_first.data().picks.find(order.serial);
                pick != m_first.data().picks.end())
                addPickFacts(facts, id, pick->second.pick);
        }
        for (const auto &[dispatch, isVoid, order, returned] : m_first.dispatches()) {
            for (std::size_t index = 0; !isVoid && index < dispatch.items.size(); ++index) {
                facts.insert(parcelFact(dispatchFact(dispatch.heading, dispatch.items[index]),
                                        static_cast<std::int64_t>(dispatch.heading.number),
                                        returned[index].units()));
            }
        }
        m_movements.addTo(facts);
        return facts;
    }

    using Totals = std::pair<Units, Units>; ///< What came in and was corrected, and what left.
    using Ledger = std::map<std::pair<std::string, std::string>, Totals>;

    test::FakeStore m_first{"first"};
    test::FakeStore m_second = m_first.forUser("second");
    std::size_t m_entriesAdded = 0;
    Ledger m_ledger;
    LedgerSums m_movements;
};

} // namespace

std::unique_ptr<Subject> makeFakeSubject() {
    return std::make_unique<FakeSubject>();
}

} // namespace allot::simulation
