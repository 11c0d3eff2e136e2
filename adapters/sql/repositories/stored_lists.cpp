#include "adapters/sql/repositories/stored_lists.h"

#include "adapters/sql/rows.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace allot::sql {
namespace {

template <class Item, class ToJson>
std::string jsonOf(const std::vector<Item> &items, const ToJson &toJson) {
    if (items.empty())
        return {};
    QJsonArray array;
    for (const Item &item : items)
        array.append(toJson(item));
    return QJsonDocument{array}.toJson(QJsonDocument::Compact).toStdString();
}

template <class FromJson>
auto readList(Rows &rows, const FromJson &fromJson) {
    std::vector<std::invoke_result_t<FromJson, QJsonValue>> items;
    const auto text = rows.read<std::string>();
    if (text.empty())
        return items;
    const QJsonArray array = QJsonDocument::fromJson(QByteArray::fromStdString(text)).array();
    if (array.isEmpty())
        rows.throwDamaged();
    for (const QJsonValue value : array)
        items.push_back(fromJson(value));
    return items;
}

QJsonValue jsonText(const std::string &text) {
    return QString::fromStdString(text);
}
QJsonValue jsonUnits(Quantity quantity) {
    return static_cast<qint64>(quantity.units());
}
std::string textIn(const QJsonValue &value) {
    return value.toString().toStdString();
}

template <class AnyCode>
std::vector<AnyCode> readCodes(Rows &rows) {
    return readList(rows, [&](const QJsonValue &value) {
        auto code = AnyCode::parse(textIn(value));
        if (!code)
            rows.throwDamaged();
        return std::move(*code);
    });
}

} // namespace

std::string storedText(const Balances &balances) {
    return jsonOf(balances, [](const Balance &balance) {
        return QJsonArray{jsonText(balance.location), jsonUnits(balance.quantity)};
    });
}

std::string storedText(const std::vector<Pack> &packs) {
    return jsonOf(packs, [](const Pack &pack) {
        QJsonArray array{jsonText(pack.name), jsonUnits(pack.size)};
        if (pack.barcode)
            array.append(jsonText(pack.barcode->text()));
        return array;
    });
}

std::string storedText(const std::vector<Sku> &skus) {
    return jsonOf(skus, [](const Sku &sku) { return jsonText(sku.text()); });
}

std::string storedText(const std::vector<BatchRef> &references) {
    return jsonOf(references, [](const BatchRef &reference) { return jsonText(reference.text()); });
}

Balances readBalances(Rows &rows) {
    return readList(rows, [](const QJsonValue &value) {
        return Balance{textIn(value[0]), Quantity{value[1].toInteger()}};
    });
}

std::vector<Pack> readPacks(Rows &rows) {
    return readList(rows, [](const QJsonValue &value) {
        return Pack{textIn(value[0]), Quantity{value[1].toInteger()},
                    Barcode::parse(textIn(value[2]))};
    });
}

std::vector<Sku> readSkus(Rows &rows) {
    return readCodes<Sku>(rows);
}
std::vector<BatchRef> readReferences(Rows &rows) {
    return readCodes<BatchRef>(rows);
}

} // namespace allot::sql
