#include "app/importing/reading/statuses.h"

#include "app/importing/reading/spelling.h"

namespace allot::importing {

StatusHeader asStatusHeader(std::string_view header) {
    static const WordList sure{
        "status|order status|order state|line status|item status|order line status|"
        "order item status|PO status|PO line status|SO status|document status|DocStatus|"
        "shipment status|shipping status|ship status|delivery status|dispatch status|"
        "fulfillment status|fulfilment status|fulfillment state|receipt status|current status|"
        "statut|état|statut commande|statut de la commande|état commande|état de la commande|"
        "statut de livraison|Auftragsstatus|Bestellstatus|Lieferstatus|Versandstatus|Belegstatus|"
        "Positionsstatus|estatus|estado del pedido|estado pedido|estado de la orden|"
        "estado del envío|estado de entrega|situación|situação|situação do pedido|status do pedido|"
        "status pedido|estado do pedido|status da entrega|ステータス|状態|状況|注文ステータス|"
        "注文状況|受注ステータス|出荷状況|出荷ステータス|発送状況|配送状況|入荷状況|対応状況|状态|"
        "订单状态|发货状态|交易状态|物流状态|入库状态|狀態|訂單狀態"};
    static const WordList ofAnAddressToo{"state|estado"};
    static const WordList statusWords{
        "status|statut|état|estatus|situação|ステータス|状態|状況|状态"};
    static const WordList payment{
        "payment|financial|paid|pay|invoice|billing|paiement|facturation|Zahlungsstatus|pago|"
        "pagamento|支払|入金|決済|支付|付款|退款"};
    static const WordList unrelated{"tax|marital|stock|customer|product|risk|fraud|feedback|"
                                    "marketing|email|account|review|sync|print|tracking"};
    if (sure.has(header))
        return StatusHeader::Sure;
    const std::string key = header.size() > longestPhrase ? "" : wordKey(header);
    const bool isStatus =
        statusWords.isIn(header) || key.ends_with("status") || key.starts_with("estado");
    if (isStatus && payment.isIn(header))
        return StatusHeader::Payment;
    return ofAnAddressToo.has(header) || (isStatus && !unrelated.isIn(header))
               ? StatusHeader::Possible
               : StatusHeader::None;
}

std::optional<RowState> stateNamed(std::string_view status, ImportKind kind) {
    static const WordList open{
        "open|opened|new|pending|processing|in process|in progress|active|confirmed|accepted|"
        "approved|released|placed|ordered|on order|paid|ready|ready to ship|to ship|unshipped|"
        "not shipped|unfulfilled|not fulfilled|not delivered|not received|outstanding|waiting|"
        "awaiting shipment|awaiting fulfillment|awaiting dispatch|awaiting delivery|"
        "awaiting payment|pending payment|pending fulfillment|pending shipment|pending receipt|"
        "on hold|backorder|backordered|allocated|picking|picked|packed|expected|delayed|overdue|"
        "bost_Open|ouvert|ouverte|nouveau|nouvelle|en cours|en attente|confirmé|confirmée|validée|"
        "payé|payée|à expédier|à livrer|non expédiée|non livrée|en préparation|"
        "en cours de préparation|paiement accepté|commandé|offen|neu|in Bearbeitung|bestätigt|"
        "bezahlt|bestellt|ausstehend|freigegeben|nicht versendet|versandbereit|in Wartestellung|"
        "Zahlung ausstehend|abierto|abierta|nuevo|pendiente|en proceso|procesando|en espera|"
        "confirmado|confirmada|pagado|por enviar|en preparación|pendiente de envío|aberto|"
        "em aberto|novo|pendente|em andamento|processando|em processamento|aprovado|pago|"
        "aguardando|aguardando envio|em separação|未出荷|未発送|出荷待ち|発送待ち|新規|新規受付|"
        "受付|処理中|保留|未入荷|未完了|入荷待ち|発注済|発注済み|受注済|待发货|未发货|待处理|"
        "处理中|"
        "已付款|已确认|待付款|未完成|待收货|待入库|等待卖家发货|买家已付款，等待卖家发货|待出貨"};
    static const WordList sent{
        "shipped|dispatched|despatched|in transit|on the way|out for delivery|expédié|expédiée|"
        "en transit|en cours de livraison|versendet|versandt|verschickt|unterwegs|enviado|enviada|"
        "despachado|en tránsito|em trânsito|expedido|出荷済|出荷済み|発送済|発送済み|出荷完了|"
        "発送完了|輸送中|配送中|已发货|运输中|在途|卖家已发货，等待买家确认|已出貨"};
    static const WordList done{
        "closed|complete|completed|done|finished|fulfilled|delivered|fully delivered|"
        "fully received|bost_Close|livré|livrée|terminé|terminée|clôturé|clôturée|soldé|soldée|"
        "fermé|fermée|geliefert|zugestellt|abgeschlossen|erledigt|geschlossen|entregado|entregada|"
        "completado|cerrado|cerrada|finalizado|servido|entregue|concluído|fechado|encerrado|"
        "atendido|完了|納品済|納品済み|配達完了|已完成|完成|已签收|交易成功|已交付"};
    // In a shop, an order that is received has only just come in.
    static const WordList received{
        "received|reçu|reçue|réceptionné|réceptionnée|erhalten|eingegangen|recibido|recibida|"
        "recebido|入荷済|入荷済み|検収済|已收货|已入库|已到货"};
    static const WordList cancelled{
        "cancelled|canceled|cancel|void|voided|rejected|declined|deleted|refunded|failed|annulé|"
        "annulée|remboursé|remboursée|refusée|échouée|storniert|Storno|abgebrochen|erstattet|"
        "rückerstattet|abgelehnt|fehlgeschlagen|cancelado|cancelada|anulado|anulada|reembolsado|"
        "rechazado|fallido|estornado|キャンセル|キャンセル済|キャンセル済み|取消|取消済|返金済み|"
        "已取消|已退款|交易关闭|已作废"};
    static const WordList draft{
        "draft|quote|quotation|RFQ|brouillon|devis|Entwurf|Angebot|borrador|"
        "presupuesto|cotización|rascunho|orçamento|下書き|見積|草稿|报价"};
    const bool isSupply = kind == ImportKind::Shipments;
    if (open.has(status))
        return RowState::Open;
    if (sent.has(status))
        return isSupply ? RowState::Open : RowState::Done;
    if (done.has(status) || (isSupply && received.has(status)))
        return RowState::Done;
    if (cancelled.has(status))
        return RowState::Cancelled;
    return draft.has(status) ? std::optional{RowState::Draft} : std::nullopt;
}

bool meansPartlyDone(std::string_view status) {
    static const WordList partly{"partial|partially|partly|part|partiel|partielle|partiellement|"
                                 "teilweise|teilgeliefert|Teillieferung|parcial|parcialmente|一部|"
                                 "分納|部分"};
    return partly.isIn(status);
}

bool meansMoneyBack(std::string_view status) {
    static const WordList back{"refunded|fully refunded|voided|void|cancelled|canceled|remboursé|"
                               "remboursée|annulé|erstattet|storniert|reembolsado|anulado|"
                               "cancelado|estornado|返金済み|全額返金|已退款|全额退款"};
    return back.has(status);
}

std::optional<bool> readYesOrNo(std::string_view text) {
    static const WordList yes{"yes|y|true|t|x|1|oui|vrai|ja|j|wahr|sí|sim|s|verdadero|verdadeiro|"
                              "はい|済|○|是|✓"};
    static const WordList no{"no|n|false|f|0|non|faux|nein|falsch|não|falso|いいえ|未|否"};
    if (yes.has(text))
        return true;
    return no.has(text) ? std::optional{false} : std::nullopt;
}

} // namespace allot::importing
