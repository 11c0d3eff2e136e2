#pragma once

#include "app/history/entry.h"
#include "ui/desktop/features/importing/import_review.h"
#include "ui/desktop/framework/backend/ticket.h"

#include <QObject>

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

namespace allot::desktop {

class Backend;

/// Holds what the user has said about a file, reviews the file again after each change, and
/// imports exactly the rows that were reviewed.
class ImportPresenter final : public QObject {
    Q_OBJECT

public:
    enum class Stage : std::uint8_t { Reading, Reviewing, Importing };

    ImportPresenter(Backend &backend, importing::Request request, const QString &fileName);
    ~ImportPresenter() override;

    [[nodiscard]] Stage stage() const { return m_stage; }
    [[nodiscard]] const importing::Request &request() const { return m_job.request; }
    [[nodiscard]] const importing::Decisions &decisions() const { return m_job.decisions; }
    /// The last one made; null at first.
    [[nodiscard]] const std::shared_ptr<const ImportReview> &review() const { return m_review; }
    /// Null until the file has been read.
    [[nodiscard]] const importing::Layout *layout() const {
        return m_review && m_review->reading ? &m_review->reading->layout : nullptr;
    }
    /// Why the last review or import failed.
    [[nodiscard]] const std::optional<Error> &error() const { return m_error; }
    [[nodiscard]] bool canImport() const;
    /// Whether the user had to say anything that a profile would say next time.
    [[nodiscard]] bool isWorthRemembering() const;
    [[nodiscard]] QString suggestedProfileName() const;

    /// Changes how the file is read.
    void change(const std::function<void(importing::Request &)> &edit);
    /// The same, for a change after which columns and cells are no longer where they were.
    void reshape(const std::function<void(importing::Request &)> &edit);
    void chooseKind(importing::ImportKind kind);
    /// No field: the column is ignored.
    void assign(std::size_t column, std::optional<importing::Field> field);
    void useProfile(const std::optional<importing::Profile> &profile);
    void forgetProfile();

    /// Changes what is done with the rows.
    void decide(const std::function<void(importing::Decisions &)> &edit);
    void setSkipsBadRows(bool skips);

    void saveRejects(const QString &path);
    /// Given a name, also saves the profile.
    void confirm(const std::optional<importing::ProfileName> &profileName);
    /// Asks a running import to stop. finished() follows.
    void stop() { m_importing.stop(); }

signals:
    void reviewed();
    void stageChanged();
    void progressed(std::int64_t done, std::int64_t total);
    void rejectsSaved(const QString &path, const allot::importing::SavedRejects &saved);
    void rejectsFailed(const QString &cause);
    void profileFailed(const allot::Error &error);
    void finished(bool imported);

private:
    void refresh();
    void take(Result<std::shared_ptr<const ImportReview>> review);
    void imported(const Result<Outcome> &outcome,
                  const std::optional<importing::ProfileName> &name);
    void setStage(Stage stage);
    void watch(const Ticket &ticket);

    Backend &m_backend;
    QString m_fileName;
    ImportJob m_job;
    Stage m_stage = Stage::Reading;
    std::shared_ptr<const ImportReview> m_review;
    std::optional<Error> m_error;
    std::optional<CommandId> m_commandId; ///< Kept to send the same review again.
    Latest m_reviewing;
    Ticket m_importing;
};

} // namespace allot::desktop
