#include "ui/desktop/features/admin/connect_presenter.h"

#include "ui/desktop/features/admin/connection_service.h"
#include "ui/desktop/framework/look/message.h"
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
    m_service.test(*url, this, [this](const Result<Member> &user) {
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
    m_service.open(*url, this, [this, url = *url](const Result<> &opened) {
        m_view.showBusy(false);
        if (!opened)
            return m_view.showFailure(opened.error());
        if (!url.password.empty())
            updateKeychain(url);
        m_view.finish();
    });
}

void ConnectPresenter::updateKeychain(const ServerUrl &url) {
    if (m_view.remembersPassword())
        m_service.rememberPassword(url);
    else
        m_service.forgetPassword(url);
}

} // namespace allot::desktop
