#pragma once

#include "ui/desktop/framework/forms/command_presenter.h"
#include "ui/desktop/framework/forms/fields.h"

#include <QDialog>
#include <QPointer>

#include <cstdint>
#include <functional>

class QFormLayout;
class QPushButton;

namespace allot::desktop {

class Label;
class MessageBar;
class PreviewPanel;
class Shell;

/// How much room a dialog gives to the preview of its command.
enum class PreviewLook : std::uint8_t {
    Table,
    Folded, ///< Only its summary, until the user asks for the lines.
    Hidden, ///< The dialog has a table of its own that says more.
};

struct DialogSpec {
    QString name; ///< Its object name.
    QString title;
    QString subject;      ///< A sentence or two under the title.
    QString confirm;      ///< The text of "confirmButton".
    bool previews = true; ///< Off for a command that cannot move a line.
    QString dismiss;      ///< The text of "dismissButton", where "Cancel" would mislead.
    PreviewLook previewLook = PreviewLook::Table;
};

/// The one dialog behind every command. It deletes itself when it closes.
///
///     auto *dialog = new CommandDialog(shell, {"amendDialog", tr("Amend"), subject, tr("Amend")});
///     auto *quantity = dialog->add(tr("&Quantity"), quantityField("quantityEdit"));
///     dialog->ask([=] { return AmendLine{order, sku, quantity->value()}; });
class CommandDialog : public QDialog, private CommandView {
    Q_OBJECT

public:
    CommandDialog(Shell &shell, const DialogSpec &spec);

    /// A Field, TextArea, check box or combo box is watched for edits. Any other widget calls
    /// edited().
    template <class Widget>
    Widget *add(const QString &label, Widget *widget) {
        addRow(label, widget);
        return widget;
    }
    /// Adds a widget across the whole width, below the fields.
    void addWide(QWidget *widget, int stretch = 0);
    void setSubject(const QString &subject);
    /// Off while there is nothing that the user could confirm.
    void setConfirmable(bool isConfirmable);
    /// Whether a folded preview shows its lines unasked, the first time that it delays an order.
    void setPreviewUnfoldsOnDelay(bool unfolds);
    void setPreviewCheck(CommandPresenter::PreviewCheck check);
    /// While `hasWork` holds, the first try to close the dialog after an edit shows the warning.
    void warnBeforeDropping(const QString &warning, std::function<bool()> hasWork);

    /// Opens the dialog. `build` is called only while every enabled field can be read, and may
    /// give nothing if the command is still incomplete.
    void ask(std::function<std::optional<Command>()> build);
    void edited();
    /// As if its button were pressed.
    void confirm() { m_presenter.confirm(); }
    /// Adds a button beside that one.
    QPushButton *addButton(const QString &name, const QString &text);

    /// Returns the field beside which an error belongs, or null to choose the field by its Topic.
    std::function<FieldBase *(const Error &)> blame;

    void reject() override;

signals:
    /// The user confirmed, but `build` gave nothing.
    void incomplete();
    /// The command or its preview failed, and the dialog has said why.
    void refused(const allot::Error &error);
    void succeeded(const allot::Outcome &outcome);

private:
    void addPreview();
    void addRow(const QString &label, QWidget *widget);
    void fitToContents();
    void sayError(const Error &error, bool isConfirming);
    [[nodiscard]] QList<FieldBase *> fields() const;
    [[nodiscard]] FieldBase *fieldAtFault(const Error &error) const;

    std::optional<Command> readCommand(bool isConfirming) override;
    void awaitPreview() override;
    void showPreview(const Outcome *preview) override;
    void showError(const Error &error, bool isConfirming) override;
    void showNotice(Notice notice) override;
    void showStage(Stage stage) override;
    void finish(const Outcome &outcome) override;

    DialogSpec m_spec;
    CommandPresenter m_presenter;
    std::function<std::optional<Command>()> m_build;
    Label *m_subject;
    QWidget *m_inputs;
    QFormLayout *m_form;
    PreviewPanel *m_preview = nullptr;
    MessageBar *m_notice;
    MessageBar *m_unsaved;
    QString m_unsavedWarning;
    std::function<bool()> m_hasWork;
    QPushButton *m_confirm;
    QPointer<FieldBase> m_blamed;
    QPointer<QWidget> m_lastFocus;
    bool m_hasList = false;
    bool m_isConfirmable = true;
};

/// For a command's optional field: a value that the user left alone is not sent, so it cannot
/// overwrite another desk's change.
template <class T>
[[nodiscard]] std::optional<T> ifChanged(const T &typed, const T &shown) {
    return typed == shown ? std::optional<T>() : std::optional<T>(std::in_place, typed);
}

/// Sends a command that needs no dialog. Its outcome or refusal shows in the status line.
void sendAtOnce(Shell &shell, const Command &command, const CommandId &id = CommandId::random());

} // namespace allot::desktop
