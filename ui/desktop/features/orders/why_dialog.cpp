#include "ui/desktop/features/orders/why_dialog.h"

#include "app/ports/queries.h"
#include "app/stock/batch_queries.h"
#include "ui/desktop/features/planning/plan_dialog.h"
#include "ui/desktop/features/planning/rule_dialog.h"
#include "ui/desktop/features/products/product_actions.h"
#include "ui/desktop/features/stock/batch_actions.h"
#include "ui/desktop/features/stock/stock_dialogs.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/reading_dialog.h"
#include "ui/desktop/framework/shell/read_then.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/explanation.h"
#include "ui/wording/wording.h"

#include <QTextBrowser>

namespace allot::desktop {

namespace {

struct Answer {
    std::vector<wording::Section> sections;
    Explanation facts;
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
    return Answer{wording::describe(*explanation, moves), *explanation};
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

void withBatch(Shell &shell, const Sku &sku, const BatchRef &reference,
               std::function<void(const BatchRow &)> use) {
    readThen(
        shell, &shell,
        [query = BatchQuery{.sku = sku, .reference = reference}](Queries &queries, Date today) {
            return queries.list(query, today)->all();
        },
        [use = std::move(use)](const std::vector<BatchRow> &found) {
            if (!found.empty())
                use(found.front());
        });
}

/// Nothing if the user may not do it.
std::optional<Message::Button> buttonOfRemedy(Shell &shell, const Sku &sku,
                                              const Explanation::Remedy &remedy) {
    using Button = Message::Button;
    const QString batch = remedy.batch ? wording::text(*remedy.batch).replace('&', "&&") : "";
    switch (remedy.kind) {
        using enum Explanation::Remedy::Kind;
    case Rebalance:
        return Button{"rebalanceRemedy", Tr::tr("Rebalance…"),
                      [&shell, sku] { askRebalance(shell, {sku}); }};
    case AllowSplitting:
        if (shell.permission() < Permission::Manager)
            return std::nullopt;
        return Button{"settingsRemedy", Tr::tr("Product settings…"),
                      [&shell, sku] { askProductSettings(shell, sku); }};
    case Release:
        return Button{"releaseRemedy", Tr::tr("Release %1…").arg(batch), [&shell, sku, remedy] {
                          withBatch(shell, sku, *remedy.batch,
                                    [&shell](const BatchRow &row) { askToRelease(shell, row); });
                      }};
    case TopUp:
        return Button{"topUpRemedy", Tr::tr("Add to %1…").arg(batch), [&shell, sku, remedy] {
                          withBatch(shell, sku, *remedy.batch,
                                    [&shell, remedy](const BatchRow &row) {
                                        askToChangeBatch(shell, row, remedy.quantity);
                                    });
                      }};
    case NewBatch:
        break;
    }
    return Button{"addBatchRemedy", Tr::tr("Add batch…"),
                  [&shell, sku, remedy] { askAddBatch(shell, sku, remedy.quantity); }};
}

void offerRemedies(Shell &shell, ReadingDialog *dialog, const Explanation &facts) {
    if (shell.permission() < Permission::Clerk)
        return;
    if (std::ranges::any_of(facts.shares,
                            [](const auto &share) { return share.expiry.has_value(); })) {
        dialog->offer({"reallocateRemedy", Tr::tr("Reallocate"),
                       [&shell, command = Reallocate{facts.order, facts.sku}] {
                           sendAtOnce(shell, command);
                       }});
    }
    for (const Explanation::Remedy &remedy : facts.remedies) {
        if (const auto button = buttonOfRemedy(shell, facts.sku, remedy))
            dialog->offer(*button);
    }
    if (facts.flexibleWouldFill && shell.permission() == Permission::Manager) {
        const bool isOwnRule = shell.backend().database()->settings.allocation.rule != facts.rule;
        dialog->offer(
            {"ruleRemedy", Tr::tr("Flexible rule…"), [&shell, isOwnRule, sku = facts.sku] {
                 isOwnRule ? askProductSettings(shell, sku) : askForFlexibleRule(shell);
             }});
    }
    if (facts.planMayHelp())
        dialog->offer({"planRemedy", Tr::tr("Plan…"), [&shell] { new PlanDialog(shell); }});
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
        [&shell, dialog, text](const Result<Answer> &answer) {
            if (!answer)
                return text->setPlainText(wording::describe(answer.error()));
            text->setHtml(htmlOf(answer->sections));
            offerRemedies(shell, dialog, answer->facts);
        });
}

} // namespace allot::desktop
