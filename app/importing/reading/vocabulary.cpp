#include "app/importing/reading/vocabulary.h"

#include "app/importing/reading/spelling.h"

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <unordered_map>

namespace allot::importing {
namespace {

// Lists are separated by bars. They are compared by wordKey(), so each word needs one spelling
// whatever its case, accents, spaces and way of writing "number".

struct Synonyms {
    Field field;
    Fit fit;
    std::string_view words;
    std::optional<ImportKind> onlyIn{};
};

constexpr std::string_view purchaseOrderWords =
    "PO|PO no|PO id|PO / SO no|purchase order|purchase order no|buyer PO no|customer PO";
constexpr std::string_view orderWords =
    "order no|order ref|order reference|order code|commande|no commande|no de commande|"
    "Bestellung|Bestell-Nr|Bestellungs-Nr|Auftrag|Auftrags-Nr|pedido|no pedido|n pedido|"
    "no de pedido|no do pedido|id "
    "pedido|注文番号|受注番号|発注番号|订单编号|订单号|訂單編號|訂單號碼|"
    "작지번호|Sipariş no|Номер заказа";
constexpr std::string_view documentWords =
    "invoice|invoice no|document no|doc no|Réf. Doc.|facture|no facture|Beleg-Nr|Rechnungs-Nr|"
    "factura|nota fiscal|伝票番号|单号|单据编号|Номер накладной";
constexpr std::string_view productNameWords =
    "product name|item name|item description|product description|article name|part name|"
    "lineitem name|nom du produit|nom de l'article|Artikelname|Artikelbezeichnung|Produktname|"
    "nombre del producto|nome do produto|商品名|品名|商品名称|产品名称|품명|Номенклатура";
constexpr std::string_view descriptionWords =
    "description|title|désignation|libellé|nom|Bezeichnung|Beschreibung|descripción|nombre|"
    "descrição|nome|名称|描述|名前";
constexpr std::string_view productWords =
    "item|product|article|produit|Artikel|Produkt|producto|artículo|produto|artigo|商品|产品";
constexpr std::string_view deliveryWords =
    "delivery date|due|due date|DocDueDate|ReqDate|livraison|date de livraison|date livraison|"
    "Lieferdatum|Liefertermin|fecha de entrega|fecha entrega|entrega|data de entrega|data entrega|"
    "納期|納品日|交货日期|交期";
constexpr std::string_view lotWords =
    "lot no|lot code|batch|batch no|batch code|supplier lot|supplier's lot|no de lot|no lot|Charge|"
    "lot fournisseur|lot fourn.|Chargen-Nr|Los-Nr|lote|no de lote|no do lote|"
    "ロット|ロット番号|批号|批次|批次号";

constexpr auto shipments = ImportKind::Shipments;
constexpr auto orders = ImportKind::Orders;

constexpr std::array synonyms = std::to_array<Synonyms>({
    {Field::Reference, Fit::Own, "ref|reference"},
    {Field::Reference, Fit::Likely,
     "ref no|reference no|batch ref|batch reference|shipment|shipment id|shipment no|shipment ref|"
     "shipment reference|ASN|ASN no|ASN/DN no|shipping notice id|delivery no|delivery note|"
     "delivery note no|packing list no|arrival no|container|container no|consignment|expédition|"
     "no expédition|BL|no BL|bon de livraison|Referenz|Lieferung|Lieferschein|Lieferschein-Nr|"
     "Sendung|Sendungs-Nr|referencia|envío|albarán|no albarán|remessa|embarque|入荷番号|納品書番号|"
     "参照番号|参照|发货单号|到货单号|入库单号|参考号"},
    {Field::Reference, Fit::Likely, purchaseOrderWords},
    {Field::Reference, Fit::Plausible, orderWords},
    {Field::Reference, Fit::Plausible, documentWords},
    {Field::Reference, Fit::Fallback, lotWords},
    {Field::Reference, Fit::Fallback, "lot"},
    {Field::Reference, Fit::Hint, "id|order|order id|delivery"},

    {Field::Order, Fit::Own, "orderid|order"},
    {Field::Order, Fit::Likely, orderWords},
    {Field::Order, Fit::Likely,
     "sales order|sales order no|sales order id|SO|SO no|ExternOrderNo|amazon order id|注文|受注|"
     "订单"},
    {Field::Order, Fit::Plausible, documentWords},
    {Field::Order, Fit::Plausible, purchaseOrderWords},
    {Field::Order, Fit::Hint, "name|id|ref|reference|no"},

    {Field::Sku, Fit::Own, "sku"},
    {Field::Sku, Fit::Likely,
     "SKU id|SKU code|SKU no|product SKU|item SKU|lineitem SKU|seller SKU|variant SKU|stock code|"
     "stock no|item code|item no|item id|product code|product no|product id|product ref|"
     "article no|article code|buyer article no|part no|material no|material code|DigiKey part no|"
     "LCSC part no|manufacturer part no|manufacture part no|mfr part no|référence article|"
     "réf article|référence produit|réf produit|code article|code produit|UGS|Artikel-Nr|Art-Nr|"
     "Artikelcode|Produkt-Nr|Material-Nr|Händler-SKU|código de artículo|código artículo|"
     "código de producto|código producto|código del producto|código do produto|código produto|"
     "cod produto|cod material|商品番号|商品コード|品番|品目コード|商家编码|商品编码|商品编号|"
     "产品编号|产品编码|物料编码|零件编号|货号|商品編號|Артикул"},
    {Field::Sku, Fit::Plausible, productWords},
    {Field::Sku, Fit::Plausible,
     "code|style|style no|model|part|material|EAN|GTIN|UPC|barcode|código|JAN|JANコード|Malzeme"},
    {Field::Sku, Fit::Fallback, productNameWords},
    {Field::Sku, Fit::Fallback, "réf|référence|referencia"},
    {Field::Sku, Fit::Hint, descriptionWords},
    {Field::Sku, Fit::Hint, "name|no|id"},

    {Field::Quantity, Fit::Likely,
     "qty|quantity|qnty|line item quantity|lineitem quantity|item quantity|item qty|order qty|"
     "order quantity|ordered qty|ordered quantity|qty ordered|quantity ordered|units ordered|"
     "quantity purchased|PO qty|quantité|qté|quantité commandée|qté commandée|Menge|Anzahl|"
     "Stückzahl|Bestellmenge|cantidad|cant|cantidad pedida|quantidade|qtd|qtde|数量|個数|発注数量|"
     "注文数量|受注数量|注文数|购买数量|商品数量|订购数量|數量|오더수량|수량|Miktar|Количество|"
     "Количество в основной ЕИ"},
    {Field::Quantity, Fit::Likely,
     "qty shipped|quantity shipped|shipped qty|shipped quantity|ship qty|units shipped|"
     "quantité expédiée|Liefermenge|Versendete Einheiten|cantidad enviada|入荷数量|入荷数|发货数量",
     shipments},
    {Field::Quantity, Fit::Plausible,
     "units|pcs|pieces|ordered|total qty|tot qty|total quantity|Stück|unidades|件数"},
    {Field::Quantity, Fit::Plausible, "on hand|qty on hand|stock|Bestand", shipments},
    {Field::Quantity, Fit::Hint,
     "amount|count|case qty|cases|received qty|packed qty|open qty|quantité livrée"},

    {Field::Eta, Fit::Own, "eta"},
    {Field::Eta, Fit::Likely, deliveryWords},
    {Field::Eta, Fit::Likely,
     "ETA date|arrival|arrives|arrival date|estimated arrival|estimated arrival date|expected|"
     "expected date|expected arrival|expected arrival date|expected delivery|"
     "expected delivery date|estimated delivery|estimated delivery date|scheduled delivery date|"
     "receipt date|expected receipt date|arrivée|date d'arrivée|arrivée prévue|livraison prévue|"
     "date de livraison prévue|Ankunft|Ankunftsdatum|llegada|fecha de llegada|fecha prevista|"
     "chegada|data de chegada|data prevista|previsão de entrega|入荷予定日|到着予定日|入荷日|"
     "到着予定|预计到货|预计到货日|预计到货日期|到货日期|预计到达"},
    {Field::Eta, Fit::Hint, "date|Datum|fecha|data|日付|日期"},

    {Field::Name, Fit::Own, "name"},
    {Field::Name, Fit::Likely, productNameWords},
    {Field::Name, Fit::Plausible, descriptionWords},
    {Field::Name, Fit::Plausible, productWords},

    {Field::Lot, Fit::Own, "lot"},
    {Field::Lot, Fit::Likely, lotWords},

    {Field::Expiry, Fit::Own, "expiry"},
    {Field::Expiry, Fit::Likely,
     "expiry date|expires|expiration|expiration date|exp date|best before|best before date|BBD|"
     "use by|péremption|date de péremption|date d'expiration|DLC|DLUO|MHD|Verfallsdatum|"
     "Ablaufdatum|Mindesthaltbarkeitsdatum|caducidad|fecha de caducidad|validade|data de validade|"
     "賞味期限|消費期限|使用期限|有効期限|有效期|有效期至|到期日|失效日期"},

    {Field::Location, Fit::Own, "location"},
    {Field::Location, Fit::Likely,
     "bin|bin code|bin location|shelf|shelf location|storage location|emplacement|Lagerplatz|"
     "Lagerort|ubicación|localização|ロケーション|棚番|保管場所|库位|货位"},

    {Field::Customer, Fit::Own, "customer"},
    {Field::Customer, Fit::Likely,
     "customer name|client|client name|buyer|buyer name|sold to|billing name|nom du client|Kunde|"
     "Kundenname|cliente|nombre del cliente|nome do "
     "cliente|顧客|顧客名|得意先|得意先名|客户|客户名称"},
    {Field::Customer, Fit::Plausible,
     "customer id|customer no|customer code|ship to|code client|Kunden-Nr"},

    {Field::NeededBy, Fit::Own, "needed by"},
    {Field::NeededBy, Fit::Likely,
     "need by|need by date|needed by date|date needed|required by|required date|date required|"
     "requested date|requested delivery date|deliver by|ship by|ship by date|date souhaitée|"
     "date requise|Wunschtermin|benötigt bis|fecha requerida|fecha límite|data limite|希望納期|"
     "希望日|需求日期|要货日期"},
    {Field::NeededBy, Fit::Plausible, deliveryWords, orders},

    {Field::Priority, Fit::Own, "priority"},
    {Field::Priority, Fit::Likely,
     "order priority|urgent|urgency|priorité|Priorität|prioridad|prioridade|優先度|优先级"},
});

constexpr std::string_view otherHeaders =
    "price|unit price|cost|unit cost|extended price|value|total|line total|discount|tax|VAT|"
    "currency|unit|UOM|weight|supplier|supplier id|supplier name|vendor|order date|invoice date|"
    "ETD|ETD date|status|notes|note|remarks|comment|comments|line|line no|index|country|colour|"
    "color|size|prix|prix unitaire|montant|unité|fournisseur|date commande|Preis|Einzelpreis|"
    "Einheit|Lieferant|Bestelldatum|Pos|precio|importe|proveedor|preço|valor|unidade|fornecedor|"
    "単価|金額|単位|備考|注文日|单价|金额|单位|备注|订单创建时间|訂單日期|Sipariş tarihi|"
    // What Allot adds to a file of rejected rows.
    "problem|source row|problème|ligne d'origine|問題|元の行|问题|原始行";

/// A list of words, to look texts up in.
class Words {
public:
    explicit Words(std::string_view list) {
        for (std::size_t at = 0; at < list.size();) {
            const std::size_t end = std::min(list.find('|', at), list.size());
            m_keys.insert(wordKey(list.substr(at, end - at)));
            at = end + 1;
        }
    }

    [[nodiscard]] const std::set<std::string> &keys() const { return m_keys; }
    [[nodiscard]] bool has(std::string_view text) const {
        return text.size() <= longestPhrase && m_keys.contains(wordKey(text));
    }

private:
    std::set<std::string> m_keys;
};

std::vector<Meaning> lookUp(std::string_view header, ImportKind kind) {
    static const auto index = [] {
        std::unordered_multimap<std::string, const Synonyms *> byKey;
        for (const Synonyms &entry : synonyms) {
            const Words words{entry.words};
            for (const std::string &key : words.keys())
                byKey.emplace(key, &entry);
        }
        return byKey;
    }();

    std::vector<Meaning> meanings;
    const std::span<const Field> fields = fieldsOf(kind);
    for (auto [found, end] = index.equal_range(wordKey(header)); found != end; ++found) {
        const Synonyms &entry = *found->second;
        if (entry.onlyIn.value_or(kind) == kind &&
            std::ranges::find(fields, entry.field) != fields.end())
            meanings.push_back({entry.field, entry.fit});
    }
    return meanings;
}

/// `Qty` of `Qty (pcs)`.
std::string withoutRemark(std::string_view header) {
    const std::string plain = plainSpelling(header);
    return plain.substr(0, plain.find_first_of("([\n"));
}

} // namespace

std::vector<Meaning> meaningsOf(std::string_view header, ImportKind kind) {
    std::vector<Meaning> meanings = lookUp(header, kind);
    if (!meanings.empty())
        return meanings;
    meanings = lookUp(withoutRemark(header), kind);
    for (Meaning &meaning : meanings)
        meaning.fit = std::max(meaning.fit, Fit::Likely);
    return meanings;
}

bool isFamiliar(std::string_view header, ImportKind kind) {
    static const Words others{otherHeaders};
    return !meaningsOf(header, kind).empty() || others.has(withoutRemark(header));
}

std::optional<Priority> readPriority(std::string_view text) {
    static const Words urgent{"urgent|high|rush|express|critical|ASAP|yes|y|true|haute|élevée|oui|"
                              "dringend|eilig|hoch|ja|urgente|alta|sí|sim|至急|緊急|高|紧急|加急"};
    static const Words normal{
        "normal|standard|regular|medium|low|no|n|false|not specified|normale|"
        "moyenne|basse|non|mittel|niedrig|nein|media|baja|baixa|não|通常|普通|"
        "中|低|正常"};
    if (urgent.has(text))
        return Priority::Urgent;
    return normal.has(text) ? std::optional{Priority::Normal} : std::nullopt;
}

bool isTotalLabel(std::string_view text) {
    static const Words totals{
        "total|totals|subtotal|grand total|sum|total qty|total quantity|total units|total pcs|"
        "total items|order total|sous-total|total général|totaux|Summe|Gesamt|Gesamtsumme|"
        "Zwischensumme|Gesamtergebnis|total general|suma|total geral|soma|totale|合計|小計|総計|"
        "合计|小计|总计|總計|합계|Итого|Toplam"};
    return totals.has(text);
}

bool meansWarehouse(std::string_view text) {
    static const Words words{"warehouse|in warehouse|in the warehouse|in stock|on the shelf|"
                             "entrepôt|en entrepôt|en stock|Lager|auf Lager|almacén|en almacén|"
                             "em estoque|armazém|倉庫|倉庫内|在庫|仓库|在库"};
    return words.has(text);
}

bool meansNothing(std::string_view text) {
    return text.size() <= longestPhrase && isListed(plainSpelling(text), " - -- n/a na none null ");
}

} // namespace allot::importing
