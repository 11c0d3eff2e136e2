#pragma once

#include <memory>

namespace allot {

class Documents;

/// Laying a document out needs fonts, and so a QGuiApplication; making this does not.
[[nodiscard]] std::shared_ptr<Documents> makeDocuments();

} // namespace allot
