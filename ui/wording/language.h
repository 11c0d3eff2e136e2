#pragma once

#include <QString>

#include <vector>

namespace allot::wording {

struct Language {
    QString code; ///< Such as "fr" or "zh_CN".
    QString name; ///< In that language.
};

[[nodiscard]] std::vector<Language> languages();

/// Installs Allot's and Qt's translations and sets the default QLocale. An empty code follows the
/// system; English serves for any language that Allot lacks. Needs a QCoreApplication, and affects
/// only text that is made afterwards.
void installLanguage(const QString &code = {});

} // namespace allot::wording
