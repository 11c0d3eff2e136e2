#include "app/unit_of_work.h"

#include "app/ports/clock.h"

#include <algorithm>
#include <deque>
#include <iterator>
#include <utility>

namespace allot {
namespace {

template <class T>
void append(std::vector<T> &list, std::vector<T> more) {
    std::ranges::move(more, std::back_inserter(list));
}

} // namespace

UnitOfWork::UnitOfWork(Store &store, const Clock &clock, Setup setup)
    : m_setup(std::move(setup)), m_clock(clock), m_transaction(store.begin(m_setup.access)),
      m_today(clock.today()), m_outcome{.act = m_setup.act} {}

void UnitOfWork::load(std::span<const ProductRequest> requests) {
    for (ProductState &state : repository().load(requests)) {
        const Sku sku = state.header.sku;
        m_outcome.versions.emplace(sku, state.header.version);
        m_products.try_emplace(sku, std::move(state), m_today);
        if (m_outcome.act.sku == sku)
            m_outcome.act.sku = sku; // In the spelling that everybody sees.
    }
    for (const ProductRequest &request : requests) {
        m_outcome.versions.try_emplace(request.sku, Version{0});
        m_requested.push_back(request.sku);
    }
}

Product *UnitOfWork::find(const Sku &sku) {
    const auto found = m_products.find(sku);
    return found == m_products.end() ? nullptr : &found->second;
}

Product &UnitOfWork::findOrCreate(const Sku &sku) {
    return m_products.try_emplace(sku, sku, m_today).first->second;
}

void UnitOfWork::revert(const Replaced &replaced) {
    const Sku &sku = replaced.state.header.sku;
    m_products.at(sku).revertTo(replaced.state);
    m_revertedTo.emplace(sku, replaced.stemmedFrom);
}

Result<> UnitOfWork::advance(std::size_t done, std::size_t total) const {
    if (m_setup.progress &&
        !m_setup.progress(static_cast<std::int64_t>(done), static_cast<std::int64_t>(total)))
        return fail(Stopped{});
    return {};
}

bool UnitOfWork::isAsPreviewed() const {
    return !m_setup.previewed || std::ranges::all_of(m_requested, [&](const Sku &sku) {
        const auto previewed = m_setup.previewed->find(sku);
        return previewed != m_setup.previewed->end() &&
               previewed->second == m_outcome.versions.at(sku);
    });
}

void UnitOfWork::collectEvents(Product &product) {
    auto events = product.takeEvents();
    if (m_newLines == NewLines::LeftOut)
        std::erase_if(
            events, [](const Event &event) { return !std::holds_alternative<OutOfStock>(event); });
    append(m_events, std::move(events));
}

Result<> UnitOfWork::flush() {
    if (!isAsPreviewed())
        return fail(PreviewOutdated{});

    const bool saves = m_setup.access != Access::Snapshot;
    std::deque<std::vector<Move>> moves;
    std::deque<std::vector<PromiseChange>> promises;
    std::vector<ProductChange> changes;
    for (auto &[sku, product] : m_products) {
        const auto reverted = m_revertedTo.find(sku);
        const bool isReverted = reverted != m_revertedTo.end();
        if (!isReverted && !hasChanged(product.stock()))
            continue;
        if (saves && !m_outcome.entry)
            m_outcome.entry = history().append(m_setup.command, m_clock.now(), m_outcome.act);
        m_outcome.changed = true;
        moves.push_back(movesOf(product.stock(), m_newLines));
        promises.push_back(promiseChangesOf(product.stock(), m_newLines));
        changes.push_back({&product, moves.back(), isReverted ? reverted->second : m_outcome.entry,
                           promises.back()});
        if (saves)
            collectEvents(product);
        else
            append(m_outcome.linesBefore, linesBeforeOf(product.stock()));
    }
    if (saves && !changes.empty())
        repository().save(*m_outcome.entry, changes);

    for (std::vector<Move> &ofProduct : moves)
        append(m_outcome.moves, std::move(ofProduct));
    for (std::vector<PromiseChange> &ofProduct : promises)
        append(m_outcome.promises, std::move(ofProduct));
    m_products.clear();
    m_requested.clear();
    return {};
}

Result<Outcome> UnitOfWork::commit() {
    if (m_setup.previewed && m_setup.previewed->size() != m_outcome.versions.size())
        return fail(PreviewOutdated{});
    if (const auto flushed = flush(); !flushed)
        return fail(flushed.error());
    if (m_outcome.entry) {
        m_askedToCommit = true;
        m_transaction->commit();
    }
    // A copy could run out of memory, and a saved change would then be reported as failed.
    Outcome outcome = std::move(m_outcome);
    m_outcome.entry = outcome.entry;
    return outcome;
}

std::vector<Event> UnitOfWork::takeEvents() {
    return std::exchange(m_events, {});
}

} // namespace allot
