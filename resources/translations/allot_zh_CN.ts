<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Cli</name>
    <message>
        <source>Backing up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backed up to %1, and verified it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restored the warehouse from %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The role must be viewer, clerk or manager, not “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the whole warehouse to a SQLite file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill an empty database from a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a login of the server a role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a login&apos;s role away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the logins that have a role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With --partial, what is ready leaves now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirm it with --physical.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give --eta with one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the quantity “%1” as a whole number, with digits only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1: “%2” is not a date that exists, written as YYYY-MM-DD.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This warehouse file is on a network share, where it can be damaged. To share a warehouse, use PostgreSQL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Today&apos;s backup could not be made: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The command is done, but its output could not be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Out of stock: %Ln line(s) went on backorder.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Out of stock: %1 for order %2 is a backorder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give at least one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its place on the shelves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last day on which it is good.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The supplier&apos;s lot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why; the history keeps it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Urgent orders are served first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the customer needs the order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whom the order is for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To bring a batch into the warehouse, receive it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--qty, --rest-eta and --lot need a SKU.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--eta is for a whole shipment. A reference and a SKU name one batch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a batch, and its product if that is new.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When it arrives. Without it, it is in the warehouse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of a product that has none yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a batch&apos;s quantity or ETA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new quantity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new ETA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel what is left of a batch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a whole shipment a new ETA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which batches, if they are due on different days.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter an order line and give it a batch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a line&apos;s quantity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move a line to the best batch that has room now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move a line to a batch of your choice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a line another order&apos;s place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel a line and free its stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change an order&apos;s priority, date or customer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel all open lines of an order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receive a shipment as advised, or one batch as counted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many came.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the rest comes. Without it, nothing more is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop picking an order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record that an order has left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dispatch what is ready, and keep the rest open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say how many of a batch are on the shelf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move a batch to another shelf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a batch&apos;s lines off it, and allow no new ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End a hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the settings of products.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product&apos;s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a line may be served from several batches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that one line may ask for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaces its barcodes. Repeat it for several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repack lines to fill backorders and bring promises forward.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take back your last change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needed to take back a receipt, dispatch or count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say when a quantity could be had: now, a date, overdue or never.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print what would happen, and save nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A SQLite file, or postgresql://user@host:port/name. Otherwise $ALLOT_DB, or else the database in your data folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the usage, run: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown option --%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option --%1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option --%1 takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option --%1 needs a value: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown command “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No command was given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: allot-cli [--db FILE|URL] COMMAND ...</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each command has its own --help. Exit codes: 0 done, 1 refused, 2 wrong usage, 3 the database or disk failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: allot-cli %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say why a line is where it is, what moved it, and what would fill it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--output needs a file that ends in .csv or .xlsx, not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the database itself. Export to another file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no table &quot;%1&quot; to export. Choose from: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every rule holds, and every total adds up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The check found %Ln problem(s). Keep this database as it is, and restore a backup into a new one.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Write a .csv or .xlsx file instead of stdout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print a table: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print every change that was made, oldest first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recompute every rule and total from the rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PDF to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--output must end in .pdf: “%1” does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 can be at most %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lines stay marked as being picked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not ready to pick: %1 of %2 for order %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing of order %1 has been dispatched yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No batch %1 of %2 holds stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No batch %1 holds stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print what to fetch for these orders, and mark it as being picked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the packing slip of an order&apos;s last dispatch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print barcode labels for a shipment&apos;s batches, or for one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A4 sheets of 14 labels (the default), or a roll of 100 x 50 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many labels each batch gets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many labels are gone from the first sheet.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FindingWords</name>
    <message>
        <source>Batch %1 of %2 is oversold: it has %3, and its lines take %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 allocated, but its lines add up to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 dispatched, but its lines add up to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 is wrongly marked as used up, or as not used up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 is held, but has lines on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 is in transit, but lines were dispatched from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 has a quantity of %3, but its history adds up to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 shows %3 dispatched, but its history adds up to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 is number %3, but only %4 were entered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is on a batch that does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 has an impossible state or quantity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parts of order %1&apos;s line of %2 do not make up one line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is wrongly marked as finished, or as open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is newer than the last one entered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is being picked from a batch in transit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order %1&apos;s line of %2 is a backorder, although there is room for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch or order %1 names a product that does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shows %2 in the warehouse, but its batches add up to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shows %2 in transit, but its batches add up to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shows %2 allocated, but its lines add up to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shows %2 backordered, but its lines add up to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 counts its backorders as %2, but has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is at version %2, but its history ends at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is filed under another spelling than its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 is filed under another spelling than its own.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Label</name>
    <message>
        <source>Batch labels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lot %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expires %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>OrderReports</name>
    <message>
        <source>Pick list</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln order(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expiry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To follow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dispatched %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Packing slip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needed by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lot %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrives %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expires %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not ready: do not pick</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ScanWording</name>
    <message>
        <source>Now scan the label’s barcode that begins with (01) or (02).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counted already: this is pallet or carton %1 again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong item: “%1” is not on this list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No product has the barcode “%1”. You can add %2 to a product’s settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No order, shipment, batch or product has the code “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 counted, and only %3 advised.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is on this list in several lots. Scan its lot or its batch label, or type the number in its row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong batch: this list wants %1 of batch %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expired: by its label, this %1 was good until %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many: all of %1 is ticked off already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many: this label is for %1 of %2, more than the list still needs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong lot: this %1 is of lot %2, and the list wants lot %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the label says otherwise, set the scanner to send the group separator (GS).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) has a wrong check digit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is not a date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is too long. Set the scanner to send the group separator (GS).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”: it is not a GS1 label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”: field (%2) is incomplete or damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a German one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a French one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a Spanish one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scanner seems set to a US keyboard, and this computer to a Russian one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The barcode may say “%1”. Set the scanner to this computer’s layout.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Changed batch %1 of %2 to %3, due %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed the ETA of batch %1 of %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed batch %1 of %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed batch %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undid a change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undid “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>An action, then its reason, location or the like.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file had nothing new.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln line(s): %1 placed, %2 backordered.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Imported %Ln batch(es).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %Ln line(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed %Ln batch(es).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>It is on batch %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) now has a batch.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) moved to another batch.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) went on backorder.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Added batch %1 with %3 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled batch %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved shipment %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entered %3 of %2 for order %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entered order %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed order %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled order %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amended %2 in order %1 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reallocated %2 in order %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled %2 in order %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved %2 in order %1 to a chosen batch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gave %2 in order %1 another order&apos;s place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received batch %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received shipment %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Started picking %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put order %1 back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dispatched order %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counted %3 in batch %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed the location of batch %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put batch %1 of %2 on hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Released batch %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed the settings of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed the settings of several products</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebalanced %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebalanced several products</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported shipments from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported orders from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing needed to change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Ends a sentence.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a warehouse on a PostgreSQL server has roles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a manager may change roles, and %1 is not one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server has no login “%1”. Check its spelling and letter case, or ask the server&apos;s administrator to create it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no role in this warehouse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 owns the database or the server, and so is always a manager.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a higher role through a group on the server. Ask the server&apos;s administrator to change that first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the database&apos;s owner may restore a backup, and %1 is not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the warehouse itself. Choose another name for the backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a warehouse that is in use, not a backup. Choose another file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists and is not an Allot backup, so it has been left as it is. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Viewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clerk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manager</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A viewer sees everything and changes nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A clerk enters orders, imports files and does warehouse work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A manager does a clerk&apos;s work, changes product settings and grants roles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup %1 does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an Allot backup. Nothing was restored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup %1 is damaged, so nothing was restored. Try an older one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is on a network share, where a second computer or a dropped connection can damage it. To share a warehouse, move it to a PostgreSQL server.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order %1 has no line for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order %1 already has a line for %3 of %2. Amend that line to change its quantity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line for %2 in order %1 is cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line for %2 in order %1 has been dispatched, and can no longer change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%3 of %2 have already left for order %1, so the quantity must be more than that. To drop the rest, cancel the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No batch can take the %3 of %2 for order %1. The line stays where it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line for %2 in order %1 is on no batch, so it has no place to give.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Somebody has changed the line for %2 in order %1 meanwhile: it is now for %3. Nothing was overwritten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no batch %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 already exists, with a quantity of %3. Change that batch, or use another reference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 is still in transit. Receive it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 has already been received: it is in the warehouse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 is cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 cannot be smaller than the %3 that have been dispatched from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 has room for only %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 is on hold, and takes no lines until it is released.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch %1 of %2 has expired, or will have when it arrives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All %3 of batch %1 of %2 were counted in, so there is no rest to give a date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a reason for this change to batch %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Somebody has changed batch %1 of %2 meanwhile: its quantity is now %3. Nothing was overwritten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2, due %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2, in the warehouse)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2: still in transit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2: on an expired batch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2: backordered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no order %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order %1 needs at least one line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order %1 has no open lines: all are dispatched or cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order %1 is not wholly ready (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing of order %1 is ready (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no shipment %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing of shipment %1 is in transit: it has already been received, or was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shipment %1 has batches due on different days (%2). Say which are meant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing of shipment %1 is due on that day. It is due on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have no change left to undo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” records work with real goods. Undoing it needs your confirmation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is no longer your last change, which is now “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be undone, because %2 has changed since.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be undone, because %2 has changed %3 since (“%4”, %5).</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown SKU %1: there is no such product.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantity must be from %1 to %2, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is above the order limit of %2, which is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not clear which batch %1 of %2 is meant: %3, or a further one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other desks kept changing the same products. Nothing was changed; please try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has locked %1. Nothing was changed; try again when it has finished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection to %1 was lost. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server was lost during the commit and could not be asked again. Once it is back, the history shows whether the change was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Could not reach %1. Check the host and port, the network, and that the server is running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not a database address. Give a file, or postgresql://user@host:port/name. In a password, write @ as %1 and / as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The login to %1 was refused. Check the user name and the password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Could not make a secure connection to %1. Check the TLS mode and the server&apos;s certificate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not store UTF-8. Create the database with ENCODING UTF8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your login has no role in %1. Ask a manager to grant you one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your role does not permit this. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database %1 is missing: it does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Could not change %1, because it is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Could not open or write %1. Check that its folder exists and that you may write there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Could not write %1: the disk is full, or failed. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged. It has been left as it is; restore a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an Allot database. It has been left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was written by a newer Allot. Update Allot to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not empty. A backup can only be restored into an empty database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something failed in %1, and nothing was changed. The log has the details.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The barcode %1 already belongs to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stock has changed since the preview, so nothing was done. Check the new preview.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allot ran into a fault of its own, and nothing was changed. The log has the details.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 for order %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is good only until %2, so this cannot be dispatched. Reallocate the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is late: the order is needed by %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why it is short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is none in the warehouse, and none on its way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The line also passes over %Ln more batch(es).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>What would fill it</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>This allows for the %Ln backorder(s) ahead of it in the queue.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>What happened to it</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The history has %Ln earlier move(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2: %3 (%4)</source>
        <extracomment>A time, a user, what happened to the line, and the change that caused it.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on backorder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 being picked from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dispatched from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on %2, which arrives on %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on %2, which is overdue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on %2, which is in the warehouse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone placed it there by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No single batch had room for it, so it was split. Its promise is that of its last part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A placed line stays where it is until someone reallocates it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other batch can take all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has room too, but stock in the warehouse goes before stock in transit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has room too, but arrives later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has room too, but the stock that expires first goes first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has room too, but was entered later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is on hold: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was good only until %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 expires on %2, before it arrives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has nothing free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2 free, the line needs %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has room for it now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebalancing the product would fill it, with no more stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allowing the product&apos;s lines to be split would fill it, with no more stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Releasing %1 would fill it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more on %2 would fill it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new batch of %1 would fill it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>entered from a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 entered and placed on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 entered as a backorder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dispatched from %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 came off %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 placed on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 backordered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has characters that cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1…” is too long for a code. The limit is %2 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantity is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quantity “%1” is not a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SKU is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order number is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The barcode is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>allot::desktop::ActionBar</name>
    <message>
        <source>More</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More actions</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>allot::desktop::CommandDialog</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use my figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stock changed meanwhile, so nothing was saved. Check the new preview and confirm again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This makes some orders wait longer. Check the preview and confirm again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>allot::desktop::FieldBase</name>
    <message>
        <source>Calendar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matching products</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>allot::desktop::ListDetailScreen</name>
    <message>
        <source>Select a row to see more of it here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search this list</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::MainWindow</name>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Orders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Warehouse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>allot::desktop::MessageBar</name>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>allot::desktop::Navigation</name>
    <message>
        <source>Screens</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>allot::desktop::PreviewPanel</name>
    <message>
        <source>Goes short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later than needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backordered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dispatched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same promise</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be short.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be promised later.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be taken off.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln backorder(s) will be filled.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be promised earlier.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be placed.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will be dispatched.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) will change with the same promise.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The first %Ln line(s) are listed.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Customer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SKU</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order lines affected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The orders that this affects will show here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This changes nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No order is affected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>allot::desktop::TablePanel</name>
    <message>
        <source>Search: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy, export and columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xport table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Co&amp;lumns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try other words, or another filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sort by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Select at most %Ln row(s), or export the table.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>allot::desktop::Tr</name>
    <message>
        <source>Gives each order line a batch of stock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The warehouse: a file, or a postgresql:// URL. By default, $ALLOT_DB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DATABASE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FILE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shipments or orders to import.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name one file at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a date such as %1, or +7 for a week from today.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such day as “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln row(s) to %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
