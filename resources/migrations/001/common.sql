-- Format 1, for both engines. A word in braces stands for an engine's own spelling; see
-- adapters/sql/engine.h. A column named *_key holds foldedKey() of the text beside it.
-- Flags are 0 or 1. Optional text is NULL when empty.

CREATE TABLE history (
    id          {identity},
    command_id  TEXT NOT NULL UNIQUE,
    at_ms       BIGINT NOT NULL,  -- since 1970, UTC
    login       TEXT NOT NULL,
    action      TEXT NOT NULL,    -- nameOf(Action)
    subject     TEXT,
    sku         TEXT,
    quantity    BIGINT,
    day         {date},
    note        TEXT,
    search_key  {key} NOT NULL,   -- login, subject, SKU and note
    undoes      BIGINT UNIQUE REFERENCES history (id)
);

CREATE TABLE products (
    id            {identity},
    sku_key       {key} NOT NULL UNIQUE,
    sort_key      {key} NOT NULL UNIQUE,  -- naturalKey() of the SKU
    sku           TEXT NOT NULL,
    name          TEXT,
    name_key      {key},
    splits_lines  SMALLINT NOT NULL,
    order_limit   BIGINT CHECK (order_limit BETWEEN 1 AND 1000000000),
    version       BIGINT NOT NULL,
    next_batch    INTEGER NOT NULL,
    next_line     BIGINT NOT NULL,
    stems_from    BIGINT NOT NULL REFERENCES history (id),
    -- Totals for the screens; no decision is made from them.
    in_warehouse  BIGINT NOT NULL,
    in_transit    BIGINT NOT NULL,
    allocated     BIGINT NOT NULL,
    backordered   BIGINT NOT NULL,
    backorders    BIGINT NOT NULL
);

CREATE TABLE barcodes (
    barcode_key  {key} NOT NULL PRIMARY KEY,
    barcode      TEXT NOT NULL,
    product_id   BIGINT NOT NULL REFERENCES products (id)
) {clustered};
CREATE INDEX barcodes_by_product ON barcodes (product_id);

CREATE TABLE batches (
    product_id          BIGINT NOT NULL REFERENCES products (id),
    number              INTEGER NOT NULL,
    finished            SMALLINT NOT NULL,  -- nothing remains of it
    reference_key       {key} NOT NULL,
    reference           TEXT NOT NULL,
    shipment_key        {key} NOT NULL,
    shipment            TEXT NOT NULL,
    quantity            BIGINT NOT NULL CHECK (quantity BETWEEN 0 AND 1000000000),
    allocated           BIGINT NOT NULL CHECK (allocated >= 0),
    dispatched          BIGINT NOT NULL CHECK (dispatched >= 0),
    eta                 {date},             -- NULL: in the warehouse
    expiry              {date},
    lot                 TEXT,
    location            TEXT,
    search_key          {key},              -- lot and location
    hold_reason         TEXT,               -- set while it is held
    handling            SMALLINT NOT NULL,  -- 0 none, 1 received, 2 counted, 3 cancelled
    -- What a file last said of it.
    imported_reference  TEXT,
    imported_quantity   BIGINT,
    imported_eta        {date},
    imported_expiry     {date},
    imported_lot        TEXT,
    imported_location   TEXT,
    PRIMARY KEY (product_id, number),
    CONSTRAINT never_oversold CHECK (allocated + dispatched <= quantity)
) {clustered};
CREATE UNIQUE INDEX batches_by_reference ON batches (reference_key, product_id);
CREATE INDEX batches_further ON batches (shipment_key) WHERE shipment_key <> reference_key;
-- SQLite answers from a partial index alone only if it holds the columns of its own condition.
CREATE INDEX batches_unfinished ON batches (product_id, number, finished) WHERE finished = 0;
CREATE INDEX batches_due ON batches (eta, shipment_key, finished)
    WHERE finished = 0 AND eta IS NOT NULL;
CREATE INDEX batches_expiring ON batches (expiry) WHERE finished = 0 AND expiry IS NOT NULL;

-- One row per part of an order line; a line that is not split has one. The key keeps a product's
-- open lines together, apart from its finished ones. There is no table of orders: each line carries
-- its order's terms, so that two products never write to the same row.
CREATE TABLE lines (
    product_id          BIGINT NOT NULL,
    finished            SMALLINT NOT NULL,  -- no part of the line is open
    number              BIGINT NOT NULL,    -- its age within the product
    part                SMALLINT NOT NULL,  -- from 0
    order_key           {key} NOT NULL,
    order_id            TEXT NOT NULL,
    quantity            BIGINT NOT NULL CHECK (quantity BETWEEN 1 AND 1000000000),  -- of the part
    -- 0 backordered, 1 placed, 2 being picked, 3 dispatched, 4 cancelled
    state               SMALLINT NOT NULL CHECK (state BETWEEN 0 AND 4),
    batch_number        INTEGER,
    placed_by_hand      SMALLINT NOT NULL,
    pick_disturbed      SMALLINT NOT NULL,
    customer            TEXT,
    customer_key        {key},
    needed_by           {date},
    urgent              SMALLINT NOT NULL,
    -- What a file last said of it.
    imported_quantity   BIGINT,
    imported_customer   TEXT,
    imported_needed_by  {date},
    imported_urgent     SMALLINT NOT NULL,
    PRIMARY KEY (product_id, finished, number, part),
    CONSTRAINT line_has_product FOREIGN KEY (product_id) REFERENCES products (id),
    CONSTRAINT line_has_batch FOREIGN KEY (product_id, batch_number)
        REFERENCES batches (product_id, number),
    CONSTRAINT placed_on_a_batch CHECK ((batch_number IS NOT NULL) = (state BETWEEN 1 AND 3))
) {clustered};
CREATE UNIQUE INDEX lines_by_order ON lines (order_key, product_id, part);
CREATE INDEX lines_disturbed ON lines (order_key) WHERE pick_disturbed = 1;
CREATE INDEX lines_needed ON lines (needed_by) WHERE finished = 0 AND needed_by IS NOT NULL;

-- The tables below belong to the history, and outlive a product whose creation is undone.

-- One row per product that an entry changed, with the product's header before the change. The
-- entry created the lines numbered from next_line up to, but without, next_line_after.
CREATE TABLE product_changes (
    entry_id         BIGINT NOT NULL REFERENCES history (id),
    product_id       BIGINT NOT NULL,
    sku              TEXT NOT NULL,
    name             TEXT,
    splits_lines     SMALLINT NOT NULL,
    order_limit      BIGINT,
    version          BIGINT NOT NULL,
    next_batch       INTEGER NOT NULL,
    next_line        BIGINT NOT NULL,
    barcodes         TEXT,  -- one per line
    stemmed_from     BIGINT,
    next_line_after  BIGINT NOT NULL,
    PRIMARY KEY (entry_id, product_id)
) {clustered};
CREATE INDEX product_changes_by_line ON product_changes (product_id, next_line_after);

-- The lines that an entry moved. Those that a file entered are not repeated here.
CREATE TABLE moves (
    entry_id    BIGINT NOT NULL,
    product_id  BIGINT NOT NULL,
    position    INTEGER NOT NULL,
    kind        SMALLINT NOT NULL,  -- 0 entered, 1 moved, 2 cancelled, 3 dispatched, 4 removed
    order_key   {key} NOT NULL,
    order_id    TEXT NOT NULL,
    quantity    BIGINT NOT NULL,
    from_batch  TEXT,
    to_batch    TEXT,
    PRIMARY KEY (entry_id, product_id, position)
) {clustered};
CREATE INDEX moves_by_line ON moves (order_key, product_id);

-- The lines for which an entry made the promise worse, whether or not it moved them.
CREATE TABLE delays (
    entry_id      BIGINT NOT NULL,
    product_id    BIGINT NOT NULL,
    order_key     {key} NOT NULL,
    order_id      TEXT NOT NULL,
    customer      TEXT,
    customer_key  {key},
    quantity      BIGINT NOT NULL,
    needed_by     {date},
    before_kind   SMALLINT NOT NULL,  -- 0 now, 1 overdue, 2 on a day, 3 short
    before_day    {date},
    after_kind    SMALLINT NOT NULL,
    after_day     {date},
    PRIMARY KEY (entry_id, product_id, order_key)
) {clustered};

-- By how much an entry raised a batch's quantity and its dispatched units.
CREATE TABLE stock_changes (
    entry_id      BIGINT NOT NULL,
    product_id    BIGINT NOT NULL,
    batch_number  INTEGER NOT NULL,
    reference     TEXT NOT NULL,
    quantity      BIGINT NOT NULL,
    dispatched    BIGINT NOT NULL,
    PRIMARY KEY (entry_id, product_id, batch_number)
) {clustered};

-- The batches and lines that an entry replaced, for undoing it.
CREATE TABLE replaced_batches AS SELECT CAST(0 AS BIGINT) AS entry_id, b.* FROM batches b;
CREATE INDEX replaced_batches_by_entry ON replaced_batches (entry_id);
CREATE TABLE replaced_lines AS SELECT CAST(0 AS BIGINT) AS entry_id, l.* FROM lines l;
CREATE INDEX replaced_lines_by_entry ON replaced_lines (entry_id);

-- How a supplier's or a shop's files are read.
CREATE TABLE import_profiles (
    name_key  {key} NOT NULL PRIMARY KEY,
    name      TEXT NOT NULL,
    settings  TEXT NOT NULL  -- JSON
) {clustered};
