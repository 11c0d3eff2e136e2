#pragma once

#include <QWidget>

#include <map>

class QHBoxLayout;
class QMenu;
class QPushButton;

namespace allot::desktop {

class ShellAction;

/// The actions on a table's selected rows: buttons for the chief ones that apply and fit, and a
/// menu of all.
class ActionBar final : public QWidget {
    Q_OBJECT

public:
    explicit ActionBar(const QString &tableName, QWidget *parent = nullptr);

    void add(ShellAction *action);
    [[nodiscard]] QMenu *menu() const { return m_menu; }

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void showWhatFits();

    QHBoxLayout *m_layout;
    QMenu *m_menu;
    QPushButton *m_more;
    std::multimap<int, QPushButton *> m_buttons;
};

} // namespace allot::desktop
