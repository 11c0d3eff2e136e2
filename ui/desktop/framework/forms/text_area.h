#pragma once

#include <QPlainTextEdit>

#include <optional>
#include <string>

namespace allot::desktop {

/// A few lines to type in, such as an address. Enter starts a new line, and Tab goes on.
class TextArea final : public QPlainTextEdit {
    Q_OBJECT

public:
    TextArea(const QString &name, int rows, const std::string &text = {});

    /// Without spaces around its lines.
    [[nodiscard]] std::string value() const;
    /// Nothing while it says what it said at first.
    [[nodiscard]] std::optional<std::string> change() const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

private:
    int m_rows;
    std::string m_first;
};

} // namespace allot::desktop
