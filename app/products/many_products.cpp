#include "app/products/many_products.h"

#include <algorithm>
#include <iterator>

#include <set>

namespace allot {
namespace {

// A chunk takes some tens of milliseconds, which keeps memory low and Cancel prompt.
constexpr std::size_t linesPerChunk = 20'000;
constexpr std::size_t productsPerChunk = 500;
constexpr std::size_t productsPerBlindChunk = 100;

std::vector<ProductRequest> requestsFor(std::span<const Sku> skus) {
    std::vector<ProductRequest> requests;
    for (const Sku &sku : std::set<Sku>{skus.begin(), skus.end()})
        requests.push_back({sku});
    return requests;
}

} // namespace

Result<> inChunks(UnitOfWork &work, std::span<const ProductRequest> requests,
                  const std::function<std::size_t(std::size_t)> &weightOf,
                  const std::function<Result<>(std::size_t)> &step) {
    std::size_t total = 0;
    for (std::size_t index = 0; index < requests.size(); ++index)
        total += weightOf(index);

    std::size_t done = 0;
    for (std::size_t first = 0; first < requests.size();) {
        if (auto going = work.advance(done, total); !going)
            return going;
        std::size_t end = first;
        const std::size_t enough = done + linesPerChunk;
        while (end < requests.size() && end - first < productsPerChunk && done < enough)
            done += weightOf(end++);

        work.products().load(requests.subspan(first, end - first));
        for (; first < end; ++first) {
            if (auto stepped = step(first); !stepped)
                return stepped;
        }
        if (auto flushed = work.flush(); !flushed)
            return flushed;
    }
    return work.advance(total, total);
}

Result<> inChunks(UnitOfWork &work, std::span<const ProductRequest> requests,
                  const std::function<Result<>(std::size_t)> &step) {
    const auto assumed = [](std::size_t) { return linesPerChunk / productsPerBlindChunk; };
    return inChunks(work, requests, assumed, step);
}

Result<> withEach(UnitOfWork &work, std::span<const Sku> skus,
                  const std::function<Result<>(Product &)> &step) {
    const std::vector<ProductRequest> requests = requestsFor(skus);
    return inChunks(work, requests, [&](std::size_t index) -> Result<> {
        Product *product = work.products().find(requests[index].sku);
        return product ? step(*product) : fail(UnknownSku{requests[index].sku});
    });
}

Result<Outcome> changeMany(UnitOfWork &work, std::span<const Sku> skus, const ProductRule &rule) {
    const auto done = withEach(work, skus, [&](Product &product) -> Result<> {
        const auto ruling = rule(product);
        return ruling ? Result<>{} : fail(ruling.error());
    });
    if (!done)
        return fail(done.error());
    return work.commit();
}

Result<> withEachOpenProduct(UnitOfWork &work, const std::function<Result<>(Product &)> &step) {
    const auto requests = requestsFor(work.products().repository().skusWithOpenLines());
    return inChunks(work, requests, [&](std::size_t index) {
        Product *product = work.products().find(requests[index].sku);
        return product ? step(*product) : Result<>{};
    });
}

std::optional<Sku> onlyOne(std::span<const Sku> skus) {
    return skus.size() == 1 ? std::optional{skus.front()} : std::nullopt;
}

Result<> checkDays(std::optional<int> days) {
    if (days && (*days < 0 || *days > maxPolicyDays))
        return fail(DaysOutOfRange{*days});
    return {};
}

Result<> checkBarcodesFree(UnitOfWork &work, const Sku &sku, std::span<const Barcode> barcodes) {
    for (const Barcode &barcode : barcodes) {
        if (const auto owner = work.products().repository().ownerOf(barcode);
            owner && *owner != sku)
            return fail(BarcodeTaken{barcode, *owner});
        if (std::ranges::count(barcodes, barcode) > 1)
            return fail(BarcodeTaken{barcode, sku});
    }
    return {};
}

} // namespace allot
