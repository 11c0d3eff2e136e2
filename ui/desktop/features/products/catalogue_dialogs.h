#pragma once

#include "app/products/product_queries.h"

namespace allot::desktop {

class Shell;

// Each opens the dialog for one command.
void askToAddProduct(Shell &shell);
/// Its unit and packs, and how it is bought.
void askAboutTrade(Shell &shell, const Sku &sku, const Measures &measures,
                   const BuyingTerms &terms);
void askToRenameProduct(Shell &shell, const Sku &sku);

} // namespace allot::desktop
