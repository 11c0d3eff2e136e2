#pragma once

#include "domain/text.h"

#include <map>
#include <optional>
#include <string>

namespace allot {

/// The lots that are on hold in every product, with whatever of them is still to come.
class HeldLots {
public:
    [[nodiscard]] std::optional<std::string> reasonFor(std::string_view lot) const {
        const auto found = m_reasons.empty() ? m_reasons.end() : m_reasons.find(foldedKey(lot));
        return found == m_reasons.end() ? std::nullopt : std::optional{found->second};
    }

    /// Without a reason, the lot is released.
    void set(std::string_view lot, const std::optional<std::string> &reason) {
        if (reason)
            m_reasons.insert_or_assign(foldedKey(lot), *reason);
        else
            m_reasons.erase(foldedKey(lot));
    }

    friend bool operator==(const HeldLots &, const HeldLots &) = default;

private:
    std::map<std::string, std::string> m_reasons;
};

} // namespace allot
