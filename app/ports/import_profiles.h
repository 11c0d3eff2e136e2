#pragma once

#include "app/importing/reading/profile.h"

#include <vector>

namespace allot {

/// The saved ways of reading files, which a whole team shares. Names match as codes do. Every
/// function throws StorageError.
class ImportProfiles {
public:
    virtual ~ImportProfiles() = default;

    /// By name.
    [[nodiscard]] virtual std::vector<importing::Profile> all() = 0;
    /// Replaces any profile of the same name.
    virtual void save(const importing::Profile &profile) = 0;
    virtual void remove(const importing::ProfileName &name) = 0;
};

} // namespace allot
