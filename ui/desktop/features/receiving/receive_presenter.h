#pragma once

#include "app/receiving/delivery.h"
#include "ui/desktop/framework/backend/warehouse_service.h"
#include "ui/desktop/framework/forms/check_list_view.h"
#include "ui/desktop/framework/look/message.h"

#include <QObject>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace allot::desktop {

class ReceiveView {
public:
    /// The fields whose focus matters to the presenter.
    enum class Input : std::uint8_t { Other, CommonLocation, Counted, RestEta, Location };

    /// How many of the batches have a count.
    enum class Counted : std::uint8_t { None, Some, All };

    virtual ~ReceiveView() = default;

    /// Its fields are the count, the rest's ETA, the location, lot and expiry, and the damaged
    /// units.
    [[nodiscard]] virtual CheckListView &list() = 0;
    /// What the list's fields hold. A field that cannot be read counts as blank.
    [[nodiscard]] virtual Delivery::Entry entry() const = 0;
    /// Where the batches go that have no location of their own.
    [[nodiscard]] virtual std::string commonLocation() const = 0;
    [[nodiscard]] virtual Input focusedInput() const = 0;
    virtual void focusOn(Input input) = 0;
    /// Fills the field as if the user had typed it.
    virtual void enter(Input input, const QString &text) = 0;
    virtual void offerRestEta(bool isOffered) = 0;
    virtual void showCountProblem(const QString &problem) = 0;
    /// The counts have changed, and with them the command.
    virtual void showProgress(const QString &progress, Counted counted) = 0;
    /// What came of the last scan or step.
    virtual void showFeedback(const Message &message) = 0;
};

/// Counts a delivery against what was advised, by scanner or by hand, and makes the command that a
/// CommandPresenter previews and sends.
class ReceivePresenter final : public QObject {
    Q_OBJECT

public:
    /// Refuses a shipment of which nothing is in transit for that day.
    static void readDelivery(WarehouseService &service, const ShipmentKey &shipment,
                             QObject *receiver, Reply<Delivery> reply);

    /// A delivery that was not advised begins empty.
    ReceivePresenter(WarehouseService &service, ReceiveView &view, Delivery delivery);

    [[nodiscard]] static std::vector<Column> columns();

    /// Fills the view, which must be complete by now.
    void start();
    void scan(const std::string &raw);
    void showCurrentLine();
    void showLines();
    void entryEdited();
    void countRestAsAdvised();
    /// Adds a line to the current one, for another lot or location.
    void split();
    /// Adds the product with this code, though it was not advised. A scan counts it too.
    void addItem(const std::string &code, bool isScanned);
    void setShipment(const BatchRef &shipment) { m_delivery.setShipment(shipment); }
    /// For Enter: goes on to the next uncounted batch. False once Enter should receive instead.
    bool advance();
    /// Nothing until a batch is counted.
    [[nodiscard]] std::optional<Command> command() const;
    /// The user confirmed while there was no command.
    void askForACount();
    /// The first request is refused, with a warning, while there are counts to lose.
    [[nodiscard]] bool requestClose();

private:
    bool takeAsLocation(const Scan &scan);
    void pauseAfterLastCount();
    void goTo(std::size_t line);
    [[nodiscard]] std::size_t currentLine() const;
    [[nodiscard]] Cell stateOf(std::size_t line) const;
    [[nodiscard]] Cell expiryOf(std::size_t line) const;

    WarehouseService &m_service;
    ReceiveView &m_view;
    Delivery m_delivery;
    bool m_isTypingCount = false; ///< The current line's count was typed, and no Enter followed.
    bool m_mayDiscard = true;
    bool m_isAdvised = m_delivery.size() > 0;
};

} // namespace allot::desktop
