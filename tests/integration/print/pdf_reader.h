#pragma once

#include <QSize>
#include <QString>
#include <QStringList>

namespace allot::test {

// Each throws std::runtime_error if its tool is missing or fails.

/// The text of each page, with its rows kept together and single spaces between words.
[[nodiscard]] QStringList pagesOf(const QString &pdf);
/// The barcodes that zbar reads on a page, counted from 1, as "CODE-128:text". Sorted.
[[nodiscard]] QStringList barcodesOn(const QString &pdf, int page);
[[nodiscard]] QStringList barcodesIn(const QString &image);
/// Rounded to whole millimetres.
[[nodiscard]] QSize pageSizeOf(const QString &pdf);

} // namespace allot::test
