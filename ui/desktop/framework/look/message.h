#pragma once

#include "ui/desktop/framework/look/tone.h"

#include <QStringList>

#include <functional>
#include <vector>

namespace allot::desktop {

/// A sentence to show in place, with what can be done about it.
struct Message {
    struct Button {
        QString name; ///< Its object name.
        QString text;
        std::function<void()> press;
    };

    QString text;
    Tone tone = Tone::Info;
    std::vector<Button> buttons;
    bool closable = false;
};

/// As "OAK-CHAIR · Oak dining chair", without the parts that are empty.
[[nodiscard]] inline QString joined(QStringList parts) {
    parts.removeAll(QString());
    return parts.join(QStringLiteral(" · "));
}

} // namespace allot::desktop
