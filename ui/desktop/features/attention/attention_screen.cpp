#include "ui/desktop/features/attention/attention_screen.h"

#include "app/attention/todo_queries.h"
#include "ui/desktop/features/attention/attention_hints.h"
#include "ui/desktop/features/attention/attention_watch.h"
#include "ui/desktop/features/attention/backorder_notice.h"
#include "ui/desktop/features/attention/todo_wording.h"
#include "ui/desktop/features/importing/import_actions.h"
#include "ui/desktop/features/lines/line_table.h"
#include "ui/desktop/features/stock/batch_actions.h"
#include "ui/desktop/framework/forms/command_dialog.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/list_detail_screen.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

namespace {

void goToSubject(Shell &shell, const TodoRow &todo) {
    if (todo.kind == TodoKind::WaitingFile)
        openWaitingFile(shell, *todo.news);
    else if (todo.order)
        shell.goTo(*todo.order);
    else if (todo.batch && todo.sku)
        shell.goTo(BatchKey{*todo.batch, *todo.sku});
    else if (todo.batch)
        shell.goTo(ShipmentKey{*todo.batch, *todo.date});
    else if (todo.sku)
        shell.goTo(*todo.sku);
    else
        shell.showScreen(todo.kind == TodoKind::Shortages ? "shortages" : "orders");
}

Summary summaryOfTodo(const TodoRow &todo) {
    return {.title = headlineOf(todo),
            .subtitle = wording::text(todo.productName),
            .advice = adviceFor(todo)};
}

TableSpec<TodoQuery> todoTableSpec() {
    using enum Column::Kind;
    using Sort = TodoQuery::Sort;
    using Filter = TodoQuery::Filter;
    return {
        .look = {"attention",
                 Tr::tr("Attention"),
                 Tr::tr("Search by order, product or batch"),
                 {"circle-check", Tr::tr("Nothing needs attention"),
                  Tr::tr("Backorders, late orders, overdue shipments and expiring stock will show "
                         "here.")}},
        .fields = {{{Tr::tr("Concern")},
                    Sort::Pressing,
                    [](const TodoRow &todo) { return statusOf(todo); }},
                   {{Tr::tr("What"), Elastic}, std::nullopt, headlineOf},
                   {{Tr::tr("Orders"), Number, true}, Sort::Orders, &TodoRow::orders},
                   {{Tr::tr("Units"), Number}, Sort::Quantity, &TodoRow::quantity}},
        .filters = {{Tr::tr("Everything"), Filter::All},
                    {Tr::tr("Orders"), Filter::Orders},
                    {Tr::tr("Shipments"), Filter::Shipments},
                    {Tr::tr("Shortages"), Filter::Shortages},
                    {Tr::tr("Stock"), Filter::Stock},
                    {Tr::tr("Files"), Filter::Files}}};
}

void addTodoActions(Shell &shell) {
    shell.addRowAction<TodoRow>(
        {{.name = "openWaitingFile",
          .text = Tr::tr("&Open the file…"),
          .icon = "file-up",
          .position = 90,
          .button = 1},
         isAbout(TodoKind::WaitingFile),
         [&shell](const TodoRow &todo) { openWaitingFile(shell, *todo.news); }});
    shell.addRowAction<TodoRow>({.spec = {.name = "settleNews",
                                          .text = Tr::tr("S&ettle"),
                                          .icon = "check",
                                          .position = 95,
                                          .button = 2},
                                 .applies = isAbout(TodoKind::WaitingFile, TodoKind::FileNews),
                                 .runOnMany = [&shell](const std::vector<TodoRow> &todos) {
                                     std::vector<std::string> ids;
                                     ids.reserve(todos.size());
                                     for (const TodoRow &todo : todos)
                                         ids.push_back(todo.news->id());
                                     settle(shell, ids);
                                 }});
    shell.addRowAction<TodoRow>(
        {{.name = "moveToGoodStock",
          .text = Tr::tr("&Move to good stock"),
          .icon = "refresh-cw",
          .position = 100,
          .button = 1},
         isAbout(TodoKind::ExpiredStock),
         [&shell](const TodoRow &todo) { sendAtOnce(shell, Rebalance{{*todo.sku}}); }});
    shell.addRowAction<TodoRow>(
        {{.name = "addBatchForBackorder",
          .text = Tr::tr("&Add a batch for it…"),
          .icon = "package-plus",
          .position = 110,
          .button = 2,
          .shortText = Tr::tr("Add batch")},
         isAbout(TodoKind::UrgentShortage, TodoKind::ExpiredStock),
         [&shell](const TodoRow &todo) { askAddBatch(shell, todo.sku, todo.quantity); }});
    shell.addRowAction<TodoRow>({{.name = "showConcern",
                                  .text = Tr::tr("&Go to it"),
                                  .icon = "arrow-right",
                                  .needs = Permission::Viewer,
                                  .position = 800,
                                  .button = 90},
                                 {},
                                 [&shell](const TodoRow &todo) { goToSubject(shell, todo); }});
}

} // namespace

void installAttention(Shell &shell) {
    addTodoActions(shell);
    announceBackorders(shell);
    auto *todos = new Table<TodoQuery>(shell, todoTableSpec());
    auto *lines = makeLineTable(shell, "attentionLines", LinesOf::Anything);
    auto *hints = new AttentionHints(shell);
    auto *screen = new ListDetailScreen(shell, todos, 52);
    screen->addAboveList(hints);
    screen->addDetail(lines);
    screen->follow(todos, summaryOfTodo, [lines](const TodoRow &todo) {
        lines->setQuery(todo.kind == TodoKind::WaitingFile ? std::nullopt
                                                           : std::optional{linesOf(todo)});
    });
    QObject::connect(todos, &TablePanel::activated, screen,
                     [&shell, todos] { goToSubject(shell, *todos->current()); });
    shell.addScreen({"attention", Tr::tr("Attention"), "bell", 10}, screen);

    auto *watch = new AttentionWatch(shell.backend(), screen);
    QObject::connect(todos, &TablePanel::visibilityChanged, watch, &AttentionWatch::setSeeksGains);
    QObject::connect(watch, &AttentionWatch::counted, screen,
                     [&shell](std::int64_t count) { shell.setBadge("attention", count); });
    QObject::connect(watch, &AttentionWatch::gainsFound, hints, &AttentionHints::showGains);
}

} // namespace allot::desktop
