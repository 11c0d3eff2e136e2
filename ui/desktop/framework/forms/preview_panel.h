#pragma once

#include <QTimer>
#include <QWidget>

class QCheckBox;

namespace allot {
struct Outcome;
}

namespace allot::desktop {

class CellView;
class FixedModel;
class Label;

/// Which orders a command moves, from which date to which, and which go short: the worst first.
class PreviewPanel final : public QWidget {
    Q_OBJECT

public:
    explicit PreviewPanel(QWidget *parent = nullptr);

    /// From now on the lines show only if the user asks for them.
    void fold();
    void setUnfoldsOnDelay(bool unfolds) { m_unfoldsOnDelay = unfolds; }
    /// A null outcome means that there is nothing to preview yet.
    void showOutcome(const Outcome *outcome);
    /// The present preview stays for a moment, so that a quick new one causes no flicker.
    void awaitOutcome();
    void keepOutcome() { m_patience.stop(); }
    [[nodiscard]] QSize sizeHint() const override;

private:
    Label *m_summary;
    FixedModel *m_model;
    CellView *m_view;
    QCheckBox *m_unfold;
    QTimer m_patience;
    bool m_unfoldsOnDelay = false;
    bool m_hadDelays = false;
};

} // namespace allot::desktop
