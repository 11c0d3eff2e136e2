#include "ui/desktop/features/importing/import_presenter.h"

#include "app/importing/reading/vocabulary.h"
#include "app/ports/import_profiles.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/wording/wording.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QThreadPool>

#include <algorithm>

namespace allot::desktop {

using namespace importing;

namespace {

/// Frees a review on another thread, since a million rows would stall the window.
void discard(std::shared_ptr<const ImportReview> review) {
    QThreadPool::globalInstance()->start(
        [review = std::move(review)]() mutable { review.reset(); });
}

} // namespace

ImportPresenter::ImportPresenter(Backend &backend, Request request, const QString &fileName)
    : m_backend(backend), m_fileName(fileName),
      m_job{.files = backend.services().files,
            .request = std::move(request),
            .decisions = {.options = {.fileName = fileName.toStdString()}}} {
    refresh();
    // The rule may change just after the file was chosen: see the welcome page.
    connect(&m_backend, &Backend::settingsChanged, this, [this] {
        if (m_stage != Stage::Importing)
            refresh();
    });
}

ImportPresenter::~ImportPresenter() {
    m_job.reading.reset();
    discard(std::move(m_review));
}

bool ImportPresenter::canImport() const {
    return m_stage == Stage::Reviewing && m_review && m_review->preview && !m_review->fileError &&
           (m_review->badRows == 0 || m_job.decisions.options.skipBadRows);
}

bool ImportPresenter::isWorthRemembering() const {
    const Request &said = m_job.request;
    const bool hasHeader = m_review && m_review->reading && m_review->reading->layout.hasHeader();
    return hasHeader && (!said.columns.empty() || said.dateOrder || said.decimalMark ||
                         !said.statuses.empty() || said.fillsDown || !said.sheet.empty() ||
                         !said.source.encoding.empty() || (said.eta && !*said.eta));
}

QString ImportPresenter::suggestedProfileName() const {
    if (!m_review || !m_review->reading)
        return {};
    if (const std::optional<Profile> &used = m_review->reading->layout.profile)
        return wording::text(used->name);

    // A supplier's next file will have another date or number in its name.
    static const QRegularExpression serial{QStringLiteral("[-_ .()0-9]+$")};
    const QString base = QFileInfo(m_fileName).completeBaseName();
    const QString stem = base.indexOf(serial) > 0 ? base.left(base.indexOf(serial)) : base;
    QString name = stem;
    const auto isTaken = [&](const Profile &profile) {
        return profile.name.key() == foldedKey(name.toStdString());
    };
    for (int number = 2; std::ranges::any_of(m_review->profiles, isTaken); ++number)
        name = stem + u' ' + QString::number(number);
    return name;
}

void ImportPresenter::change(const std::function<void(Request &)> &edit) {
    edit(m_job.request);
    m_job.reading.reset();
    m_error.reset();
    refresh();
}

void ImportPresenter::reshape(const std::function<void(Request &)> &edit) {
    m_job.decisions.matches.clear();
    change([&](Request &request) {
        request.columns.clear();
        request.corrections.clear();
        edit(request);
    });
}

void ImportPresenter::chooseKind(ImportKind kind) {
    change([kind](Request &request) {
        request.kind = kind;
        request.columns.clear();
        request.profile.reset();
    });
}

void ImportPresenter::assign(std::size_t column, std::optional<importing::Field> field) {
    const Layout &layout = m_review->reading->layout;
    change([&](Request &request) {
        for (auto &[other, choice] : request.columns) {
            if (choice.index == column)
                choice = {};
        }
        if (const std::optional<importing::Field> previous = layout.fieldIn(column))
            request.columns[*previous] = {};
        if (!field) {
            // Another field could otherwise claim the column by its header.
            for (const Meaning &meaning : meaningsOf(layout.headers[column], *layout.kind)) {
                if (!isRequired(meaning.field) && !layout.columnOf(meaning.field))
                    request.columns.try_emplace(meaning.field);
            }
            return;
        }
        request.columns[*field] = {.index = column};
        if (*field == importing::Field::Eta)
            request.eta.reset();
        if (*field == ownerField(*layout.kind))
            request.owner.clear();
    });
}

void ImportPresenter::useProfile(const std::optional<Profile> &profile) {
    m_job.usesKnownProfiles = false;
    change([&](Request &request) {
        request.profile = profile;
        request.columns.clear();
        if (profile)
            request.kind = profile->kind;
    });
}

void ImportPresenter::forgetProfile() {
    m_backend.run(
        JobQueue::Commands, this,
        [name = m_review->reading->layout.profile->name](JobContext &context) {
            context.database.importProfiles().remove(name);
        },
        [this](const Result<> &removed) {
            if (!removed)
                emit profileFailed(removed.error());
            else if (m_stage != Stage::Importing)
                useProfile(std::nullopt);
        });
}

void ImportPresenter::decide(const std::function<void(Decisions &)> &edit) {
    edit(m_job.decisions);
    m_error.reset();
    refresh();
}

void ImportPresenter::setSkipsBadRows(bool skips) {
    m_job.decisions.options.skipBadRows = skips;
    emit stageChanged();
}

void ImportPresenter::refresh() {
    m_commandId.reset();
    const Ticket ticket = m_backend.run(
        JobQueue::Previews, this, m_job,
        [this](Result<std::shared_ptr<const ImportReview>> review) { take(std::move(review)); });
    m_reviewing = ticket;
    watch(ticket);
    setStage(Stage::Reading);
}

void ImportPresenter::take(Result<std::shared_ptr<const ImportReview>> review) {
    std::shared_ptr<const ImportReview> previous = std::move(m_review);
    if (review) {
        m_review = std::move(*review);
        m_job.reading = m_review->reading;
    } else {
        m_error = review.error();
    }
    m_stage = Stage::Reviewing;
    emit reviewed();
    emit stageChanged();
    discard(std::move(previous));
}

void ImportPresenter::saveRejects(const QString &path) {
    if (m_stage != Stage::Reviewing || !m_review || !m_review->reading)
        return;
    const auto save = [files = m_job.files, request = m_job.request, review = m_review,
                       path](const Progress &progress) -> tl::expected<SavedRejects, QString> {
        if (QFileInfo(path) == QFileInfo(wording::text(request.source.path)))
            return tl::make_unexpected(tr("The rejected rows need a file of their own."));
        return importing::saveRejects(*files, request, review->reading->layout,
                                      wording::rejectsOf(review->problems, path), progress)
            .map_error([&](const FileError &error) {
                return wording::describe(error, wording::text(request.source.path));
            });
    };
    m_backend.runOffThread(
        this, save, [this, path](const Result<tl::expected<SavedRejects, QString>> &saved) {
            if (saved && *saved)
                emit rejectsSaved(path, **saved);
            else
                emit rejectsFailed(saved ? saved->error() : wording::describe(saved.error()));
        });
}

void ImportPresenter::confirm(const std::optional<ProfileName> &profileName) {
    if (!canImport())
        return;
    if (!m_commandId)
        m_commandId = CommandId::random();
    m_error.reset();
    m_importing = m_backend.send(
        commandFor(*m_review->reading, m_job.decisions),
        {.previewed = m_review->preview->versions, .id = m_commandId}, this,
        [this, profileName](const Result<Outcome> &outcome) { imported(outcome, profileName); });
    watch(m_importing);
    setStage(Stage::Importing);
}

void ImportPresenter::imported(const Result<Outcome> &outcome,
                               const std::optional<ProfileName> &name) {
    if (!outcome) {
        if (std::holds_alternative<Stopped>(outcome.error())) {
            emit finished(false);
            return;
        }
        // Another desk's change may also show as rows that a rule now refuses.
        const bool isOutdated = std::holds_alternative<PreviewOutdated>(outcome.error()) ||
                                std::holds_alternative<RowsRefused>(outcome.error());
        m_error = isOutdated ? PreviewOutdated{} : outcome.error();
        if (isOutdated)
            refresh();
        else
            setStage(Stage::Reviewing);
        return;
    }
    if (!name) {
        emit finished(true);
        return;
    }
    m_backend.run(
        JobQueue::Commands, this,
        [profile = profileOf(*m_review->reading, *name)](JobContext &context) {
            context.database.importProfiles().save(profile);
        },
        [this](const Result<> &saved) {
            if (!saved)
                emit profileFailed(saved.error());
            emit finished(true);
        });
}

void ImportPresenter::setStage(Stage stage) {
    m_stage = stage;
    emit stageChanged();
}

void ImportPresenter::watch(const Ticket &ticket) {
    ticket.onProgress(
        [this](std::int64_t done, std::int64_t total) { emit progressed(done, total); });
}

} // namespace allot::desktop
