target_sources(allot_sql PRIVATE
    attention.cpp
    batches.cpp
    check.cpp
    delays.cpp
    entries.cpp
    expressions.cpp
    factory.cpp
    fragment.cpp
    lines.cpp
    matches.cpp
    orders.cpp
    products.cpp
    selection.cpp
    sql_listing.cpp
)
