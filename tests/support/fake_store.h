#pragma once

#include "app/ports/store.h"

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace allot::test {

/// The store, in memory. It passes the same contract as the SQL one.
class FakeStore final : public Store {
public:
    struct StoredProduct {
        ProductState state; ///< With its finished batches and lines.
        EntryId stemsFrom;
    };
    struct StoredEntry {
        HistoryEntry entry;
        CommandId command;
        std::vector<Replaced> replaced;
        std::vector<Move> moves;
        std::vector<std::pair<Sku, StockChange>> stockChanges;
    };
    struct Data {
        std::map<Sku, StoredProduct> products;
        std::vector<StoredEntry> history;
    };

    explicit FakeStore(std::string user = "clerk") : m_user(std::move(user)) {}

    /// The same warehouse, as another user has it.
    [[nodiscard]] FakeStore forUser(std::string user) const;
    /// What is committed.
    [[nodiscard]] const Data &data() const { return *m_data; }

    /// Called with "begin", "load", "append", "save", "commit" or, once a commit has taken effect,
    /// "committed". It may throw, or act as another desk.
    std::function<void(std::string_view step)> onStep;

    std::unique_ptr<Transaction> begin(Access access) override;

private:
    class FakeTransaction;

    std::string m_user;
    std::shared_ptr<Data> m_data = std::make_shared<Data>();
};

} // namespace allot::test
