#pragma once

#include <QCoreApplication>

namespace allot::wording {

/// The translation context of this folder.
class Words {
    Q_DECLARE_TR_FUNCTIONS(Words)
};

} // namespace allot::wording
