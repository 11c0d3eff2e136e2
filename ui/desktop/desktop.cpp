#include "ui/desktop/desktop.h"

#include "ui/desktop/features/admin/admin_actions.h"
#include "ui/desktop/features/attention/attention_screen.h"
#include "ui/desktop/features/buying/buying_screen.h"
#include "ui/desktop/features/dispatching/dispatches_screen.h"
#include "ui/desktop/features/dispatching/dispatching_actions.h"
#include "ui/desktop/features/finding/find_action.h"
#include "ui/desktop/features/help/help_menu.h"
#include "ui/desktop/features/history/history_screen.h"
#include "ui/desktop/features/history/undo_action.h"
#include "ui/desktop/features/importing/import_actions.h"
#include "ui/desktop/features/orders/orders_screen.h"
#include "ui/desktop/features/picking/picking_actions.h"
#include "ui/desktop/features/planning/planning_views.h"
#include "ui/desktop/features/printing/label_actions.h"
#include "ui/desktop/features/products/products_screen.h"
#include "ui/desktop/features/receiving/receiving_actions.h"
#include "ui/desktop/features/returns/return_actions.h"
#include "ui/desktop/features/scanning/scan_navigation.h"
#include "ui/desktop/features/stock/batches_screen.h"
#include "ui/desktop/features/stock/shelf_actions.h"
#include "ui/desktop/features/stock/stock_card.h"
#include "ui/desktop/features/stock/stock_day_screen.h"
#include "ui/desktop/features/stock/stock_screen.h"
#include "ui/desktop/features/stocktaking/stocktakes_screen.h"
#include "ui/desktop/features/welcome/startup.h"
#include "ui/desktop/framework/shell/window_commands.h"

namespace allot::desktop {

namespace {

std::unique_ptr<MainWindow> makeWindow(Preferences &preferences) {
    applyTheme(chosenTheme(preferences));
    return std::make_unique<MainWindow>(preferences);
}

} // namespace

Desktop::Desktop(Services services)
    : m_backend(std::move(services)), m_window(makeWindow(m_preferences)),
      m_shell(*m_window, m_backend, m_preferences) {
    installWindowCommands(m_shell);
    installAttention(m_shell);
    installOrders(m_shell);
    installBatches(m_shell);
    installProducts(m_shell);
    installHistory(m_shell);
    installUndo(m_shell);
    installHelp(m_shell);
    installImporting(m_shell);
    installReceiving(m_shell);
    installPicking(m_shell);
    installDispatching(m_shell);
    installDispatches(m_shell);
    installReturns(m_shell);
    installShelfActions(m_shell);
    installStock(m_shell);
    installStocktakes(m_shell);
    installBuying(m_shell);
    installStockCard(m_shell);
    installStockOnADay(m_shell);
    installLabels(m_shell);
    listenForScans(m_shell);
    installPlanning(m_shell);
    installFind(m_shell);
    installAdmin(m_shell);
    installWelcome(m_shell);
}

Desktop::~Desktop() {
    // Screens and dialogs use the shell until they are gone.
    m_window->close();
    m_window.reset();
}

} // namespace allot::desktop
