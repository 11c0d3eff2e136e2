#include "app/admin/settings_commands.h"
#include "app/ports/clock.h"
#include "app/unit_of_work.h"

namespace allot {

Result<Outcome> handle(const ChangeSettings &command, UnitOfWork &work) {
    WarehouseSettings &settings = work.settings().get();
    if (command.name)
        settings.name = trimmed(*command.name);
    if (command.address)
        settings.address = trimmedLines(*command.address);
    if (command.timeZone) {
        settings.timeZone.name = trimmed(command.timeZone->name);
        if (!work.clock().utcOffset(settings.timeZone, work.now()))
            return fail(UnknownTimeZone{settings.timeZone});
    }
    return work.commit();
}

} // namespace allot
