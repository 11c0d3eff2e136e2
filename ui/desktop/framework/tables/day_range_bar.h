#pragma once

#include "app/calendar.h"
#include "ui/desktop/framework/forms/fields.h"
#include "ui/desktop/framework/tables/table.h"

#include <QWidget>

#include <optional>

class QComboBox;

namespace allot::desktop {

class Backend;

/// Chooses the warehouse's days that a list covers: any, a recent stretch, or two typed ones.
class DayRangeBar final : public QWidget {
    Q_OBJECT

public:
    /// Its controls' object names are `name` with "Days", "From" and "To" after it.
    DayRangeBar(Backend &backend, const QString &name);

    void chooseAnyDay();

    /// Keeps the table to the chosen days. Its query has a `period`, and is otherwise the default.
    template <class Query>
    void narrow(Table<Query> *table) {
        connect(this, &DayRangeBar::periodChanged, table,
                [table, usual = table->emptyLook()](const Period &period) {
                    table->setEmptyLook(period.from || period.before ? nothingOnThoseDays()
                                                                     : usual);
                    table->setQuery(Query{.period = period});
                });
    }

signals:
    /// Also when midnight, or another time zone, moves the chosen days.
    void periodChanged(const allot::Period &period);

private:
    [[nodiscard]] static TableLook::Empty nothingOnThoseDays();
    /// Nothing while the typed days cannot be read.
    [[nodiscard]] std::optional<Period> readPeriod();
    void follow();

    Backend &m_backend;
    QComboBox *m_choice;
    Field<std::optional<Date>> *m_first;
    Field<std::optional<Date>> *m_last;
    Period m_period;
};

} // namespace allot::desktop
