#pragma once

#include <QByteArray>

#include <algorithm>
#include <array>

namespace allot::sql {

/// Takes a volume's type and device as QStorageInfo gives them.
[[nodiscard]] inline bool isNetworkShare(const QByteArray &type, const QByteArray &device) {
    constexpr std::array remoteTypes{
        "nfs",    "cifs",      "smb",        "afpfs",       "afs",       "ceph",           "davfs",
        "webdav", "glusterfs", "fuse.sshfs", "fuse.rclone", "fuse.gvfs", "fuse.glusterfs",
    };
    const bool isUncPath = device.startsWith("//") ||
                           (device.startsWith(R"(\\)") && !device.startsWith(R"(\\?\Volume)"));
    return isUncPath || std::ranges::any_of(remoteTypes, [&](const char *remote) {
               return type.startsWith(remote);
           });
}

} // namespace allot::sql
