#pragma once

#include "app/message_bus.h"
#include "ui/desktop/framework/backend/ticket.h"

#include <QObject>

#include <cstdint>
#include <functional>
#include <optional>

namespace allot::desktop {

class WarehouseService;

/// What a CommandPresenter needs of a dialog.
class CommandView {
public:
    enum class Stage : std::uint8_t {
        Editing,
        Sending,
        Unsure, ///< It may have been saved. It can only be sent again as it was.
    };
    enum class Notice : std::uint8_t {
        PreviewRenewed, ///< The stock changed between the preview and its confirmation.
        PreviewUnseen,  ///< The user confirmed before seeing that orders will be hit.
    };

    virtual ~CommandView() = default;

    /// Nothing while a field cannot be read. When confirming, the view says which and why.
    [[nodiscard]] virtual std::optional<Command> readCommand(bool isConfirming) = 0;
    virtual void awaitPreview() = 0;
    /// Null: there is none. This also takes back any refusal that is shown.
    virtual void showPreview(const Outcome *preview) = 0;
    virtual void showError(const Error &error, bool isConfirming) = 0;
    virtual void showNotice(Notice notice) = 0;
    virtual void showStage(Stage stage) = 0;
    virtual void finish(const Outcome &outcome) = 0;
};

/// Previews a command while it is typed, and sends exactly what was previewed, at most once.
class CommandPresenter final : public QObject {
    Q_OBJECT

public:
    CommandPresenter(WarehouseService &service, CommandView &view, bool previews);

    using PreviewCheck = std::function<bool(const Outcome &preview, bool isConfirming)>;

    /// A command whose preview fails the check is not sent. Whoever checks says why.
    void setPreviewCheck(PreviewCheck check) { m_previewCheck = std::move(check); }
    void edited();
    void confirm();
    /// The user has read that the batch or line was changed elsewhere, and wants to go on.
    void acceptOthersChange();
    /// Asks the command that is being sent to stop. It may be too late.
    void stop() const { m_sent.stop(); }
    [[nodiscard]] bool isSending() const { return m_stage == CommandView::Stage::Sending; }

private:
    [[nodiscard]] std::optional<Command> readCommand(bool isConfirming);
    void preview();
    void previewed(Result<Outcome> outcome);
    void send(Command command, std::optional<Versions> previewed);
    void sent(const Result<Outcome> &outcome);
    void setStage(CommandView::Stage stage);

    struct Sending {
        Command command;
        SendOptions options;
    };

    WarehouseService &m_service;
    CommandView &m_view;
    bool m_previews;
    PreviewCheck m_previewCheck;
    CommandView::Stage m_stage = CommandView::Stage::Editing;
    std::optional<Versions> m_shownVersions; ///< Of the preview of what is typed now.
    std::optional<Sending> m_sending;
    std::optional<CommandView::Notice> m_notice; ///< To go with the next preview.
    bool m_confirmsPreview = false;
    bool m_isUnsure = false;
    bool m_acceptsOthersChange = false;
    bool m_needsNewPreview = false;
    Latest m_previewing;
    Ticket m_sent;
};

/// Whether the error says that a batch or line is no longer as the dialog first showed it.
[[nodiscard]] bool isChangedMeanwhile(const Error &error);
[[nodiscard]] bool isCommitUnknown(const Error &error);

} // namespace allot::desktop
