#pragma once

#include <QTextBrowser>

namespace allot::desktop {

/// Shows the pages of docs/, which are compiled into the program.
class ManualView final : public QTextBrowser {
public:
    static constexpr int widestPicture = 820;

    ManualView();

protected:
    void doSetSource(const QUrl &name, QTextDocument::ResourceType type) override;
    QVariant loadResource(int type, const QUrl &name) override;

private:
    void dressPage();
    /// Qt gives a Markdown heading no anchor, so it is looked for by its words.
    void showHeading(const QString &anchor);
};

} // namespace allot::desktop
