#include "ui/wording/time_zone.h"

#include <QTimeZone>

#include <mutex>

namespace allot::wording {

namespace {

struct ShownZone {
    std::mutex mutex;
    QTimeZone zone;
};

ShownZone &shownZone() {
    static ShownZone shown;
    return shown;
}

QTimeZone toQTimeZone(const TimeZone &zone) {
    return zone.name.empty() ? QTimeZone{} : QTimeZone{QByteArray::fromStdString(zone.name)};
}

QDateTime inZone(Timestamp time, const QTimeZone &zone) {
    const qint64 milliseconds = time.time_since_epoch().count();
    return zone.isValid() ? QDateTime::fromMSecsSinceEpoch(milliseconds, zone)
                          : QDateTime::fromMSecsSinceEpoch(milliseconds);
}

} // namespace

void showTimesIn(const TimeZone &zone) {
    const std::scoped_lock lock{shownZone().mutex};
    shownZone().zone = toQTimeZone(zone);
}

QDateTime toQDateTime(Timestamp time, const TimeZone &zone) {
    return inZone(time, toQTimeZone(zone));
}

QDateTime toQDateTime(Timestamp time) {
    const std::scoped_lock lock{shownZone().mutex};
    return inZone(time, shownZone().zone);
}

} // namespace allot::wording
