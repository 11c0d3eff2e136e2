#include "ui/desktop/framework/tables/list_detail_screen.h"

#include "ui/desktop/framework/backend/preferences.h"
#include "ui/desktop/framework/look/flat_style.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/shell/shell.h"
#include "ui/desktop/framework/tables/empty_state.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QPainter>
#include <QSplitter>
#include <QStackedWidget>

namespace allot::desktop {

namespace {

constexpr int cardMargin = 12;
constexpr int factsPerRow = 4;
constexpr int remarkCharacters = 130;

void deleteWidgetsOf(QLayout *layout) {
    while (QLayoutItem *item = layout->takeAt(0)) {
        delete item->widget();
        delete item;
    }
}

} // namespace

/// Shows a status as a word on its tone's pale background.
class Pill final : public Label {
public:
    Pill() {
        setWordWrap(false);
        setContentsMargins(10, 3, 10, 3);
    }

    void showStatus(const Cell &status) {
        m_tone = status.tone;
        setTone(status.tone);
        setText(status.text);
        setVisible(!status.text.isEmpty());
    }

protected:
    void paintEvent(QPaintEvent *event) override {
        QPainter painter(this);
        drawPanel(&painter, rect(), washOf(m_tone));
        painter.end();
        Label::paintEvent(event);
    }

private:
    Tone m_tone = Tone::Plain;
};

ListDetailScreen::ListDetailScreen(Shell &shell, TablePanel *list, int listShare)
    : m_list(list), m_listLayout(new QVBoxLayout(new Card)),
      m_detailLayout(new QVBoxLayout(new QWidget)), m_pages(new QStackedWidget),
      m_title(Label::heading({}, 1.3)), m_subtitle(new Label({}, Tone::Muted)), m_status(new Pill),
      m_advice(new Label), m_facts(new QGridLayout), m_remarks(new QGridLayout) {

    m_listLayout->setContentsMargins(cardMargin, cardMargin, cardMargin, cardMargin);
    m_listLayout->addWidget(list, 1);

    m_title->setObjectName("detailTitle");
    m_subtitle->setObjectName("detailSubtitle");
    m_advice->setObjectName("detailAdvice");
    m_status->setObjectName("detailStatus");
    for (Label *label : {m_title, m_subtitle})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto *heading = new QGridLayout;
    heading->setVerticalSpacing(0);
    heading->addWidget(m_title, 0, 0);
    heading->addWidget(m_status, 0, 1, Qt::AlignTop);
    heading->addWidget(m_subtitle, 1, 0, 1, 2);
    heading->setColumnStretch(0, 1);
    m_facts->setVerticalSpacing(0);
    m_remarks->setVerticalSpacing(2);
    m_remarks->setColumnStretch(1, 1);
    m_detailLayout->setContentsMargins({});
    m_detailLayout->setSpacing(12);
    m_detailLayout->addLayout(heading);
    m_detailLayout->addWidget(m_advice);
    m_detailLayout->addLayout(m_facts);
    m_detailLayout->addLayout(m_remarks);
    m_detailLayout->addWidget(list->actionBar());
    m_detailLayout->addStretch(0);

    auto *nothing = new EmptyState("noSelection");
    nothing->explain({}, {}, tr("Select a row to see more of it here."));
    m_pages->addWidget(nothing);
    m_pages->addWidget(m_detailLayout->parentWidget());
    auto *detailCard = new QVBoxLayout(new Card);
    detailCard->setContentsMargins(m_listLayout->contentsMargins());
    detailCard->addWidget(m_pages);

    auto *splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_listLayout->parentWidget());
    splitter->addWidget(detailCard->parentWidget());
    const QString key = "splitters/" + list->objectName();
    if (!splitter->restoreState(shell.preferences().value(key).toByteArray()))
        splitter->setSizes({listShare * 100, (100 - listShare) * 100});
    connect(splitter, &QSplitter::splitterMoved, this,
            [&shell, splitter, key] { shell.preferences().setValue(key, splitter->saveState()); });

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitter);
}

void ListDetailScreen::focusInEvent(QFocusEvent *) {
    m_list->setFocus();
}

void ListDetailScreen::addAboveList(QWidget *widget) {
    m_listLayout->insertWidget(m_listLayout->indexOf(m_list), widget);
}

void ListDetailScreen::addDetail(QWidget *widget, int stretch) {
    m_detailLayout->insertWidget(m_detailLayout->count() - 1, widget, stretch);
}

void ListDetailScreen::showSummary(const std::optional<Summary> &summary) {
    m_pages->setCurrentIndex(summary ? 1 : 0);
    if (!summary)
        return;
    const int others = m_list->selectedCount() - 1;
    // With several rows selected, one row's details are hidden: they would seem to be true of all.
    const Summary shown =
        others > 0 ? Summary{tr("%1 and %Ln more", nullptr, others).arg(summary->title)} : *summary;
    m_title->setText(shown.title);
    m_subtitle->setText(shown.subtitle);
    m_subtitle->setVisible(!shown.subtitle.isEmpty());
    m_advice->setText(shown.advice);
    m_advice->setVisible(!shown.advice.isEmpty());
    m_status->showStatus(shown.status);
    showFacts(shown.facts);
    showRemarks(shown.remarks);
}

void ListDetailScreen::showRemarks(const std::vector<Summary::Fact> &remarks) {
    deleteWidgetsOf(m_remarks);
    const int room = remarkCharacters * fontMetrics().horizontalAdvance(u'0');
    int row = 0;
    for (const auto &[name, value] : remarks) {
        if (value.text.isEmpty())
            continue;
        auto *label = new Label(name, Tone::Muted);
        label->setWordWrap(false);
        auto *text = new Label(
            fontMetrics().elidedText(value.text.simplified(), Qt::ElideRight, room), value.tone);
        text->setObjectName("detailRemark");
        text->setToolTip(plainToolTip(value.text));
        text->setTextInteractionFlags(Qt::TextSelectableByMouse);
        text->setFocusPolicy(Qt::ClickFocus);
        text->setMinimumWidth(1);
        m_remarks->addWidget(label, row, 0, Qt::AlignTop);
        m_remarks->addWidget(text, row++, 1);
        label->show();
        text->show();
    }
}

void ListDetailScreen::showFacts(const std::vector<Summary::Fact> &facts) {
    deleteWidgetsOf(m_facts);
    int place = 0;
    for (const auto &[name, value] : facts) {
        if (value.text.isEmpty())
            continue;
        const int row = place / factsPerRow * 2;
        const int column = place++ % factsPerRow;
        auto *label = new Label(name, Tone::Muted);
        label->setContentsMargins(0, row > 0 ? 6 : 0, 0, 0);
        auto *text = Label::heading(value.text, 1);
        text->setTone(value.tone);
        text->setMinimumWidth(1);
        m_facts->addWidget(label, row, column, Qt::AlignBottom);
        m_facts->addWidget(text, row + 1, column, Qt::AlignTop);
        label->show();
        text->show();
    }
    for (int column = 0; column < factsPerRow; ++column)
        m_facts->setColumnStretch(column, 1);
}

} // namespace allot::desktop
