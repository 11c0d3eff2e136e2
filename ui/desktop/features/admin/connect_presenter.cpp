#include "ui/desktop/features/admin/connect_presenter.h"

#include "app/admin/saved_passwords.h"
#include "app/ports/administration.h"
#include "app/ports/secrets.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/administration.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

std::optional<ServerUrl> ConnectPresenter::begin() {
    auto url = m_view.readUrl();
    if (url) {
        m_view.showBusy(true);
        m_view.showMessage({tr("Connecting…")});
    }
    return url;
}

void ConnectPresenter::test() {
    const auto url = begin();
    if (!url)
        return;
    m_shell.backend().runOffThread(
        this,
        [open = m_shell.backend().services().openDatabase,
         address = url->address()](const Progress &) {
            const auto database = open(address, OpenMode::EmptyIfMissing, {});
            return Member{database->user(), database->administration().role()};
        },
        [this](const Result<Member> &user) {
            m_view.showBusy(false);
            if (!user)
                return m_view.showFailure(user.error());
            m_view.showMessage({tr("The connection works. You are %1, with the role %2.")
                                    .arg(wording::text(user->login), wording::text(user->role)),
                                Tone::Good});
        });
}

void ConnectPresenter::open() {
    const auto url = begin();
    if (!url)
        return;
    m_shell.backend().open(url->address(), OpenMode::CreateIfMissing, this,
                           [this, url = *url](const Result<> &opened) {
                               m_view.showBusy(false);
                               if (!opened)
                                   return m_view.showFailure(opened.error());
                               if (!url.password.empty())
                                   updateKeychain(url);
                               m_view.finish();
                           });
}

void ConnectPresenter::updateKeychain(const ServerUrl &url) {
    Shell &shell = m_shell; // The answer outlives the dialog.
    shell.backend().runOffThread(
        shell.window(),
        [secrets = shell.backend().services().secrets, url,
         remembers = m_view.remembersPassword()](const Progress &) {
            if (remembers)
                return secrets->save(keychainAccountOf(url), url.password);
            secrets->forget(keychainAccountOf(url));
            return true;
        },
        [&shell](const Result<bool> &isDone) {
            if (!isDone.value_or(false)) {
                shell.showResult(
                    {tr("No keychain took the password, so Allot will ask for it again next time."),
                     Tone::Warning});
            }
        });
}

} // namespace allot::desktop
