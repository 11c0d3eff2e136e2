-- Format 1 on PostgreSQL: who may do what, and how desks hear of each other's changes.
--
-- A role is nothing but the server's own privileges in this database, so there is no list of
-- members that could disagree with them:
--   a viewer may SELECT from history, a clerk may INSERT into it, and a manager may call allot_grant.
-- The tables' owner and superusers have all three. Row policies do not bind those two, which lets
-- them restore a history written by others.

CREATE TABLE allot_format (format INTEGER NOT NULL);
INSERT INTO allot_format VALUES (0);

-- Before version 15 anyone may create functions here, which another login might then call.
REVOKE CREATE ON SCHEMA public FROM PUBLIC;

-- Every command updates these rows; spare room lets it do so without touching their indexes.
ALTER TABLE products SET (fillfactor = 70);
ALTER TABLE batches SET (fillfactor = 85);

-- Roles

CREATE FUNCTION allot_role_of(login NAME) RETURNS TEXT LANGUAGE sql STABLE AS $$
    SELECT CASE
        WHEN pg_catalog.has_function_privilege(login, 'public.allot_grant(name, text)', 'EXECUTE')
            THEN 'manager'
        WHEN pg_catalog.has_table_privilege(login, 'public.history', 'INSERT') THEN 'clerk'
        WHEN pg_catalog.has_table_privilege(login, 'public.history', 'SELECT') THEN 'viewer'
    END
$$;

-- Gives a login a role in place of the one that it had; NULL takes its role away.
CREATE FUNCTION allot_grant(login NAME, role TEXT) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp AS $$
DECLARE
    stock CONSTANT TEXT = 'products, barcodes, batches, lines, import_profiles';
    past CONSTANT TEXT =
        'history, product_changes, moves, delays, stock_changes, replaced_batches, replaced_lines';
    readable CONSTANT TEXT =
        concat_ws(', ', stock, past, 'allot_format, history_id_seq, products_id_seq');
BEGIN
    IF role NOT IN ('viewer', 'clerk', 'manager') THEN
        RAISE invalid_parameter_value USING MESSAGE = 'A role is viewer, clerk or manager';
    END IF;
    -- GRANT would take the name "public" for everybody.
    IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = login) THEN
        RAISE undefined_object USING MESSAGE = format('The server has no login %s', login);
    END IF;
    IF pg_has_role(login, current_user, 'USAGE') THEN
        RAISE insufficient_privilege USING MESSAGE = 'The owner is always a manager';
    END IF;

    -- Two changes to one table's privileges cannot run at once.
    LOCK TABLE allot_format IN SHARE UPDATE EXCLUSIVE MODE;
    EXECUTE format('REVOKE ALL ON %s FROM %I', readable, login);
    EXECUTE format('REVOKE ALL ON FUNCTION allot_grant FROM %I', login);
    IF role IS NOT NULL THEN
        EXECUTE format('GRANT SELECT ON %s TO %I', readable, login);
    END IF;
    IF role IN ('clerk', 'manager') THEN
        EXECUTE format('GRANT INSERT, UPDATE, DELETE ON %s TO %I', stock, login);
        EXECUTE format('GRANT INSERT ON %s TO %I', past, login);
    END IF;
    IF role = 'manager' THEN
        EXECUTE format('GRANT EXECUTE ON FUNCTION allot_grant TO %I', login);
    END IF;
    NOTIFY allot_changes;
END
$$;
REVOKE ALL ON FUNCTION allot_grant FROM PUBLIC;

CREATE FUNCTION allot_is_manager() RETURNS BOOLEAN LANGUAGE sql STABLE AS $$
    SELECT pg_catalog.has_function_privilege('public.allot_grant(name, text)', 'EXECUTE')
$$;

CREATE FUNCTION allot_refuse() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE insufficient_privilege USING MESSAGE = TG_ARGV[0];
END
$$;

-- A line's product and batch must exist. Foreign keys would look them up for every row, which is
-- two fifths of the server's work in an import; these triggers do it once for each batch.

ALTER TABLE lines DROP CONSTRAINT line_has_product, DROP CONSTRAINT line_has_batch;

CREATE FUNCTION allot_require_parents() RETURNS trigger
LANGUAGE plpgsql SET search_path = pg_catalog, public, pg_temp AS $$
BEGIN
    -- The locks keep them until the commit. A batch's own foreign key keeps its product.
    PERFORM FROM (SELECT DISTINCT product_id, batch_number FROM written) line
    WHERE CASE WHEN line.batch_number IS NULL
        THEN (SELECT 1 FROM products WHERE id = line.product_id FOR KEY SHARE)
        ELSE (SELECT 1 FROM batches
              WHERE product_id = line.product_id AND number = line.batch_number FOR KEY SHARE)
        END IS NULL;
    IF FOUND THEN
        RAISE foreign_key_violation USING MESSAGE = 'A line names a missing product or batch';
    END IF;
    RETURN NULL;
END
$$;
CREATE TRIGGER inserted_with_parents AFTER INSERT ON lines REFERENCING NEW TABLE AS written
    EXECUTE FUNCTION allot_require_parents();
CREATE TRIGGER updated_with_parents AFTER UPDATE ON lines REFERENCING NEW TABLE AS written
    EXECUTE FUNCTION allot_require_parents();

CREATE FUNCTION allot_require_no_lines() RETURNS trigger
LANGUAGE plpgsql SET search_path = pg_catalog, public, pg_temp AS $$
BEGIN
    -- An older snapshot would hide the lines that were committed since.
    IF current_setting('transaction_isolation') <> 'read committed' THEN
        RAISE serialization_failure USING MESSAGE = 'Remove products and batches in READ COMMITTED';
    END IF;
    IF TG_TABLE_NAME = 'products' THEN
        PERFORM FROM lines WHERE product_id = OLD.id LIMIT 1;
    ELSE
        PERFORM FROM lines WHERE product_id = OLD.product_id AND batch_number = OLD.number LIMIT 1;
    END IF;
    IF FOUND THEN
        RAISE foreign_key_violation USING MESSAGE = 'A line still names this product or batch';
    END IF;
    RETURN NULL;
END
$$;
CREATE TRIGGER removed_without_lines AFTER DELETE ON products FOR EACH ROW
    EXECUTE FUNCTION allot_require_no_lines();
CREATE TRIGGER renumbered_without_lines AFTER UPDATE ON products FOR EACH ROW
    WHEN (NEW.id <> OLD.id) EXECUTE FUNCTION allot_require_no_lines();
CREATE TRIGGER removed_without_lines AFTER DELETE ON batches FOR EACH ROW
    EXECUTE FUNCTION allot_require_no_lines();
CREATE TRIGGER renumbered_without_lines AFTER UPDATE ON batches FOR EACH ROW
    WHEN ((NEW.product_id, NEW.number) <> (OLD.product_id, OLD.number))
    EXECUTE FUNCTION allot_require_no_lines();
CREATE TRIGGER never_truncated BEFORE TRUNCATE ON batches
    EXECUTE FUNCTION allot_refuse('Lines may name these batches');

-- The history only grows: by a new entry in the login's own name, and by that entry's details
-- until it is committed.

ALTER TABLE history ENABLE ROW LEVEL SECURITY;
CREATE POLICY readable ON history FOR SELECT USING (true);

CREATE FUNCTION allot_is_own_entry(entry BIGINT) RETURNS BOOLEAN LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN EXISTS (SELECT FROM public.history WHERE id = entry AND login = session_user::text);
END
$$;

CREATE POLICY in_own_name ON history FOR INSERT WITH CHECK (
    login = session_user::text
    AND id = currval('history_id_seq')
    AND (undoes IS NULL OR allot_is_own_entry(undoes))
    AND (action <> 'change-product' OR allot_is_manager()));

DO $$
DECLARE
    details CONSTANT TEXT[] = ARRAY[
        'product_changes', 'moves', 'delays', 'stock_changes', 'replaced_batches', 'replaced_lines'];
    name TEXT;
BEGIN
    FOREACH name IN ARRAY details LOOP
        EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY', name);
        EXECUTE format('CREATE POLICY readable ON %I FOR SELECT USING (true)', name);
        EXECUTE format('CREATE POLICY of_open_entry ON %I FOR INSERT WITH CHECK (entry_id = (
            SELECT id FROM history WHERE id = (SELECT currval(''history_id_seq''))
                                     AND xmin = pg_current_xact_id()::xid))', name);
    END LOOP;
    FOREACH name IN ARRAY details || ARRAY['history'] LOOP
        EXECUTE format('CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I
            EXECUTE FUNCTION allot_refuse(''Nobody rewrites the history'')', name);
    END LOOP;
END
$$;

-- A product's settings are a manager's. A clerk may create a product, name one that has no name,
-- and undo either.

ALTER TABLE products ENABLE ROW LEVEL SECURITY;
CREATE POLICY readable ON products FOR SELECT USING (true);
CREATE POLICY changeable ON products FOR UPDATE USING (true);
CREATE POLICY removable ON products FOR DELETE USING (true);
CREATE POLICY without_settings ON products FOR INSERT
    WITH CHECK (splits_lines = 0 AND order_limit IS NULL OR allot_is_manager());

-- A policy cannot compare a row with what it was, and hides a row where it should refuse.
CREATE FUNCTION allot_guard_product() RETURNS trigger
LANGUAGE plpgsql SET search_path = pg_catalog, public, pg_temp AS $$
DECLARE
    undone product_changes;
BEGIN
    IF allot_is_manager() THEN
        RETURN NULL;
    END IF;
    SELECT c.* INTO undone FROM product_changes c JOIN history undo ON undo.undoes = c.entry_id
    WHERE c.entry_id = OLD.stems_from AND c.product_id = OLD.id
      AND undo.xmin = pg_current_xact_id()::xid;

    IF TG_OP = 'DELETE' THEN
        IF undone.version = 0 THEN
            RETURN NULL;
        END IF;
    ELSIF (NEW.id, NEW.sku, NEW.sku_key, NEW.sort_key, NEW.splits_lines, NEW.order_limit)
          IS NOT DISTINCT FROM
          (OLD.id, OLD.sku, OLD.sku_key, OLD.sort_key, OLD.splits_lines, OLD.order_limit)
          AND (OLD.name IS NULL OR FOUND AND undone.name IS NULL AND NEW.name IS NULL) THEN
        RETURN NULL;
    END IF;
    RAISE insufficient_privilege USING MESSAGE = 'Only a manager changes a product''s settings';
END
$$;

CREATE TRIGGER guard_settings AFTER UPDATE ON products FOR EACH ROW
    WHEN ((NEW.id, NEW.sku, NEW.sku_key, NEW.sort_key, NEW.name, NEW.splits_lines, NEW.order_limit)
          IS DISTINCT FROM
          (OLD.id, OLD.sku, OLD.sku_key, OLD.sort_key, OLD.name, OLD.splits_lines, OLD.order_limit))
    EXECUTE FUNCTION allot_guard_product();
CREATE TRIGGER guard_removal AFTER DELETE ON products FOR EACH ROW
    EXECUTE FUNCTION allot_guard_product();
CREATE TRIGGER guard_barcodes BEFORE INSERT OR UPDATE OR DELETE ON barcodes FOR EACH ROW
    WHEN (NOT allot_is_manager())
    EXECUTE FUNCTION allot_refuse('Only a manager changes a product''s barcodes');

-- Live screens. The server delivers the notification when, and only if, the entry is committed.

CREATE FUNCTION allot_announce() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NOTIFY allot_changes;
    RETURN NULL;
END
$$;
CREATE TRIGGER announce AFTER INSERT ON history EXECUTE FUNCTION allot_announce();
