#pragma once

#include "app/importing/reading/reading.h"

namespace allot::importing {

/// Tells from a row's statuses, and its dates of shipping or cancelling, whether it is still open.
class RowStates {
public:
    explicit RowStates(const Layout &layout);

    /// Nothing if that depends on a value whose meaning is not known.
    [[nodiscard]] std::optional<RowState> of(RowNumber row, std::span<const SourceCell> cells);

    /// The first few such values.
    [[nodiscard]] const std::vector<Example> &unknown() const { return m_unknown; }

private:
    struct Source {
        StatusColumn status;
        std::optional<RowState> ifSet; ///< For a column of dates, or of yes and no.
        std::map<std::string, std::optional<RowState>, std::less<>> seen = {};
    };

    [[nodiscard]] std::optional<RowState> lookUp(const Source &source, std::string_view text) const;
    [[nodiscard]] std::optional<RowState> recall(Source &source, std::string_view text) const;

    const Layout &m_layout;
    std::vector<Source> m_sources;
    bool m_tellsWhatIsLeft = false;
    std::vector<Example> m_unknown;
};

} // namespace allot::importing
