#include "benchmarks.h"

#include <QStringList>

#include <algorithm>
#include <array>

namespace allot::test {
namespace {

/// What pgbench gives the placeholders of a statement that contains `sign`.
struct Arguments {
    const char *sign;
    const char *values; ///< Separated by `|`.
    const char *ending = ";";
};

// The first to match counts. Each warehouse's products have one batch, and every line is for one
// unit, so a product's `allocated` is its `next_line` less one.
constexpr auto argumentsBySign = std::to_array<Arguments>({
    {"FROM products WHERE sku_key", ":sku", " \\gset"},
    {"INSERT INTO history", ":order|0|'clerk'|'allocate'|:order|:sku|1|NULL|NULL|:order|NULL",
     " AS entry \\gset"},
    {"FROM settings", ""},
    {"FROM former_skus", ":sku"},
    {"FROM lot_holds", "0"},
    {"FROM orders WHERE order_key", ":order"},
    {"INSERT INTO orders",
     ":order|:sort_key|:order|0|1|NULL|NULL|NULL|NULL|0|NULL|NULL|0|NULL|NULL|NULL|NULL|NULL"},
    {"UPDATE products",
     ":id|NULL|:new_version|:next_batch|:new_next_line|:entry|1000000|0|:next_line|0|0|"
     "NULL|0|NULL|NULL|0|NULL|NULL|NULL|0|NULL|NULL|0|NULL"},
    {"UPDATE batches", ":id|1|:next_line"},
    {"INSERT INTO lines",
     ":id|0|:next_line|0|1|1|1|:order|NULL|:order|NULL|NULL|0|NULL|NULL|0|NULL|0|0"},
    {"INSERT INTO product_changes",
     ":entry|:id|:sku|:version|:next_batch|:next_line|NULL|:stems_from|:new_next_line|"
     "NULL|0|NULL|NULL|0|NULL|NULL|NULL|0|NULL|NULL|0|NULL"},
    {"INSERT INTO moves", ":entry|:id|0|0|:order|:order|1|NULL|'BAY'"},
    {"SELECT", ":id"},
});

QString withArguments(QString statement) {
    const auto *const arguments = std::ranges::find_if(
        argumentsBySign, [&](const Arguments &each) { return statement.contains(each.sign); });
    statement.replace("{in_texts}", "= ANY(CAST(? AS TEXT[]))")
        .replace("{in_numbers}", "= ANY(CAST(? AS BIGINT[]))")
        .replace("{for_update}", "FOR UPDATE")
        .replace("CAST(? AS", "CAST(ARRAY[?] AS");
    const bool isKnown = arguments != argumentsBySign.end();
    const QStringList values =
        QString{isKnown ? arguments->values : ""}.split('|', Qt::SkipEmptyParts);
    require(isKnown && values.size() == statement.count('?'),
            "pgbench_script.cpp does not know the arguments of: " + statement.toStdString());
    for (const QString &value : values)
        statement.replace(statement.indexOf('?'), 1, value);
    return statement + arguments->ending;
}

} // namespace

QString pgbenchScript(const std::vector<std::string> &statements, int skus) {
    QStringList script{QString{"\\set sku random(1, %1)"}.arg(skus),
                       "\\set order random(100000000000000, 999999999999999)",
                       // The naturalKey() of 15 digits is those digits after "96".
                       "\\set sort_key 96000000000000000 + :order"};
    for (const std::string &traced : statements) {
        const QString statement = QString::fromStdString(traced);
        if (statement.startsWith("INSERT INTO history"))
            script += {"\\set new_version :version + 1", "\\set new_next_line :next_line + 1"};
        const bool isControl = statement.startsWith("BEGIN") || statement == "COMMIT";
        script += isControl ? statement.section(';', 0, 0) + ';' : withArguments(statement);
    }
    return script.join('\n') + '\n';
}

} // namespace allot::test
