#pragma once

#include "app/ports/database.h"

#include <QTemporaryDir>

#include <atomic>
#include <cstdint>
#include <string>
#include <thread>

namespace allot::test {

/// Stands between one client at a time and a server's socket, and can cut the line at a COMMIT.
class CuttingProxy {
public:
    enum class Cut : std::uint8_t {
        None,
        Request, ///< The server never hears the COMMIT.
        Answer,  ///< The server commits, and the client never hears of it.
    };

    /// The folder of a server's socket for port 5432.
    explicit CuttingProxy(const QString &serverFolder);
    Q_DISABLE_COPY_MOVE(CuttingProxy)
    ~CuttingProxy();

    [[nodiscard]] DatabaseAddress address(const std::string &database) const;

    /// With `staysDown`, it then turns clients away until resume().
    void cutNextCommit(Cut cut, bool staysDown = false);
    void resume() { m_isDown = false; }
    [[nodiscard]] int cuts() const { return m_cuts; }

private:
    void serve();
    void relay(int client, int server);

    QTemporaryDir m_folder{"/tmp/allot-proxy.XXXXXX"};
    QString m_serverFolder;
    int m_listener;
    std::atomic<Cut> m_cut = Cut::None;
    std::atomic_bool m_staysDown = false;
    std::atomic_bool m_isDown = false;
    std::atomic_int m_cuts = 0;
    std::thread m_thread;
};

} // namespace allot::test
