#pragma once

#include "app/stocktaking/stocktake_queries.h"

namespace allot::desktop {

class Shell;

// Each opens the dialog for one command.
/// Without products, it is of all that lie in the locations.
void askToStartStocktake(Shell &shell, const std::vector<Sku> &products = {});
void askToPostStocktake(Shell &shell, const Stocktake &stocktake);
void askToCancelStocktake(Shell &shell, const Stocktake &stocktake);

} // namespace allot::desktop
