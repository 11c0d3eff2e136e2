#include "ui/desktop/features/stock/move_presenter.h"

#include "app/ports/queries.h"
#include "app/stock/put_away.h"
#include "ui/desktop/features/scanning/scan_wording.h"
#include "ui/desktop/framework/look/message.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

MovePresenter::MovePresenter(WarehouseService &service, MoveView &view)
    : m_service(service), m_view(view),
      m_scans(service, [this](const Result<IdentifiedScan> &scanned) {
          if (scanned)
              take(*scanned);
          else
              m_view.showFeedback({wording::describe(scanned.error()), Tone::Bad});
      }) {}

void MovePresenter::start(const std::optional<std::string> &from,
                          const std::optional<BatchKey> &batch) {
    m_wanted = batch;
    m_view.enterFrom(wording::text(from.value_or("")));
    fromEdited();
}

void MovePresenter::fromEdited() {
    m_scans.setPaused(true);
    m_contents.clear();
    offer(-1);
    m_readingContents = m_service.read(
        this,
        [query = StockQuery{.location = m_view.form().from}](Queries &queries, Date today) {
            return queries.list(query, today)->all();
        },
        [this](const Result<std::vector<StockRow>> &rows) {
            m_contents = rows.value_or(std::vector<StockRow>{});
            const auto wanted = std::ranges::find_if(m_contents, [this](const StockRow &row) {
                return BatchKey{row.reference, row.sku} == m_wanted;
            });
            offer(wanted == m_contents.end() ? -1 : static_cast<int>(wanted - m_contents.begin()));
            if (!rows) {
                m_view.showFeedback({wording::describe(rows.error()), Tone::Bad});
            } else if (std::exchange(m_isFromScanned, false)) {
                const QString from = wording::text(m_view.form().from);
                m_view.showFeedback(
                    m_contents.empty()
                        ? Message{tr("Nothing is known to lie at %1.").arg(from), Tone::Bad}
                        : Message{tr("From %1. Now scan the item.").arg(from), Tone::Good});
            }
            m_scans.setPaused(false);
        });
}

void MovePresenter::offer(int chosen) {
    QStringList items;
    for (const StockRow &row : m_contents) {
        items << joined({wording::text(row.sku), wording::text(row.productName),
                         wording::text(row.reference), wording::text(row.lot),
                         wording::text(row.quantity, row.measures)});
    }
    m_view.offerItems(items, chosen);
    itemChosen();
}

void MovePresenter::itemChosen() {
    m_readingPlaces.cancel();
    if (!item())
        return m_view.showAboutItem({}, {});
    m_view.showAboutItem(item()->measures, {});
    m_readingPlaces = m_service.read(
        this,
        [sku = item()->sku](Queries &queries, Date today) { return placesOf(queries, sku, today); },
        [this](const Result<Balances> &found) {
            constexpr std::size_t mostNamed = 3;
            Balances places =
                without(found.value_or(Balances{}), {{m_view.form().from, maxQuantity}});
            places.resize(std::min(places.size(), mostNamed));
            if (item() && !places.empty())
                m_view.showAboutItem(item()->measures,
                                     tr("It also lies at %1.").arg(wording::text(places)));
        });
}

void MovePresenter::take(const IdentifiedScan &scanned) {
    if (scanned.product)
        return takeItem(*scanned.product);
    if (scanned.scan.gs1 || scanned.scan.plain.empty())
        return m_view.showFeedback({ScanWording::describeMiss({scanned.scan}), Tone::Bad});

    const QString location = wording::text(scanned.scan.plain);
    if (!item()) {
        m_isFromScanned = true;
        m_view.enterFrom(location);
        return fromEdited();
    }
    if (isSameLocation(scanned.scan.plain, m_view.form().from))
        return m_view.showFeedback(
            {tr("It lies there already. Scan the new location."), Tone::Warning});
    m_view.enterTo(location);
    m_view.confirmMove();
}

void MovePresenter::takeItem(const ScannedProduct &product) {
    std::vector<int> fitting;
    for (int index = 0; const StockRow &row : m_contents) {
        if (row.sku == product.sku && product.batch.value_or(row.reference) == row.reference &&
            foldedKey(product.lot.value_or(row.lot)) == foldedKey(row.lot))
            fitting.push_back(index);
        ++index;
    }
    const QString sku = wording::mention(product.sku);
    offer(fitting.size() == 1 ? fitting.front() : -1);
    if (fitting.empty()) {
        m_view.showFeedback({tr("%1 is not known to lie at %2. Scan its location first.")
                                 .arg(sku, wording::mentionLocation(m_view.form().from)),
                             Tone::Bad});
    } else if (fitting.size() > 1) {
        m_view.showFeedback(
            {tr("Several batches of %1 lie there. Scan a batch label, or choose one.").arg(sku),
             Tone::Warning});
    } else {
        m_view.showFeedback(
            {tr("%1. Type how many, unless it is all, and scan the new location.").arg(sku),
             Tone::Good});
    }
}

const StockRow *MovePresenter::item() const {
    const int chosen = m_view.form().item;
    return chosen >= 0 && chosen < std::ssize(m_contents)
               ? &m_contents[static_cast<std::size_t>(chosen)]
               : nullptr;
}

std::optional<Command> MovePresenter::command() const {
    const MoveView::Form form = m_view.form();
    if (!item() || form.to.empty())
        return std::nullopt;
    return RelocateBatch{item()->reference, item()->sku, form.to, form.quantity,
                         item()->place.location};
}

void MovePresenter::askForTheRest() {
    m_view.showFeedback(
        {item() ? tr("Say where it goes.") : tr("Say where the stock lies, and choose the item."),
         Tone::Warning});
}

} // namespace allot::desktop
