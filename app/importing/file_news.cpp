#include "app/importing/file_news.h"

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
    // FNV-1a, since the ids are stored and std::hash may change.
    std::uint64_t hash = 0xCBF2'9CE4'8422'2325;
    for (const char c : text)
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100'0000'01B3;
    std::string id;
    for (; id.size() < 12; hash >>= 5U)
        id += "0123456789abcdefghjkmnpqrstvwxyz"[hash & 31U];
    return id;
}

std::optional<std::string> settleNews(Store &store, std::span<const std::string> ids,
                                      bool isSettled) {
    const std::unique_ptr<Transaction> transaction = store.begin(Access::Locking);
    for (const std::string &id : ids) {
        if (!transaction->news().setSettled(id, isSettled))
            return id;
    }
    transaction->commit();
    return std::nullopt;
}

} // namespace allot
