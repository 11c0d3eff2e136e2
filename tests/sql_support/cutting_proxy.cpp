#include "tests/sql_support/cutting_proxy.h"

#include <QUrl>

#include <array>
#include <poll.h>
#include <stdexcept>
#include <string_view>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

namespace allot::test {
namespace {

using namespace std::string_view_literals;

/// Calls bind() or connect() for PostgreSQL's socket in the folder.
bool attach(int socket, const QString &folder, int (*call)(int, const sockaddr *, socklen_t)) {
    sockaddr_un address{.sun_family = AF_UNIX};
    qstrncpy(address.sun_path, qPrintable(folder + "/.s.PGSQL.5432"), sizeof address.sun_path);
    return call(socket, reinterpret_cast<const sockaddr *>(&address), sizeof address) == 0;
}

/// Empty once the other end has closed.
std::string receive(int socket) {
    std::string bytes(65536, '\0');
    const ssize_t size = recv(socket, bytes.data(), bytes.size(), 0);
    bytes.resize(size > 0 ? static_cast<std::size_t>(size) : 0);
    return bytes;
}

bool forward(int socket, const std::string &bytes) {
    return !bytes.empty() && send(socket, bytes.data(), bytes.size(), MSG_NOSIGNAL) > 0;
}

} // namespace

CuttingProxy::CuttingProxy(const QString &serverFolder)
    : m_serverFolder(serverFolder), m_listener(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    if (!attach(m_listener, m_folder.path(), bind) || listen(m_listener, 4) != 0)
        throw std::runtime_error("The proxy cannot listen");
    m_thread = std::thread{&CuttingProxy::serve, this};
}

CuttingProxy::~CuttingProxy() {
    shutdown(m_listener, SHUT_RDWR);
    m_thread.join();
    close(m_listener);
}

DatabaseAddress CuttingProxy::address(const std::string &database) const {
    const std::string host = QUrl::toPercentEncoding(m_folder.path()).toStdString();
    return {.location = "postgresql://postgres@" + host + ":5432/" + database};
}

void CuttingProxy::cutNextCommit(Cut cut, bool staysDown) {
    m_staysDown = staysDown;
    m_cut = cut;
}

void CuttingProxy::serve() {
    for (int client = 0; (client = accept(m_listener, nullptr, nullptr)) >= 0; close(client)) {
        const int server = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
        if (!m_isDown && attach(server, m_serverFolder, ::connect))
            relay(client, server);
        close(server);
    }
}

void CuttingProxy::relay(int client, int server) {
    std::array<pollfd, 2> ends{{{client, POLLIN}, {server, POLLIN}}};
    while (poll(ends.data(), ends.size(), -1) > 0) {
        if (ends[1].revents != 0 && !forward(client, receive(server)))
            return;
        if (ends[0].revents == 0)
            continue;
        const std::string request = receive(client);
        const Cut cut = request.ends_with("COMMIT\0"sv) ? m_cut.exchange(Cut::None) : Cut::None;
        if (cut == Cut::Answer && forward(server, request))
            receive(server);
        if (cut != Cut::None) {
            m_isDown = m_staysDown.load();
            ++m_cuts;
            return;
        }
        if (!forward(server, request))
            return;
    }
}

} // namespace allot::test
