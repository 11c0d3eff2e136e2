#include "ui/desktop/features/stock/stock_screen.h"

#include "ui/desktop/features/stock/stock_table.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/shell/work_groups.h"
#include "ui/wording/wording.h"

#include <QVBoxLayout>

namespace allot::desktop {
namespace {

class StockScreen final : public Card {
public:
    explicit StockScreen(Shell &shell)
        : m_stock(new Table<StockQuery>(shell, shelvesSpec())),
          m_location(new MessageBar("shownLocation")) {
        auto *layout = new QVBoxLayout(this);
        layout->setContentsMargins(12, 12, 12, 12);
        layout->addWidget(m_location);
        layout->addWidget(m_stock, 1);
        connect(&shell.backend(), &Backend::opened, this, &StockScreen::showAll);
        connect(m_stock, &TablePanel::activated, this, [this, &shell] {
            shell.goTo(BatchKey{m_stock->current()->reference, m_stock->current()->sku});
        });
    }

    void showLocation(const std::string &location) {
        m_location->showMessage(
            {Tr::tr("What lies at %1").arg(wording::text(location)),
             Tone::Info,
             {{"allLocationsButton", Tr::tr("Show all"), [this] { showAll(); }}}});
        m_stock->setQuery(StockQuery{.sort = StockQuery::Sort::Location, .location = location});
    }

protected:
    void focusInEvent(QFocusEvent *) override { m_stock->setFocus(); }

private:
    static TableSpec<StockQuery> shelvesSpec() {
        auto spec = stockTableSpec("shelves");
        spec.look.empty = {"map-pin",
                           Tr::tr("Nothing on the shelves"),
                           Tr::tr("Stock in transit is not listed."),
                           {"receiveUnadvised", "addBatch"}};
        spec.query->sort = StockQuery::Sort::Location;
        return spec;
    }

    void showAll() {
        m_location->clear();
        m_stock->setQuery(StockQuery{.sort = StockQuery::Sort::Location});
    }

    Table<StockQuery> *m_stock;
    MessageBar *m_location;
};

} // namespace

void installStock(Shell &shell) {
    auto *screen = new StockScreen(shell);
    shell.addScreen({"shelves", Tr::tr("Stock"), "map-pin", 50, work_groups::storing()}, screen);
    shell.route<LocationKey>([&shell, screen](const LocationKey &location) {
        screen->showLocation(location.name);
        shell.showScreen("shelves");
    });
}

} // namespace allot::desktop
