#pragma once

#include <QListWidget>

#include <cstdint>

namespace allot::desktop {

class ShellAction;

/// The list of screens at the side of the window. The first nine get Ctrl+1 to Ctrl+9.
class Navigation final : public QListWidget {
    Q_OBJECT

public:
    explicit Navigation(QWidget *parent = nullptr);

    void addScreen(const QString &screen, ShellAction *show, const QString &group);
    void setCurrentScreen(const QString &screen);
    void setBadge(const QString &screen, std::int64_t count);

    [[nodiscard]] QSize sizeHint() const override;

private:
    struct Entry {
        QString screen;
        ShellAction *show;
        QString group;
    };

    [[nodiscard]] int rowOf(const QString &screen) const;

    QList<Entry> m_entries;
};

} // namespace allot::desktop
