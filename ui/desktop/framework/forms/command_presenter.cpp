#include "ui/desktop/framework/forms/command_presenter.h"

#include "ui/desktop/framework/backend/warehouse_service.h"

#include <utility>

namespace allot::desktop {

namespace {

using Stage = CommandView::Stage;
using Notice = CommandView::Notice;

} // namespace

bool isChangedMeanwhile(const Error &error) {
    const auto *refusal = std::get_if<Refusal>(&error);
    const auto *line = std::get_if<LineRefusal>(refusal);
    const auto *batch = std::get_if<BatchRefusal>(refusal);
    return (line && line->cause == LineRefusal::Cause::ChangedMeanwhile) ||
           (batch && batch->cause == BatchRefusal::Cause::ChangedMeanwhile);
}

bool isCommitUnknown(const Error &error) {
    const auto *storage = std::get_if<StorageError>(&error);
    return storage && storage->kind() == StorageError::Kind::CommitUnknown;
}

CommandPresenter::CommandPresenter(WarehouseService &service, CommandView &view, bool previews)
    : m_service(service), m_view(view), m_previews(previews) {
    connect(&service, &WarehouseService::changed, this, [this] {
        if (m_stage != Stage::Editing)
            return;
        m_needsNewPreview = m_previewing.isPending();
        if (!m_needsNewPreview)
            preview();
    });
}

void CommandPresenter::edited() {
    if (m_stage != Stage::Editing)
        return;
    m_shownVersions.reset();
    m_notice.reset();
    m_confirmsPreview = false;
    preview();
}

void CommandPresenter::confirm() {
    if (m_stage == Stage::Sending)
        return;
    if (m_stage == Stage::Unsure)
        return send(m_sending->command, m_sending->options.previewed);

    auto command = readCommand(true);
    if (!command)
        return;
    if (!m_previews || m_shownVersions)
        return send(std::move(*command), m_shownVersions);
    m_confirmsPreview = true;
    preview();
}

void CommandPresenter::acceptOthersChange() {
    m_acceptsOthersChange = true;
    edited();
}

std::optional<Command> CommandPresenter::readCommand(bool isConfirming) {
    auto command = m_view.readCommand(isConfirming);
    if (command && m_acceptsOthersChange) {
        std::visit(
            [](auto &each) {
                if constexpr (requires { each.seen; })
                    each.seen.reset();
            },
            *command);
    }
    return command;
}

void CommandPresenter::preview() {
    m_needsNewPreview = false;
    m_previewing.cancel();
    auto command = m_previews ? readCommand(false) : std::nullopt;
    if (!command)
        return m_view.showPreview(nullptr);
    m_view.awaitPreview();
    m_previewing = m_service.preview(std::move(*command), this, [this](Result<Outcome> outcome) {
        previewed(std::move(outcome));
    });
}

void CommandPresenter::previewed(Result<Outcome> outcome) {
    const bool confirms = std::exchange(m_confirmsPreview, false);
    const bool isGood = outcome && (!m_previewCheck || m_previewCheck(*outcome, confirms));
    m_view.showPreview(isGood ? &*outcome : nullptr);
    m_shownVersions.reset();
    if (isGood) {
        m_shownVersions = std::move(outcome->versions);
        if (confirms && !outcome->hasDelays())
            return confirm();
        if (confirms)
            m_notice = Notice::PreviewUnseen;
        if (m_notice)
            m_view.showNotice(*m_notice);
    } else if (!outcome) {
        m_view.showError(outcome.error(), confirms);
    }
    if (m_needsNewPreview)
        preview();
}

void CommandPresenter::send(Command command, std::optional<Versions> previewed) {
    m_previewing.cancel();
    const CommandId id = m_sending ? *m_sending->options.id : CommandId::random();
    m_sending = Sending{std::move(command), {std::move(previewed), id}};
    setStage(Stage::Sending);
    m_sent = m_service.send(m_sending->command, m_sending->options, this,
                            [this](const Result<Outcome> &outcome) { sent(outcome); });
}

void CommandPresenter::sent(const Result<Outcome> &outcome) {
    if (outcome)
        return m_view.finish(*outcome);
    // After an unanswered commit, a storage error does not prove that the command was not saved.
    m_isUnsure = isCommitUnknown(outcome.error()) ||
                 (m_isUnsure && std::holds_alternative<StorageError>(outcome.error()));
    setStage(m_isUnsure ? Stage::Unsure : Stage::Editing);
    if (!m_isUnsure) {
        m_sending.reset();
        m_shownVersions.reset();
    }
    if (!std::holds_alternative<PreviewOutdated>(outcome.error()))
        return m_view.showError(outcome.error(), true);
    m_notice = Notice::PreviewRenewed;
    preview();
}

void CommandPresenter::setStage(Stage stage) {
    m_stage = stage;
    m_view.showStage(stage);
}

} // namespace allot::desktop
