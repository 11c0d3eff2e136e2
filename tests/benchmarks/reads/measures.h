#pragma once

#include <QString>

/// Each drives a window in this process and report()s its figures.
namespace allot::benchmark {

/// "quick": starting, opening each screen, finding by code and jumping to the end. With
/// `everything`, also "other": each filter, sort and a search. Then "stall" and "memory".
void measureBrowsing(const QString &database, bool everything);

/// "cancel", "note" and "stall": importing the folder's orders.csv, after its batches.csv, into a
/// new database.
void measureImporting(const QString &folder);

/// "note" and "stall": counting and posting a stocktake of 10,000 locations.
void measureStocktaking();

} // namespace allot::benchmark
