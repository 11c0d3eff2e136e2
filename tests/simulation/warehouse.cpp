#include "warehouse.h"

#include <algorithm>
#include <cctype>
#include <set>
#include <sstream>

namespace allot::simulation {
namespace {

std::ostream &operator<<(std::ostream &out, const Day &day) {
    return out << (day ? toIso(*day) : "-");
}

std::ostream &operator<<(std::ostream &out, const Shares &shares) {
    for (const auto &[reference, units] : shares)
        out << '[' << reference << ' ' << units << ']';
    return out;
}

std::ostream &operator<<(std::ostream &out, const OrderTerms &terms) {
    return out << '(' << terms.customer << ' ' << terms.neededBy
               << (terms.priority == Priority::Urgent ? " urgent)" : ")");
}

std::vector<std::string> rowsOf(const Goods &goods) {
    std::stringstream out;
    const ProductSettings &settings = goods.settings;
    out << goods.sku << " version " << goods.version << " name=" << settings.name
        << " splits=" << settings.splitsLines
        << " flexible=" << (settings.rule == AllocationRule::Flexible)
        << " life=" << settings.shelfLifeDays << " retired=" << settings.isRetired
        << " formers=" << settings.formerSkus.size()
        << " limit=" << settings.orderLimit.value_or(Quantity{}).units();
    for (const Barcode &barcode : settings.barcodes)
        out << ' ' << barcode.text();
    for (const Pile &pile : goods.piles) {
        out << "\nbatch " << pile.reference << " of " << pile.shipment << " here=" << pile.here
            << " gone=" << pile.gone << " eta=" << pile.eta << " expiry=" << pile.expiry
            << " lot=" << pile.lot << " at=" << pile.location << " hold=" << pile.hold.value_or("")
            << " handling=" << static_cast<int>(pile.handling)
            << (pile.needsRecount ? " to recount" : "") << (pile.isReturned ? " returned" : "")
            << pile.spread << (pile.origin ? " from " + pile.parent : "")
            << (pile.isHeldForLot ? " for its lot" : "");
        if (const auto &file = pile.imported) {
            out << " file=(" << file->reference.text() << ' ' << file->quantity.units() << ' '
                << file->eta << ' ' << file->expiry << ' ' << file->lot << ' ' << file->location
                << ')';
        }
    }
    for (const Demand &line : goods.demands) {
        out << "\nline " << line.order << ' ' << line.terms << " waiting=" << line.waiting
            << " cancelled=" << line.cancelled << " placed=" << line.placed
            << " picking=" << line.picking << " gone=" << line.gone
            << " file=" << line.imported.value_or(0) << line.importedTerms
            << (line.byHand ? " by hand" : "") << (line.disturbed ? " disturbed" : "");
        for (std::size_t part = 0; line.cut.size() > 1 && part < line.cut.size(); ++part)
            out << " > " << line.cut[part];
    }
    std::vector<std::string> rows;
    for (std::string row; std::getline(out, row);)
        rows.push_back(row);
    return rows;
}

} // namespace

std::string lower(std::string text) {
    for (char &letter : text)
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    if (text.ends_with(renamedMark))
        text.resize(text.size() - renamedMark.size());
    return text;
}

Shelves Pile::shelves() const {
    return spread.empty() && here > 0 ? Shelves{{location, here}} : spread;
}

void Pile::lieOn(Shelves shelves) {
    std::erase_if(shelves, [](const auto &shelf) { return shelf.second == 0; });
    if (shelves.size() == 1)
        location = shelves.begin()->first;
    spread = shelves.size() > 1 ? shelves : Shelves{};
}

Units sum(const Shares &shares) {
    Units total = 0;
    for (const auto &[reference, units] : shares)
        total += units;
    return total;
}

Shares Place::held() const {
    Shares shares = placed;
    for (const auto &[reference, units] : picking)
        shares[reference] += units;
    return shares;
}

Units Demand::open() const {
    return waiting + sum(placed) + sum(picking);
}

Units Demand::total() const {
    return open() + sum(gone) + cancelled;
}

Goods toGoods(ProductState state) {
    std::ranges::sort(state.batches, {}, &Batch::number);
    std::ranges::sort(state.lines, {}, &OrderLine::number);
    Goods goods{state.header.sku.text(), static_cast<std::int64_t>(state.header.version),
                state.header.settings};
    std::map<BatchNumber, std::string> references;
    for (const Batch &batch : state.batches) {
        references[batch.number] = batch.reference.text();
        goods.piles.push_back({batch.reference.text(), batch.shipment.text(),
                               batch.quantity.units() - batch.dispatched.units(),
                               batch.dispatched.units(), batch.eta, batch.expiry, batch.lot,
                               batch.location, batch.hold, batch.handling, batch.imported,
                               batch.needsRecount, batch.isReturned});
        Pile &pile = goods.piles.back();
        for (const auto &[location, quantity] : batch.spread)
            pile.spread[location] = quantity.units();
        if (batch.origin) {
            pile.parent = references.at(batch.origin->parent);
            pile.origin = batch.origin->kind;
        }
        pile.isHeldForLot = batch.isHeldForLot;
    }
    for (const OrderLine &line : state.lines) {
        Demand demand{{}, line.order.id.text(), line.order.terms, line.order.importedTerms};
        for (const Part &part : line.parts) {
            const Units units = part.quantity.units();
            if (part.isPlaced())
                demand.cut.push_back(references[part.batch.value()]);
            if (part.state == PartState::Backordered)
                demand.waiting += units;
            else if (part.state == PartState::Cancelled)
                demand.cancelled += units;
            else if (part.state == PartState::Placed)
                demand.placed[references[part.batch.value()]] += units;
            else if (part.state == PartState::Picking)
                demand.picking[references[part.batch.value()]] += units;
            else
                demand.gone[references[part.batch.value()]] += units;
        }
        if (line.importedQuantity)
            demand.imported = line.importedQuantity->units();
        demand.byHand = line.placedByHand;
        demand.disturbed = line.pickDisturbed;
        goods.demands.push_back(std::move(demand));
    }
    return goods;
}

std::string differences(const Warehouse &expected, const Warehouse &actual) {
    std::set<std::string> skus;
    for (const Warehouse *side : {&expected, &actual}) {
        for (const auto &[sku, goods] : *side)
            skus.insert(sku);
    }
    std::string result;
    for (const std::string &sku : skus) {
        using Rows = std::vector<std::string>;
        const Rows wanted = expected.contains(sku) ? rowsOf(expected.at(sku)) : Rows{};
        const Rows found = actual.contains(sku) ? rowsOf(actual.at(sku)) : Rows{};
        for (std::size_t row = 0; wanted != found && row < std::max(wanted.size(), found.size());
             ++row) {
            const std::string left = row < wanted.size() ? wanted[row] : "nothing";
            const std::string right = row < found.size() ? found[row] : "nothing";
            result.append(left == right ? "\n  both:    " : "\n  model:   ").append(left);
            if (left != right)
                result.append("\n  product: ").append(right);
        }
    }
    return result;
}

} // namespace allot::simulation
