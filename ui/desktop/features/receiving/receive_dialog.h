#pragma once

#include "app/receiving/delivery.h"
#include "ui/desktop/framework/forms/command_dialog.h"

namespace allot::desktop {

class CheckList;
class ScanBar;
struct Cell;

/// Counts a delivery against what was advised, by scanner or by hand, and receives it.
class ReceiveDialog final : public CommandDialog {
    Q_OBJECT

public:
    /// Reads the shipment, then opens the dialog.
    static void start(Shell &shell, const ShipmentKey &shipment);

    void reject() override;

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    ReceiveDialog(Shell &shell, const ShipmentKey &shipment, Delivery delivery);

    void addFields();
    void scan(const std::string &raw);
    bool takeAsLocation(const Scan &scan);
    void readFields();
    void showFields();
    void showLines();
    void pauseAfterLastCount();
    [[nodiscard]] Cell stateOf(std::size_t line) const;

    Shell &m_shell;
    Delivery m_delivery;
    ScanBar *m_scans;
    CheckList *m_list;
    Field<std::string> *m_commonLocation;
    Field<std::optional<Quantity>> *m_counted;
    Field<std::optional<Date>> *m_restEta;
    Field<std::string> *m_location;
    Field<std::string> *m_lot;
    Field<std::optional<Date>> *m_expiry;
    QPushButton *m_asAdvised;
    bool m_isShowingFields = false;
    bool m_mayDiscard = true;
};

} // namespace allot::desktop
