#include "adapters/system/platform.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>

#ifdef __linux__
#include <sys/vfs.h>
#endif

#ifdef _WIN32
#include <io.h>
#include <winsock2.h>
#else
#include <fcntl.h>
#include <poll.h>
#include <sys/file.h>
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

bool tryToLock(int file) {
#ifdef _WIN32
    OVERLAPPED start{};
    return LockFileEx(reinterpret_cast<HANDLE>(_get_osfhandle(file)),
                      LOCKFILE_EXCLUSIVE_LOCK | LOCKFILE_FAIL_IMMEDIATELY, 0, 1, 0, &start) != 0;
#else
    // On a file system without locks, a watcher must still get its turn.
    return flock(file, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
#endif
}

bool isOpenForWriting([[maybe_unused]] const std::string &path) {
#ifdef F_SETLEASE
    // Network file systems refuse a lease for reasons of their own.
    struct statfs disk {};
    constexpr std::array<unsigned long, 4> shares{0x6969, 0x517B, 0xFF53'4D42, 0xFE53'4D42};
    if (statfs(path.c_str(), &disk) != 0 ||
        std::ranges::count(shares, static_cast<unsigned long>(disk.f_type)) > 0)
        return false;
    const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0)
        return false;
    // A writer who came now would end this process with SIGIO. SIGURG is ignored.
    const bool isRefused = fcntl(file, F_SETSIG, SIGURG) == 0 &&
                           fcntl(file, F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
    close(file);
    return isRefused;
#else
    return false;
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
