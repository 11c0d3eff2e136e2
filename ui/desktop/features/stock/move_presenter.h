#pragma once

#include "app/stock/ledger_queries.h"
#include "ui/desktop/features/scanning/scan_queue.h"
#include "ui/desktop/framework/look/message.h"

namespace allot::desktop {

class MoveView {
public:
    struct Form {
        std::string from;
        int item = -1; ///< Among those offered.
        std::optional<Quantity> quantity;
        std::string to;
    };

    virtual ~MoveView() = default;

    [[nodiscard]] virtual Form form() const = 0;
    // These three fill a field as if the user had.
    virtual void enterFrom(const QString &location) = 0;
    virtual void offerItems(const QStringList &items, int chosen) = 0;
    virtual void enterTo(const QString &location) = 0;
    /// `suggestion` says where the product lies already.
    virtual void showAboutItem(const Measures &measures, const QString &suggestion) = 0;
    virtual void showFeedback(const Message &message) = 0;
    virtual void confirmMove() = 0;
};

/// Moves stock by a form or by three scans: the location, the item, and the new location.
class MovePresenter final : public QObject {
    Q_OBJECT

public:
    MovePresenter(WarehouseService &service, MoveView &view);

    /// Fills the view, which must be complete by now.
    void start(const std::optional<std::string> &from, const std::optional<BatchKey> &batch);
    void scan(const std::string &raw) { m_scans.add(raw); }
    void fromEdited();
    void itemChosen();
    /// Nothing until there is an item, and a location for it.
    [[nodiscard]] std::optional<Command> command() const;
    /// The user confirmed while there was no command.
    void askForTheRest();

private:
    void take(const IdentifiedScan &scanned);
    void takeItem(const ScannedProduct &product);
    void offer(int chosen);
    [[nodiscard]] const StockRow *item() const;

    WarehouseService &m_service;
    MoveView &m_view;
    ScanQueue m_scans;
    std::vector<StockRow> m_contents; ///< Of the location that stock is moved from.
    std::optional<BatchKey> m_wanted; ///< To choose once they are read.
    bool m_isFromScanned = false;
    Latest m_readingContents;
    Latest m_readingPlaces;
};

} // namespace allot::desktop
