#include "ui/desktop/features/stocktaking/count_presenter.h"

#include "app/ports/queries.h"
#include "app/stocktaking/scope.h"
#include "ui/desktop/features/scanning/scan_wording.h"
#include "ui/desktop/features/stocktaking/count_finding.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

CountPresenter::CountPresenter(WarehouseService &service, CountView &view, Stocktake stocktake)
    : m_service(service), m_view(view), m_stocktake(std::move(stocktake)),
      m_scans(service, [this](const Result<IdentifiedScan> &scanned) {
          if (scanned)
              take(*scanned);
          else
              m_view.showFeedback({wording::describe(scanned.error()), Tone::Bad});
      }) {
    constexpr std::chrono::seconds longestPause{3};
    m_pause.setSingleShot(true);
    m_pause.setInterval(longestPause);
    connect(&m_pause, &QTimer::timeout, this, &CountPresenter::save);
}

std::vector<Column> CountPresenter::columns(bool isBlind) {
    using enum Column::Kind;
    return {{tr("SKU")},
            {tr("Name"), Elastic},
            {tr("Lot"), Elastic},
            {tr("Expected"), Number, isBlind},
            {tr("Counted"), Number},
            {tr("State"), Text, isBlind}};
}

void CountPresenter::visit(const std::optional<std::string> &location) {
    if (location && !coversLocation(m_stocktake.scope, *location)) {
        return m_view.showFeedback(
            {tr("%1 is not part of this stocktake.").arg(wording::mentionLocation(*location)),
             Tone::Bad});
    }
    m_scans.setPaused(true);
    whenSaved([this, location] { arrive(location); });
}

void CountPresenter::arrive(const std::optional<std::string> &location) {
    m_following.cancel();
    m_reading = m_service.read(
        this,
        [location, stocktake = m_stocktake](Queries &queries,
                                            Date today) -> std::optional<LocationCount> {
            CountQuery query{.filter = CountQuery::Filter::Uncounted,
                             .stocktake = stocktake.id,
                             .location = location};
            if (!location) {
                const std::vector<CountRow> first = queries.list(query, today)->rows({.limit = 1});
                if (first.empty())
                    return std::nullopt;
                query.location = first.front().place.location;
            }
            query.filter = CountQuery::Filter::All;
            return LocationCount{stocktake.name, *query.location,
                                 queries.list(query, today)->all()};
        },
        [this](Result<std::optional<LocationCount>> found) {
            if (!found) {
                m_view.showFeedback({wording::describe(found.error()), Tone::Bad});
            } else if (!*found) {
                m_view.showFeedback(
                    {tr("Every line is counted. Close this, then review and post."), Tone::Good});
            } else {
                m_here = std::move(*found);
                m_view.showLocation(wording::text(m_here->location()));
                m_view.showFeedback({tr("%1: scan each item, or type each count and press Enter.")
                                         .arg(wording::mentionLocation(m_here->location()))});
                showLines();
                goTo(m_here->nextUncounted(0).value_or(0));
            }
            m_scans.setPaused(false);
        });
}

void CountPresenter::take(const IdentifiedScan &scanned) {
    if (scanned.product)
        return count(*scanned.product);
    if (scanned.scan.gs1 || scanned.scan.plain.empty())
        return m_view.showFeedback({ScanWording::describeMiss({scanned.scan}), Tone::Bad});
    visit(scanned.scan.plain);
}

void CountPresenter::addItem(const std::string &code) {
    m_service.read(
        this,
        [code](Queries &queries, Date today) {
            return productNamedBy(queries, readScan(code, today), today);
        },
        [this, code](Result<std::optional<ScannedProduct>> found) {
            if (!found || !*found)
                return m_view.showFeedback({ScanWording::describeMiss({{code}}), Tone::Bad});
            (*found)->units = {};
            count(**found);
        });
}

void CountPresenter::count(const ScannedProduct &product) {
    if (!m_here)
        return m_view.showFeedback({tr("Scan or type the location first."), Tone::Bad});
    const QString sku = wording::mention(product.sku);
    const auto current = m_view.list().currentLine();
    const auto line = m_here->lineFor(product, current);
    if (!line) {
        return m_view.showFeedback(
            {tr("%1 lies here in several lots. Choose its line, or scan its lot.").arg(sku),
             Tone::Bad});
    }
    if (line != current)
        save();
    if (product.units.isZero()) {
        m_view.showFeedback({tr("%1: type how many there are.").arg(sku)});
    } else {
        m_here->add(*line, product.units);
        const CountRow &row = m_here->line(*line);
        m_view.showFeedback(
            {tr("%1: %2").arg(sku, wording::text(*row.counted, row.measures)), Tone::Good});
        m_pause.start();
    }
    showLines();
    goTo(*line);
}

void CountPresenter::showCurrentLine() {
    const auto line = m_view.list().currentLine();
    const CountRow *row = line && m_here ? &m_here->line(*line) : nullptr;
    m_view.list().setMeasures(row ? row->measures : Measures{});
    m_view.list().fillFields({row && row->counted ? wording::text(*row->counted) : QString{}});
}

void CountPresenter::countEdited() {
    const auto line = m_view.list().currentLine();
    if (const auto counted = m_view.counted(); line && counted && m_here) {
        m_here->set(*line, *counted);
        m_pause.start();
        showLines();
    }
}

void CountPresenter::advance() {
    if (!m_view.list().checkFields())
        return;
    const auto line = m_view.list().currentLine();
    const auto next = m_here && line ? m_here->nextUncounted(*line + 1) : std::nullopt;
    if (!next)
        return visit(std::nullopt);
    save();
    goTo(*next);
}

void CountPresenter::close() {
    whenSaved([this] { m_view.finish(); });
}

void CountPresenter::save() {
    m_pause.stop();
    for (const RecordCount &command : m_here ? m_here->takeUnsaved() : std::vector<RecordCount>{}) {
        ++m_saving;
        m_service.send(command, {}, this, [this, command](const Result<Outcome> &outcome) {
            saved(command, outcome);
        });
    }
}

void CountPresenter::saved(const RecordCount &command, const Result<Outcome> &outcome) {
    --m_saving;
    if (!outcome) {
        m_next = {};
        m_scans.setPaused(false);
        m_here->forgetUnsaved(command);
        showLines();
        m_view.showFeedback(
            {wording::paragraph({tr("A count was not saved."), wording::describe(outcome.error())}),
             Tone::Bad});
    }
    if (m_saving > 0)
        return;
    if (m_next)
        return std::exchange(m_next, {})();
    m_following = m_service.read(
        this,
        [query = CountQuery{.stocktake = m_stocktake.id, .location = m_here->location()}](
            Queries &queries, Date today) { return queries.list(query, today)->all(); },
        [this](const Result<std::vector<CountRow>> &rows) {
            m_here->follow(rows.value_or(std::vector<CountRow>{}));
            showLines();
        });
}

void CountPresenter::whenSaved(std::function<void()> next) {
    save();
    if (m_saving == 0)
        return next();
    m_next = std::move(next);
}

void CountPresenter::showLines() {
    CellRows rows;
    for (std::size_t line = 0; line < m_here->size(); ++line) {
        const CountRow &row = m_here->line(line);
        const bool isBlind = m_stocktake.isBlind;
        rows.push_back({row.place.sku, row.productName, row.place.lot,
                        isBlind ? Cell{} : row.expected, row.counted,
                        isBlind ? Cell{} : findingOf(row)});
    }
    m_view.list().showRows(std::move(rows));
}

void CountPresenter::goTo(std::size_t line) {
    if (line < m_here->size())
        m_view.list().setCurrentLine(line);
    showCurrentLine();
}

} // namespace allot::desktop
