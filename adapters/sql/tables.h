#pragma once

#include <array>
#include <cstdint>
#include <string_view>

// What a warehouse of the current format consists of. Restoring follows these lists, and so do
// PostgreSQL's privileges and guards (resources/migrations/roles.sql).
namespace allot::sql {

struct Table {
    /// Every role reads every table, and its sequence.
    enum class Kind : std::uint8_t {
        History,     ///< A clerk appends entries in their own name.
        EntryDetail, ///< A clerk appends rows whose `entry_id` is the entry being written.
        Stock,       ///< A clerk inserts, updates and deletes.
        Settings,    ///< Only a manager writes.
    };

    std::string_view name;
    Kind kind;
};

/// Each table comes after those that it refers to.
inline constexpr auto warehouseTables = std::to_array<Table>({
    {"history", Table::Kind::History},
    {"products", Table::Kind::Stock},
    {"barcodes", Table::Kind::Settings},
    {"former_skus", Table::Kind::Settings},
    {"batches", Table::Kind::Stock},
    {"balances", Table::Kind::Stock},
    {"lines", Table::Kind::Stock},
    {"product_changes", Table::Kind::EntryDetail},
    {"moves", Table::Kind::EntryDetail},
    {"delays", Table::Kind::EntryDetail},
    {"stock_changes", Table::Kind::EntryDetail},
    {"replaced_batches", Table::Kind::EntryDetail},
    {"replaced_lines", Table::Kind::EntryDetail},
    {"orders", Table::Kind::Stock},
    {"replaced_orders", Table::Kind::EntryDetail},
    {"dispatches", Table::Kind::EntryDetail},
    {"dispatch_items", Table::Kind::EntryDetail},
    {"returns", Table::Kind::EntryDetail},
    {"reversals", Table::Kind::EntryDetail},
    {"picks", Table::Kind::Stock},
    {"pick_items", Table::Kind::Stock},
    {"replaced_picks", Table::Kind::EntryDetail},
    {"movements", Table::Kind::EntryDetail},
    {"lot_holds", Table::Kind::EntryDetail},
    {"stocktakes", Table::Kind::Stock},
    {"stocktake_counts", Table::Kind::EntryDetail},
    {"settings", Table::Kind::Settings},
    {"replaced_settings", Table::Kind::EntryDetail},
    {"import_profiles", Table::Kind::Stock},
    {"file_news", Table::Kind::Stock},
});

/// A column of `products`, and what a clerk may do with it.
struct ProductColumn {
    enum class Kind : std::uint8_t {
        Identity,    ///< Gives it to a new product.
        Description, ///< Fills it in while it is NULL. `product_changes` has it too, for the undo.
        Setting,     ///< Leaves it unset.
        Bookkeeping, ///< Changes it freely.
    };

    std::string_view name;
    Kind kind;
    std::string_view unset = "NULL"; ///< In SQL: the value of a setting in a new product.
};

inline constexpr auto productColumnRules = std::to_array<ProductColumn>({
    {"id", ProductColumn::Kind::Identity},
    {"sku", ProductColumn::Kind::Identity},
    {"sku_key", ProductColumn::Kind::Identity},
    {"sort_key", ProductColumn::Kind::Identity},
    {"name", ProductColumn::Kind::Description},
    {"unit", ProductColumn::Kind::Description},
    {"packs", ProductColumn::Kind::Description},
    {"splits_lines", ProductColumn::Kind::Setting, "0"},
    {"order_limit", ProductColumn::Kind::Setting},
    {"allocation_rule", ProductColumn::Kind::Setting},
    {"shelf_life_days", ProductColumn::Kind::Setting, "0"},
    {"supplier", ProductColumn::Kind::Setting},
    {"lead_days", ProductColumn::Kind::Setting, "0"},
    {"reorder_point", ProductColumn::Kind::Setting},
    {"reorder_to", ProductColumn::Kind::Setting},
    {"retired", ProductColumn::Kind::Setting, "0"},
    {"former_skus", ProductColumn::Kind::Setting},
    {"name_key", ProductColumn::Kind::Bookkeeping},
    {"version", ProductColumn::Kind::Bookkeeping},
    {"next_batch", ProductColumn::Kind::Bookkeeping},
    {"next_line", ProductColumn::Kind::Bookkeeping},
    {"stems_from", ProductColumn::Kind::Bookkeeping},
    {"in_warehouse", ProductColumn::Kind::Bookkeeping},
    {"in_transit", ProductColumn::Kind::Bookkeeping},
    {"allocated", ProductColumn::Kind::Bookkeeping},
    {"backordered", ProductColumn::Kind::Bookkeeping},
    {"backorders", ProductColumn::Kind::Bookkeeping},
});

} // namespace allot::sql
