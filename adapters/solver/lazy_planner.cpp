#include "adapters/solver/lazy_planner.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibrary>

#include <stdexcept>

namespace allot {

QString LazyPlanner::installedModule() {
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../lib/allot/allot-solver");
}

Choice LazyPlanner::improve(const Contest &contest, const Choice &start,
                            std::chrono::milliseconds limit, const Progress &progress) const {
    QLibrary library{m_module}; // It stays loaded.
    const auto planner = reinterpret_cast<const Planner *(*)()>(library.resolve("allotPlanner"));
    if (!planner)
        throw std::runtime_error{library.errorString().toStdString()};
    return planner()->improve(contest, start, limit, progress);
}

} // namespace allot
