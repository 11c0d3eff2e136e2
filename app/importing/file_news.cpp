#include "app/importing/file_news.h"

#include "app/importing/stable_hash.h"
#include "app/ports/news_log.h"
#include "app/ports/store.h"

namespace allot {

std::string FileNews::id() const {
    const auto keyOf = [](const auto &code) { return code ? code->key() : std::string{}; };
    const std::string text = !cause ? file
                                    : std::to_string(static_cast<int>(*cause)) + '\n' +
                                          keyOf(order) + '\n' + keyOf(batch) + '\n' + keyOf(sku) +
                                          '\n' + std::to_string(quantity.units()) + '\n' +
                                          (date ? toIso(*date) : "");
    std::uint64_t hash = stableHash(text);
    std::string id;
    for (; id.size() < 12; hash >>= 5U)
        id += "0123456789abcdefghjkmnpqrstvwxyz"[hash & 31U];
    return id;
}

void settleNews(Store &store, std::span<const std::string> ids, bool isSettled) {
    const std::unique_ptr<Transaction> transaction = store.begin(Access::Locking);
    for (const std::string &id : ids)
        transaction->news().setSettled(id, isSettled);
    transaction->commit();
}

} // namespace allot
