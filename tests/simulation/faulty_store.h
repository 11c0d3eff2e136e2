#pragma once

#include "app/ports/store.h"
#include "step.h"

namespace allot::simulation {

/// Passes every call on to a real store, and throws at one chosen moment.
class FaultyStore final : public Store {
public:
    explicit FaultyStore(Store &store) : m_store(store) {}

    void arm(Mishap mishap);
    /// Returns whether the mishap happened.
    bool disarm();

    std::unique_ptr<Transaction> begin(Access access) override;

private:
    class FaultyTransaction;

    void pass();

    Store &m_store;
    Mishap m_mishap;
    bool m_happened = false;
};

} // namespace allot::simulation
