#include "app/importing/reading/layout.h"
#include "app/importing/reading/spelling.h"
#include "app/importing/reading/statuses.h"
#include "app/importing/reading/vocabulary.h"

#include <algorithm>
#include <functional>
#include <set>

namespace allot::importing {
namespace {

/// Hands columns out to fields: first as the user said, then as a known export has them, then by
/// the headers, best fit first.
class ColumnChooser {
public:
    ColumnChooser(Reading &reading, std::span<const GridRow> sample)
        : m_layout(reading.layout), m_questions(reading.questions), m_sample(sample) {
        for (const std::string &header : m_layout.headers)
            m_meanings.push_back(meaningsOf(header, *m_layout.kind));
    }

    void choose(const Request &request) {
        const std::span<const Field> fields = fieldsOf(*m_layout.kind);
        for (const Field field : fields) {
            if (const auto chosen = request.columns.find(field);
                chosen != request.columns.end() && !isFixed(field))
                takeChosen(field, chosen->second);
        }
        if (m_layout.profile)
            takeRemembered(*m_layout.profile);

        m_chosenByUser = m_decided;
        if (m_layout.known)
            takeKnown(*m_layout.known);
        if (m_layout.kind == ImportKind::Products && isOpen(Field::Barcode) &&
            bestFor(Field::Sku, Fit::Plausible).size() > 1)
            takeByHeader(Field::Barcode);
        for (const Field field : fields) {
            if (isRequired(field) && isOpen(field))
                takeByHeader(field);
        }
        for (const Field field : fields) {
            if (isRequired(field) && isOpen(field))
                takeFallback(field);
        }
        for (const Field field : fields) {
            if (!isRequired(field) && isOpen(field) && field != Field::Status)
                takeByHeader(field);
        }
        if (m_layout.kind == ImportKind::Orders && isOpen(Field::ShipTo))
            takeAddress();
        if (hasOwners(*m_layout.kind))
            takeStatuses();

        for (const Field field : fields) {
            if (isFixed(field))
                noteOverridden(field);
            else if (isMissing(field))
                ask({field, suggestionsFor(field)});
            else if (tellsState(field) && isOpen(field))
                askIfHinted(field);
        }
    }

    [[nodiscard]] const std::set<Field> &chosenByUser() const { return m_chosenByUser; }
    [[nodiscard]] const Sample &sample() const { return m_sample; }

private:
    [[nodiscard]] bool isFixed(Field field) const {
        return field == Field::Eta ? m_layout.eta.has_value()
                                   : field == ownerField(*m_layout.kind) && !m_layout.owner.empty();
    }

    [[nodiscard]] bool isOpen(Field field) const {
        return !isFixed(field) && !m_decided.contains(field);
    }

    [[nodiscard]] bool isMissing(Field field) const {
        return isRequired(field) && !m_layout.columnOf(field) && !m_asked.contains(field) &&
               (field != Field::Quantity || !m_layout.columnOf(Field::OpenQuantity));
    }

    void take(Field field, std::size_t column) {
        m_layout.columns[field] = column;
        m_decided.insert(field);
    }

    void ask(WhichColumn question) {
        m_decided.insert(question.field);
        m_asked.insert(question.field);
        m_questions.emplace_back(std::move(question));
    }

    /// The columns that a choice could mean. An exact spelling beats a loose one.
    [[nodiscard]] std::vector<std::size_t> columnsFor(const ColumnChoice &choice) const {
        std::vector<std::size_t> exact;
        std::vector<std::size_t> loose;
        for (std::size_t column = 0; column < m_layout.headers.size(); ++column) {
            const std::string &header = m_layout.headers[column];
            if (isSameHeader(header, choice.header))
                (header == trimmed(choice.header) ? exact : loose).push_back(column);
        }
        if (exact.empty() && loose.empty() && choice.index &&
            *choice.index < m_layout.headers.size())
            return {*choice.index};
        return exact.empty() ? loose : exact;
    }

    void takeChosen(Field field, const ColumnChoice &choice) {
        m_decided.insert(field);
        if (choice == ColumnChoice{}) {
            m_layout.declined.insert(field);
            return;
        }
        const std::vector<std::size_t> columns = columnsFor(choice);
        if (columns.size() == 1)
            return take(field, columns.front());
        const std::string name =
            choice.header.empty() ? std::to_string(*choice.index + 1) : choice.header;
        ask({field, columns, columns.empty() ? name : ""});
    }

    void takeRemembered(const Profile &profile) {
        for (const auto &[field, choice] : profile.columns) {
            if (!isOpen(field))
                continue;
            // Gives way to what the user has chosen this time, and to a file that lacks an option.
            const std::vector<std::size_t> columns = columnsFor(choice);
            if (columns.size() == 1 ? !m_layout.fieldIn(columns.front())
                                    : isRequired(field) || choice == ColumnChoice{})
                takeChosen(field, choice);
        }
    }

    void takeKnown(const KnownExport &known) {
        for (const auto &[field, names] : known.columns) {
            if (!isOpen(field))
                continue;
            const std::optional<std::size_t> column = columnNamed(m_layout.headers, names);
            if (column && !m_layout.fieldIn(*column))
                take(field, *column);
            else if (names.empty())
                m_decided.insert(field);
        }
    }

    /// Whether a column's first values leave it possible that it holds the field.
    [[nodiscard]] bool couldHold(std::size_t column, const Meaning &meaning) const {
        using enum Field;
        const Field field = meaning.field;
        if (m_sample.isEmpty(column))
            return true;
        const bool hasAmounts = m_sample.hasNumbers(column) && !m_sample.hasDates(column);
        if (field == Unit)
            return m_sample.any(column, [](std::string_view text) {
                return !isDigit(text.front());
            }) && !m_sample.any(column, [](std::string_view text) {
                return markProvenBy(text).has_value();
            });
        if (field >= ShippedOn && meaning.fit >= Fit::Plausible) {
            const auto isFlag = [](std::string_view text) { return readYesOrNo(text).has_value(); };
            const bool hasOnlyFlags = !m_sample.any(column, std::not_fn(isFlag));
            if (hasAmounts)
                return hasOnlyFlags && m_meanings[column].size() == 1;
            return field == CancelledOn || m_sample.hasDates(column) ||
                   m_sample.any(column, isFlag) || hasStatuses(column);
        }
        if (tellsState(field) && field != Status)
            return hasAmounts || meaning.fit < Fit::Plausible;
        if (field == PackSize || (field == Quantity && meaning.fit == Fit::Plausible))
            return m_sample.hasNumbers(column);
        return true;
    }

    /// How well a free column fits a field, if it does at all.
    [[nodiscard]] std::optional<Fit> fitOf(std::size_t column, Field field) const {
        std::optional<Fit> best;
        for (const Meaning &meaning : m_meanings[column]) {
            if (meaning.field == field && !m_layout.fieldIn(column) && couldHold(column, meaning))
                best = std::min(best.value_or(meaning.fit), meaning.fit);
        }
        return best;
    }

    /// The free columns whose headers fit at least so well.
    [[nodiscard]] std::vector<std::size_t> allFor(Field field, Fit worst) const {
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < m_meanings.size(); ++column) {
            if (const std::optional<Fit> fit = fitOf(column, field); fit && *fit <= worst)
                columns.push_back(column);
        }
        return columns;
    }

    void keepBest(std::vector<std::size_t> &columns, Field field) const {
        Fit best = Fit::Hint;
        for (const std::size_t column : columns)
            best = std::min(best, *fitOf(column, field));
        std::erase_if(columns, [&](std::size_t column) { return fitOf(column, field) != best; });
    }

    [[nodiscard]] std::vector<std::size_t> bestFor(Field field, Fit worst) const {
        std::vector<std::size_t> columns = allFor(field, worst);
        keepBest(columns, field);
        return columns;
    }

    /// An empty column is no candidate where another has values, or where every row needs one. An
    /// empty ETA does say something.
    [[nodiscard]] std::vector<std::size_t> dropEmpty(std::vector<std::size_t> &columns,
                                                     Field field) const {
        const auto isEmpty = [&](std::size_t column) { return m_sample.isEmpty(column); };
        const bool needsValues =
            field == Field::OpenQuantity ||
            (isRequired(field) && bestFor(field, Fit::Own).empty() && field != Field::Quantity);
        if (!m_sample.hasRows() || field == Field::Eta ||
            (!needsValues && std::ranges::all_of(columns, isEmpty)))
            return {};
        std::vector<std::size_t> empty;
        std::ranges::copy_if(columns, std::back_inserter(empty), isEmpty);
        std::erase_if(columns, isEmpty);
        return empty;
    }

    void takeByHeader(Field field) {
        std::vector<std::size_t> rivals = allFor(field, Fit::Plausible);
        std::vector<std::size_t> twins = dropEmpty(rivals, field);
        const bool isQuantity = field == Field::Quantity;
        if (isQuantity &&
            preferPieces(rivals, allFor(Field::PackSize, Fit::Plausible), m_layout, m_sample))
            m_decided.insert({Field::PackSize, Field::Unit});
        // Any two columns of quantities are rivals, whichever header is the more usual.
        if (!isQuantity || m_layout.kind == ImportKind::Stock)
            keepBest(rivals, field);

        // These are only shown, so a second candidate is not worth stopping for.
        const bool isLabel = field == Field::Name || field == Field::Customer ||
                             (field >= Field::ShipTo && field <= Field::Supplier);
        if (isLabel && !rivals.empty())
            return take(field, rivals.front());
        const auto isLikeFirst = [&](std::size_t column) {
            return column == rivals.front() || m_sample.areAlike(column, rivals.front());
        };
        if (!std::ranges::all_of(rivals, isLikeFirst))
            return ask({field, rivals});

        if (!rivals.empty()) {
            std::erase_if(twins, [&](std::size_t column) {
                return fitOf(column, field) > fitOf(rivals.front(), field);
            });
            twins.insert(twins.end(), rivals.begin() + 1, rivals.end());
            take(field, rivals.front());
        }
        for (const std::size_t column : twins)
            m_layout.twins.emplace_back(field, column);
    }

    void takeFallback(Field field) {
        const std::vector<std::size_t> best = bestFor(field, Fit::Fallback);
        if (best.size() != 1 || fitOf(best.front(), field) != Fit::Fallback)
            return;
        for (std::size_t column = 0; column < m_layout.headers.size() && field != Field::Quantity;
             ++column) {
            if (!m_layout.fieldIn(column) && !m_sample.isEmpty(column) &&
                !isFamiliar(m_layout.headers[column], *m_layout.kind))
                return;
        }
        take(field, best.front());
    }

    void takeAddress() {
        std::vector<AddressColumn> address = findAddress(m_layout.headers);
        std::erase_if(address, [&](const AddressColumn &each) {
            // `State` may be the order's.
            const bool isStatus =
                each.part == AddressColumn::Part::Region && hasStatuses(each.column);
            return isStatus ||
                   m_layout.fieldIn(each.column).value_or(Field::Customer) != Field::Customer;
        });
        m_layout.address = std::move(address);
        for (const AddressColumn &each : m_layout.address) {
            if (m_layout.columnOf(Field::Customer) != each.column)
                return take(Field::ShipTo, each.column);
        }
    }

    [[nodiscard]] bool hasStatuses(std::size_t column) const {
        return m_sample.any(column, [&](std::string_view text) {
            return stateNamed(text, *m_layout.kind).has_value();
        });
    }

    /// A file may have a status for the order, the line and the payment. Each can close a row.
    void takeStatuses() {
        std::vector<StatusColumn> found;
        if (m_layout.known) {
            for (const KnownExport::Status &status : m_layout.known->statuses) {
                if (const auto column = columnNamed(m_layout.headers, status.headers))
                    found.push_back({*column, false, &status});
            }
        }
        if (!isOpen(Field::Status)) {
            if (const auto column = m_layout.columnOf(Field::Status)) {
                const auto known = std::ranges::find(found, *column, &StatusColumn::column);
                m_layout.statuses = {known == found.end() ? StatusColumn{*column} : *known};
            }
            return;
        }
        const auto add = [&](StatusHeader wanted) {
            for (std::size_t column = 0; column < m_layout.headers.size(); ++column) {
                if (asStatusHeader(m_layout.headers[column]) == wanted &&
                    !m_layout.fieldIn(column) &&
                    std::ranges::count(found, column, &StatusColumn::column) == 0)
                    found.push_back({column, wanted == StatusHeader::Payment});
            }
        };
        add(StatusHeader::Sure);
        if (found.empty() && !m_layout.known)
            add(StatusHeader::Possible);
        add(StatusHeader::Payment);
        if (!found.empty())
            take(Field::Status, found.front().column);
        m_layout.statuses = std::move(found);
    }

    /// A column that may say that rows are closed is never passed over in silence.
    void askIfHinted(Field field) {
        std::vector<std::size_t> columns = allFor(field, Fit::Hint);
        std::erase_if(columns, [&](std::size_t column) { return m_sample.isEmpty(column); });
        if (!columns.empty() && !m_layout.known)
            ask({field, columns});
    }

    void noteOverridden(Field field) {
        if (const std::vector<std::size_t> best = bestFor(field, Fit::Likely); !best.empty())
            m_layout.overridden[field] = best.front();
    }

    [[nodiscard]] std::vector<std::size_t> suggestionsFor(Field field) const {

        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < m_meanings.size(); ++column) {
            const std::optional<Field> holder = m_layout.fieldIn(column);
            if ((holder && isRequired(*holder)) || (m_sample.hasRows() && m_sample.isEmpty(column)))
                continue;
            if (std::ranges::count(m_meanings[column], field, &Meaning::field) > 0 ||
                (field == Field::Eta && !holder && m_sample.hasDates(column)))
                columns.push_back(column);
        }
        return columns;
    }

    Layout &m_layout;
    std::vector<Question> &m_questions;
    Sample m_sample;
    std::set<Field> m_chosenByUser;
    std::vector<std::vector<Meaning>> m_meanings;
    std::set<Field> m_decided;
    std::set<Field> m_asked;
};

} // namespace

void chooseColumns(Reading &reading, const Request &request, std::span<const GridRow> sample) {
    Layout &layout = reading.layout;
    layout.owner = hasOwners(*layout.kind) ? trimmed(request.owner) : "";
    layout.answers = request.statuses;
    layout.fillsDown = request.fillsDown || (layout.profile && layout.profile->fillsDown);
    if (layout.profile)
        layout.answers.insert(layout.profile->statuses.begin(), layout.profile->statuses.end());
    if (layout.kind == ImportKind::Shipments) {
        const auto chosen = request.columns.find(Field::Eta);
        const bool hasChosenColumn =
            chosen != request.columns.end() && chosen->second != ColumnChoice{};
        layout.eta = request.eta;
        // A profile's "all on the shelf" must not hide a date column that has been added since.
        if (!layout.eta && !hasChosenColumn && layout.profile && layout.profile->inWarehouse &&
            layout.profile->headers == signatureOf(layout.headers))
            layout.eta.emplace();
    }
    ColumnChooser chooser{reading, sample};
    chooser.choose(request);
    relateQuantities(reading, chooser.chosenByUser(), chooser.sample());
}

std::optional<std::size_t> Layout::columnOf(Field field) const {
    const auto found = columns.find(field);
    return found == columns.end() ? std::nullopt : std::optional{found->second};
}

std::optional<Field> Layout::fieldIn(std::size_t column) const {
    for (const auto &[field, index] : columns) {
        if (index == column)
            return field;
    }
    if (std::ranges::count(statuses, column, &StatusColumn::column) > 0)
        return Field::Status;
    if (std::ranges::count(address, column, &AddressColumn::column) > 0)
        return Field::ShipTo;
    return std::nullopt;
}

} // namespace allot::importing
