#pragma once

#include "app/importing/file_news.h"

#include <string>
#include <vector>

namespace allot {

/// What files have said in vain. It is no part of the history. Every function may throw
/// StorageError.
class NewsLog {
public:
    virtual ~NewsLog() = default;

    /// What is settled too, so that the same file does not bring it up again.
    virtual std::vector<FileNews> all() = 0;
    /// Does nothing if the same news is there.
    virtual void add(const FileNews &news) = 0;
    virtual void remove(const std::string &id) = 0;
    virtual void setSettled(const std::string &id, bool isSettled) = 0;
};

} // namespace allot
