#pragma once

#include "ui/desktop/framework/tables/table.h"

#include <QWidget>

#include <functional>
#include <optional>
#include <vector>

class QGridLayout;
class QStackedWidget;
class QVBoxLayout;

namespace allot::desktop {

class Label;
class Pill;

/// The top of a detail pane.
struct Summary {
    struct Fact {
        QString label;
        Cell value; ///< A fact with no text is left out.
    };

    QString title;
    QString subtitle;
    Cell status;
    std::vector<Fact> facts;
    QString advice; ///< What it means and what to do, in a sentence or two.
    /// Facts that need a row to themselves, such as an address. A very long one is cut short.
    std::vector<Fact> remarks;
};

/// The shape of every screen: a list, and beside it the selected row's summary, its actions and
/// whatever else is added.
class ListDetailScreen : public QWidget {
    Q_OBJECT

public:
    /// `listShare` is the percentage of the width that the list has until the user drags it.
    ListDetailScreen(Shell &shell, TablePanel *list, int listShare = 56);

    void addAboveList(QWidget *widget);
    void addDetail(QWidget *widget, int stretch = 1);
    /// Without a summary, the pane says that nothing is selected.
    void showSummary(const std::optional<Summary> &summary);

    /// Keeps the summary in step with the list, and calls `select` when another row is selected.
    template <class Query>
    void follow(Table<Query> *list,
                const std::function<Summary(const typename Query::Row &)> &summarize,
                const std::function<void(const typename Query::Row &)> &select = {}) {
        using Key = typename Query::Row::Key;
        connect(list, &TablePanel::selectionChanged, this,
                [=, this, shown = std::optional<Key>()]() mutable {
                    const auto *row = list->current();
                    const auto key = list->currentKey();
                    if (std::exchange(shown, key) != key && row && select)
                        select(*row);
                    showSummary(row ? std::optional(summarize(*row)) : std::nullopt);
                });
    }

protected:
    void focusInEvent(QFocusEvent *event) override;

private:
    void showFacts(const std::vector<Summary::Fact> &facts);
    void showRemarks(const std::vector<Summary::Fact> &remarks);

    TablePanel *m_list;
    QVBoxLayout *m_listLayout;
    QVBoxLayout *m_detailLayout;
    QStackedWidget *m_pages;
    Label *m_title;
    Label *m_subtitle;
    Pill *m_status;
    Label *m_advice;
    QGridLayout *m_facts;
    QGridLayout *m_remarks;
};

} // namespace allot::desktop
