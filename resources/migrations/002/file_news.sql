-- What files have said that could not be applied, and files that wait for an answer.
CREATE TABLE file_news (
    id             TEXT NOT NULL PRIMARY KEY,
    cause          SMALLINT,        -- NULL: the whole file waits
    file           TEXT NOT NULL,
    file_row       BIGINT NOT NULL,
    order_id       TEXT,
    order_key      TEXT NOT NULL,
    reference      TEXT,
    reference_key  TEXT NOT NULL,
    sku            TEXT,
    sku_key        TEXT NOT NULL,
    quantity       BIGINT NOT NULL,
    day            {date},
    detail         TEXT,
    settled        SMALLINT NOT NULL
);

-- A digest of the address, phone, mail and note that a file last gave.
ALTER TABLE orders ADD COLUMN imported_details BIGINT;
