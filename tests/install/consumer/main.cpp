#include "domain/product.h"

#include <iostream>

int main() {
    using namespace allot;
    Product chairs{Sku{"OAK-CHAIR"}, std::chrono::year{2030} / 3 / 1};
    chairs.addBatch({BatchRef{"bay-2"}, Quantity{40}});
    chairs.allocate(OrderId{"SO-17"}, Quantity{6});
    std::cout << chairs.stock().find(BatchRef{"bay-2"})->available().units() << '\n';
}
