#include "app/importing/reading/row_states.h"

#include "app/importing/reading/grid.h"
#include "app/importing/reading/spelling.h"
#include "app/importing/reading/statuses.h"
#include "app/importing/reading/vocabulary.h"

#include <algorithm>

namespace allot::importing {

RowStates::RowStates(const Layout &layout) : m_layout(layout) {
    for (const StatusColumn &status : layout.statuses)
        m_sources.push_back({status});
    for (const auto &[field, column] : layout.columns) {
        if (field == Field::ShippedOn || field == Field::ReceivedOn)
            m_sources.push_back({{column}, RowState::Done});
        else if (field == Field::CancelledOn)
            m_sources.push_back({{column}, RowState::Cancelled});
        m_tellsWhatIsLeft = m_tellsWhatIsLeft || field == Field::OpenQuantity ||
                            field == Field::ShippedQuantity || field == Field::ReceivedQuantity;
    }
    m_tellsWhatIsLeft = m_tellsWhatIsLeft ||
                        std::ranges::count(layout.statuses, false, &StatusColumn::isOfPayment) > 1;
}

std::optional<RowState> RowStates::lookUp(const Source &source, std::string_view text) const {
    if (const auto answer = m_layout.answers.find(plainSpelling(abridged(text)));
        answer != m_layout.answers.end())
        return answer->second;
    if (source.status.isOfPayment)
        return meansMoneyBack(text) ? RowState::Cancelled : RowState::Open;
    if (meansNothing(text))
        return RowState::Open;
    if (source.ifSet) {
        // Programs write 0000-00-00 or 1900-01-01 for "no date".
        if (text.find_first_not_of("0-/.: ") == std::string_view::npos)
            return RowState::Open;
        if (const DateReadings date = readDate(text); date.looksLikeDate)
            return date.isPossible() ? *source.ifSet : RowState::Open;
        if (const std::optional<bool> isSet = readYesOrNo(text))
            return *isSet ? *source.ifSet : RowState::Open;
        if (dateOfSerial(text, false))
            return source.ifSet;
    }
    if (const auto state = source.status.known ? source.status.known->stateOf(text) : std::nullopt)
        return state;
    if (m_tellsWhatIsLeft && meansPartlyDone(text))
        return RowState::Open;
    // What follows a dash only tells more, as in `Shipped - Delivered`.
    return meansPartlyDone(text) ? std::nullopt
                                 : stateNamed(text.substr(0, text.find(" - ")), *m_layout.kind);
}

std::optional<RowState> RowStates::recall(Source &source, std::string_view text) const {
    constexpr std::size_t mostRemembered = 500;
    if (const auto seen = source.seen.find(text); seen != source.seen.end())
        return seen->second;
    const std::optional<RowState> state = lookUp(source, text);
    if (source.seen.size() < mostRemembered && text.size() <= longestPhrase)
        source.seen.emplace(text, state);
    return state;
}

std::optional<RowState> RowStates::of(RowNumber row, std::span<const SourceCell> cells) {
    if (const auto owner =
            m_layout.known ? m_layout.columnOf(ownerField(*m_layout.kind)) : std::nullopt;
        owner && m_layout.known->isForeign(textAt(cells, *owner)))
        return RowState::NotOurs;

    RowState state = RowState::Open;
    bool isRefunded = false;
    std::optional<std::size_t> unknownColumn;
    for (Source &source : m_sources) {
        const std::string_view text = textAt(cells, source.status.column);
        if (text.empty())
            continue;
        const std::optional<RowState> said = recall(source, text);
        if (!said)
            unknownColumn = unknownColumn.value_or(source.status.column);
        else if (source.status.isOfPayment && said == RowState::Cancelled)
            isRefunded = true;
        else
            state = std::max(state, *said);
    }
    // Goods that were shipped and then refunded have left all the same.
    if (state != RowState::Open || isRefunded)
        return state == RowState::Open ? RowState::Cancelled : state;
    if (!unknownColumn)
        return state;

    constexpr std::size_t mostAsked = 20;
    const std::string value = abridged(textAt(cells, *unknownColumn));
    if (m_unknown.size() < mostAsked && std::ranges::count(m_unknown, value, &Example::value) == 0)
        m_unknown.push_back({{row, *unknownColumn}, value});
    return std::nullopt;
}

} // namespace allot::importing
