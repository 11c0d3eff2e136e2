#include "app/buying/buying_list.h"
#include "app/ports/documents.h"
#include "app/ports/queries.h"
#include "ui/cli/call.h"
#include "ui/cli/commands/command_verb.h"

namespace allot::cli {
namespace {

Option supplierOption() {
    return {"supplier", "TEXT", Cli::tr("Without it, the products that have no supplier.")};
}

SupplierOrder supplierOrderOf(Call &call) {
    SupplierOrder order = SupplierOrder::read(call.database().queries(),
                                              call.text("supplier").value_or(""), call.today());
    if (order.rows.empty())
        throw Exit{
            ExitCode::Refused,
            Cli::tr(
                "Nothing is to be bought from that supplier. “export purchases” lists what is.")};
    return order;
}

void printPurchaseOrder(Call &call) {
    const std::string path = pdfPathOf(call).toStdString();
    const PurchaseOrder order{supplierOrderOf(call), call.reference("ref"),
                              call.database().queries().settings()};
    call.services().documents->savePdf(order, path);
}

} // namespace

std::vector<Verb> buyingVerbs() {
    return {
        {.name = "purchase-order",
         .summary = Cli::tr("Print what to buy from one supplier."),
         .options = {pdfOption(), supplierOption(), {"ref", "REF", Cli::tr("The order's number.")}},
         .effect = Verb::Effect::Reads,
         .run = printPurchaseOrder,
         .draws = true},
        sending("order-stock", "REF", Cli::tr("Enter what to buy from one supplier as a shipment."),
                {supplierOption(),
                 {"eta", "DATE", Cli::tr("When it arrives. Without it, after the lead time.")}},
                [](Call &c) -> Command {
                    const BatchRef reference = c.reference(0);
                    const auto eta = c.date("eta");
                    return supplierOrderOf(c).command(reference, eta);
                }),
    };
}

} // namespace allot::cli
