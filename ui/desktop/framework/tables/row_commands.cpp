#include "ui/desktop/framework/tables/row_commands.h"

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/action_bar.h"
#include "ui/desktop/framework/tables/place_keeper.h"
#include "ui/wording/wording.h"

#include <algorithm>
#include <iterator>

namespace allot::desktop {

namespace {

constexpr int mostRowsAtOnce = 100'000;

} // namespace

RowCommands::RowCommands(Shell &shell, QWidget &panel, const PagedModel &model,
                         const PlaceKeeper &place)
    : QObject(&panel), m_shell(shell), m_panel(panel), m_model(model), m_place(place) {}

void RowCommands::offer(std::type_index rowType, ActionBar &bar) {
    const auto consider = [this, rowType, &bar](const AnyRowAction &action) {
        if (action.rowType == rowType)
            add(action, bar);
    };
    std::ranges::for_each(m_shell.rowActions(), consider);
    connect(&m_shell, &Shell::rowActionAdded, this, consider);
}

void RowCommands::add(const AnyRowAction &rowAction, ActionBar &bar) {
    const auto shared = std::make_shared<const AnyRowAction>(rowAction);
    const auto runOn = [shared](const std::vector<TableRow> &rows) {
        std::vector<std::any> records;
        for (const TableRow &row : rows) {
            if (shared->applies(row.record))
                records.push_back(row.record);
        }
        if (!records.empty())
            shared->run(records);
    };
    ShellAction *action = m_shell.addAction(
        rowAction.spec, [this, runOn] { withSelectedRows(runOn); }, &m_panel);
    action->setAvailable(false);
    bar.add(action);
    m_rowActions.emplace_back(action, shared);
}

void RowCommands::enable() {
    const int count = m_panel.isVisible() ? m_place.selectedCount() : 0;
    const auto rows = m_place.selectedRows();
    for (const auto &[action, rowAction] : m_rowActions) {
        const auto applies = [&rowAction = rowAction](const TableRow *row) {
            return rowAction->applies(row->record);
        };
        const bool fits = rowAction->takesMany ? count > 0 : count == 1;
        action->setAvailable(fits && (rows ? std::ranges::any_of(*rows, applies) : count > 1));
    }
}

void RowCommands::explainIdleKeys(const QKeySequence &keys) const {
    const auto found = std::ranges::find(
        m_rowActions, keys, [](const auto &each) { return each.second->spec.shortcut; });
    if (found == m_rowActions.end() || found->first->isEnabled())
        return;
    const AnyRowAction &action = *found->second;
    QString reason = tr("“%1” does not apply to what is selected.");
    if (m_shell.permission() < action.spec.needs)
        reason = tr("“%1” is not open to you in this warehouse.");
    else if (m_place.selectedCount() > 1 && !action.takesMany)
        reason = tr("“%1” takes one row at a time. Select only one.");
    m_shell.showResult({reason.arg(plainTitle(action.spec.text)), Tone::Warning});
}

void RowCommands::withSelectedRows(const Use &use) {
    if (const auto atHand = m_place.selectedRows()) {
        std::vector<TableRow> rows;
        for (const TableRow *row : *atHand)
            rows.push_back(*row);
        return use(rows);
    }
    if (m_place.selectedCount() > mostRowsAtOnce) {
        return m_shell.showResult(
            {tr("Select at most %Ln row(s), or export the table.", nullptr, mostRowsAtOnce),
             Tone::Warning});
    }
    m_shell.backend().run(
        JobQueue::LongJobs, this,
        [source = m_model.source(), runs = m_place.selectedRuns()](JobContext &context) {
            std::vector<TableRow> rows;
            for (const auto &[first, last] : runs) {
                std::ranges::move(source->rows(context.database.queries(), context.today,
                                               {first, last - first + 1}),
                                  std::back_inserter(rows));
            }
            return rows;
        },
        [this, use](const Result<std::vector<TableRow>> &rows) {
            rows ? use(*rows) : m_shell.showResult({wording::describe(rows.error()), Tone::Bad});
        });
}

} // namespace allot::desktop
