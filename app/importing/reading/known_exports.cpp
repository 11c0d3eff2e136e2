#include "app/importing/reading/known_exports.h"

#include "app/importing/reading/spelling.h"
#include "domain/text.h"

#include <algorithm>
#include <stdexcept>

namespace allot::importing {
namespace {

void readExportLine(KnownExport &known, std::string_view key, const KnownExport::Names &values) {
    static const std::map<std::string_view, RowState> states{{"open", RowState::Open},
                                                             {"done", RowState::Done},
                                                             {"cancelled", RowState::Cancelled},
                                                             {"draft", RowState::Draft},
                                                             {"not ours", RowState::NotOurs}};
    static const std::map<std::string_view, KnownExport::Names KnownExport::*> lists{
        {"suggested by", &KnownExport::suggestedBy},
        {"line columns", &KnownExport::lineColumns},
        {"heading lacks", &KnownExport::headingLacks},
        {"foreign references", &KnownExport::foreignReferences}};

    if (key == "kind") {
        for (const ImportKind kind : importKinds)
            known.kind = keyOf(kind) == values.at(0) ? kind : known.kind;
    } else if (key == "needs") {
        known.needs.push_back(values);
    } else if (key == "sku in brackets") {
        known.hasSkusInBrackets = values.at(0) == "yes";
    } else if (key == "status") {
        known.statuses.push_back({values});
    } else if (lists.contains(key)) {
        known.*lists.at(key) = values;
    } else if (states.contains(key) && !known.statuses.empty()) {
        for (const std::string_view value : values)
            known.statuses.back().values.emplace_back(value, states.at(key));
    } else if (const std::optional<Field> field = fieldWithKey(known.kind, key)) {
        known.columns[*field] = values;
    } else {
        throw std::logic_error{"A known export has no key " + std::string{key}};
    }
}

std::vector<KnownExport> readKnownExports(std::string_view text) {
    std::vector<KnownExport> all;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        const std::string_view line = trimmed(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
        if (line.starts_with('[')) {
            all.push_back({line.substr(1, line.size() - 2)});
        } else if (!line.empty() && !line.starts_with('#')) {
            const std::size_t equals = line.find('=');
            readExportLine(all.at(all.size() - 1), trimmed(line.substr(0, equals)),
                           itemsOf(line.substr(equals + 1)));
        }
    }
    return all;
}

} // namespace

std::span<const KnownExport> knownExports() {
    static const std::vector<KnownExport> all = readKnownExports(
#include "known_exports.inc"
    );
    return all;
}

std::optional<std::size_t> columnNamed(const std::vector<std::string> &headers,
                                       const KnownExport::Names &names) {
    std::vector<std::string> keys;
    keys.reserve(headers.size());
    for (const std::string &header : headers)
        keys.push_back(wordKey(header));
    for (const std::string_view name : names) {
        if (const auto found = std::ranges::find(keys, wordKey(name)); found != keys.end())
            return found - keys.begin();
    }
    return std::nullopt;
}

std::optional<RowState> KnownExport::Status::stateOf(std::string_view value) const {
    const std::string key = wordKey(value);
    for (const auto &[name, state] : values) {
        if (name.ends_with('*') ? key.starts_with(wordKey(name)) : key == wordKey(name))
            return state;
    }
    return std::nullopt;
}

bool KnownExport::fits(const std::vector<std::string> &headers, bool isKindGiven) const {
    const auto isThere = [&](const Names &names) {
        return columnNamed(headers, names).has_value();
    };
    return std::ranges::all_of(needs, isThere) &&
           (isKindGiven || suggestedBy.empty() || isThere(suggestedBy));
}

bool KnownExport::isLineColumn(std::string_view header) const {
    const std::string key = wordKey(header);
    return std::ranges::any_of(
        lineColumns, [&](std::string_view start) { return key.starts_with(wordKey(start)); });
}

bool KnownExport::isForeign(std::string_view reference) const {
    return std::ranges::any_of(foreignReferences, [&](std::string_view part) {
        return reference.find(part) != std::string_view::npos;
    });
}

} // namespace allot::importing
