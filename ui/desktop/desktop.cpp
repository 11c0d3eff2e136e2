#include "ui/desktop/desktop.h"

#include "ui/desktop/importing/install.h"
#include "ui/desktop/look/theme.h"
#include "ui/desktop/planning/install.h"
#include "ui/desktop/team/install.h"
#include "ui/desktop/warehouse/install.h"

namespace allot::desktop {

namespace {

std::unique_ptr<MainWindow> makeWindow(Preferences &preferences) {
    applyTheme(static_cast<Theme>(preferences.value("theme").toInt()));
    return std::make_unique<MainWindow>(preferences);
}

} // namespace

Desktop::Desktop(Services services)
    : m_backend(std::move(services)), m_window(makeWindow(m_preferences)),
      m_shell(*m_window, m_backend, m_preferences) {
    installImporting(m_shell);
    installWarehouse(m_shell);
    installPlanning(m_shell);
    installTeam(m_shell);
}

Desktop::~Desktop() {
    // Screens and dialogs use the shell until they are gone.
    m_window->close();
    m_window.reset();
}

} // namespace allot::desktop
