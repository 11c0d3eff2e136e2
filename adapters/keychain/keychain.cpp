#include "adapters/keychain/keychain.h"

#include "app/ports/secrets.h"

#include <QThread>
#include <qt6keychain/keychain.h>

#include <chrono>
#include <future>
#include <mutex>

namespace allot {
namespace {

/// Long enough to type the password that unlocks the keychain.
constexpr std::chrono::seconds patience{30};

/// QtKeychain queues all jobs in one object, which needs an event loop and is not thread-safe. So
/// they run on a thread of their own, which starts with the first of them.
class Keychain final : public Secrets {
public:
    Keychain() = default;
    Q_DISABLE_COPY_MOVE(Keychain)
    ~Keychain() override {
        m_thread.quit();
        m_thread.wait();
    }

    std::optional<std::string> password(const std::string &account) override {
        return run<QKeychain::ReadPasswordJob>(account);
    }
    bool save(const std::string &account, const std::string &password) override {
        return run<QKeychain::WritePasswordJob>(account, password).has_value();
    }
    void forget(const std::string &account) override { run<QKeychain::DeletePasswordJob>(account); }

private:
    using Answer = std::optional<std::string>;

    /// Nothing if the job fails or takes too long; otherwise what it read, if anything.
    template <class Job>
    Answer run(const std::string &account, const std::string &password = {}) {
        const auto promise = std::make_shared<std::promise<Answer>>();
        std::future<Answer> answer = promise->get_future();
        QMetaObject::invokeMethod(context(), [=, parent = context()] {
            auto *job = new Job{"Allot", parent};
            job->setInsecureFallback(false);
            job->setKey(QString::fromStdString(account));
            if constexpr (std::is_same_v<Job, QKeychain::WritePasswordJob>)
                job->setTextData(QString::fromStdString(password));
            const auto finish = [job, promise] {
                if (job->error() != QKeychain::NoError)
                    promise->set_value(std::nullopt);
                else if constexpr (std::is_same_v<Job, QKeychain::ReadPasswordJob>)
                    promise->set_value(job->textData().toStdString());
                else
                    promise->set_value(std::string{});
            };
            QObject::connect(job, &Job::finished, job, finish, Qt::SingleShotConnection);
            job->start();
        });
        return answer.wait_for(patience) == std::future_status::ready ? answer.get() : std::nullopt;
    }

    /// An object that lives in the thread.
    QObject *context() {
        std::call_once(m_started, [this] {
            m_context = new QObject;
            m_context->moveToThread(&m_thread);
            QObject::connect(&m_thread, &QThread::finished, m_context, &QObject::deleteLater);
            m_thread.start();
        });
        return m_context;
    }

    QThread m_thread;
    std::once_flag m_started;
    QObject *m_context = nullptr;
};

} // namespace

std::shared_ptr<Secrets> makeSecrets() {
    return std::make_shared<Keychain>();
}

} // namespace allot
