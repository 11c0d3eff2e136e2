#include "ui/desktop/features/admin/settings_dialog.h"

#include "app/ports/clock.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/text_area.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/time_zone.h"
#include "ui/wording/wording.h"

#include <QComboBox>
#include <QRegularExpression>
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
      m_zone(add(tr("&Time zone"), makeZoneList(m_shown.timeZone))) {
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
    ask([this] { return command(); });
}

TimeZone SettingsDialog::chosenZone() const {
    return {m_zone->currentData().toString().toStdString()};
}

ChangeSettings SettingsDialog::command() const {
    return {.name = ifChanged(m_name->value(), m_shown.name),
            .address = m_address->change(),
            .timeZone = ifChanged(chosenZone(), m_shown.timeZone)};
}

} // namespace allot::desktop
