-- A rule is 0 (whole) or 1 (flexible). A product with none follows the warehouse's.
ALTER TABLE settings ADD COLUMN allocation_rule SMALLINT NOT NULL DEFAULT 0
    CHECK (allocation_rule IN (0, 1));
ALTER TABLE settings ADD COLUMN margin_days INTEGER NOT NULL DEFAULT 2
    CHECK (margin_days BETWEEN 0 AND 3650);
ALTER TABLE replaced_settings ADD COLUMN allocation_rule SMALLINT NOT NULL DEFAULT 0;
ALTER TABLE replaced_settings ADD COLUMN margin_days INTEGER NOT NULL DEFAULT 2;

ALTER TABLE products ADD COLUMN allocation_rule SMALLINT CHECK (allocation_rule IN (0, 1));
ALTER TABLE products ADD COLUMN shelf_life_days INTEGER NOT NULL DEFAULT 0
    CHECK (shelf_life_days BETWEEN 0 AND 3650);
ALTER TABLE product_changes ADD COLUMN allocation_rule SMALLINT;
ALTER TABLE product_changes ADD COLUMN shelf_life_days INTEGER NOT NULL DEFAULT 0;

-- The history looks up the parts that one line had before an entry moved it.
DROP INDEX replaced_lines_by_entry;
CREATE INDEX replaced_lines_by_entry ON replaced_lines (entry_id, product_id, number);
