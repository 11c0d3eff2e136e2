#include "app/importing/reading/vocabulary.h"

#include "app/importing/reading/spelling.h"
#include "app/importing/reading/statuses.h"
#include "app/importing/reading/units.h"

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
    "PO|PO no|PO id|PO / SO no|purchase order|purchase order no|buyer PO no|customer PO|purchasing "
    "document";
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

constexpr std::string_view onHandWords =
    "on hand|qty on hand|quantity on hand|on hand qty|on hand quantity|stock on hand|SOH|QOH|"
    "physical QOH|stock|in stock|stock qty|stock quantity|qty in stock|quantity in stock|"
    "units in stock|stock level|current stock|physical stock|closing stock|opening stock|"
    "inventory|inventory qty|inventory quantity|variant inventory qty|counted|counted qty|"
    "counted quantity|physical count|in warehouse|stock physique|stock réel|stock actuel|en stock|"
    "quantité en stock|qté en stock|Bestand|Lagerbestand|Istbestand|existencia|existencias|"
    "stock actual|inventario|estoque|estoque atual|saldo em estoque|在庫|在庫数|在庫数量|実在庫|"
    "現在庫|库存|库存数|库存量|库存数量|现有库存|庫存";
// Alone, each of these heads a column of quantities, of dates, or of yes and no.
constexpr std::string_view doneWords =
    "shipped|dispatched|despatched|delivered|fulfilled|expédié|expédiée|livré|livrée|versendet|"
    "geliefert|gelieferte|enviado|enviada|entregado|entregada|servida|entregue|atendida|出荷済|"
    "発送済|納品済|已发货|已发";
constexpr std::string_view receivedWords =
    "received|rcvd|recd|reçu|reçue|réceptionnée|erhalten|erhaltene|recibido|recibida|recebido|"
    "recebida|入荷済|検収|已收|已到货|已入库";
constexpr std::string_view cancelledWords =
    "cancelled|canceled|annulé|annulée|storniert|stornierte|cancelado|cancelada|anulada|"
    "キャンセル|取消";
constexpr std::string_view shippedWords =
    "qty shipped|quantity shipped|shipped qty|shipped quantity|ship qty|units shipped|"
    "quantité expédiée|Liefermenge|Versendete Einheiten|cantidad enviada|入荷数量|入荷数|发货数量";

constexpr auto shipments = ImportKind::Shipments;
constexpr auto stockLists = ImportKind::Stock;
constexpr auto productLists = ImportKind::Products;
constexpr auto orders = ImportKind::Orders;

constexpr std::array synonyms = std::to_array<Synonyms>({
    {Field::Reference, Fit::Own, "ref|reference"},
    {Field::Reference, Fit::Sure,
     "batch ref|batch reference|shipment|shipment id|shipment no|shipment ref|shipment "
     "reference|ASN|"
     "ASN no|ASN id|ASN/DN no|shipping notice id|shipper no|advice no|despatch advice|delivery no|"
     "delivery note|delivery note no|packing list|packing list no|packing slip|packing slip no|"
     "arrival no|consignment|expédition|no expédition|BL|no BL|bon de livraison|Lieferung|"
     "Lieferschein|Lieferschein-Nr|Sendung|Sendungs-Nr|envío|albarán|no albarán|remessa|embarque|"
     "入荷番号|納品書番号|发货单号|到货单号|入库单号|送货单号"},
    {Field::Reference, Fit::Likely,
     "ref no|reference no|container|container no|Referenz|referencia|参照番号|参照|参考号"},
    {Field::Reference, Fit::Likely, purchaseOrderWords},
    {Field::Reference, Fit::Plausible, orderWords},
    {Field::Reference, Fit::Plausible, documentWords},
    {Field::Reference, Fit::Fallback, "batch"},
    {Field::Reference, Fit::Hint, lotWords},
    {Field::Reference, Fit::Hint, "lot|id|order|order id|delivery"},

    {Field::Order, Fit::Own, "orderid|order"},
    {Field::Order, Fit::Likely, orderWords},
    {Field::Order, Fit::Likely,
     "sales order|sales order no|sales order id|SO|SO no|ExternOrderNo|increment id|amazon order "
     "id|注文|受注|"
     "订单"},
    {Field::Order, Fit::Plausible, documentWords},
    {Field::Order, Fit::Plausible, purchaseOrderWords},
    {Field::Order, Fit::Hint, "name|id|ref|reference|no"},

    {Field::Sku, Fit::Own, "sku"},
    {Field::Sku, Fit::Sure,
     "SKU code|product SKU|item SKU|lineitem SKU|seller SKU|merchant SKU|variant SKU|custom label"},
    {Field::Sku, Fit::Likely,
     "SKU id|SKU no|ASIN|internal reference|référence interne|stock code|"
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
    {Field::Quantity, Fit::Likely, shippedWords, shipments},
    {Field::Quantity, Fit::Likely,
     "qty to ship|quantity to ship|expected qty|advised qty|confirmed qty|qty confirmed",
     shipments},
    {Field::Quantity, Fit::Sure, onHandWords, stockLists},
    {Field::Quantity, Fit::Plausible, "count|available|available qty|balance|disponible",
     stockLists},
    {Field::Quantity, Fit::Plausible,
     "units|pcs|pieces|ordered|total qty|tot qty|total quantity|total pcs|"
     "total units|total pieces|quantité totale|Gesamtmenge|cantidad total|quantidade "
     "total|総数|总数量|"
     "Stück|unidades|件数"},
    {Field::Quantity, Fit::Plausible,
     "cartons|ctns|no of cartons|total cartons|carton qty|cases|no of cases|boxes|no of "
     "boxes|packs|"
     "colis|nombre de colis|nb colis|Kartons|Anzahl Kartons|cajas|bultos|caixas|ケース数|箱数"},
    {Field::Quantity, Fit::Fallback, onHandWords, shipments},
    {Field::Quantity, Fit::Hint, "amount|count|case qty|received qty|packed qty|quantité livrée"},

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
     "exp|expiry month|use by date|date limite|Verfall|haltbar bis|vencimiento|fecha de "
     "vencimiento|期限|"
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

    {Field::ShipTo, Fit::Own, "ship to"},
    {Field::ShipTo, Fit::Likely, "配送先|送付先|お届け先|收货地址|Lieferadresse"},
    {Field::Phone, Fit::Sure,
     "shipping phone|ship phone|ship to phone|post to phone|delivery phone|recipient phone|"
     "phone (shipping)|配送先電話番号|收货人电话|收件人电话"},
    {Field::Phone, Fit::Likely,
     "phone|phone no|telephone|tel|mobile|customer phone|buyer phone|buyer phone no|billing phone|"
     "téléphone|Telefon|teléfono|telefone|電話|電話番号|电话|联系电话|手机号"},
    {Field::Mail, Fit::Likely,
     "mail|email|email address|customer email|buyer email|billing email|courriel|correo|"
     "correo electrónico|メール|メールアドレス|邮箱|电子邮件"},
    {Field::Note, Fit::Likely,
     "note|notes|order note|order notes|customer note|buyer note|delivery "
     "instructions|remark|remarks|"
     "comment|comments|remarque|commentaire|Bemerkung|Notiz|Kommentar|nota|notas|observaciones|"
     "observação|observações|備考|メモ|备注|买家留言"},

    {Field::Barcode, Fit::Likely,
     "barcode|variant barcode|EAN|EAN13|GTIN|UPC|JAN|JANコード|code-barres|Strichcode|"
     "código de barras|バーコード|条码|条形码"},
    {Field::Pack, Fit::Likely,
     "pack|pack name|packaging|conditionnement|Verpackung|embalaje|embalagem|荷姿|包装"},
    {Field::Supplier, Fit::Likely,
     "supplier|supplier name|vendor|vendor "
     "name|fournisseur|Lieferant|proveedor|fornecedor|仕入先|供应商"},
    {Field::LeadDays, Fit::Likely,
     "lead days|lead time|lead time days|délai|délai de livraison|Lieferzeit|plazo de entrega|"
     "prazo de entrega|リードタイム|提前期|交货周期"},
    {Field::ReorderPoint, Fit::Likely,
     "reorder point|reorder level|min|min qty|min stock|minimum stock|low stock amount|"
     "point de commande|stock minimum|Meldebestand|Mindestbestand|punto de pedido|stock mínimo|"
     "ponto de pedido|estoque mínimo|発注点|再订货点|订货点"},
    {Field::ReorderTo, Fit::Likely,
     "reorder to|order up to|max|max qty|max stock|maximum stock|stock maximum|Höchstbestand|"
     "stock máximo|estoque máximo|最大在庫|最高库存"},

    {Field::Unit, Fit::Likely,
     "unit|UOM|U/M|unit of measure|unit of measurement|UoM code|order unit|sales unit|purchase "
     "unit|"
     "qty unit|quantity unit|unité|unité de mesure|Einheit|Mengeneinheit|ME|unidad|unidad de "
     "medida|"
     "unidade|unidade de medida|単位|单位|计量单位|單位"},
    {Field::Unit, Fit::Plausible, "base unit|stock unit|unit type|units|unidades"},
    {Field::PackSize, Fit::Likely,
     "pack size|pack qty|case pack|case size|carton size|units per package|qty per unit of measure|"
     "items per "
     "unit|colisage|PCB|VPE|Verpackungseinheit|Packungsgröße|入数|入り数|装箱数|箱规|每箱数量"},
    {Field::PackSize, Fit::Plausible, "case qty"},
    {Field::PackSize, Fit::Likely, "carton qty", productLists},

    {Field::OpenQuantity, Fit::Likely,
     "reste à livrer|reste à recevoir|reliquat|Restmenge|Offenmenge|por entregar|por recibir|"
     "a entregar|残数|注文残|受注残|発注残"},
    {Field::OpenQuantity, Fit::Likely, "qty to ship|quantity to ship|qty to deliver|未发货数量",
     orders},
    {Field::OpenQuantity, Fit::Likely, "qty to receive|quantity to receive", shipments},
    {Field::OpenQuantity, Fit::Plausible, "outstanding|remaining|unshipped|to ship|to receive"},
    {Field::OpenQuantity, Fit::Hint, "open|balance|pending|reste|offen|pendiente|pendente|saldo"},
    {Field::ShippedQuantity, Fit::Likely,
     "Liefermenge|Versendete Einheiten|出荷数|出荷数量|发货数量"},
    {Field::ShippedQuantity, Fit::Plausible, doneWords},
    {Field::ReceivedQuantity, Fit::Likely, "Wareneingangsmenge|WE-Menge|入库数量"},
    {Field::ReceivedQuantity, Fit::Plausible, receivedWords},
    {Field::CancelledQuantity, Fit::Plausible, cancelledWords},

    {Field::ShippedOn, Fit::Likely,
     "shipped on|shipped at|shipped date|date shipped|shipped on date|actual ship date|dispatched "
     "on|"
     "dispatched at|dispatched date|date dispatched|despatched date|fulfilled at|fulfilled on|"
     "date fulfilled|delivered on|delivered at|delivered date|date delivered|actual delivery date|"
     "expédié le|expédiée le|livré le|versendet am|versandt am|geliefert am|enviado el|enviado em|"
     "entregue em|出荷完了日|出荷済日|発送完了日|発送済日|发货时间|实际发货日期"},
    {Field::ShippedOn, Fit::Plausible, doneWords},
    {Field::ShippedOn, Fit::Hint,
     "ship date|shipping date|shipment date|dispatch date|despatch date|date d'expédition|"
     "Versanddatum|fecha de envío|data de envio|出荷日|発送日|发货日期"},
    {Field::ReceivedOn, Fit::Likely,
     "received on|received at|received date|date received|actual receipt date|actual arrival|"
     "actual arrival date|actual delivery date|ATA|arrived on|delivered on|delivered date|"
     "date delivered|reçu le|erhalten am|Wareneingangsdatum|recibido el|recebido "
     "em|入荷済日|検収日|"
     "入荷完了日|实际到货日期|收货日期|入库日期"},
    {Field::ReceivedOn, Fit::Plausible, receivedWords},
    {Field::ReceivedOn, Fit::Hint,
     "date de réception|fecha de recepción|data de recebimento|GRN date"},
    {Field::CancelledOn, Fit::Likely,
     "cancelled on|cancelled at|canceled on|canceled at|cancelled date|canceled date|date "
     "cancelled|"
     "date canceled|cancellation date|is cancelled|is canceled|annulé le|date d'annulation|"
     "storniert am|Stornodatum|fecha de cancelación|cancelado em|data de cancelamento|キャンセル日|"
     "キャンセル日時|取消日|取消时间|取消日期"},
    {Field::CancelledOn, Fit::Plausible, cancelledWords},
});

constexpr std::string_view otherHeaders =
    "price|unit price|cost|unit cost|extended price|value|total|line total|discount|tax|VAT|"
    "currency|unit|UOM|weight|supplier|supplier id|supplier name|vendor|order date|invoice date|"
    "ETD|ETD date|status|notes|note|remarks|comment|comments|line|line no|index|country|colour|"
    "color|size|prix|prix unitaire|montant|unité|fournisseur|date commande|Preis|Einzelpreis|"
    "Einheit|Lieferant|Bestelldatum|Pos|precio|importe|proveedor|preço|valor|unidade|fornecedor|"
    "単価|金額|単位|備考|注文日|单价|金额|单位|备注|订单创建时间|訂單日期|Sipariş tarihi";

std::vector<Meaning> lookUp(std::string_view header, ImportKind kind) {
    static const auto index = [] {
        std::unordered_multimap<std::string, const Synonyms *> byKey;
        for (const Synonyms &entry : synonyms) {
            const WordList words{entry.words};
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

/// For a column that is no quantity, and whose header no list has: `is_shipped`, `Selling UOM`.
std::optional<Meaning> stateOrUnitByWords(std::string_view header, ImportKind kind) {
    static const WordList shipped{doneWords};
    static const WordList received{receivedWords};
    static const WordList closed{"closed|completed|complete|finished|clôturé|clôturée|soldé|soldée|"
                                 "erledigt|abgeschlossen|cerrado|fechado|concluído|完了|已完成"};
    static const WordList cancelled{
        std::string{cancelledWords} +
        "|cancellation|void|voided|deleted|deletion|Storno|Löschkennzeichen|作废"};
    static const WordList ofPlans{"be|expected|scheduled|planned|estimated|promised|requested|"
                                  "required|by|from|via|payment|paid|invoice|予定|预计"};
    static const WordList whenOrWhether{"date|time|at|on|is|flag|line|order|日|时间"};
    static const WordList unit{"UOM|measure|Mengeneinheit|単位|单位"};
    static const WordList ofOtherThings{
        "weight|price|cost|volume|dimension|length|base|重量|価格|价"};

    if (unit.isIn(header) && !ofOtherThings.isIn(header))
        return Meaning{Field::Unit, Fit::Plausible};
    if (ofPlans.isIn(header))
        return std::nullopt;
    const Fit fit = whenOrWhether.isIn(header) || closed.has(header) ? Fit::Plausible : Fit::Hint;
    if (cancelled.isIn(header))
        return Meaning{Field::CancelledOn, fit};
    const bool isOrder = kind == ImportKind::Orders;
    if (closed.isIn(header) || (isOrder ? shipped : received).isIn(header))
        return Meaning{isOrder ? Field::ShippedOn : Field::ReceivedOn,
                       closed.isIn(header) && !closed.has(header) ? Fit::Hint : fit};
    return std::nullopt;
}

/// For a header that no list has, by the words in it: `Remaining Qty`, `Pcs/Ctn`.
std::optional<Meaning> meaningOfWords(std::string_view header, ImportKind kind) {
    static const WordList quantity{
        "qty|quantity|qnty|units|pcs|pieces|quantité|qté|pièces|Menge|"
        "Stück|Stk|cantidad|cant|unidades|uds|piezas|quantidade|qtd|qtde|"
        "peças|数"};
    static const WordList perhapsOpen{"backorder|backordered|BO"};
    static const WordList refunded{"refunded|remboursée|erstattet|返金|退款"};
    static const WordList open{
        "open|still|remaining|remain|outstanding|balance|bal|due|pending|unshipped|"
        "unfulfilled|undelivered|unreceived|left|restante|ouverte|offen|"
        "offene|pendiente|pendente|aberto|saldo|残|未|待发|剩余"};
    static const WordList done{doneWords};
    static const WordList received{receivedWords};
    static const WordList cancelled{cancelledWords};
    static const WordList per{"per|par|pro|je|por"};
    static const WordList money{"price|cost|value|amount|prix|Preis|precio|preço|valor|金額|金额"};
    static const WordList onHand{"QOH|SOH|onhand"};

    if (asStatusHeader(header) == StatusHeader::Sure)
        return Meaning{Field::Status, Fit::Likely};
    if (kind == ImportKind::Stock && onHand.isIn(header))
        return Meaning{Field::Quantity, Fit::Likely};
    if (money.isIn(header) || asStatusHeader(header) != StatusHeader::None)
        return std::nullopt;
    if (!quantity.isIn(header))
        return stateOrUnitByWords(header, kind);
    if (const std::string unit = unitInHeader(header);
        !unit.empty() && !isMeasuringUnit(unit) &&
        (per.isIn(header) || header.find('/') != header.npos))
        return Meaning{Field::PackSize, Fit::Likely};
    if (open.isIn(header))
        return Meaning{Field::OpenQuantity, Fit::Likely};
    if (cancelled.isIn(header))
        return Meaning{Field::CancelledQuantity, Fit::Likely};
    if (perhapsOpen.isIn(header) || refunded.isIn(header))
        return Meaning{refunded.isIn(header) ? Field::CancelledQuantity : Field::OpenQuantity,
                       Fit::Hint};
    if (received.isIn(header))
        return Meaning{Field::ReceivedQuantity, Fit::Likely};
    if (!done.isIn(header))
        return std::nullopt;
    // A supplier's "delivered" is this delivery, or all that came before it.
    return kind == ImportKind::Orders ? Meaning{Field::ShippedQuantity, Fit::Likely}
                                      : Meaning{Field::ReceivedQuantity, Fit::Hint};
}

/// `Qty` of `Qty (pcs)`.
std::string withoutRemark(std::string_view header) {
    const std::string plain = plainSpelling(header);
    return plain.substr(0, plain.find_first_of("([\n"));
}

} // namespace

std::vector<Meaning> meaningsOf(std::string_view header, ImportKind kind) {
    std::vector<Meaning> meanings = lookUp(header, kind);
    if (std::ranges::any_of(meanings, [](const Meaning &each) { return each.fit != Fit::Hint; }))
        return meanings;
    if (const std::optional<Meaning> meaning = meaningOfWords(header, kind);
        meaning && std::ranges::count(fieldsOf(kind), meaning->field) > 0)
        meanings.push_back(*meaning);
    if (!meanings.empty())
        return meanings;
    meanings = lookUp(withoutRemark(header), kind);
    for (Meaning &meaning : meanings)
        meaning.fit = std::max(meaning.fit, Fit::Likely);
    return meanings;
}

bool isFamiliar(std::string_view header, ImportKind kind) {
    static const WordList others{otherHeaders};
    return !meaningsOf(header, kind).empty() || others.has(withoutRemark(header)) ||
           namesRejectsColumn(header);
}

bool namesRejectsColumn(std::string_view header) {
    static const WordList added{
        "problem|source row|problème|ligne d'origine|問題|元の行|问题|原始行"};
    return added.has(header);
}

bool namesStockOnHand(std::string_view header) {
    static const WordList onHand{onHandWords};
    return onHand.has(withoutRemark(header));
}

bool namesShippedQuantity(std::string_view header) {
    static const WordList shipped{shippedWords};
    return shipped.has(withoutRemark(header));
}

std::optional<Priority> readPriority(std::string_view text) {
    static const WordList urgent{
        "urgent|high|rush|express|critical|ASAP|yes|y|true|haute|élevée|oui|"
        "dringend|eilig|hoch|ja|urgente|alta|sí|sim|至急|緊急|高|紧急|加急"};
    static const WordList normal{
        "normal|standard|regular|medium|low|no|n|false|not specified|normale|"
        "moyenne|basse|non|mittel|niedrig|nein|media|baja|baixa|não|通常|普通|"
        "中|低|正常"};
    if (urgent.has(text))
        return Priority::Urgent;
    return normal.has(text) ? std::optional{Priority::Normal} : std::nullopt;
}

bool isTotalLabel(std::string_view text) {
    static const WordList totals{
        "total|totals|subtotal|grand total|sum|total qty|total quantity|total units|total pcs|"
        "total items|order total|sous-total|total général|totaux|Summe|Gesamt|Gesamtsumme|"
        "Zwischensumme|Gesamtergebnis|total general|suma|total geral|soma|totale|合計|小計|総計|"
        "合计|小计|总计|總計|합계|Итого|Toplam"};
    return totals.has(text);
}

bool meansWarehouse(std::string_view text) {
    static const WordList words{"warehouse|in warehouse|in the warehouse|in stock|on the shelf|"
                                "entrepôt|en entrepôt|en stock|Lager|auf Lager|almacén|en almacén|"
                                "em estoque|armazém|倉庫|倉庫内|在庫|仓库|在库"};
    return words.has(text);
}

bool meansNothing(std::string_view text) {
    return text.size() <= longestPhrase && isListed(plainSpelling(text), " - -- n/a na none null ");
}

} // namespace allot::importing
