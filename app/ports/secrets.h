#pragma once

#include <optional>
#include <string>

namespace allot {

/// The system's keychain. A call may wait for the user to unlock it, so keep it off the window's
/// thread. Where there is no keychain, nothing is found and nothing is saved.
class Secrets {
public:
    virtual ~Secrets() = default;

    virtual std::optional<std::string> password(const std::string &account) = 0;
    /// Returns whether it was saved.
    virtual bool save(const std::string &account, const std::string &password) = 0;
    virtual void forget(const std::string &account) = 0;
};

} // namespace allot
