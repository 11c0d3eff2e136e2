#include "ui/wording/language.h"

#include "app/out_of_memory.h"
#include "ui/wording/wording.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace allot::wording {
namespace {

QString supportedCodeFor(const QStringList &wanted) {
    for (const QString &name : wanted) {
        for (const Language &language : languages()) {
            if (QLocale{language.code}.language() == QLocale{name}.language())
                return language.code;
        }
    }
    return languages().front().code;
}

void install(const QString &role, const QString &file) {
    auto *const application = QCoreApplication::instance();
    delete application->findChild<QTranslator *>(role, Qt::FindDirectChildrenOnly);
    auto *const translator = new QTranslator{application};
    translator->setObjectName(role);
    if (translator->load(file))
        QCoreApplication::installTranslator(translator);
}

} // namespace

std::vector<Language> languages() {
    return {{"en", "English"}, {"fr", "Français"}, {"ja", "日本語"}, {"zh_CN", "简体中文"}};
}

void installLanguage(const QString &code) {
    const QLocale system = QLocale::system();
    const QString chosen =
        supportedCodeFor(code.isEmpty() ? system.uiLanguages() : QStringList{code});
    // The system's own way with numbers stays, unless the user has chosen another language.
    const bool keepsSystem = system.language() != QLocale::C &&
                             (code.isEmpty() || system.language() == QLocale{chosen}.language());
    // Qt's plain English is American, but the window writes the day first and must read it so.
    const QLocale own =
        chosen == u"en" ? QLocale{QLocale::English, QLocale::UnitedKingdom} : QLocale{chosen};
    QLocale::setDefault(keepsSystem ? system : own);

    install("qtTranslator",
            QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + chosen);
    install("allotTranslator", ":/translations/allot_" + chosen);
    setOutOfMemoryLastWords(outOfMemoryLastWords().toStdString());
}

} // namespace allot::wording
