#include "tests/benchmarks/reads/measures.h"
#include "tests/benchmarks/reads/window_driver.h"
#include "ui/desktop/features/scanning/scan_bar.h"

#include <QComboBox>
#include <QDialog>
#include <QPushButton>

namespace allot::benchmark {
namespace {

constexpr int locations = 10'000;

std::string locationOf(int number) {
    return "A-" + std::to_string(number);
}

/// Three batches of each product, each in a location of its own.
ImportShipments fullShelves() {
    std::vector<ShipmentRow> rows;
    rows.reserve(locations);
    for (int number = 0; number < locations; ++number) {
        rows.push_back({RowNumber{number + 2},
                        Sku{"P" + std::to_string(number / 3)},
                        {.reference = BatchRef{"B" + std::to_string(number % 3)},
                         .quantity = Quantity{20},
                         .location = locationOf(number)}});
    }
    return {std::make_shared<const ShipmentRows>(rows)};
}

} // namespace

void measureStocktaking() {
    const QTemporaryDir place;
    WindowDriver driver;
    driver.start(place.filePath("stocktake.db"));
    desktop::Shell &shell = driver.shell();
    desktop::Backend &backend = shell.backend();
    WindowDriver::waitFor([&] { return backend.database() != nullptr; });
    backend.send(fullShelves(), {}, &shell, {});
    backend.send(StartStocktake{StocktakeName{"Year end"}}, {}, &shell, {});
    driver.settle();

    const StallMeter stalls;
    const auto step = [&](const QString &name, const WindowDriver::Action &action) {
        report("note", name, driver.time(action, [&] { return backend.isIdle(); }));
        driver.settle();
    };
    const auto press = [&](const char *dialog, const char *button) {
        driver.find<QDialog>(dialog)->findChild<QPushButton *>(button)->click();
    };
    step("open the stocktake", [&] { shell.showScreen("stocktakes"); });
    step("begin to count", [&] { shell.action("countStocktake")->trigger(); });
    auto *counting = driver.find<QDialog>("stocktakeCountDialog");
    auto *scans = counting->findChild<desktop::ScanBar *>();
    step("scan a location", [&] { emit scans->scanned(locationOf(300)); });
    step("scan an item", [&] { emit scans->scanned("P100"); });
    step("save it, and scan the next location", [&] { emit scans->scanned(locationOf(301)); });
    counting->close();
    driver.settle();

    step("review", [&] { shell.action("postStocktake")->trigger(); });
    auto *uncounted = driver.find<QComboBox>("uncountedBox");
    uncounted->setCurrentIndex(uncounted->count() - 1);
    driver.settle();
    std::size_t differences = 0;
    QObject::connect(&backend, &desktop::Backend::commandDone,
                     [&](const Outcome &outcome) { differences = outcome.differences.size(); });
    step("post a difference in every location",
         [&] { press("postStocktakeDialog", "confirmButton"); });
    if (differences != locations)
        throw std::runtime_error("The stocktake was not posted");
    report("stall", "longest stall", stalls.longest());
}

} // namespace allot::benchmark
