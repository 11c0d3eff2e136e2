#include "app/importing/reading/layout.h"
#include "app/importing/reading/vocabulary.h"

#include <algorithm>
#include <set>

namespace allot::importing {
namespace {

/// Hands columns out to fields: first as the user said, then by the headers, best fit first.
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

        for (const Field field : fields) {
            if (isRequired(field) && isOpen(field))
                takeByHeader(field);
        }
        for (const Field field : fields) {
            if (isRequired(field) && isOpen(field))
                takeFallback(field);
        }
        for (const Field field : fields) {
            if (!isRequired(field) && isOpen(field))
                takeByHeader(field);
        }
        for (const Field field : fields) {
            if (isFixed(field))
                noteOverridden(field);
            else if (isRequired(field) && !m_layout.columnOf(field) && !m_asked.contains(field))
                ask({field, suggestionsFor(field)});
        }
    }

private:
    [[nodiscard]] bool isFixed(Field field) const {
        return field == Field::Eta ? m_layout.eta.has_value()
                                   : field == ownerField(*m_layout.kind) && !m_layout.owner.empty();
    }

    [[nodiscard]] bool isOpen(Field field) const {
        return !isFixed(field) && !m_decided.contains(field);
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
        if (choice == ColumnChoice{})
            return;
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

    /// The free columns whose headers fit best, if they fit well enough.
    [[nodiscard]] std::vector<std::size_t> bestFor(Field field, Fit worst) const {
        std::vector<std::size_t> best;
        for (std::size_t column = 0; column < m_meanings.size(); ++column) {
            for (const Meaning &meaning : m_meanings[column]) {
                if (meaning.field != field || meaning.fit > worst || m_layout.fieldIn(column))
                    continue;
                if (meaning.fit < worst)
                    best.clear();
                worst = meaning.fit;
                if (best.empty() || best.back() != column)
                    best.push_back(column);
            }
        }
        return best;
    }

    void takeByHeader(Field field) {
        const std::vector<std::size_t> best = bestFor(field, Fit::Plausible);
        // These two are only shown, so a second candidate is not worth stopping for.
        const bool isLabel = field == Field::Name || field == Field::Customer;
        if (best.size() == 1 || (isLabel && !best.empty()))
            take(field, best.front());
        else if (!best.empty())
            ask({field, best});
    }

    void takeFallback(Field field) {
        const std::vector<std::size_t> best = bestFor(field, Fit::Fallback);
        for (std::size_t column = 0; column < m_layout.headers.size(); ++column) {
            if (!m_layout.fieldIn(column) && hasValue(column, [](const auto &) { return true; }) &&
                !isFamiliar(m_layout.headers[column], *m_layout.kind))
                return;
        }
        if (best.size() == 1)
            take(field, best.front());
    }

    void noteOverridden(Field field) {
        if (const std::vector<std::size_t> best = bestFor(field, Fit::Likely); !best.empty())
            m_layout.overridden[field] = best.front();
    }

    template <class Test>
    [[nodiscard]] bool hasValue(std::size_t column, const Test &test) const {
        return std::ranges::any_of(m_sample, [&](const GridRow &row) {
            return column < row.cells.size() && !row.cells[column].empty() &&
                   test(row.cells[column]);
        });
    }

    [[nodiscard]] std::vector<std::size_t> suggestionsFor(Field field) const {
        const auto isDate = [](const std::string &text) { return readDate(text).isPossible(); };
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < m_meanings.size(); ++column) {
            const std::optional<Field> holder = m_layout.fieldIn(column);
            if (holder && isRequired(*holder))
                continue;
            if (std::ranges::count(m_meanings[column], field, &Meaning::field) > 0 ||
                (field == Field::Eta && !holder && hasValue(column, isDate)))
                columns.push_back(column);
        }
        return columns;
    }

    Layout &m_layout;
    std::vector<Question> &m_questions;
    std::span<const GridRow> m_sample;
    std::vector<std::vector<Meaning>> m_meanings;
    std::set<Field> m_decided;
    std::set<Field> m_asked;
};

} // namespace

void chooseColumns(Reading &reading, const Request &request, std::span<const GridRow> sample) {
    Layout &layout = reading.layout;
    layout.owner = trimmed(request.owner);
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
    ColumnChooser{reading, sample}.choose(request);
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
    return std::nullopt;
}

} // namespace allot::importing
