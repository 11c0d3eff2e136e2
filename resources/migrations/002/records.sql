-- The records that format 1 lacks: orders, dispatches, the ledger and the settings.

-- An order's lines stay with their products, and each has a copy of its id and terms.
CREATE TABLE orders (
    serial              {identity},
    order_key           {key} NOT NULL,
    sort_key            {key} NOT NULL,   -- naturalKey() of the id
    order_id            TEXT NOT NULL,
    version             BIGINT NOT NULL,
    stems_from          BIGINT,           -- the entry that last changed its id or details
    entered_ms          BIGINT NOT NULL,
    customer            TEXT,
    customer_key        {key},
    needed_by           {date},
    urgent              SMALLINT NOT NULL,
    imported_customer   TEXT,
    imported_needed_by  {date},
    imported_urgent     SMALLINT NOT NULL,
    ship_to             TEXT,
    phone               TEXT,
    mail                TEXT,
    note                TEXT
);

-- The id and details that an entry replaced. Terms are undone with the lines.
CREATE TABLE replaced_orders (
    entry_id        BIGINT NOT NULL REFERENCES history (id),
    order_serial    BIGINT NOT NULL,
    order_key       {key} NOT NULL,
    order_id        TEXT NOT NULL,
    order_id_after  TEXT NOT NULL,
    stemmed_from    BIGINT,
    ship_to         TEXT,
    phone           TEXT,
    mail            TEXT,
    note            TEXT,
    PRIMARY KEY (entry_id, order_serial)
) {clustered};

CREATE INDEX replaced_orders_by_order ON replaced_orders (order_serial);

-- The order as it stood when the goods left. A dispatch whose entry is undone stays, and is void.
CREATE TABLE dispatches (
    number        {identity},
    entry_id      BIGINT NOT NULL REFERENCES history (id),
    at_ms         BIGINT NOT NULL,
    order_serial  BIGINT NOT NULL,
    order_key     {key} NOT NULL,
    sort_key      {key} NOT NULL,  -- naturalKey() of the order's id
    order_id      TEXT NOT NULL,
    customer      TEXT,
    customer_key  {key},
    ship_to       TEXT,
    phone         TEXT,
    mail          TEXT,
    note          TEXT,
    carrier       TEXT,
    tracking      TEXT,
    search_key    {key}            -- carrier, tracking and address
);

CREATE INDEX dispatches_by_order ON dispatches (order_serial);
CREATE INDEX dispatches_by_time ON dispatches (at_ms, number);

CREATE TABLE dispatch_items (
    dispatch_number  BIGINT NOT NULL REFERENCES dispatches (number),
    position         INTEGER NOT NULL,
    entry_id         BIGINT NOT NULL,
    product_id       BIGINT NOT NULL,
    sku              TEXT NOT NULL,
    name             TEXT,
    quantity         BIGINT NOT NULL CHECK (quantity > 0),
    batch_number     INTEGER NOT NULL,
    reference        TEXT NOT NULL,
    lot              TEXT,
    expiry           {date},
    PRIMARY KEY (dispatch_number, position)
) {clustered};

-- The ledger. A product's rows lie together, in the order in which they happened.
CREATE TABLE movements (
    product_id     BIGINT NOT NULL,
    version        BIGINT NOT NULL,    -- of the product, after the movement
    position       INTEGER NOT NULL,
    entry_id       BIGINT,             -- NULL for an opening balance
    at_ms          BIGINT NOT NULL,
    batch_number   INTEGER NOT NULL,
    reference      TEXT NOT NULL,
    -- 0 a location, 1 supplier, 2 customer, 3 loss, 4 the time before the ledger
    from_kind      SMALLINT NOT NULL,
    from_location  TEXT,
    to_kind        SMALLINT NOT NULL,
    to_location    TEXT,
    quantity       BIGINT NOT NULL CHECK (quantity >= 0),
    -- 0 opening, 1 receipt, 2 move, 3 dispatch, 4 count, 5 correction, 6 return
    reason         SMALLINT NOT NULL,
    document       TEXT,
    expected       BIGINT,
    balance        BIGINT NOT NULL,    -- all of the product in the warehouse, afterwards
    PRIMARY KEY (product_id, version, position)
) {clustered};

-- It has its one row once the settings have been changed.
CREATE TABLE settings (
    only_row    SMALLINT NOT NULL PRIMARY KEY CHECK (only_row = 1),
    version     BIGINT NOT NULL,
    stems_from  BIGINT,
    name        TEXT,
    address     TEXT,
    time_zone   TEXT
);

CREATE TABLE replaced_settings (
    entry_id    BIGINT NOT NULL PRIMARY KEY REFERENCES history (id),
    version     BIGINT NOT NULL,
    stems_from  BIGINT,
    name        TEXT,
    address     TEXT,
    time_zone   TEXT
);

-- naturalKey() of the reference and of the shipment. Older copies of batches do without.
ALTER TABLE batches ADD COLUMN sort_key {key} NOT NULL DEFAULT '';
ALTER TABLE batches ADD COLUMN shipment_sort_key {key} NOT NULL DEFAULT '';
ALTER TABLE replaced_batches ADD COLUMN sort_key {key};
ALTER TABLE replaced_batches ADD COLUMN shipment_sort_key {key};

DROP INDEX batches_due;
