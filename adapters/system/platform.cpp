#include "adapters/system/platform.h"

#include <csignal>

#ifdef _WIN32
#include <io.h>
#include <winsock2.h>
#else
#include <poll.h>
#include <unistd.h>
#endif

namespace allot::platform {

bool errorsGoToTerminal() {
#ifdef _WIN32
    return _isatty(2) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

void surviveFileSizeLimits() {
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

bool waitForSocket(int socket, SocketUse use, std::chrono::milliseconds patience) {
    pollfd waiting{};
    waiting.fd = socket;
    waiting.events = use == SocketUse::Reading ? POLLIN : POLLOUT;
#ifdef _WIN32
    return WSAPoll(&waiting, 1, static_cast<int>(patience.count())) > 0;
#else
    return poll(&waiting, 1, static_cast<int>(patience.count())) > 0;
#endif
}

} // namespace allot::platform
