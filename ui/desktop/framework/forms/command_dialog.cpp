#include "ui/desktop/framework/forms/command_dialog.h"

#include "domain/overloaded.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/preview_panel.h"
#include "ui/desktop/framework/forms/text_area.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>

#include <algorithm>

namespace allot::desktop {

namespace {

Topic topicOf(const Refusal &refusal) {
    return std::visit(Overloaded{[](const UnknownSku &) { return Topic::Sku; },
                                 [](const QuantityOutOfRange &) { return Topic::Quantity; },
                                 [](const AboveOrderLimit &) { return Topic::Quantity; },
                                 [](const LineRefusal &line) {
                                     using enum LineRefusal::Cause;
                                     const bool isOfSize =
                                         line.cause == Differs || line.cause == BelowDispatched;
                                     return isOfSize ? Topic::Quantity : Topic::None;
                                 },
                                 [](const BatchRefusal &batch) {
                                     switch (batch.cause) {
                                     case BatchRefusal::Cause::Exists:
                                         return Topic::Reference;
                                     case BatchRefusal::Cause::BelowDispatched:
                                         return Topic::Quantity;
                                     case BatchRefusal::Cause::ReasonMissing:
                                         return Topic::Reason;
                                     default:
                                         return Topic::None;
                                     }
                                 },
                                 [](const AmbiguousBatch &) { return Topic::Reference; }},
                      refusal);
}

Topic topicOf(const Error &error) {
    if (const auto *refusal = std::get_if<Refusal>(&error))
        return topicOf(*refusal);
    if (const auto *refusal = std::get_if<StockRefusal>(&error)) {
        using enum StockRefusal::Cause;
        if (refusal->cause == NotThere || refusal->cause == NotSoMany)
            return Topic::Quantity;
        return refusal->cause == CodeTaken ? Topic::Sku : Topic::None;
    }
    if (const auto *refusal = std::get_if<OrderRefusal>(&error))
        return refusal->cause == OrderRefusal::Cause::IdTaken ? Topic::Order : Topic::None;
    return std::holds_alternative<BarcodeTaken>(error) ? Topic::Barcodes : Topic::None;
}

void focusOn(FieldBase *field) {
    field->editor()->setFocus();
    field->editor()->selectAll();
}

} // namespace

CommandDialog::CommandDialog(Shell &shell, const DialogSpec &spec)
    : QDialog(shell.window()), m_spec(spec), m_presenter(shell.backend(), *this, spec.previews),
      m_subject(new Label({}, Tone::Muted)), m_inputs(new QWidget), m_form(new QFormLayout),
      m_notice(new MessageBar("notice")), m_unsaved(new MessageBar("unsaved")),
      m_confirm(makeButton<QPushButton>("confirmButton", spec.confirm)) {
    setObjectName(spec.name);
    setWindowTitle(spec.title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 88);
    m_subject->setObjectName("subjectLabel");
    m_subject->setMinimumWidth(1);

    const QString dismiss = spec.dismiss.isEmpty() ? tr("Cancel") : spec.dismiss;
    auto *buttons = new QDialogButtonBox;
    buttons->addButton(m_confirm, QDialogButtonBox::AcceptRole);
    buttons->addButton(makeButton<QPushButton>("dismissButton", dismiss),
                       QDialogButtonBox::RejectRole);
    connect(buttons, &QDialogButtonBox::accepted, &m_presenter, &CommandPresenter::confirm);
    connect(buttons, &QDialogButtonBox::rejected, this, &CommandDialog::reject);
    connect(&shell.backend(), &Backend::opened, this, [this] { QDialog::reject(); });

    // Enter alone cannot confirm from a text of several lines.
    auto *confirmKeys = new QShortcut(this);
    confirmKeys->setKeys({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    connect(confirmKeys, &QShortcut::activated, m_confirm, &QPushButton::click);

    m_form->setHorizontalSpacing(16);
    auto *inputs = new QVBoxLayout(m_inputs);
    inputs->setContentsMargins({});
    inputs->addLayout(m_form);

    auto *heading = new QVBoxLayout;
    heading->setSpacing(2);
    heading->addWidget(Label::heading(spec.title, 1.3));
    heading->addWidget(m_subject);
    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->addLayout(heading);
    layout->addWidget(m_inputs);
    if (spec.previews)
        addPreview();
    else
        layout->addStretch();
    layout->addWidget(m_notice);
    layout->addWidget(m_unsaved);
    layout->addWidget(buttons);
    m_confirm->setDefault(true);
    setSubject(spec.subject);
}

void CommandDialog::addPreview() {
    const bool isFolded = m_spec.previewLook == PreviewLook::Folded;
    m_preview = new PreviewPanel;
    static_cast<QVBoxLayout *>(layout())->addWidget(m_preview, isFolded ? 0 : 1);
    if (isFolded)
        m_preview->fold();
    else if (m_spec.previewLook == PreviewLook::Hidden)
        m_preview->hide();
}

void CommandDialog::addRow(const QString &label, QWidget *widget) {
    auto *caption = new QLabel(label);
    m_form->addRow(caption, widget);
    QWidget *control = widget->focusProxy() ? widget->focusProxy() : widget;
    if (auto *field = qobject_cast<FieldBase *>(widget)) {
        control = field->editor();
        connect(field, &FieldBase::edited, this, &CommandDialog::edited);
    } else if (auto *area = qobject_cast<TextArea *>(widget)) {
        connect(area, &TextArea::textChanged, this, &CommandDialog::edited);
    } else if (auto *box = qobject_cast<QCheckBox *>(widget)) {
        box->setAccessibleName(plainTitle(box->text()));
        connect(box, &QCheckBox::stateChanged, this, &CommandDialog::edited);
    } else if (auto *combo = qobject_cast<QComboBox *>(widget)) {
        combo->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        combo->setMinimumWidth(std::max(combo->sizeHint().width(),
                                        editorCharacters * fontMetrics().horizontalAdvance(u'0')));
        connect(combo, &QComboBox::currentTextChanged, this, &CommandDialog::edited);
    }
    caption->setBuddy(control);
    caption->setMinimumHeight(std::min(control->sizeHint().height(), 2 * fontMetrics().height()));
    if (control->accessibleName().isEmpty())
        control->setAccessibleName(plainTitle(label));
}

void CommandDialog::addWide(QWidget *widget, int stretch) {
    static_cast<QVBoxLayout *>(m_inputs->layout())->addWidget(widget, stretch);
    if (stretch > 0) {
        static_cast<QVBoxLayout *>(layout())->setStretchFactor(m_inputs, stretch);
        m_hasList = true;
    }
}

QPushButton *CommandDialog::addButton(const QString &name, const QString &text) {
    auto *button = makeButton<QPushButton>(name, text);
    button->setAutoDefault(false);
    findChild<QDialogButtonBox *>()->addButton(button, QDialogButtonBox::ActionRole);
    return button;
}

void CommandDialog::setSubject(const QString &subject) {
    m_subject->setText(subject);
    m_subject->setVisible(!subject.isEmpty());
}

void CommandDialog::setConfirmable(bool isConfirmable) {
    m_isConfirmable = isConfirmable;
    m_confirm->setEnabled(isConfirmable && !m_presenter.isSending());
}

void CommandDialog::setPreviewUnfoldsOnDelay(bool unfolds) {
    if (m_preview)
        m_preview->setUnfoldsOnDelay(unfolds);
}

void CommandDialog::setPreviewCheck(CommandPresenter::PreviewCheck check) {
    m_presenter.setPreviewCheck(std::move(check));
}

void CommandDialog::warnBeforeDropping(const QString &warning, std::function<bool()> hasWork) {
    m_unsavedWarning = warning;
    m_hasWork = std::move(hasWork);
}

void CommandDialog::ask(std::function<std::optional<Command>()> build) {
    m_build = std::move(build);
    const bool hasInputs = !m_inputs->findChildren<QWidget *>().isEmpty();
    m_inputs->setVisible(hasInputs);
    orderTabsByLayout(this);
    fitToContents();
    open();
    QWidget *first = hasInputs ? firstTabStop(m_inputs) : nullptr;
    (first ? first : m_confirm)->setFocus(Qt::TabFocusReason);
    if (auto *editor = qobject_cast<QLineEdit *>(first))
        editor->selectAll();
    edited();
}

void CommandDialog::fitToContents() {
    const int line = fontMetrics().height();
    const bool hasTwoTables = m_hasList && m_preview && !m_preview->isHidden();
    // The list matters more than the preview, and both must fit on a small screen.
    if (hasTwoTables)
        m_preview->setMaximumHeight(10 * line);
    QSize size = sizeHint().expandedTo(minimumSize());
    if (hasHeightForWidth())
        size.setHeight(heightForWidth(size.width()));
    if (hasTwoTables)
        size.setHeight(38 * line);
    resize(size.boundedTo(parentWidget()->window()->size()));
}

void CommandDialog::edited() {
    if (!m_unsaved->isHidden())
        m_unsaved->clear();
    if (m_build)
        m_presenter.edited();
}

void CommandDialog::reject() {
    if (m_presenter.isSending())
        m_presenter.stop();
    else if (m_hasWork && m_hasWork() && m_unsaved->isHidden())
        m_unsaved->showMessage({m_unsavedWarning, Tone::Warning});
    else
        QDialog::reject();
}

QList<FieldBase *> CommandDialog::fields() const {
    QList<FieldBase *> found = findChildren<FieldBase *>();
    found.removeIf([this](const FieldBase *field) {
        return field->isLeftOut() || !field->isVisibleTo(this) || !field->isEnabledTo(m_inputs);
    });
    return found;
}

FieldBase *CommandDialog::fieldAtFault(const Error &error) const {
    if (FieldBase *field = blame ? blame(error) : nullptr)
        return field;
    const QList<FieldBase *> all = fields();
    const Topic topic = topicOf(error);
    const auto field = std::ranges::find(all, topic, &FieldBase::topic);
    return topic == Topic::None || field == all.end() ? nullptr : *field;
}

std::optional<Command> CommandDialog::readCommand(bool isConfirming) {
    if (!m_build)
        return std::nullopt;
    bool isReadable = true;
    for (FieldBase *field : fields()) {
        const QString problem = field->problem();
        if (problem.isEmpty())
            continue;
        if (isConfirming)
            field->showProblem(problem);
        if (std::exchange(isReadable, false) && isConfirming)
            focusOn(field);
    }
    auto command = isReadable ? m_build() : std::nullopt;
    if (isReadable && isConfirming && !command)
        emit incomplete();
    return command;
}

void CommandDialog::awaitPreview() {
    m_preview->awaitOutcome();
}

void CommandDialog::showPreview(const Outcome *preview) {
    if (m_preview)
        m_preview->showOutcome(preview);
    if (m_blamed)
        m_blamed->showProblem({});
    m_blamed.clear();
    m_notice->clear();
}

void CommandDialog::showError(const Error &error, bool isConfirming) {
    sayError(error, isConfirming);
    emit refused(error);
}

void CommandDialog::sayError(const Error &error, bool isConfirming) {
    const QString reason = wording::describe(error);
    if (isChangedMeanwhile(error)) {
        return m_notice->showMessage(
            {reason, Tone::Warning, {{"goOnButton", tr("Use my figures"), [this] {
                                          m_presenter.acceptOthersChange();
                                      }}}});
    }
    m_blamed = fieldAtFault(error);
    if (!m_blamed)
        return m_notice->showMessage({reason, Tone::Bad});
    // A blank field is not flagged until the user confirms.
    if (isConfirming || !m_blamed->isBlank())
        m_blamed->showProblem(reason);
    if (isConfirming)
        focusOn(m_blamed);
}

void CommandDialog::showNotice(Notice notice) {
    m_notice->showMessage(
        {notice == Notice::PreviewRenewed
             ? tr("The stock changed meanwhile, so nothing was saved. Check the new preview and "
                  "confirm again.")
             : tr("This makes some orders wait longer. Check the preview and confirm again."),
         Tone::Warning});
}

void CommandDialog::showStage(Stage stage) {
    if (m_inputs->isEnabled())
        m_lastFocus = focusWidget();
    m_inputs->setEnabled(stage == Stage::Editing);
    m_confirm->setEnabled(m_isConfirmable && stage != Stage::Sending);
    if (stage == Stage::Sending && m_preview)
        m_preview->keepOutcome();
    m_confirm->setText(stage == Stage::Unsure ? tr("Try again") : m_spec.confirm);
    if (stage == Stage::Unsure)
        m_confirm->setFocus();
    else if (stage == Stage::Editing && m_lastFocus)
        m_lastFocus->setFocus();
}

void CommandDialog::finish(const Outcome &outcome) {
    accept();
    emit succeeded(outcome);
}

void sendAtOnce(Shell &shell, const Command &command, const CommandId &id) {
    shell.backend().send(command, {.id = id}, &shell,
                         [&shell, command, id](const Result<Outcome> &outcome) {
                             if (outcome)
                                 return;
                             Message message{wording::describe(outcome.error()), Tone::Bad};
                             if (std::holds_alternative<StorageError>(outcome.error())) {
                                 message.buttons.push_back(
                                     {"resendButton", CommandDialog::tr("Try again"),
                                      [&shell, command, id] { sendAtOnce(shell, command, id); }});
                             }
                             shell.showResult(message);
                         });
}

} // namespace allot::desktop
