find_package(tl-expected REQUIRED)
pkg_check_modules(Utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

allot_add_layer(allot_domain
    batch.cpp
    batch_matching.cpp
    changes.cpp
    date.cpp
    order_line.cpp
    product.cpp
    product_batches.cpp
    product_catalogue.cpp
    product_holds.cpp
    product_imports.cpp
    product_lines.cpp
    product_picks.cpp
    product_receipts.cpp
    product_returns.cpp
    product_shelves.cpp
    product_warehouse.cpp
    refusal.cpp
    stock.cpp
    text.cpp
    detail/amended_batch.cpp
    detail/amended_line.cpp
    detail/ledger.cpp
    orders/dispatch.cpp
    orders/order_numbering.cpp
    orders/sales_order.cpp
    detail/flexible_edits.cpp
    detail/flexible_rule.cpp
    detail/free_stock.cpp
    detail/giving_way.cpp
    detail/shelf_life.cpp
    detail/whole_rule.cpp
    detail/plan/commitments.cpp
    detail/plan/contest_builder.cpp
    detail/plan/cut_lines.cpp
    detail/plan/flow.cpp
    detail/plan/order_book.cpp
    detail/plan/whole_lines.cpp
    planning/contest.cpp
    planning/exact_search.cpp
    planning/explanation.cpp
    planning/packing.cpp
    planning/plan_check.cpp
    planning/planning_problem.cpp
    planning/rebalance.cpp
    planning/repacking.cpp
    planning/room_maker.cpp
    warehouse/balances.cpp
    warehouse/buying.cpp
    warehouse/order_pick.cpp
    warehouse/packs.cpp
    warehouse/stock_list.cpp
    warehouse/stocktake.cpp
)
add_library(Allot::domain ALIAS allot_domain)
target_compile_features(allot_domain PUBLIC cxx_std_20)
target_link_libraries(allot_domain PUBLIC tl::expected PRIVATE PkgConfig::Utf8proc)
