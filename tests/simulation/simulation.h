#pragma once

#include "model.h"
#include "step.h"

#include <array>
#include <functional>
#include <memory>
#include <stdexcept>

namespace allot {
class Store;
}

namespace allot::simulation {

/// The product and the model differ.
struct Disagreement : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// An empty warehouse to run against.
class Subject {
public:
    virtual ~Subject() = default;

    virtual Store &storeOf(int user) = 0;
    /// Compares what else it can show with the model, and throws Disagreement.
    virtual void audit(const Model &model, Date today) = 0;
};

using SubjectMaker = std::function<std::unique_ptr<Subject>()>;

/// What the runs reached, to show that the generator is doing its job.
struct Coverage {
    using ByCommand = std::array<std::int64_t, std::variant_size_v<Command::Alternatives>>;

    std::int64_t steps = 0;
    ByCommand changed{};
    std::int64_t refused = 0;
    std::int64_t mishaps = 0;
    std::int64_t outdatedPreviews = 0;
};

/// Runs a seed's steps. If the product and the model ever disagree, returns the fewest steps that
/// it can find which still show it, and the difference.
[[nodiscard]] std::optional<std::string>
simulate(const SubjectMaker &makeSubject, std::uint64_t seed, int steps, Coverage &coverage);

} // namespace allot::simulation
