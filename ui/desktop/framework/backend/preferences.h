#pragma once

#include <QThreadPool>
#include <QVariant>

namespace allot::desktop {

/// The user's QSettings, read once before the window opens and written on another thread.
class Preferences {
public:
    Preferences();

    [[nodiscard]] QVariant value(const QString &key, const QVariant &otherwise = {}) const;
    void setValue(const QString &key, const QVariant &value);

private:
    QVariantHash m_values;
    QThreadPool m_writer;
};

} // namespace allot::desktop
