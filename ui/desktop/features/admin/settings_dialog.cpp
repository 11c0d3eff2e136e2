#include "ui/desktop/features/admin/settings_dialog.h"

#include "app/ports/clock.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/text_area.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/time_zone.h"
#include "ui/wording/wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QRegularExpression>
#include <QSpinBox>
#include <QTimeZone>

#include <map>

namespace allot::desktop {

namespace {

constexpr int addressRows = 4;

/// As "New York (America)". The city leads, so that typing it finds the zone in the list.
QString titleOfZone(QString name) {
    name.replace(u'_', u' ');
    if (!name.contains(u'/'))
        return name;
    return QStringLiteral("%1 (%2)").arg(name.section(u'/', -1), name.section(u'/', 0, -2));
}

QComboBox *makeZoneList(const TimeZone &current) {
    static const QRegularExpression usual(
        QStringLiteral("^(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|"
                       "Pacific)/|^UTC$"));
    std::map<QString, QString> namesByTitle;
    for (const QByteArray &id : QTimeZone::availableTimeZoneIds()) {
        if (const QString name = QString::fromUtf8(id); name.contains(usual))
            namesByTitle.emplace(titleOfZone(name), name);
    }
    const QString currentName = wording::text(current.name);
    if (!currentName.isEmpty())
        namesByTitle.emplace(titleOfZone(currentName), currentName);

    auto *list = new QComboBox;
    list->setObjectName("timeZoneBox");
    list->addItem(SettingsDialog::tr("Each computer's own"), QString());
    for (const auto &[title, name] : namesByTitle)
        list->addItem(title, name);
    list->setCurrentIndex(std::max(list->findData(currentName), 0));
    return list;
}

} // namespace

SettingsDialog::SettingsDialog(Shell &shell)
    : CommandDialog(shell, {.name = "warehouseSettingsDialog",
                            .title = tr("Warehouse settings"),
                            .subject = tr("They hold for every desk. The name and address are the "
                                          "sender on packing slips."),
                            .confirm = tr("Save"),
                            .previewLook = PreviewLook::Folded}),
      m_shown(shell.backend().database()->settings),
      m_name(add(tr("Warehouse &name"), textField("warehouseNameEdit", m_shown.name))),
      m_address(
          add(tr("&Address"), new TextArea("warehouseAddressEdit", addressRows, m_shown.address))),
      m_zone(add(tr("&Time zone"), makeZoneList(m_shown.timeZone))),
      m_flexible(
          new QCheckBox(tr("&Let a line take from several batches, and give way if it can wait"))),
      m_margin(new QSpinBox) {
    auto *timeThere = add({}, new Label({}, Tone::Muted));
    timeThere->setObjectName("timeThereLabel");
    const auto showTime = [this, timeThere, clock = shell.backend().services().clock] {
        const QDateTime now = wording::toQDateTime(clock->now(), chosenZone());
        timeThere->setText(
            tr("It is %1 there, and today is %2.")
                .arg(now.time().toString(u"HH:mm"), wording::text(wording::toDate(now.date()))));
    };
    connect(m_zone, &QComboBox::currentIndexChanged, this, showTime);
    showTime();

    m_flexible->setObjectName("flexibleCheck");
    m_flexible->setChecked(m_shown.allocation.rule == AllocationRule::Flexible);
    add(tr("Flexible rule"), m_flexible);
    m_margin->setObjectName("marginSpin");
    m_margin->setRange(0, maxPolicyDays);
    m_margin->setValue(m_shown.allocation.marginDays);
    m_margin->setToolTip(tr("A line gives way only to a shipment that is due this many days before "
                            "the line is needed."));
    m_margin->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    add(tr("&Margin in days"), m_margin);
    m_margin->setEnabled(m_flexible->isChecked());
    connect(m_flexible, &QCheckBox::toggled, m_margin, &QWidget::setEnabled);
    connect(m_margin, &QSpinBox::valueChanged, this, &CommandDialog::edited);
    ask([this] { return command(); });
}

TimeZone SettingsDialog::chosenZone() const {
    return {m_zone->currentData().toString().toStdString()};
}

ChangeSettings SettingsDialog::command() const {
    const auto rule = m_flexible->isChecked() ? AllocationRule::Flexible : AllocationRule::Whole;
    return {.name = ifChanged(m_name->value(), m_shown.name),
            .address = m_address->change(),
            .timeZone = ifChanged(chosenZone(), m_shown.timeZone),
            .rule = ifChanged(rule, m_shown.allocation.rule),
            .marginDays = ifChanged(m_margin->value(), m_shown.allocation.marginDays)};
}

} // namespace allot::desktop
