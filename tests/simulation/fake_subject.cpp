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
        for (const Dispatch &dispatch : stored.dispatches) {
            for (const DispatchItem &item : dispatch.items)
                m_dispatched.emplace(stored.entry.id, dispatchFact(dispatch.heading, item));
        }
        if (stored.entry.act.undoes)
            m_dispatched.erase(*stored.entry.act.undoes);
    }

    [[nodiscard]] std::multiset<std::string> recordFacts() const {
        std::multiset<std::string> facts{settingsFact(m_first.data().settings.settings)};
        for (const auto &[id, stored] : m_first.data().orders) {
            const SalesOrder &order = stored.order;
            facts.insert(orderFact(order.id().text(), order.heading.terms, order.details,
                                   std::chrono::floor<std::chrono::days>(order.enteredAt)));
        }
        for (const auto &[entry, fact] : m_dispatched)
            facts.insert(fact);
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
    std::multimap<EntryId, std::string> m_dispatched;
};

} // namespace

std::unique_ptr<Subject> makeFakeSubject() {
    return std::make_unique<FakeSubject>();
}

} // namespace allot::simulation
