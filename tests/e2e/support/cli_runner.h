#pragma once

#include <QProcess>
#include <QStringList>
#include <QTemporaryDir>

#include <memory>

namespace allot::test {

struct CliResult {
    int code = -1; ///< -1 if it crashed.
    QString out;
    QString err;

    /// The lines of stdout below the header.
    [[nodiscard]] QStringList rows() const { return out.split(u'\n', Qt::SkipEmptyParts).mid(1); }
};

/// Runs the real allot-cli, in English and with no display, in a temporary folder that is also its
/// home. Its database is a file there unless the test names another.
class CliRunner {
public:
    explicit CliRunner(const QString &database = {});

    [[nodiscard]] QString database() const { return m_environment.value("ALLOT_DB"); }
    [[nodiscard]] QString path(const QString &name) const { return m_folder.filePath(name); }
    /// Returns the file's path.
    QString write(const QString &name, const QByteArray &content) const;
    [[nodiscard]] QProcessEnvironment &environment() { return m_environment; }

    /// Caps the address space of later runs, as `ulimit -v` does. 0 lifts the cap.
    void limitMemory(int megabytes) { m_mostMegabytes = megabytes; }

    CliResult run(const QStringList &arguments) const;
    /// The arguments are split at spaces, except within double quotes.
    CliResult operator()(const QString &arguments) const;

    [[nodiscard]] std::unique_ptr<QProcess> start(const QStringList &arguments) const;
    static CliResult finish(QProcess &process);

private:
    QTemporaryDir m_folder;
    int m_mostMegabytes = 0;
    QProcessEnvironment m_environment = QProcessEnvironment::systemEnvironment();
};

} // namespace allot::test
