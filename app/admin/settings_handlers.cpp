#include "app/admin/settings_commands.h"
#include "app/ports/clock.h"
#include "app/products/many_products.h"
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
    if (const auto valid = checkDays(command.marginDays); !valid)
        return fail(valid.error());

    const AllocationPolicy policy{command.rule.value_or(settings.allocation.rule),
                                  command.marginDays.value_or(settings.allocation.marginDays)};
    if (policy == settings.allocation)
        return work.commit();
    settings.allocation = policy;
    return changeMany(work, work.products().repository().skusWithOpenLines(),
                      [&](Product &product) {
                          product.adopt(policy);
                          return Ruling<>{};
                      });
}

} // namespace allot
