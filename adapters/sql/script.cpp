#include "adapters/sql/script.h"

#include "adapters/sql/connection.h"

#include <QFile>
#include <QRegularExpression>

#include <stdexcept>

namespace allot::sql {
namespace {

/// One word, comment, quoted text or other character.
const QRegularExpression &tokenPattern() {
    static const QRegularExpression pattern{
        R"((?<comment>--[^\n]*|/\*.*?\*/)|'[^']*'|"[^"]*"|(?<tag>\$\w*\$).*?\k<tag>|\w+|)"
        R"((?<unclosed>['"]|/\*|\$\w*\$)|.)",
        QRegularExpression::DotMatchesEverythingOption};
    return pattern;
}

/// Whether a semicolon after these tokens belongs to the body of a SQLite trigger. Only the END of
/// the body follows a semicolon; that of a CASE never does.
bool isInsideTrigger(const QStringList &tokens) {
    return tokens.value(0) == "CREATE" && tokens.mid(1, 2).contains("TRIGGER") &&
           tokens.contains("BEGIN") && tokens.last(2) != QStringList{";", "END"};
}

} // namespace

std::vector<std::string> statementsOf(std::string_view script) {
    std::vector<std::string> statements;
    QString statement;
    QStringList tokens;
    const QString text = QString::fromUtf8(script.data(), std::ssize(script));
    for (const QRegularExpressionMatch &match : tokenPattern().globalMatch(text)) {
        const QString token = match.hasCaptured(u"comment") ? " " : match.captured();
        if (match.hasCaptured(u"unclosed"))
            throw std::logic_error{"A script never closes its " + token.toStdString()};
        if (token == ";" && !isInsideTrigger(tokens)) {
            if (!tokens.isEmpty())
                statements.push_back(statement.trimmed().toStdString());
            statement.clear();
            tokens.clear();
            continue;
        }
        statement += token;
        if (!token.front().isSpace())
            tokens += token.toUpper();
    }
    if (!tokens.isEmpty())
        throw std::logic_error{"A script ends within: " + statement.trimmed().toStdString()};
    return statements;
}

void runScript(Connection &connection, std::string_view file, const Progress &progress) {
    QFile script{":/migrations/" + QString::fromUtf8(file.data(), std::ssize(file))};
    if (!script.open(QIODevice::ReadOnly))
        throw std::logic_error{"No such script is built in: " + std::string{file}};
    const std::vector<std::string> statements = statementsOf(script.readAll().toStdString());
    std::int64_t done = 0;
    for (const std::string &statement : statements) {
        connection.executeDirect(statement);
        if (progress && !progress(++done, std::ssize(statements)))
            throw StorageError{StorageError::Kind::Interrupted};
    }
}

} // namespace allot::sql
