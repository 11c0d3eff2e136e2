#pragma once

#include "app/ports/news_log.h"

#include <map>

namespace allot::test {

/// One transaction's view of the fake store's news.
class FakeNews final : public NewsLog {
public:
    explicit FakeNews(std::map<std::string, FileNews> &stored) : m_stored(stored) {}

    std::vector<FileNews> all() override {
        std::vector<FileNews> all;
        for (const auto &[id, news] : m_written ? *m_written : m_stored)
            all.push_back(news);
        return all;
    }

    void add(const FileNews &news) override { written().try_emplace(news.id(), news); }
    void remove(const std::string &id) override { written().erase(id); }

    void setSettled(const std::string &id, bool isSettled) override {
        if (written().contains(id))
            written().at(id).isSettled = isSettled;
    }

    void commit() {
        if (m_written)
            m_stored = *m_written;
    }

private:
    std::map<std::string, FileNews> &written() {
        return m_written ? *m_written : m_written.emplace(m_stored);
    }

    std::map<std::string, FileNews> &m_stored;
    std::optional<std::map<std::string, FileNews>> m_written;
};

} // namespace allot::test
