// How long it takes to turn a file into typed rows, with no database.
//
//     reading_benchmark orders|shipments FILE

#include "adapters/files/table_files.h"
#include "app/importing/reading/reading.h"

#include <algorithm>
#include <chrono>
#include <iostream>
#include <string_view>
#include <vector>

int main(int argc, char **argv) {
    using namespace allot;
    const std::vector<std::string_view> arguments(argv + 1, argv + argc);
    if (arguments.size() != 2 || (arguments[0] != "orders" && arguments[0] != "shipments")) {
        std::cerr << "usage: reading_benchmark orders|shipments FILE\n";
        return 2;
    }
    const importing::Request request{.source = {std::string{arguments[1]}},
                                     .kind = arguments[0] == "orders"
                                                 ? importing::ImportKind::Orders
                                                 : importing::ImportKind::Shipments};
    const std::shared_ptr<TableFiles> files = makeTableFiles();

    constexpr int runs = 5;
    std::vector<double> seconds;
    std::size_t rows = 0;
    for (int run = 0; run < runs; ++run) {
        const auto start = std::chrono::steady_clock::now();
        const auto reading = importing::readFile(*files, request);
        const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
        if (!reading || !reading->questions.empty()) {
            std::cerr << "The file cannot be read without options; allot-cli says why.\n";
            return 1;
        }
        seconds.push_back(taken.count());
        rows = reading->orders ? reading->orders->size() : reading->shipments->size();
    }
    std::ranges::sort(seconds);
    std::cout << rows << " rows read in " << seconds[runs / 2] << " s (median of " << runs << ")\n";
    return 0;
}
