#pragma once

#include <QWidget>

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

    /// Null: there is nothing to preview yet.
    void showOutcome(const Outcome *outcome);
    [[nodiscard]] QSize sizeHint() const override;

private:
    Label *m_summary;
    FixedModel *m_model;
    CellView *m_view;
};

} // namespace allot::desktop
