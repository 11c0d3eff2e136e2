#include "ui/desktop/framework/tables/day_range_bar.h"

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>

namespace allot::desktop {

namespace {

/// In the order of the combo box.
enum class Choice : std::uint8_t { AnyDay, Today, Yesterday, LastWeek, LastMonth, Typed };

} // namespace

DayRangeBar::DayRangeBar(Backend &backend, const QString &name)
    : m_backend(backend), m_choice(named(new QComboBox, name + "Days", tr("Days"))),
      m_first(screenDateField(name + "From", backend)),
      m_last(screenDateField(name + "To", backend)) {
    m_choice->addItems({tr("Any day"), tr("Today"), tr("Yesterday"), tr("Last 7 days"),
                        tr("Last 30 days"), tr("Other days")});
    for (const auto &[field, title] :
         {std::pair{m_first, tr("First day")}, std::pair{m_last, tr("Last day")}}) {
        field->editor()->setAccessibleName(title);
        field->editor()->setPlaceholderText(title);
        connect(field, &FieldBase::edited, this, &DayRangeBar::follow);
    }
    m_last->shareNoteWith(m_first);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_choice, 0, Qt::AlignTop);
    layout->addWidget(m_first);
    layout->addWidget(m_last, 1);
    layout->addStretch();

    connect(m_choice, &QComboBox::currentIndexChanged, this, &DayRangeBar::follow);
    connect(&backend, &Backend::changed, this, &DayRangeBar::follow);
    connect(&backend, &Backend::opened, this, &DayRangeBar::chooseAnyDay);
    follow();
}

void DayRangeBar::chooseAnyDay() {
    m_choice->setCurrentIndex(static_cast<int>(Choice::AnyDay));
}

TableLook::Empty DayRangeBar::nothingOnThoseDays() {
    return {"calendar", tr("Nothing on these days"), tr("Choose other days above.")};
}

std::optional<Period> DayRangeBar::readPeriod() {
    const Calendar calendar = m_backend.calendar();
    const Date today = calendar.today();
    switch (static_cast<Choice>(m_choice->currentIndex())) {
    case Choice::AnyDay:
        return Period{};
    case Choice::Today:
        return calendar.days(today, today);
    case Choice::Yesterday:
        return calendar.days(addDays(today, -1), addDays(today, -1));
    case Choice::LastWeek:
        return calendar.days(addDays(today, -6), today);
    case Choice::LastMonth:
        return calendar.days(addDays(today, -29), today);
    case Choice::Typed:
        break;
    }
    if (!m_first->read() || !m_last->read())
        return std::nullopt;
    const auto first = m_first->value();
    const auto last = m_last->value();
    // A day that is typed without its year may not be the one that was meant.
    const auto spelt = [](std::optional<Date> day) {
        return day ? wording::text(*day) : QStringLiteral("…");
    };
    if (first && last && *first > *last)
        m_last->setHint(tr("%1 is after %2.").arg(spelt(first), spelt(last)), Tone::Bad);
    else
        m_last->setHint(first || last ? spelt(first) + QStringLiteral(" – ") + spelt(last)
                                      : QString());
    return calendar.days(first, last);
}

void DayRangeBar::follow() {
    const bool isTyped = static_cast<Choice>(m_choice->currentIndex()) == Choice::Typed;
    m_first->setVisible(isTyped);
    m_last->setVisible(isTyped);
    const auto period = readPeriod();
    if (!period || (period->from == m_period.from && period->before == m_period.before))
        return;
    m_period = *period;
    emit periodChanged(m_period);
}

} // namespace allot::desktop
