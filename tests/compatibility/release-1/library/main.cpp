#include "program.h"

#include <iostream>

namespace release1 {
namespace {

int expectations = 0;
int failures = 0;

} // namespace

void expect(bool holds, std::source_location where) {
    ++expectations;
    if (!holds) {
        ++failures;
        std::cerr << where.file_name() << ':' << where.line() << ": not as in release 1\n";
    }
}

ProductState lampState() {
    const Batch here{BatchNumber{1}, shelf,          shelf,       Quantity{10}, Quantity{6},
                     Quantity{0},    std::nullopt,   nextYear,    "L-1",        "A-01",
                     std::nullopt,   Handling::None, std::nullopt};
    const Batch coming{BatchNumber{2}, ship,           ship,         Quantity{20}, Quantity{0},
                       Quantity{0},    inMarch,        std::nullopt, "",           "",
                       std::nullopt,   Handling::None, std::nullopt};
    const Order order{orderA, OrderTerms{"Ann", inApril, Priority::Normal}, OrderTerms{}};
    const OrderLine line{
        LineNumber{1}, order, {Part{Quantity{6}, PartState::Placed, BatchNumber{1}}},
        std::nullopt,  false, false};
    const ProductSettings settings{"Desk lamp", false, Quantity{50}, {Barcode{"400"}}};
    return {ProductHeader{lamp, Version{3}, settings, BatchNumber{3}, LineNumber{2}},
            {here, coming},
            {line}};
}

} // namespace release1

int main() {
    using namespace release1;
    useValues();
    useVariants();
    useProduct();
    useStock();
    usePlanning();
    std::cout << expectations - failures << " of " << expectations << " expectations hold\n";
    return failures == 0 ? 0 : 1;
}
