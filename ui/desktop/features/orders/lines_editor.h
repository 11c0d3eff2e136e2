#pragma once

#include "app/commands.h"
#include "app/error.h"

#include <QScrollArea>

#include <vector>

class QVBoxLayout;

namespace allot::desktop {

class Backend;
class FieldBase;

/// The lines of an order that is being typed, each with its product's availability and its
/// promise. There is always a blank line to go on with.
class LinesEditor final : public QScrollArea {
    Q_OBJECT

public:
    explicit LinesEditor(Backend &backend);

    /// May be called only while every field can be read.
    [[nodiscard]] std::vector<EnterOrder::Line> lines() const;
    [[nodiscard]] bool isBlank() const;
    /// Whether the cursor is in the blank line that follows the typed ones.
    [[nodiscard]] bool isPastTheLastLine() const;
    /// The field that the error is about; null if it concerns none of the lines.
    [[nodiscard]] FieldBase *fieldAtFault(const Error &error) const;

    [[nodiscard]] QSize sizeHint() const override;

signals:
    void edited();

private:
    class Row;

    void addRow();
    void rowEdited();

    Backend &m_backend;
    QVBoxLayout *m_layout;
    std::vector<Row *> m_rows;
};

} // namespace allot::desktop
