#pragma once

#include "app/importing/reading/profile.h"

#include <QWidget>

#include <optional>

class QCheckBox;
class QLineEdit;

namespace allot::desktop {

class ImportPresenter;

/// What to do about bad rows, unknown SKUs and rows left out, and whether to keep a profile.
class OptionsBar final : public QWidget {
    Q_OBJECT

public:
    explicit OptionsBar(ImportPresenter &presenter);

    [[nodiscard]] bool wantsProfile() const;
    /// Nothing if the profile's name is blank.
    [[nodiscard]] std::optional<importing::ProfileName> profileName() const;
    void focusProfileName();

private:
    void showReview();

    ImportPresenter &m_presenter;
    QCheckBox *m_skip = nullptr;
    QCheckBox *m_createProducts = nullptr;
    QCheckBox *m_cancelLeftOut = nullptr;
    QCheckBox *m_remember = nullptr;
    QLineEdit *m_profileName = nullptr;
    bool m_hasChosenToRemember = false;
};

} // namespace allot::desktop
