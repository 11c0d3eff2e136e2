#include "generator.h"

namespace allot::simulation {

/// Its first code, which goes on naming it whatever is renamed or undone meanwhile.
Sku Generator::codeOf(const Goods &goods) {
    return Sku{respelled(goods.sku.substr(0, lower(goods.sku).size()))};
}

TradeChange Generator::trade() {
    TradeChange change{.unit = sometimes(4, word("unit")),
                       .supplier = sometimes(3, word("supplier"))};
    if (oneIn(3))
        change.packs = {{"box", Quantity{2 + below(5)}}};
    if (oneIn(2))
        change.reorderPoint = sometimes(2, Quantity{below(20)});
    if (oneIn(3))
        change.reorderTo = sometimes(2, Quantity{10 + below(20)});
    return change;
}

Receipt Generator::someReceipt() {
    Receipt receipt{quantity(20), sometimes(3, date()), sometimes(2, word("bay")),
                    sometimes(6, date()), sometimes(6, word("lot"))};
    while (oneIn(3))
        receipt.further.push_back({quantity(5), sometimes(2, word("bay")), sometimes(6, date()),
                                   sometimes(3, word("lot")),
                                   sometimes(4, std::string{"damaged"})});
    return receipt;
}

Command Generator::shelfCommand(const Goods &goods) {
    const Pile &pile = oneOf(goods.piles);
    const Sku product = codeOf(goods);
    const BatchRef batch{respelled(pile.reference)};
    const std::string location = oneIn(4) ? word("bay") : pile.location;
    switch (below(10)) {
    case 0:
    case 1:
    case 2:
        return RelocateBatch{batch, product, word("bay"),
                             oneIn(5) ? std::nullopt : std::optional{quantity(5)},
                             sometimes(2, location)};
    case 3:
        return CountBatch{batch, product, quantity(12), "recount", {}, location};
    case 4:
        return HoldBatch{batch, product, word("damp"), quantity(4), sometimes(2, location)};
    case 5:
        return HoldLot{word("lot"), word("recall")};
    case 6:
    case 7:
        return ReleaseLot{word("lot")};
    case 8:
        return ReleaseBatch{pile.origin ? BatchRef{pile.parent} : batch, product};
    default:
        const BatchRef shipment = reference();
        return ReceiveBatches{shipment, {{shipment, product, someReceipt(), true}}};
    }
}

Command Generator::stocktakeCommand(const Goods &goods) {
    const StocktakeName name = m_codes.stocktakes[oneIn(8) ? 1 : 0];
    const Pile &pile = oneOf(goods.piles);
    switch (below(12)) {
    case 0:
    case 1:
    case 2:
        return StartStocktake{name, {oneIn(2) ? "" : "bay"}};
    case 3:
    case 4:
        return PostStocktake{name, oneIn(3) ? PostStocktake::Uncounted::Zero
                                            : PostStocktake::Uncounted::Keep};
    case 5:
        if (oneIn(2))
            return CancelStocktake{name};
        [[fallthrough]];
    default:
        const Quantity there{pile.shelves()[pile.location]};
        return RecordCount{name,
                           codeOf(goods),
                           {oneIn(5) ? word("bay") : pile.location, there + Quantity{below(6) - 3}},
                           oneIn(8) ? word("lot") : pile.lot};
    }
}

Command Generator::productCommand(const Goods *goods) {
    if (!goods)
        return AddProduct{sku(), word("name"), {}, trade()};
    const Sku product = codeOf(*goods);
    if (goods->settings.isRetired || (goods->piles.empty() && goods->demands.empty()) || oneIn(8))
        return RetireProduct{product, !goods->settings.isRetired};
    if (oneIn(2))
        return RenameProduct{product,
                             Sku{product.text() + std::string{oneIn(2) ? renamedMark : ""}}};
    return OrderStock{reference(), date(), word("supplier"), {{product, quantity(25)}}};
}

} // namespace allot::simulation
