#pragma once

#include "domain/warehouse/warehouse_settings.h"
#include "ui/desktop/framework/forms/command_dialog.h"

class QCheckBox;
class QComboBox;
class QSpinBox;

namespace allot::desktop {

class TextArea;

/// Changes the settings of the open warehouse. It opens when it is made.
class SettingsDialog final : public CommandDialog {
    Q_OBJECT

public:
    explicit SettingsDialog(Shell &shell);

private:
    [[nodiscard]] TimeZone chosenZone() const;
    [[nodiscard]] ChangeSettings command() const;

    WarehouseSettings m_shown;
    Field<std::string> *m_name;
    TextArea *m_address;
    QComboBox *m_zone;
    QCheckBox *m_flexible;
    QSpinBox *m_margin;
};

} // namespace allot::desktop
