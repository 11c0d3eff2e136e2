#pragma once

#include <QWidget>

class QHBoxLayout;

namespace allot::desktop {

class Label;

/// Says why there is nothing to see, and offers what to do about it.
class EmptyState final : public QWidget {
public:
    explicit EmptyState(const QString &name, QWidget *parent = nullptr);

    void explain(const QString &iconName, const QString &title, const QString &text,
                 const QList<QAction *> &remedies = {});

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QString m_iconName;
    QWidget *m_iconPlace;
    Label *m_title;
    Label *m_text;
    QHBoxLayout *m_buttons;
    QList<QAction *> m_remedies;
};

} // namespace allot::desktop
