#include "ui/desktop/desktop.h"

#include "ui/desktop/attention/attention_screen.h"
#include "ui/desktop/batches/batches_screen.h"
#include "ui/desktop/help/help.h"
#include "ui/desktop/history/history_screen.h"
#include "ui/desktop/history/undo.h"
#include "ui/desktop/importing/install.h"
#include "ui/desktop/orders/orders_screen.h"
#include "ui/desktop/planning/install.h"
#include "ui/desktop/products/products_screen.h"
#include "ui/desktop/shell/window_commands.h"
#include "ui/desktop/team/install.h"
#include "ui/desktop/warehouse/install.h"
#include "ui/desktop/welcome/welcome.h"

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
    installWarehouse(m_shell);
    installPlanning(m_shell);
    installTeam(m_shell);
    installWelcome(m_shell);
}

Desktop::~Desktop() {
    // Screens and dialogs use the shell until they are gone.
    m_window->close();
    m_window.reset();
}

} // namespace allot::desktop
