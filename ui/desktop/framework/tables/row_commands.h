#pragma once

#include "ui/desktop/framework/tables/row_source.h"

#include <QKeySequence>
#include <QObject>

#include <functional>
#include <memory>
#include <typeindex>
#include <utility>
#include <vector>

class QWidget;

namespace allot::desktop {

class ActionBar;
class PagedModel;
class PlaceKeeper;
class Shell;
class ShellAction;
struct AnyRowAction;

/// Runs commands on a table's selected rows, and offers each only while it applies to them.
class RowCommands final : public QObject {
    Q_OBJECT

public:
    using Use = std::function<void(const std::vector<TableRow> &)>;

    RowCommands(Shell &shell, QWidget &panel, const PagedModel &model, const PlaceKeeper &place);

    /// Puts the shell's actions on this type of row into the bar, also those that it gains later.
    void offer(std::type_index rowType, ActionBar &bar);
    /// Enables the actions that fit. Call it when the selection or the panel's visibility changes.
    void enable();
    /// If these keys belong to a command that does not fit the selection, says why nothing happens.
    void explainIdleKeys(const QKeySequence &keys) const;
    /// Calls `use` with the selected rows, after reading those that are not in memory.
    void withSelectedRows(const Use &use);

private:
    void add(const AnyRowAction &rowAction, ActionBar &bar);

    Shell &m_shell;
    QWidget &m_panel;
    const PagedModel &m_model;
    const PlaceKeeper &m_place;
    std::vector<std::pair<ShellAction *, std::shared_ptr<const AnyRowAction>>> m_rowActions;
};

} // namespace allot::desktop
