#include "ui/desktop/framework/backend/preferences.h"

#include <QSettings>

namespace allot::desktop {

Preferences::Preferences() {
    m_writer.setMaxThreadCount(1); // Keeps the writes in order.
    const QSettings settings;
    for (const QString &key : settings.allKeys())
        m_values.insert(key, settings.value(key));
}

QVariant Preferences::value(const QString &key, const QVariant &otherwise) const {
    return m_values.value(key, otherwise);
}

void Preferences::setValue(const QString &key, const QVariant &value) {
    if (m_values.value(key) == value)
        return;
    m_values.insert(key, value);
    m_writer.start([key, value] { QSettings().setValue(key, value); });
}

} // namespace allot::desktop
