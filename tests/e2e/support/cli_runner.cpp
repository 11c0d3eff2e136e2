#include "tests/e2e/support/cli_runner.h"

#include "tests/support/paths.h"

#include <QFile>
#include <sys/resource.h>

#include <stdexcept>

namespace allot::test {

CliRunner::CliRunner(const QString &database) {
    for (const char *name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "LANGUAGE",
                             "ALLOT_LANGUAGE", "DBUS_SESSION_BUS_ADDRESS"})
        m_environment.remove(name);
    m_environment.insert("LC_ALL", "C.UTF-8");
    m_environment.insert("HOME", m_folder.path());
    m_environment.insert("XDG_DATA_HOME", path("data"));
    m_environment.insert("XDG_CONFIG_HOME", path("config"));
    m_environment.insert("ALLOT_DB", database.isEmpty() ? path("warehouse.db") : database);
}

QString CliRunner::write(const QString &name, const QByteArray &content) const {
    QFile file{path(name)};
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        throw std::runtime_error{"Could not write " + file.fileName().toStdString()};
    return file.fileName();
}

std::unique_ptr<QProcess> CliRunner::start(const QStringList &arguments) const {
    auto process = std::make_unique<QProcess>();
    process->setProcessEnvironment(m_environment);
    process->setWorkingDirectory(m_folder.path());
    process->setStandardInputFile(QProcess::nullDevice());
    if (m_mostMegabytes > 0) {
        process->setChildProcessModifier([bytes = static_cast<rlim_t>(m_mostMegabytes) << 20U] {
            const rlimit limit{bytes, bytes};
            setrlimit(RLIMIT_AS, &limit);
        });
    }
    process->start(QString::fromStdString(buildPath("bin/allot-cli")), arguments);
    return process;
}

CliResult CliRunner::finish(QProcess &process) {
    process.waitForFinished(-1);
    const bool exited =
        process.error() != QProcess::FailedToStart && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

CliResult CliRunner::run(const QStringList &arguments) const {
    return finish(*start(arguments));
}

CliResult CliRunner::operator()(const QString &arguments) const {
    return run(QProcess::splitCommand(arguments));
}

} // namespace allot::test
