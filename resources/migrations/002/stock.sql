-- Locations, held lots, stocktakes, and what a product is counted in and how it is bought. A
-- column that holds a list has it as JSON; see adapters/sql/repositories/stored_lists.h.

ALTER TABLE batches ADD COLUMN spread TEXT;          -- by location, if that is more than one
ALTER TABLE batches ADD COLUMN parent_number INTEGER;
ALTER TABLE batches ADD COLUMN origin_kind SMALLINT; -- 0 a rest, 1 another lot, 2 set aside
ALTER TABLE batches ADD COLUMN held_for_lot SMALLINT NOT NULL DEFAULT 0;
ALTER TABLE replaced_batches ADD COLUMN spread TEXT;
ALTER TABLE replaced_batches ADD COLUMN parent_number INTEGER;
ALTER TABLE replaced_batches ADD COLUMN origin_kind SMALLINT;
ALTER TABLE replaced_batches ADD COLUMN held_for_lot SMALLINT NOT NULL DEFAULT 0;
ALTER TABLE dispatch_items ADD COLUMN locations TEXT;

-- What lies where. It follows from the batches, and is there to be found by location.
CREATE TABLE balances (
    product_id    BIGINT NOT NULL,
    batch_number  INTEGER NOT NULL,
    location_key  {key} NOT NULL,
    sort_key      {key} NOT NULL,  -- naturalKey() of the location
    location      TEXT NOT NULL,   -- empty for stock that was given none
    lot_key       {key} NOT NULL,
    quantity      BIGINT NOT NULL CHECK (quantity > 0),
    PRIMARY KEY (product_id, batch_number, location_key)
) {clustered};
CREATE INDEX balances_by_location ON balances (sort_key);

-- The last row of a lot whose entry is not undone says whether it is held.
CREATE TABLE lot_holds (
    lot_key   {key} NOT NULL,
    entry_id  BIGINT NOT NULL REFERENCES history (id),
    lot       TEXT NOT NULL,
    reason    TEXT,  -- NULL: it was released
    PRIMARY KEY (lot_key, entry_id)
) {clustered};

CREATE TABLE stocktakes (
    id              BIGINT NOT NULL PRIMARY KEY REFERENCES history (id),  -- the entry that started it
    version         BIGINT NOT NULL,
    state           SMALLINT NOT NULL CHECK (state BETWEEN 0 AND 2),  -- 0 open, 1 posted, 2 cancelled
    name_key        {key} NOT NULL,
    name            TEXT NOT NULL,
    blind           SMALLINT NOT NULL,
    prefix          TEXT,
    first_location  TEXT,
    last_location   TEXT,
    skus            TEXT
);
CREATE UNIQUE INDEX stocktakes_open ON stocktakes (name_key) WHERE state = 0;

-- Every count is kept. Of a product, location and lot, the last that is not undone holds.
CREATE TABLE stocktake_counts (
    stocktake_id     BIGINT NOT NULL,
    product_id       BIGINT NOT NULL,
    sort_key         {key} NOT NULL,  -- naturalKey() of the location
    lot_key          {key} NOT NULL,
    entry_id         BIGINT NOT NULL REFERENCES history (id),
    location         TEXT NOT NULL,
    lot              TEXT,
    counted          BIGINT NOT NULL CHECK (counted >= 0),
    expected         BIGINT NOT NULL,
    product_version  BIGINT NOT NULL,
    batches          TEXT,
    PRIMARY KEY (stocktake_id, sort_key, product_id, lot_key, entry_id)
) {clustered};

ALTER TABLE products ADD COLUMN unit TEXT;
ALTER TABLE products ADD COLUMN packs TEXT;
ALTER TABLE products ADD COLUMN supplier TEXT;
ALTER TABLE products ADD COLUMN lead_days INTEGER NOT NULL DEFAULT 0;
ALTER TABLE products ADD COLUMN reorder_point BIGINT;
ALTER TABLE products ADD COLUMN reorder_to BIGINT;
ALTER TABLE products ADD COLUMN retired SMALLINT NOT NULL DEFAULT 0;
ALTER TABLE products ADD COLUMN former_skus TEXT;
ALTER TABLE product_changes ADD COLUMN unit TEXT;
ALTER TABLE product_changes ADD COLUMN packs TEXT;
ALTER TABLE product_changes ADD COLUMN supplier TEXT;
ALTER TABLE product_changes ADD COLUMN lead_days INTEGER NOT NULL DEFAULT 0;
ALTER TABLE product_changes ADD COLUMN reorder_point BIGINT;
ALTER TABLE product_changes ADD COLUMN reorder_to BIGINT;
ALTER TABLE product_changes ADD COLUMN retired SMALLINT NOT NULL DEFAULT 0;
ALTER TABLE product_changes ADD COLUMN former_skus TEXT;

-- These two follow from a product's row, and are there to find it by.
ALTER TABLE barcodes ADD COLUMN of_pack SMALLINT NOT NULL DEFAULT 0;
CREATE TABLE former_skus (
    sku_key     {key} NOT NULL PRIMARY KEY,
    product_id  BIGINT NOT NULL REFERENCES products (id)
) {clustered};
