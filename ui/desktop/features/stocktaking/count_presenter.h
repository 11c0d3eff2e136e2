#pragma once

#include "app/stocktaking/location_count.h"
#include "ui/desktop/features/scanning/scan_queue.h"
#include "ui/desktop/framework/forms/check_list_view.h"
#include "ui/desktop/framework/look/message.h"

#include <QTimer>

namespace allot::desktop {

class CountView {
public:
    virtual ~CountView() = default;

    /// Its one field is the count.
    [[nodiscard]] virtual CheckListView &list() = 0;
    /// Nothing while the field is blank, or cannot be read.
    [[nodiscard]] virtual std::optional<Quantity> counted() const = 0;
    virtual void showLocation(const QString &location) = 0;
    virtual void showFeedback(const Message &message) = 0;
    virtual void finish() = 0;
};

/// Walks through a stocktake a location at a time, by scanner or by hand. A count is saved when the
/// user goes on or pauses, since it is set against the stock of the moment when it is saved.
class CountPresenter final : public QObject {
    Q_OBJECT

public:
    CountPresenter(WarehouseService &service, CountView &view, Stocktake stocktake);

    [[nodiscard]] static std::vector<Column> columns(bool isBlind);

    /// Without a location, goes to the first that has uncounted lines.
    void visit(const std::optional<std::string> &location);
    void scan(const std::string &raw) { m_scans.add(raw); }
    /// Goes to the line of a typed SKU, which is added if it is not listed.
    void addItem(const std::string &code);
    void showCurrentLine();
    void countEdited();
    /// For Enter: goes on to the next uncounted line, here or in the next location.
    void advance();
    /// Finishes once every count is saved. If one is refused, it says why and stays open.
    void close();

private:
    void take(const IdentifiedScan &scanned);
    void count(const ScannedProduct &product);
    void arrive(const std::optional<std::string> &location);
    void save();
    void saved(const RecordCount &command, const Result<Outcome> &outcome);
    void whenSaved(std::function<void()> next);
    void showLines();
    void goTo(std::size_t line);

    WarehouseService &m_service;
    CountView &m_view;
    Stocktake m_stocktake;
    ScanQueue m_scans;
    std::optional<LocationCount> m_here;
    QTimer m_pause;
    int m_saving = 0;
    std::function<void()> m_next; ///< What waits for the counts to be saved.
    Latest m_reading;
    Latest m_following;
};

} // namespace allot::desktop
