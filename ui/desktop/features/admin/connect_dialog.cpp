#include "ui/desktop/features/admin/connect_dialog.h"

#include "ui/desktop/framework/shell/shell.h"
#include "ui/wording/wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>

#include <algorithm>

namespace allot::desktop {

namespace {

std::string trimmedText(const FieldBase *field) {
    return field->typed().trimmed().toStdString();
}

std::function<void()> keychainWarning(Shell &shell) {
    return [&shell, window = QPointer{shell.window()}] {
        if (!window)
            return;
        shell.showResult({ConnectDialog::tr("No keychain took the password, so Allot will ask for "
                                            "it again next time."),
                          Tone::Warning});
    };
}

} // namespace

ConnectDialog::ConnectDialog(Shell &shell, std::vector<ServerUrl> recent)
    : QDialog(shell.window()), m_service(shell.backend(), keychainWarning(shell)),
      m_presenter(m_service, *this), m_recent(std::move(recent)), m_form(new QFormLayout),
      m_remember(new QCheckBox(tr("Remember it in the system's &keychain"))), m_tls(new QComboBox),
      m_notice(new MessageBar("notice")), m_test(new QPushButton(tr("&Test connection"))),
      m_connect(new QPushButton(tr("Connect"))) {
    setObjectName("connectDialog");
    setWindowTitle(tr("Connect to a server"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 92);

    m_form->setHorizontalSpacing(16);
    addRecent();
    addFields();
    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->addWidget(Label::heading(windowTitle(), 1.3));
    layout->addWidget(new Label(tr("A team shares one warehouse on a PostgreSQL server. Its "
                                   "administrator has these details."),
                                Tone::Muted));
    layout->addLayout(m_form);
    layout->addStretch();
    layout->addWidget(m_notice);
    layout->addWidget(makeButtons());
    m_connect->setDefault(true);

    orderTabsByLayout(this);
    fill(m_recent.empty() ? ServerUrl{} : m_recent.front());
}

void ConnectDialog::addRecent() {
    if (m_recent.empty())
        return;
    auto *box = new QComboBox;
    box->setObjectName("recentBox");
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const ServerUrl &url : m_recent) {
        box->addItem(tr("%1 on %2, as %3")
                         .arg(wording::text(url.database), wording::text(url.hosts),
                              wording::text(url.user)));
    }
    connect(box, &QComboBox::activated, this,
            [this](int index) { fill(m_recent.at(static_cast<std::size_t>(index))); });
    addRow(tr("&Recent"), box);
}

void ConnectDialog::addFields() {
    m_hosts->setHint(tr("As db1 or db1:5433. Add a standby after a comma."));
    m_password->editor()->setEchoMode(QLineEdit::Password);
    m_password->setHint(tr("Leave it empty if it is saved already."));
    m_certificate->setHint(tr("Empty: PostgreSQL's usual root.crt."));
    m_tls->setObjectName("tlsBox");
    // The items are in the order of TlsMode.
    m_tls->addItems({tr("Never encrypt (disable)"),
                     tr("Encrypt only if the server insists (allow)"),
                     tr("Encrypt if the server can (prefer)"), tr("Always encrypt (require)"),
                     tr("Always encrypt, and check the certificate (verify-ca)"),
                     tr("Always encrypt, and check the certificate and name (verify-full)")});

    addRow(tr("&Server"), m_hosts);
    addRow(tr("&Database"), m_database);
    addRow(tr("&User"), m_user);
    addRow(tr("&Password"), m_password);
    m_form->addRow(QString(), named(m_remember, "rememberBox", plainTitle(m_remember->text())));
    addRow(tr("T&LS"), m_tls);
    addRow(tr("&Certificate file"), m_certificate);

    connect(m_tls, &QComboBox::currentIndexChanged, this,
            [this] { m_certificate->setEnabled(tlsMode() >= TlsMode::VerifyCa); });
    // A URL pasted into the host field is split over the fields, so that its password is hidden.
    connect(m_hosts, &FieldBase::edited, this, [this] {
        if (const auto url = ServerUrl::parse(trimmedText(m_hosts)); url && !url->database.empty())
            fill(*url);
    });
}

void ConnectDialog::addRow(const QString &label, QWidget *widget) {
    const auto *field = qobject_cast<FieldBase *>(widget);
    QWidget *control = field ? field->editor() : widget;
    control->setAccessibleName(plainTitle(label));
    auto *caption = new QLabel(label);
    caption->setBuddy(control);
    caption->setFixedHeight(control->sizeHint().height());
    m_form->addRow(caption, widget);
}

QWidget *ConnectDialog::makeButtons() {
    auto *buttons = new QDialogButtonBox;
    buttons->addButton(named(m_test, "testButton", plainTitle(m_test->text())),
                       QDialogButtonBox::ResetRole);
    buttons->addButton(named(m_connect, "confirmButton", m_connect->text()),
                       QDialogButtonBox::AcceptRole);
    buttons->addButton(makeButton<QPushButton>("dismissButton", tr("Cancel")),
                       QDialogButtonBox::RejectRole);
    connect(m_test, &QPushButton::clicked, &m_presenter, &ConnectPresenter::test);
    connect(buttons, &QDialogButtonBox::accepted, &m_presenter, &ConnectPresenter::open);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    return buttons;
}

void ConnectDialog::fill(const ServerUrl &url) {
    m_filled = url;
    m_hosts->editor()->setText(wording::text(url.hosts));
    m_database->editor()->setText(wording::text(url.database));
    m_user->editor()->setText(wording::text(url.user));
    m_password->editor()->setText(wording::text(url.password));
    m_tls->setCurrentIndex(static_cast<int>(url.tls));
    m_certificate->editor()->setText(wording::text(url.rootCertificate));
    m_notice->clear();
    (url.hosts.empty() ? m_hosts : m_password)->editor()->setFocus();
}

TlsMode ConnectDialog::tlsMode() const {
    return static_cast<TlsMode>(m_tls->currentIndex());
}

std::optional<ServerUrl> ConnectDialog::readUrl() {
    ServerUrl url{trimmedText(m_hosts),
                  trimmedText(m_database),
                  trimmedText(m_user),
                  m_password->typed().toStdString(),
                  tlsMode(),
                  trimmedText(m_certificate)};
    // The URL's options are dropped when the host changes: one of them may name the old host, which
    // would then get the new host's password.
    if (url.hosts == m_filled.hosts)
        url.options = m_filled.options;

    FieldBase *missing = nullptr;
    for (FieldBase *field : {m_user, m_database, m_hosts}) {
        if (field->isBlank() && (field != m_hosts || url.options.empty())) {
            field->showProblem(tr("Fill this in."));
            missing = field;
        }
    }
    if (!missing)
        return url;
    missing->editor()->setFocus();
    return std::nullopt;
}

bool ConnectDialog::remembersPassword() const {
    return m_remember->isChecked();
}

void ConnectDialog::showBusy(bool isBusy) {
    m_test->setEnabled(!isBusy);
    m_connect->setEnabled(!isBusy);
}

void ConnectDialog::showMessage(const Message &message) {
    m_notice->showMessage(message);
    resize(width(), std::max(height(), heightForWidth(width())));
}

void ConnectDialog::showFailure(const Error &error) {
    using enum StorageError::Kind;
    const auto *failure = std::get_if<StorageError>(&error);
    const auto kind = failure ? failure->kind() : Other;
    if (kind == LoginFailed && m_password->typed().isEmpty())
        showMessage({tr("Type this user's password.")});
    else
        showMessage({wording::describe(error), Tone::Bad});

    if (kind == LoginFailed) {
        m_password->editor()->setFocus();
        m_password->editor()->selectAll();
    } else if (kind == Missing || kind == Foreign) {
        m_database->editor()->setFocus();
    } else if (kind == TlsFailed) {
        m_tls->setFocus();
    }
}

} // namespace allot::desktop
