#pragma once

#include <QCoreApplication>

namespace allot::desktop {

/// The translation context of code that belongs to no QObject.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(allot::desktop::Tr)
};

} // namespace allot::desktop
