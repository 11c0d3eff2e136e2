-- Saved pick lists, returns and reversed dispatches.

ALTER TABLE batches ADD COLUMN needs_recount SMALLINT NOT NULL DEFAULT 0;
ALTER TABLE batches ADD COLUMN returned SMALLINT NOT NULL DEFAULT 0;
ALTER TABLE replaced_batches ADD COLUMN needs_recount SMALLINT NOT NULL DEFAULT 0;
ALTER TABLE replaced_batches ADD COLUMN returned SMALLINT NOT NULL DEFAULT 0;

CREATE INDEX batches_to_recount ON batches (product_id) WHERE needs_recount = 1;
CREATE INDEX batches_returned ON batches (product_id) WHERE returned = 1 AND finished = 0;

-- An order that is on a pick list. The row goes when the order leaves or is put back.
CREATE TABLE picks (
    order_serial  BIGINT NOT NULL PRIMARY KEY,
    version       BIGINT NOT NULL,
    list          TEXT NOT NULL,
    picker        TEXT,            -- NULL while the list is put down
    opened_by     BIGINT           -- the entry that started it, if one did
);

CREATE TABLE pick_items (
    order_serial  BIGINT NOT NULL REFERENCES picks (order_serial),
    product_id    BIGINT NOT NULL,
    reference     TEXT NOT NULL,
    quantity      BIGINT NOT NULL CHECK (quantity >= 0),  -- that has been picked
    route         TEXT,  -- the locations, as JSON, of a batch that lies in several
    PRIMARY KEY (order_serial, product_id, reference)
) {clustered};

-- The picks that an entry closed: a row for each item, or one without an item.
CREATE TABLE replaced_picks (
    entry_id      BIGINT NOT NULL REFERENCES history (id),
    order_serial  BIGINT NOT NULL,
    version       BIGINT NOT NULL,
    list          TEXT NOT NULL,
    picker        TEXT,
    opened_by     BIGINT,
    product_id    BIGINT,
    reference     TEXT,
    quantity      BIGINT,
    route         TEXT
);

CREATE INDEX replaced_picks_by_entry ON replaced_picks (entry_id);

-- Like a dispatch, a return or a reversal stays when its entry is undone, and is void.
CREATE TABLE returns (
    dispatch_number  BIGINT NOT NULL REFERENCES dispatches (number),
    position         INTEGER NOT NULL,  -- of the dispatch's item
    entry_id         BIGINT NOT NULL REFERENCES history (id),
    quantity         BIGINT NOT NULL CHECK (quantity > 0),
    reference        TEXT NOT NULL,     -- of the batch that the goods became
    reason           TEXT NOT NULL,
    PRIMARY KEY (dispatch_number, position, entry_id)
) {clustered};

CREATE TABLE reversals (
    dispatch_number  BIGINT NOT NULL REFERENCES dispatches (number),
    entry_id         BIGINT NOT NULL REFERENCES history (id),
    PRIMARY KEY (dispatch_number, entry_id)
) {clustered};
