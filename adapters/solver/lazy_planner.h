#pragma once

#include "app/ports/planner.h"

#include <QString>

namespace allot {

/// Loads the solver's module when a plan is first made. COIN-OR brings a dozen libraries with it,
/// which would otherwise be loaded at every start.
class LazyPlanner : public Planner {
public:
    /// The module as it is built and installed, relative to the running program.
    [[nodiscard]] static QString installedModule();

    explicit LazyPlanner(QString module) : m_module(std::move(module)) {}

    /// Throws std::runtime_error, with the cause, if the module cannot be loaded.
    [[nodiscard]] Choice improve(const Contest &contest, const Choice &start,
                                 std::chrono::milliseconds limit,
                                 const Progress &progress) const override;

private:
    QString m_module;
};

} // namespace allot
