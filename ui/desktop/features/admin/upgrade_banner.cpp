#include "ui/desktop/features/admin/upgrade_banner.h"

#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/administration.h"

namespace allot::desktop {

void showUpgrades(Shell &shell) {
    static constexpr auto banner = "upgradeBanner";
    const Backend *backend = &shell.backend();
    QObject::connect(backend, &Backend::upgrading, &shell, [&shell](int percent) {
        shell.showBanner(
            banner,
            {Tr::tr("Upgrading the warehouse for this version of Allot… %1%").arg(percent)});
    });
    QObject::connect(backend, &Backend::openingEnded, &shell,
                     [&shell] { shell.hideBanner(banner); });
    QObject::connect(backend, &Backend::opened, &shell, [&shell] {
        if (const auto &upgrade = shell.backend().database()->upgrade) {
            const Tone tone = upgrade->rolesWereReset ? Tone::Warning : Tone::Info;
            shell.showBanner(banner, {wording::describe(*upgrade), tone, {}, true});
        }
    });
}

} // namespace allot::desktop
