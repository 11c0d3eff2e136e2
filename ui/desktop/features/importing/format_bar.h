#pragma once

#include <QWidget>

#include <functional>

class QComboBox;
class QHBoxLayout;
class QToolButton;

namespace allot::importing {
struct Layout;
}

namespace allot::desktop {

class ImportPresenter;

/// What was detected about a file, with the means to say otherwise.
class FormatBar final : public QWidget {
    Q_OBJECT

public:
    explicit FormatBar(ImportPresenter &presenter);

private:
    QComboBox *addBox(const QString &name, const QString &label,
                      const std::function<void(int item)> &chosen);
    void showReview();
    void showProfiles(const importing::Layout &layout);
    void showSource(const importing::Layout &layout);
    void showHeaderRows(const importing::Layout &layout);

    ImportPresenter &m_presenter;
    QHBoxLayout *m_layout;
    QComboBox *m_kind;
    QComboBox *m_sheet;
    QComboBox *m_encoding;
    QComboBox *m_separator;
    QComboBox *m_headerRow;
    QComboBox *m_dateOrder;
    QComboBox *m_decimalMark;
    QComboBox *m_profile;
    QToolButton *m_forget;
};

} // namespace allot::desktop
