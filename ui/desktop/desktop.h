#pragma once

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/shell/main_window.h"
#include "ui/desktop/framework/shell/shell.h"

#include <memory>

namespace allot::desktop {

/// The window with every feature installed, and no warehouse open yet.
class Desktop {
public:
    explicit Desktop(Services services);
    ~Desktop();

    [[nodiscard]] Shell &shell() { return m_shell; }

private:
    Preferences m_preferences;
    Backend m_backend;
    std::unique_ptr<MainWindow> m_window;
    Shell m_shell;
};

} // namespace allot::desktop
