#pragma once

#include "app/ports/progress.h"

/// The steps of the migration to format 2 that SQL alone cannot take.
namespace allot::sql {

class Connection;

/// Gives orders and batches the naturalKey() of their names.
void fillSortKeys(Connection &connection, const Progress &progress);
/// Begins the ledger, as of now, with what each batch has in the warehouse.
void openLedger(Connection &connection, const Progress &progress);

/// In format 1 a batch lies in one location.
void fillBalances(Connection &connection, const Progress &progress);

} // namespace allot::sql
