#include "domain/product.h"

namespace allot {

void Product::rebalance() {
    m_stock.placeBackorders();
}

} // namespace allot
