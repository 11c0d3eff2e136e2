#pragma once

#include "ui/desktop/framework/backend/ticket.h"

#include <QDialog>
#include <QIcon>

#include <cstdint>
#include <functional>
#include <vector>

class QLineEdit;
class QTreeWidget;

namespace allot {
struct Match;
}

namespace allot::desktop {

class Label;
class Shell;

/// Finds an order, shipment, product, batch or command as the user types, and goes there.
class CommandPalette final : public QDialog {
    Q_OBJECT

public:
    /// The name of the action that opens it.
    static constexpr const char *opener = "find";

    explicit CommandPalette(Shell &shell);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    /// How well an entry fits the typed text, best first. An order, batch or product is Exact or
    /// Code.
    enum class Fit : std::uint8_t { Exact, StartsWords, Code, Elsewhere };

    struct Entry {
        QIcon icon;
        QString title;
        QString detail;
        QString kind; ///< For a command, its shortcut.
        Fit fit = Fit::Code;
        std::function<void()> run;
    };

    void search();
    void showEntries(const std::vector<Match> &matches);
    void runCurrent();
    [[nodiscard]] std::vector<Entry> matchingCommands() const;
    [[nodiscard]] Entry entryFor(const Match &match) const;

    Shell &m_shell;
    QLineEdit *m_search;
    QTreeWidget *m_list;
    Label *m_status;
    std::vector<Entry> m_entries;
    Latest m_searching;
    bool m_runsOnArrival = false; ///< Enter was pressed before the results arrived.
};

} // namespace allot::desktop
