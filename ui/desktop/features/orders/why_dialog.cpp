#include "ui/desktop/features/orders/why_dialog.h"

#include "app/ports/queries.h"
#include "ui/desktop/features/products/product_actions.h"
#include "ui/desktop/features/stock/batch_actions.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/reading_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/explanation.h"
#include "ui/wording/wording.h"

#include <QTextBrowser>

namespace allot::desktop {

namespace {

struct Answer {
    std::vector<wording::Section> sections;
    std::vector<Explanation::Remedy> remedies;
};

Result<Answer> answerFor(const OrderId &order, const Sku &sku, JobContext &context) {
    const auto product = context.bus.inspect(sku, order);
    if (!product)
        return fail(product.error());
    const auto explanation = explain(*product, order);
    if (!explanation)
        return fail(explanation.error());
    const auto moves = context.database.queries()
                           .list(MoveQuery{.order = order, .sku = sku}, context.today)
                           ->all();
    return Answer{wording::describe(*explanation, moves), explanation->remedies};
}

QString htmlOf(const std::vector<wording::Section> &sections) {
    QString html;
    for (const auto &[heading, sentences] : sections) {
        html += "<p style='margin:14px 0 2px 0'><b>" + heading.toHtmlEscaped() + "</b></p>";
        for (const QString &sentence : sentences)
            html += "<p style='margin:3px 0'>" + sentence.toHtmlEscaped() + "</p>";
    }
    return html;
}

void offerRemedies(Shell &shell, ReadingDialog *dialog, const Sku &sku,
                   const std::vector<Explanation::Remedy> &remedies) {
    using Kind = Explanation::Remedy::Kind;
    if (shell.permission() < Permission::Clerk)
        return;
    for (const Explanation::Remedy &remedy : remedies) {
        if (remedy.kind == Kind::Rebalance) {
            dialog->offer({"rebalanceRemedy", Tr::tr("Rebalance…"),
                           [&shell, sku] { askRebalance(shell, {sku}); }});
        } else if (remedy.kind == Kind::NewBatch) {
            dialog->offer(
                {"addBatchRemedy", Tr::tr("Add batch…"),
                 [&shell, sku, quantity = remedy.quantity] { askAddBatch(shell, sku, quantity); }});
        } else if (remedy.kind == Kind::AllowSplitting &&
                   shell.permission() == Permission::Manager) {
            dialog->offer({"settingsRemedy", Tr::tr("Product settings…"),
                           [&shell, sku] { askProductSettings(shell, sku); }});
        }
    }
}

} // namespace

void explainLine(Shell &shell, const OrderId &order, const Sku &sku) {
    auto *text = named(new QTextBrowser, "explanation", Tr::tr("Explanation"));
    text->document()->setDocumentMargin(14);
    text->setPlaceholderText(Tr::tr("Finding out…"));
    auto *dialog =
        new ReadingDialog(shell, "whyDialog", Tr::tr("Why this line is where it is"), text);
    dialog->open();
    shell.backend().run(
        JobQueue::Previews, dialog,
        [order, sku](JobContext &context) { return answerFor(order, sku, context); },
        [&shell, dialog, text, sku](const Result<Answer> &answer) {
            if (!answer)
                return text->setPlainText(wording::describe(answer.error()));
            text->setHtml(htmlOf(answer->sections));
            offerRemedies(shell, dialog, sku, answer->remedies);
        });
}

} // namespace allot::desktop
