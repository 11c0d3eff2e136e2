#pragma once

#include <QCompleter>
#include <QStandardItemModel>

#include <vector>

class QLineEdit;

namespace allot::desktop {

/// Pops up under an editor, with what the user may be typing. The editor owns it.
class OfferList final : public QCompleter {
    Q_OBJECT

public:
    static constexpr int mostOffers = 8;

    struct Offer {
        QString text;   ///< What goes into the editor.
        QString remark; ///< Shown beside it.
    };

    OfferList(QLineEdit *editor, const QString &name, const QString &accessibleName);

    /// Without offers, or once the editor has lost the focus, the list hides.
    void offer(const std::vector<Offer> &offers);

signals:
    /// The user has closed the list with Enter or Tab, and wants no more offers.
    void closed();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QLineEdit *m_editor;
    QStandardItemModel m_offers;
};

} // namespace allot::desktop
