<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Cli</name>
    <message numerus="yes">
        <source>Out of stock: %Ln line(s) went on backorder.</source>
        <translation>
            <numerusform>Out of stock: %Ln line went on backorder.</numerusform>
            <numerusform>Out of stock: %Ln lines went on backorder.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The check found %Ln problem(s). Keep this database as it is, and restore a backup into a new one.</source>
        <translation>
            <numerusform>The check found %Ln problem. Keep this database as it is, and restore a backup into a new one.</numerusform>
            <numerusform>The check found %Ln problems. Keep this database as it is, and restore a backup into a new one.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s).</source>
        <translation>
            <numerusform>Nothing was imported, because of %Ln bad row.</numerusform>
            <numerusform>Nothing was imported, because of %Ln bad rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) became ready to pick.</source>
        <translation>
            <numerusform>%Ln order became ready to pick.</numerusform>
            <numerusform>%Ln orders became ready to pick.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s) fell below the reorder point.</source>
        <translation>
            <numerusform>%Ln product fell below the reorder point.</numerusform>
            <numerusform>%Ln products fell below the reorder point.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left %Ln file(s) that may not be complete yet.</source>
        <translation>
            <numerusform>Left %Ln file that may not be complete yet.</numerusform>
            <numerusform>Left %Ln files that may not be complete yet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) could not be imported.</source>
        <translation>
            <numerusform>%Ln file could not be imported.</numerusform>
            <numerusform>%Ln files could not be imported.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>OrderReports</name>
    <message numerus="yes">
        <source>%Ln order(s)</source>
        <translation>
            <numerusform>%Ln order</numerusform>
            <numerusform>%Ln orders</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SupplyWords</name>
    <message numerus="yes">
        <source>%1 short, for %Ln line(s).</source>
        <translation>
            <numerusform>%1 short, for %Ln line.</numerusform>
            <numerusform>%1 short, for %Ln lines.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message numerus="yes">
        <source>Imported %Ln line(s): %1 placed, %2 backordered.</source>
        <translation>
            <numerusform>Imported %Ln line: %1 placed, %2 backordered.</numerusform>
            <numerusform>Imported %Ln lines: %1 placed, %2 backordered.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln batch(es).</source>
        <translation>
            <numerusform>Imported %Ln batch.</numerusform>
            <numerusform>Imported %Ln batches.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %Ln line(s).</source>
        <translation>
            <numerusform>Changed %Ln line.</numerusform>
            <numerusform>Changed %Ln lines.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %Ln batch(es).</source>
        <translation>
            <numerusform>Changed %Ln batch.</numerusform>
            <numerusform>Changed %Ln batches.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) now has a batch.</source>
        <translation>
            <numerusform>%Ln line now has a batch.</numerusform>
            <numerusform>%Ln lines now have a batch.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) moved to another batch.</source>
        <translation>
            <numerusform>%Ln line moved to another batch.</numerusform>
            <numerusform>%Ln lines moved to another batch.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) went on backorder.</source>
        <translation>
            <numerusform>%Ln line went on backorder.</numerusform>
            <numerusform>%Ln lines went on backorder.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>and %Ln more</numerusform>
            <numerusform>and %Ln more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s).</source>
        <translation>
            <numerusform>Nothing was imported, because of %Ln bad row.</numerusform>
            <numerusform>Nothing was imported, because of %Ln bad rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The line also passes over %Ln more batch(es).</source>
        <translation>
            <numerusform>The line also passes over %Ln more batch.</numerusform>
            <numerusform>The line also passes over %Ln more batches.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This allows for the %Ln backorder(s) ahead of it in the queue.</source>
        <translation>
            <numerusform>This allows for the %Ln backorder ahead of it in the queue.</numerusform>
            <numerusform>This allows for the %Ln backorders ahead of it in the queue.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The history has %Ln earlier move(s).</source>
        <translation>
            <numerusform>The history has %Ln earlier move.</numerusform>
            <numerusform>The history has %Ln earlier moves.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln row(s) above the header (%1).</source>
        <translation>
            <numerusform>Left out %Ln row above the header (%1).</numerusform>
            <numerusform>Left out %Ln rows above the header (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln repeated header(s) (row %1).</source>
        <translation>
            <numerusform>Left out %Ln repeated header (row %1).</numerusform>
            <numerusform>Left out %Ln repeated headers (rows %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln total(s) (row %1).</source>
        <translation>
            <numerusform>Left out %Ln total (row %1).</numerusform>
            <numerusform>Left out %Ln totals (rows %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln note(s) with no SKU or quantity (row %1).</source>
        <translation>
            <numerusform>Left out %Ln note with no SKU or quantity (row %1).</numerusform>
            <numerusform>Left out %Ln notes with no SKU or quantity (rows %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) in transit until received (row %1).</source>
        <translation>
            <numerusform>Kept %Ln batch in transit until received (row %1).</numerusform>
            <numerusform>Kept %Ln batches in transit until received (rows %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) as received (row %1).</source>
        <translation>
            <numerusform>Kept %Ln batch as received (row %1).</numerusform>
            <numerusform>Kept %Ln batches as received (rows %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept %Ln batch(es) as counted (row %1).</source>
        <translation>
            <numerusform>Kept %Ln batch as counted (row %1).</numerusform>
            <numerusform>Kept %Ln batches as counted (rows %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what has been dispatched, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>Kept what has been dispatched, in %Ln row (%1).</numerusform>
            <numerusform>Kept what has been dispatched, in %Ln rows (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what has been cancelled, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>Kept what has been cancelled, in %Ln row (%1).</numerusform>
            <numerusform>Kept what has been cancelled, in %Ln rows (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In the warehouse, having no ETA: %Ln row(s).</source>
        <translation>
            <numerusform>In the warehouse, having no ETA: %Ln row.</numerusform>
            <numerusform>In the warehouse, having no ETA: %Ln rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added up %Ln repeated row(s): %1.</source>
        <translation>
            <numerusform>Added up %Ln repeated row: %1.</numerusform>
            <numerusform>Added up %Ln repeated rows: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Made %Ln further batch(es) for another ETA, expiry or lot: %1.</source>
        <translation>
            <numerusform>Made %Ln further batch for another ETA, expiry or lot: %1.</numerusform>
            <numerusform>Made %Ln further batches for another ETA, expiry or lot: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Dispatched %Ln unit(s) of order %1</source>
        <translation>
            <numerusform>Dispatched %Ln unit of order %1</numerusform>
            <numerusform>Dispatched %Ln units of order %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %Ln bad row(s).</source>
        <translation>
            <numerusform>Skipped %Ln bad row.</numerusform>
            <numerusform>Skipped %Ln bad rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) now has a later promise.</source>
        <translation>
            <numerusform>%Ln line now has a later promise.</numerusform>
            <numerusform>%Ln lines now have a later promise.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Kept what was changed by hand since the last file, in %Ln row(s) (%1).</source>
        <translation>
            <numerusform>Kept what was changed by hand since the last file, in %Ln row (%1).</numerusform>
            <numerusform>Kept what was changed by hand since the last file, in %Ln rows (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Overdue until received, having an ETA in the past: %Ln row(s) (%1).</source>
        <translation>
            <numerusform>Overdue until received, having an ETA in the past: %Ln row (%1).</numerusform>
            <numerusform>Overdue until received, having an ETA in the past: %Ln rows (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %Ln text(s) to the %1 characters that a workbook&apos;s cell holds: %2. A CSV file has no such limit.</source>
        <translation>
            <numerusform>Cut %Ln text to the %1 characters that a workbook&apos;s cell holds: %2. A CSV file has no such limit.</numerusform>
            <numerusform>Cut %Ln texts to the %1 characters that a workbook&apos;s cell holds: %2. A CSV file has no such limit.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Dispatched %Ln order(s): %1</source>
        <translation>
            <numerusform>Dispatched %Ln order: %1</numerusform>
            <numerusform>Dispatched %Ln orders: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln difference(s) booked.</source>
        <translation>
            <numerusform>%Ln difference booked.</numerusform>
            <numerusform>%Ln differences booked.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stocktake %1 has %Ln uncounted line(s), such as %2 at %3. Count them, or say whether that stock is kept or written off.</source>
        <translation>
            <numerusform>Stocktake %1 has %Ln uncounted line, such as %2 at %3. Count them, or say whether that stock is kept or written off.</numerusform>
            <numerusform>Stocktake %1 has %Ln uncounted lines, such as %2 at %3. Count them, or say whether that stock is kept or written off.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s)</source>
        <translation>
            <numerusform>%Ln product</numerusform>
            <numerusform>%Ln products</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Set the stock of %Ln product(s).</source>
        <translation>
            <numerusform>Set the stock of %Ln product.</numerusform>
            <numerusform>Set the stock of %Ln products.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added or changed %Ln product(s).</source>
        <translation>
            <numerusform>Added or changed %Ln product.</numerusform>
            <numerusform>Added or changed %Ln products.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Could not apply %Ln change(s): see Attention.</source>
        <translation>
            <numerusform>Could not apply %Ln change: see Attention.</numerusform>
            <numerusform>Could not apply %Ln changes: see Attention.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln row(s) below the table (%1).</source>
        <translation>
            <numerusform>Left out %Ln row below the table (%1).</numerusform>
            <numerusform>Left out %Ln rows below the table (%1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %Ln heading(s) of orders with several lines (row %1).</source>
        <translation>
            <numerusform>Left out %Ln heading of orders with several lines (row %1).</numerusform>
            <numerusform>Left out %Ln headings of orders with several lines (row %1).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln row(s).</source>
        <translation>
            <numerusform>%1: %Ln row.</numerusform>
            <numerusform>%1: %Ln rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln open row(s), and %2 closed.</source>
        <translation>
            <numerusform>%1: %Ln open row, and %2 closed.</numerusform>
            <numerusform>%1: %Ln open rows, and %2 closed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: skipped %Ln row(s) (%2).</source>
        <translation>
            <numerusform>%1: skipped %Ln row (%2).</numerusform>
            <numerusform>%1: skipped %Ln rows (%2).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took the order or reference from the row above, in %Ln row(s).</source>
        <translation>
            <numerusform>Took the order or reference from the row above, in %Ln row.</numerusform>
            <numerusform>Took the order or reference from the row above, in %Ln rows.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::AttentionHints</name>
    <message numerus="yes">
        <source>%Ln more order(s) could be on time.</source>
        <translation>
            <numerusform>%Ln more order could be on time.</numerusform>
            <numerusform>%Ln more orders could be on time.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rebalancing would fill %Ln backorder(s) from stock that you have.</source>
        <translation>
            <numerusform>Rebalancing would fill %Ln backorder from stock that you have.</numerusform>
            <numerusform>Rebalancing would fill %Ln backorders from stock that you have.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The flexible rule would give %Ln line(s) an earlier promise.</source>
        <translation>
            <numerusform>The flexible rule would give %Ln line an earlier promise.</numerusform>
            <numerusform>The flexible rule would give %Ln lines an earlier promise.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::BenchDialog</name>
    <message numerus="yes">
        <source>%Ln order(s) sent from this bench.</source>
        <translation>
            <numerusform>%Ln order sent from this bench.</numerusform>
            <numerusform>%Ln orders sent from this bench.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::DispatchDialog</name>
    <message numerus="yes">
        <source>Dispatch %Ln order(s)</source>
        <translation>
            <numerusform>Dispatch %Ln order</numerusform>
            <numerusform>Dispatch %Ln orders</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::DispatchPresenter</name>
    <message numerus="yes">
        <source>%L1 of %Ln order(s) will leave.</source>
        <translation>
            <numerusform>%L1 of %Ln order will leave.</numerusform>
            <numerusform>%L1 of %Ln orders will leave.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::FolderWatcher</name>
    <message numerus="yes">
        <source>%Ln file(s) could not be imported: see Attention.</source>
        <translation>
            <numerusform>%Ln file could not be imported: see Attention.</numerusform>
            <numerusform>%Ln files could not be imported: see Attention.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::ImportDialog</name>
    <message numerus="yes">
        <source>Saved %Ln row(s) to %1.</source>
        <translation>
            <numerusform>Saved %Ln row to %1.</numerusform>
            <numerusform>Saved %Ln rows to %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::ListDetailScreen</name>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 and %Ln more</numerusform>
            <numerusform>%1 and %Ln more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::PickPresenter</name>
    <message numerus="yes">
        <source>Pick %Ln order(s)</source>
        <translation>
            <numerusform>Pick %Ln order</numerusform>
            <numerusform>Pick %Ln orders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln line(s) picked.</source>
        <translation>
            <numerusform>%L1 of %Ln line picked.</numerusform>
            <numerusform>%L1 of %Ln lines picked.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::PlanDialog</name>
    <message numerus="yes">
        <source>%Ln more order(s) will be on time.</source>
        <translation>
            <numerusform>%Ln more order will be on time.</numerusform>
            <numerusform>%Ln more orders will be on time.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more urgent order(s) will be on time.</source>
        <translation>
            <numerusform>%Ln more urgent order will be on time.</numerusform>
            <numerusform>%Ln more urgent orders will be on time.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) will give up stock or wait longer.</source>
        <translation>
            <numerusform>%Ln order will give up stock or wait longer.</numerusform>
            <numerusform>%Ln orders will give up stock or wait longer.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::PreviewPanel</name>
    <message numerus="yes">
        <source>%Ln line(s) will be short.</source>
        <translation>
            <numerusform>%Ln line will be short.</numerusform>
            <numerusform>%Ln lines will be short.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be promised later.</source>
        <translation>
            <numerusform>%Ln line will be promised later.</numerusform>
            <numerusform>%Ln lines will be promised later.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be taken off.</source>
        <translation>
            <numerusform>%Ln line will be taken off.</numerusform>
            <numerusform>%Ln lines will be taken off.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln backorder(s) will be filled.</source>
        <translation>
            <numerusform>%Ln backorder will be filled.</numerusform>
            <numerusform>%Ln backorders will be filled.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be promised earlier.</source>
        <translation>
            <numerusform>%Ln line will be promised earlier.</numerusform>
            <numerusform>%Ln lines will be promised earlier.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be placed.</source>
        <translation>
            <numerusform>%Ln line will be placed.</numerusform>
            <numerusform>%Ln lines will be placed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be dispatched.</source>
        <translation>
            <numerusform>%Ln line will be dispatched.</numerusform>
            <numerusform>%Ln lines will be dispatched.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will change with the same promise.</source>
        <translation>
            <numerusform>%Ln line will change with the same promise.</numerusform>
            <numerusform>%Ln lines will change with the same promise.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The first %Ln line(s) are listed.</source>
        <translation>
            <numerusform>The first %Ln line is listed.</numerusform>
            <numerusform>The first %Ln lines are listed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) is being picked: tell the picker.</source>
        <translation>
            <numerusform>%Ln line is being picked: tell the picker.</numerusform>
            <numerusform>%Ln lines are being picked: tell the picker.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::ReceivePresenter</name>
    <message numerus="yes">
        <source>%Ln batch(es) not counted yet. What is not counted stays in transit.</source>
        <translation>
            <numerusform>%Ln batch not counted yet. What is not counted stays in transit.</numerusform>
            <numerusform>%Ln batches not counted yet. What is not counted stays in transit.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::RowCommands</name>
    <message numerus="yes">
        <source>Select at most %Ln row(s), or export the table.</source>
        <translation>
            <numerusform>Select at most %Ln row, or export the table.</numerusform>
            <numerusform>Select at most %Ln rows, or export the table.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::SupplyPanel</name>
    <message numerus="yes">
        <source>The chart leaves out the last %Ln batch(es).</source>
        <translation>
            <numerusform>The chart leaves out the last %Ln batch.</numerusform>
            <numerusform>The chart leaves out the last %Ln batches.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::TablePanel</name>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln row</numerusform>
            <numerusform>%Ln rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::Tr</name>
    <message numerus="yes">
        <source>Exported %Ln row(s) to %1.</source>
        <translation>
            <numerusform>Exported %Ln row to %1.</numerusform>
            <numerusform>Exported %Ln rows to %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Out of stock: %Ln line(s) became backorders.</source>
        <translation>
            <numerusform>Out of stock: %Ln line became a backorder.</numerusform>
            <numerusform>Out of stock: %Ln lines became backorders.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) cannot be imported. Double-click a marked cell to correct it, or import only the good rows.</source>
        <translation>
            <numerusform>%Ln row cannot be imported. Double-click a marked cell to correct it, or import only the good rows.</numerusform>
            <numerusform>%Ln rows cannot be imported. Double-click a marked cell to correct it, or import only the good rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new product(s).</source>
        <translation>
            <numerusform>%Ln new product.</numerusform>
            <numerusform>%Ln new products.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>For %Ln product(s)</source>
        <translation>
            <numerusform>For %Ln product</numerusform>
            <numerusform>For %Ln products</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Repacks the open lines of %Ln product(s).</source>
        <translation>
            <numerusform>Repacks the open lines of %Ln product.</numerusform>
            <numerusform>Repacks the open lines of %Ln products.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Labels for %Ln batch(es)</source>
        <translation>
            <numerusform>Labels for %Ln batch</numerusform>
            <numerusform>Labels for %Ln batches</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has %Ln other match(es).</source>
        <translation>
            <numerusform>“%1” has %Ln other match.</numerusform>
            <numerusform>“%1” has %Ln other matches.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) name a SKU that the warehouse has never had. Import its stock first, correct the marked cell, or enter it as a backorder.</source>
        <translation>
            <numerusform>%Ln row names a SKU that the warehouse has never had. Import its stock first, correct the marked cell, or enter it as a backorder.</numerusform>
            <numerusform>%Ln rows name SKUs that the warehouse has never had. Import their stock first, correct the marked cells, or enter them as backorders.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s) just became ready: %1</source>
        <translation>
            <numerusform>%Ln order just became ready: %1</numerusform>
            <numerusform>%Ln orders just became ready: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pick %Ln order(s)…</source>
        <translation>
            <numerusform>Pick %Ln order…</numerusform>
            <numerusform>Pick %Ln orders…</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 cannot be sent: %Ln order(s)</source>
        <extracomment>A SKU and a batch&apos;s reference.</extracomment>
        <translation>
            <numerusform>%1 in %2 cannot be sent: %Ln order</numerusform>
            <numerusform>%1 in %2 cannot be sent: %Ln orders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ready, and past the day needed: %Ln order(s)</source>
        <translation>
            <numerusform>Ready, and past the day needed: %Ln order</numerusform>
            <numerusform>Ready, and past the day needed: %Ln orders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 is overdue: %Ln order(s)</source>
        <translation>
            <numerusform>%1 is overdue: %Ln order</numerusform>
            <numerusform>%1 is overdue: %Ln orders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 is short: %Ln urgent order(s)</source>
        <translation>
            <numerusform>%1 is short: %Ln urgent order</numerusform>
            <numerusform>%1 is short: %Ln urgent orders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 comes later than needed: %Ln order(s)</source>
        <translation>
            <numerusform>%1 comes later than needed: %Ln order</numerusform>
            <numerusform>%1 comes later than needed: %Ln orders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 will not last: %Ln order(s)</source>
        <extracomment>A SKU and a batch&apos;s reference.</extracomment>
        <translation>
            <numerusform>%1 in %2 will not last: %Ln order</numerusform>
            <numerusform>%1 in %2 will not last: %Ln orders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stock is short: %Ln order(s)</source>
        <translation>
            <numerusform>Stock is short: %Ln order</numerusform>
            <numerusform>Stock is short: %Ln orders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln product(s) fell below the reorder point.</source>
        <translation>
            <numerusform>%Ln product fell below the reorder point.</numerusform>
            <numerusform>%Ln products fell below the reorder point.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Labels for %Ln location(s)</source>
        <translation>
            <numerusform>Labels for %Ln location</numerusform>
            <numerusform>Labels for %Ln locations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 and %Ln more</numerusform>
            <numerusform>%1 and %Ln more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It is of %Ln product(s).</source>
        <translation>
            <numerusform>It is of %Ln product.</numerusform>
            <numerusform>It is of %Ln products.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln for Attention.</source>
        <translation>
            <numerusform>%Ln for Attention.</numerusform>
            <numerusform>%Ln for Attention.</numerusform>
        </translation>
    </message>
</context>
</TS>
