#pragma once

#include <QDialog>

namespace allot::desktop {

/// Asks which folder to watch. It deletes itself when it closes.
class WatchDialog final : public QDialog {
    Q_OBJECT

public:
    WatchDialog(QWidget *parent, const QString &folder, bool createsProducts);

signals:
    /// An empty folder: none.
    void chosen(const QString &folder, bool createsProducts);
};

} // namespace allot::desktop
