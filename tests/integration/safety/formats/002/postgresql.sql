SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.allot_announce() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    NOTIFY allot_changes;
    RETURN NULL;
END
$$;
CREATE FUNCTION public.allot_grant(login name, role text) RETURNS void
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
DECLARE
    grantee CONSTANT OID = (SELECT oid FROM pg_roles WHERE rolname = login);
BEGIN
    -- Being allowed to call this function proves nothing: that is the server's default.
    IF public.allot_role_of(session_user) IS DISTINCT FROM 'manager' THEN
        RAISE insufficient_privilege USING MESSAGE = 'Only a manager grants roles';
    END IF;
    IF role NOT IN ('viewer', 'clerk', 'manager') THEN
        RAISE invalid_parameter_value USING MESSAGE = 'A role is viewer, clerk or manager';
    END IF;
    IF grantee IS NULL THEN
        RAISE undefined_object USING MESSAGE = format('The server has no login %s', login);
    END IF;
    IF pg_has_role(login, current_user, 'USAGE') AND role IS DISTINCT FROM 'manager' THEN
        RAISE insufficient_privilege USING MESSAGE = 'The owner is always a manager';
    END IF;
    -- Two changes to one table's privileges cannot run at once.
    LOCK TABLE public.allot_format IN SHARE UPDATE EXCLUSIVE MODE;
    PERFORM public.allot_set_privileges(0::oid, NULL::text);
    IF NOT pg_has_role(login, current_user, 'USAGE') THEN
        PERFORM public.allot_set_privileges(grantee, role);
    END IF;
    NOTIFY allot_changes;
END
$$;
CREATE FUNCTION public.allot_granted() RETURNS TABLE(grantee oid, relation regclass, privilege text, may_pass_on boolean)
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
    SELECT DISTINCT acl.grantee, c.oid::regclass, acl.privilege_type, acl.is_grantable
    FROM pg_class c,
         LATERAL (SELECT c.relacl UNION ALL SELECT attacl FROM pg_attribute WHERE attrelid = c.oid)
             AS lists (list),
         aclexplode(lists.list) acl
    WHERE c.oid IN (SELECT relation FROM public.allot_privileges_of('manager'))
      AND acl.grantee <> c.relowner
$$;
CREATE FUNCTION public.allot_guard_product() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
DECLARE
    nothing CONSTANT JSONB = 'null';
    old_row CONSTANT JSONB = to_jsonb(OLD);
    new_row CONSTANT JSONB = to_jsonb(NEW);
    undone JSONB;  -- The product before the entry that this transaction undoes, if it does.
BEGIN
    IF public.allot_is_manager() THEN
        RETURN NULL;
    END IF;
    SELECT to_jsonb(c) INTO undone
    FROM public.product_changes c JOIN public.history undo ON undo.undoes = c.entry_id
    WHERE c.entry_id = OLD.stems_from AND c.product_id = OLD.id
      AND undo.xmin = pg_current_xact_id()::xid;
    IF TG_OP = 'DELETE' THEN
        IF undone ->> 'version' = '0' THEN
            RETURN NULL;
        END IF;
    ELSIF NOT EXISTS (
        SELECT FROM public.allot_product_columns()
        WHERE kind <> 'bookkeeping' AND new_row -> name <> old_row -> name
          AND (kind = 'description'
               AND (old_row -> name = nothing
                    OR new_row -> name = nothing AND undone -> name = nothing)) IS NOT TRUE) THEN
        RETURN NULL;
    END IF;
    RAISE insufficient_privilege USING MESSAGE = 'Only a manager changes a product''s settings';
END
$$;
CREATE FUNCTION public.allot_is_manager() RETURNS boolean
    LANGUAGE sql STABLE
    AS $$
    SELECT pg_catalog.has_table_privilege('public.allot_format'::text, 'REFERENCES'::text)
$$;
CREATE FUNCTION public.allot_is_own_entry(entry bigint) RETURNS boolean
    LANGUAGE plpgsql STABLE
    AS $$
BEGIN
    RETURN EXISTS (SELECT FROM public.history WHERE id = entry AND login = session_user::text);
END
$$;
CREATE FUNCTION public.allot_members() RETURNS TABLE(grantee oid, role text)
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
    SELECT grantee, (ARRAY['viewer', 'clerk', 'manager'])[max(rank)]
    FROM public.allot_granted()
    JOIN (VALUES ('public.history'::regclass, 'SELECT', 1),
                 ('public.history'::regclass, 'INSERT', 2),
                 ('public.allot_format'::regclass, 'REFERENCES', 3))
        AS signs (relation, privilege, rank) USING (relation, privilege)
    WHERE grantee <> 0
    GROUP BY grantee
$$;
CREATE FUNCTION public.allot_privileges_of(role text) RETURNS TABLE(relation regclass, privilege text)
    LANGUAGE sql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
    WITH relations (relation, kind) AS (
        SELECT relation, kind FROM public.allot_tables()
        UNION ALL
        SELECT s.oid, 'sequence' FROM public.allot_tables() t
        JOIN pg_depend d ON d.refobjid = t.relation AND d.classid = 'pg_class'::regclass
        JOIN pg_class s ON s.oid = d.objid AND s.relkind = 'S'
        UNION ALL
        SELECT 'public.allot_format'::regclass, 'format'
    ), writers (kind, roles, privileges) AS (VALUES
        ('history',      ARRAY['clerk', 'manager'], ARRAY['INSERT']),
        ('entry detail', ARRAY['clerk', 'manager'], ARRAY['INSERT']),
        ('stock',        ARRAY['clerk', 'manager'], ARRAY['INSERT', 'UPDATE', 'DELETE']),
        ('settings',     ARRAY['manager'],          ARRAY['INSERT', 'UPDATE', 'DELETE']),
        ('format',       ARRAY['manager'],          ARRAY['REFERENCES'])
    )
    SELECT relation, 'SELECT' FROM relations WHERE role IS NOT NULL
    UNION ALL
    SELECT relation, unnest(privileges) FROM relations JOIN writers USING (kind)
    WHERE role = ANY (roles)
$$;
CREATE FUNCTION public.allot_product_columns() RETURNS TABLE(name text, kind text, unset text)
    LANGUAGE sql STABLE
    AS $$ VALUES ('id', 'identity', 'NULL'), ('sku', 'identity', 'NULL'), ('sku_key', 'identity', 'NULL'), ('sort_key', 'identity', 'NULL'), ('name', 'description', 'NULL'), ('unit', 'description', 'NULL'), ('packs', 'description', 'NULL'), ('splits_lines', 'setting', '0'), ('order_limit', 'setting', 'NULL'), ('allocation_rule', 'setting', 'NULL'), ('shelf_life_days', 'setting', '0'), ('supplier', 'setting', 'NULL'), ('lead_days', 'setting', '0'), ('reorder_point', 'setting', 'NULL'), ('reorder_to', 'setting', 'NULL'), ('retired', 'setting', '0'), ('former_skus', 'setting', 'NULL'), ('name_key', 'bookkeeping', 'NULL'), ('version', 'bookkeeping', 'NULL'), ('next_batch', 'bookkeeping', 'NULL'), ('next_line', 'bookkeeping', 'NULL'), ('stems_from', 'bookkeeping', 'NULL'), ('in_warehouse', 'bookkeeping', 'NULL'), ('in_transit', 'bookkeeping', 'NULL'), ('allocated', 'bookkeeping', 'NULL'), ('backordered', 'bookkeeping', 'NULL'), ('backorders', 'bookkeeping', 'NULL') $$;
CREATE FUNCTION public.allot_refuse() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE insufficient_privilege USING MESSAGE = TG_ARGV[0];
END
$$;
CREATE FUNCTION public.allot_require_no_lines() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'public', 'pg_temp'
    AS $$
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
CREATE FUNCTION public.allot_require_parents() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'public', 'pg_temp'
    AS $$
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
CREATE FUNCTION public.allot_role_of(login name) RETURNS text
    LANGUAGE sql STABLE
    AS $$
    SELECT CASE
        WHEN pg_catalog.has_table_privilege(login, 'public.allot_format'::text, 'REFERENCES'::text)
            THEN 'manager'
        WHEN pg_catalog.has_table_privilege(login, 'public.history'::text, 'INSERT'::text)
            THEN 'clerk'
        WHEN pg_catalog.has_table_privilege(login, 'public.history'::text, 'SELECT'::text)
            THEN 'viewer'
    END
$$;
CREATE FUNCTION public.allot_set_privileges(grantee oid, role text) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
DECLARE
    name CONSTANT TEXT = CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END;
    wanted RECORD;
BEGIN
    EXECUTE format('REVOKE ALL ON %s FROM %s CASCADE',
        (SELECT string_agg(DISTINCT relation::text, ', ')
         FROM public.allot_privileges_of('manager')), name);
    EXECUTE format('REVOKE ALL ON FUNCTION public.allot_grant(name, text) FROM %s CASCADE', name);
    FOR wanted IN
        SELECT privilege, string_agg(relation::text, ', ') AS relations
        FROM public.allot_privileges_of(role) GROUP BY privilege
    LOOP
        EXECUTE format('GRANT %s ON %s TO %s', wanted.privilege, wanted.relations, name);
    END LOOP;
    IF role = 'manager' THEN
        EXECUTE format('GRANT EXECUTE ON FUNCTION public.allot_grant(name, text) TO %s', name);
    END IF;
END
$$;
CREATE FUNCTION public.allot_tables() RETURNS TABLE(relation regclass, kind text)
    LANGUAGE sql STABLE
    AS $$ VALUES ('public.history'::pg_catalog.regclass, 'history'), ('public.products'::pg_catalog.regclass, 'stock'), ('public.barcodes'::pg_catalog.regclass, 'settings'), ('public.former_skus'::pg_catalog.regclass, 'settings'), ('public.batches'::pg_catalog.regclass, 'stock'), ('public.balances'::pg_catalog.regclass, 'stock'), ('public.lines'::pg_catalog.regclass, 'stock'), ('public.product_changes'::pg_catalog.regclass, 'entry detail'), ('public.moves'::pg_catalog.regclass, 'entry detail'), ('public.delays'::pg_catalog.regclass, 'entry detail'), ('public.stock_changes'::pg_catalog.regclass, 'entry detail'), ('public.replaced_batches'::pg_catalog.regclass, 'entry detail'), ('public.replaced_lines'::pg_catalog.regclass, 'entry detail'), ('public.orders'::pg_catalog.regclass, 'stock'), ('public.replaced_orders'::pg_catalog.regclass, 'entry detail'), ('public.dispatches'::pg_catalog.regclass, 'entry detail'), ('public.dispatch_items'::pg_catalog.regclass, 'entry detail'), ('public.returns'::pg_catalog.regclass, 'entry detail'), ('public.reversals'::pg_catalog.regclass, 'entry detail'), ('public.picks'::pg_catalog.regclass, 'stock'), ('public.pick_items'::pg_catalog.regclass, 'stock'), ('public.replaced_picks'::pg_catalog.regclass, 'entry detail'), ('public.movements'::pg_catalog.regclass, 'entry detail'), ('public.lot_holds'::pg_catalog.regclass, 'entry detail'), ('public.stocktakes'::pg_catalog.regclass, 'stock'), ('public.stocktake_counts'::pg_catalog.regclass, 'entry detail'), ('public.settings'::pg_catalog.regclass, 'settings'), ('public.replaced_settings'::pg_catalog.regclass, 'entry detail'), ('public.import_profiles'::pg_catalog.regclass, 'stock'), ('public.file_news'::pg_catalog.regclass, 'stock') $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.allot_format (
    format integer NOT NULL
);
CREATE TABLE public.balances (
    product_id bigint NOT NULL,
    batch_number integer NOT NULL,
    location_key text NOT NULL COLLATE pg_catalog."C",
    sort_key text NOT NULL COLLATE pg_catalog."C",
    location text NOT NULL,
    lot_key text NOT NULL COLLATE pg_catalog."C",
    quantity bigint NOT NULL,
    CONSTRAINT balances_quantity_check CHECK ((quantity > 0))
);
CREATE TABLE public.barcodes (
    barcode_key text NOT NULL COLLATE pg_catalog."C",
    barcode text NOT NULL,
    product_id bigint NOT NULL,
    of_pack smallint DEFAULT 0 NOT NULL
);
CREATE TABLE public.batches (
    product_id bigint NOT NULL,
    number integer NOT NULL,
    finished smallint NOT NULL,
    reference_key text NOT NULL COLLATE pg_catalog."C",
    reference text NOT NULL,
    shipment_key text NOT NULL COLLATE pg_catalog."C",
    shipment text NOT NULL,
    quantity bigint NOT NULL,
    allocated bigint NOT NULL,
    dispatched bigint NOT NULL,
    eta date,
    expiry date,
    lot text,
    location text,
    search_key text COLLATE pg_catalog."C",
    hold_reason text,
    handling smallint NOT NULL,
    imported_reference text,
    imported_quantity bigint,
    imported_eta date,
    imported_expiry date,
    imported_lot text,
    imported_location text,
    sort_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    shipment_sort_key text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    needs_recount smallint DEFAULT 0 NOT NULL,
    returned smallint DEFAULT 0 NOT NULL,
    spread text,
    parent_number integer,
    origin_kind smallint,
    held_for_lot smallint DEFAULT 0 NOT NULL,
    CONSTRAINT batches_allocated_check CHECK ((allocated >= 0)),
    CONSTRAINT batches_dispatched_check CHECK ((dispatched >= 0)),
    CONSTRAINT batches_quantity_check CHECK (((quantity >= 0) AND (quantity <= 1000000000))),
    CONSTRAINT never_oversold CHECK (((allocated + dispatched) <= quantity))
)
WITH (fillfactor='85');
CREATE TABLE public.delays (
    entry_id bigint NOT NULL,
    product_id bigint NOT NULL,
    order_key text NOT NULL COLLATE pg_catalog."C",
    order_id text NOT NULL,
    customer text,
    customer_key text COLLATE pg_catalog."C",
    quantity bigint NOT NULL,
    needed_by date,
    before_kind smallint NOT NULL,
    before_day date,
    after_kind smallint NOT NULL,
    after_day date
);
CREATE TABLE public.dispatch_items (
    dispatch_number bigint NOT NULL,
    "position" integer NOT NULL,
    entry_id bigint NOT NULL,
    product_id bigint NOT NULL,
    sku text NOT NULL,
    name text,
    quantity bigint NOT NULL,
    batch_number integer NOT NULL,
    reference text NOT NULL,
    lot text,
    expiry date,
    locations text,
    CONSTRAINT dispatch_items_quantity_check CHECK ((quantity > 0))
);
CREATE TABLE public.dispatches (
    number bigint NOT NULL,
    entry_id bigint NOT NULL,
    at_ms bigint NOT NULL,
    order_serial bigint NOT NULL,
    order_key text NOT NULL COLLATE pg_catalog."C",
    sort_key text NOT NULL COLLATE pg_catalog."C",
    order_id text NOT NULL,
    customer text,
    customer_key text COLLATE pg_catalog."C",
    ship_to text,
    phone text,
    mail text,
    note text,
    carrier text,
    tracking text,
    search_key text COLLATE pg_catalog."C"
);
ALTER TABLE public.dispatches ALTER COLUMN number ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.dispatches_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.file_news (
    id text NOT NULL,
    cause smallint,
    file text NOT NULL,
    file_row bigint NOT NULL,
    order_id text,
    order_key text NOT NULL,
    reference text,
    reference_key text NOT NULL,
    sku text,
    sku_key text NOT NULL,
    quantity bigint NOT NULL,
    day date,
    detail text,
    settled smallint NOT NULL
);
CREATE TABLE public.former_skus (
    sku_key text NOT NULL COLLATE pg_catalog."C",
    product_id bigint NOT NULL
);
CREATE TABLE public.history (
    id bigint NOT NULL,
    command_token text NOT NULL,
    at_ms bigint NOT NULL,
    login text NOT NULL,
    action text NOT NULL,
    subject text,
    sku text,
    quantity bigint,
    day date,
    note text,
    search_key text NOT NULL COLLATE pg_catalog."C",
    undoes bigint
);
ALTER TABLE public.history ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.history_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.import_profiles (
    profile_key text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    settings text NOT NULL
);
CREATE TABLE public.lines (
    product_id bigint NOT NULL,
    finished smallint NOT NULL,
    number bigint NOT NULL,
    part smallint NOT NULL,
    order_key text NOT NULL COLLATE pg_catalog."C",
    order_id text NOT NULL,
    quantity bigint NOT NULL,
    state smallint NOT NULL,
    batch_number integer,
    placed_by_hand smallint NOT NULL,
    pick_disturbed smallint NOT NULL,
    customer text,
    customer_key text COLLATE pg_catalog."C",
    needed_by date,
    urgent smallint NOT NULL,
    imported_quantity bigint,
    imported_customer text,
    imported_needed_by date,
    imported_urgent smallint NOT NULL,
    CONSTRAINT lines_quantity_check CHECK (((quantity >= 1) AND (quantity <= 1000000000))),
    CONSTRAINT lines_state_check CHECK (((state >= 0) AND (state <= 4))),
    CONSTRAINT placed_on_a_batch CHECK (((batch_number IS NOT NULL) = ((state >= 1) AND (state <= 3))))
);
CREATE TABLE public.lot_holds (
    lot_key text NOT NULL COLLATE pg_catalog."C",
    entry_id bigint NOT NULL,
    lot text NOT NULL,
    reason text
);
CREATE TABLE public.movements (
    product_id bigint NOT NULL,
    version bigint NOT NULL,
    "position" integer NOT NULL,
    entry_id bigint,
    at_ms bigint NOT NULL,
    batch_number integer NOT NULL,
    reference text NOT NULL,
    from_kind smallint NOT NULL,
    from_location text,
    to_kind smallint NOT NULL,
    to_location text,
    quantity bigint NOT NULL,
    reason smallint NOT NULL,
    document text,
    expected bigint,
    balance bigint NOT NULL,
    CONSTRAINT movements_quantity_check CHECK ((quantity >= 0))
);
CREATE TABLE public.moves (
    entry_id bigint NOT NULL,
    product_id bigint NOT NULL,
    "position" integer NOT NULL,
    kind smallint NOT NULL,
    order_key text NOT NULL COLLATE pg_catalog."C",
    order_id text NOT NULL,
    quantity bigint NOT NULL,
    from_batch text,
    to_batch text
);
CREATE TABLE public.orders (
    serial bigint NOT NULL,
    order_key text NOT NULL COLLATE pg_catalog."C",
    sort_key text NOT NULL COLLATE pg_catalog."C",
    order_id text NOT NULL,
    version bigint NOT NULL,
    stems_from bigint,
    entered_ms bigint NOT NULL,
    customer text,
    customer_key text COLLATE pg_catalog."C",
    needed_by date,
    urgent smallint NOT NULL,
    imported_customer text,
    imported_needed_by date,
    imported_urgent smallint NOT NULL,
    ship_to text,
    phone text,
    mail text,
    note text,
    imported_details bigint
);
ALTER TABLE public.orders ALTER COLUMN serial ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.orders_serial_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.pick_items (
    order_serial bigint NOT NULL,
    product_id bigint NOT NULL,
    reference text NOT NULL,
    quantity bigint NOT NULL,
    route text,
    CONSTRAINT pick_items_quantity_check CHECK ((quantity >= 0))
);
CREATE TABLE public.picks (
    order_serial bigint NOT NULL,
    version bigint NOT NULL,
    list text NOT NULL,
    picker text,
    opened_by bigint
);
CREATE TABLE public.product_changes (
    entry_id bigint NOT NULL,
    product_id bigint NOT NULL,
    sku text NOT NULL,
    name text,
    splits_lines smallint NOT NULL,
    order_limit bigint,
    version bigint NOT NULL,
    next_batch integer NOT NULL,
    next_line bigint NOT NULL,
    barcodes text,
    stemmed_from bigint,
    next_line_after bigint NOT NULL,
    allocation_rule smallint,
    shelf_life_days integer DEFAULT 0 NOT NULL,
    unit text,
    packs text,
    supplier text,
    lead_days integer DEFAULT 0 NOT NULL,
    reorder_point bigint,
    reorder_to bigint,
    retired smallint DEFAULT 0 NOT NULL,
    former_skus text
);
CREATE TABLE public.products (
    id bigint NOT NULL,
    sku_key text NOT NULL COLLATE pg_catalog."C",
    sort_key text NOT NULL COLLATE pg_catalog."C",
    sku text NOT NULL,
    name text,
    name_key text COLLATE pg_catalog."C",
    splits_lines smallint NOT NULL,
    order_limit bigint,
    version bigint NOT NULL,
    next_batch integer NOT NULL,
    next_line bigint NOT NULL,
    stems_from bigint NOT NULL,
    in_warehouse bigint NOT NULL,
    in_transit bigint NOT NULL,
    allocated bigint NOT NULL,
    backordered bigint NOT NULL,
    backorders bigint NOT NULL,
    allocation_rule smallint,
    shelf_life_days integer DEFAULT 0 NOT NULL,
    unit text,
    packs text,
    supplier text,
    lead_days integer DEFAULT 0 NOT NULL,
    reorder_point bigint,
    reorder_to bigint,
    retired smallint DEFAULT 0 NOT NULL,
    former_skus text,
    CONSTRAINT products_allocation_rule_check CHECK ((allocation_rule = ANY (ARRAY[0, 1]))),
    CONSTRAINT products_order_limit_check CHECK (((order_limit >= 1) AND (order_limit <= 1000000000))),
    CONSTRAINT products_shelf_life_days_check CHECK (((shelf_life_days >= 0) AND (shelf_life_days <= 3650)))
)
WITH (fillfactor='70');
ALTER TABLE public.products ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.products_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.replaced_batches (
    entry_id bigint,
    product_id bigint,
    number integer,
    finished smallint,
    reference_key text COLLATE pg_catalog."C",
    reference text,
    shipment_key text COLLATE pg_catalog."C",
    shipment text,
    quantity bigint,
    allocated bigint,
    dispatched bigint,
    eta date,
    expiry date,
    lot text,
    location text,
    search_key text COLLATE pg_catalog."C",
    hold_reason text,
    handling smallint,
    imported_reference text,
    imported_quantity bigint,
    imported_eta date,
    imported_expiry date,
    imported_lot text,
    imported_location text,
    sort_key text COLLATE pg_catalog."C",
    shipment_sort_key text COLLATE pg_catalog."C",
    needs_recount smallint DEFAULT 0 NOT NULL,
    returned smallint DEFAULT 0 NOT NULL,
    spread text,
    parent_number integer,
    origin_kind smallint,
    held_for_lot smallint DEFAULT 0 NOT NULL
);
CREATE TABLE public.replaced_lines (
    entry_id bigint,
    product_id bigint,
    finished smallint,
    number bigint,
    part smallint,
    order_key text COLLATE pg_catalog."C",
    order_id text,
    quantity bigint,
    state smallint,
    batch_number integer,
    placed_by_hand smallint,
    pick_disturbed smallint,
    customer text,
    customer_key text COLLATE pg_catalog."C",
    needed_by date,
    urgent smallint,
    imported_quantity bigint,
    imported_customer text,
    imported_needed_by date,
    imported_urgent smallint
);
CREATE TABLE public.replaced_orders (
    entry_id bigint NOT NULL,
    order_serial bigint NOT NULL,
    order_key text NOT NULL COLLATE pg_catalog."C",
    order_id text NOT NULL,
    order_id_after text NOT NULL,
    stemmed_from bigint,
    ship_to text,
    phone text,
    mail text,
    note text
);
CREATE TABLE public.replaced_picks (
    entry_id bigint NOT NULL,
    order_serial bigint NOT NULL,
    version bigint NOT NULL,
    list text NOT NULL,
    picker text,
    opened_by bigint,
    product_id bigint,
    reference text,
    quantity bigint,
    route text
);
CREATE TABLE public.replaced_settings (
    entry_id bigint NOT NULL,
    version bigint NOT NULL,
    stems_from bigint,
    name text,
    address text,
    time_zone text,
    allocation_rule smallint DEFAULT 0 NOT NULL,
    margin_days integer DEFAULT 2 NOT NULL
);
CREATE TABLE public.returns (
    dispatch_number bigint NOT NULL,
    "position" integer NOT NULL,
    entry_id bigint NOT NULL,
    quantity bigint NOT NULL,
    reference text NOT NULL,
    reason text NOT NULL,
    CONSTRAINT returns_quantity_check CHECK ((quantity > 0))
);
CREATE TABLE public.reversals (
    dispatch_number bigint NOT NULL,
    entry_id bigint NOT NULL
);
CREATE TABLE public.settings (
    only_row smallint NOT NULL,
    version bigint NOT NULL,
    stems_from bigint,
    name text,
    address text,
    time_zone text,
    allocation_rule smallint DEFAULT 0 NOT NULL,
    margin_days integer DEFAULT 2 NOT NULL,
    CONSTRAINT settings_allocation_rule_check CHECK ((allocation_rule = ANY (ARRAY[0, 1]))),
    CONSTRAINT settings_margin_days_check CHECK (((margin_days >= 0) AND (margin_days <= 3650))),
    CONSTRAINT settings_only_row_check CHECK ((only_row = 1))
);
CREATE TABLE public.stock_changes (
    entry_id bigint NOT NULL,
    product_id bigint NOT NULL,
    batch_number integer NOT NULL,
    reference text NOT NULL,
    quantity bigint NOT NULL,
    dispatched bigint NOT NULL
);
CREATE TABLE public.stocktake_counts (
    stocktake_id bigint NOT NULL,
    product_id bigint NOT NULL,
    sort_key text NOT NULL COLLATE pg_catalog."C",
    lot_key text NOT NULL COLLATE pg_catalog."C",
    entry_id bigint NOT NULL,
    location text NOT NULL,
    lot text,
    counted bigint NOT NULL,
    expected bigint NOT NULL,
    product_version bigint NOT NULL,
    batches text,
    CONSTRAINT stocktake_counts_counted_check CHECK ((counted >= 0))
);
CREATE TABLE public.stocktakes (
    id bigint NOT NULL,
    version bigint NOT NULL,
    state smallint NOT NULL,
    name_key text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    blind smallint NOT NULL,
    prefix text,
    first_location text,
    last_location text,
    skus text,
    CONSTRAINT stocktakes_state_check CHECK (((state >= 0) AND (state <= 2)))
);
INSERT INTO public.allot_format VALUES (2);
INSERT INTO public.balances VALUES (4, 1, '', '', '', '', 5);
INSERT INTO public.balances VALUES (3, 1, 'A-2', 'A-12', 'A-2', 'K9', 8);
INSERT INTO public.balances VALUES (3, 2, '', '', '', 'L1', 4);
INSERT INTO public.balances VALUES (2, 1, 'B-1', 'B-11', 'B-1', '', 5);
INSERT INTO public.balances VALUES (1, 2, 'C-10', 'C-210', 'C-10', '', 2);
INSERT INTO public.balances VALUES (1, 4, '', '', '', '', 1);
INSERT INTO public.balances VALUES (7, 2, 'D-1', 'D-11', 'D-1', 'R2', 100);
INSERT INTO public.balances VALUES (7, 3, 'D-3', 'D-13', 'D-3', 'R1', 20);
INSERT INTO public.balances VALUES (7, 1, 'D-1', 'D-11', 'D-1', 'R1', 250);
INSERT INTO public.balances VALUES (7, 1, 'D-2', 'D-12', 'D-2', 'R1', 90);
INSERT INTO public.balances VALUES (7, 1, 'D-3', 'D-13', 'D-3', 'R1', 30);
INSERT INTO public.barcodes VALUES ('77', '77', 4, 0);
INSERT INTO public.barcodes VALUES ('09520000004569', '09520000004569', 3, 0);
INSERT INTO public.barcodes VALUES ('ROPE-M', 'ROPE-M', 7, 1);
INSERT INTO public.batches VALUES (1, 2, 0, 'SIX', 'six', 'SIX', 'six', 2, 2, 0, NULL, NULL, NULL, 'C-10', 'C-10', NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 1, 0, NULL, NULL, NULL, 0);
INSERT INTO public.batches VALUES (1, 4, 0, 'RET-2', 'RET-2', 'RET-2', 'RET-2', 1, 0, 0, NULL, NULL, NULL, NULL, NULL, 'scratched', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'RET-12', 'RET-12', 0, 1, NULL, NULL, NULL, 0);
INSERT INTO public.batches VALUES (7, 3, 0, 'PO-1/3', 'PO-1/3', 'PO-1', 'PO-1', 20, 0, 0, NULL, NULL, 'R1', 'D-3', 'R1
D-3', 'frayed', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'PO-11/13', 'PO-11', 0, 0, NULL, 1, 2, 0);
INSERT INTO public.batches VALUES (7, 2, 0, 'PO-1/2', 'PO-1/2', 'PO-1', 'PO-1', 100, 0, 0, NULL, NULL, 'R2', 'D-1', 'R2
D-1', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, 'PO-11/12', 'PO-11', 0, 0, NULL, 1, 1, 0);
INSERT INTO public.batches VALUES (7, 1, 0, 'PO-1', 'PO-1', 'PO-1', 'PO-1', 370, 0, 0, NULL, NULL, 'R1', 'D-1', 'R1
D-1
D-1
D-2
D-3', NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'PO-11', 'PO-11', 0, 0, '[["D-1",250],["D-2",90],["D-3",30]]', NULL, NULL, 0);
INSERT INTO public.batches VALUES (4, 1, 0, 'STOCK', 'STOCK', 'STOCK', 'STOCK', 5, 1, 0, NULL, NULL, NULL, NULL, NULL, NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'STOCK', 'STOCK', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.batches VALUES (3, 1, 0, 'SH-1', 'SH-1', 'SH-1', 'SH-1', 8, 8, 0, NULL, '2130-03-28', 'K9', 'A-2', 'K9
A-2', NULL, 1, 'SH-1', 8, '2130-03-04', '2130-03-28', 'K9', 'A-2', 'SH-11', 'SH-11', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.batches VALUES (3, 2, 0, 'SH-1/2', 'SH-1/2', 'SH-1', 'SH-1', 4, 2, 0, NULL, '2130-03-29', 'L1', NULL, 'L1', NULL, 1, 'SH-1', 4, '2130-03-04', '2130-03-29', 'L1', NULL, 'SH-11/12', 'SH-11', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.batches VALUES (1, 1, 1, 'TEN', 'ten', 'TEN', 'ten', 10, 0, 10, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'TEN', 'TEN', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.batches VALUES (2, 2, 0, 'SH-2/2', 'SH-2/2', 'SH-2', 'SH-2', 2, 0, 0, '2130-03-12', NULL, NULL, NULL, NULL, 'recall', 0, NULL, NULL, NULL, NULL, NULL, NULL, 'SH-12/12', 'SH-12', 0, 0, NULL, 1, 0, 0);
INSERT INTO public.batches VALUES (1, 3, 1, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 0, 0, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 3, 'SH-2', 3, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.batches VALUES (2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 5, 0, 0, NULL, NULL, NULL, 'B-1', 'B-1', NULL, 1, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.delays VALUES (6, 1, 'B', 'B', NULL, NULL, 10, NULL, 0, NULL, 3, NULL);
INSERT INTO public.delays VALUES (17, 2, '注文-3', '注文-3', 'O''Neil & "Sons"', 'O''NEIL & "SONS"', 6, '2130-03-09', 2, '2130-03-06', 2, '2130-03-08');
INSERT INTO public.delays VALUES (17, 2, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-06', 2, '2130-03-08');
INSERT INTO public.delays VALUES (17, 1, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-06', 2, '2130-03-08');
INSERT INTO public.delays VALUES (18, 2, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-08', 3, NULL);
INSERT INTO public.delays VALUES (21, 1, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 0, NULL, 2, '2130-03-08');
INSERT INTO public.delays VALUES (22, 2, '注文-3', '注文-3', 'O''Neil & "Sons"', 'O''NEIL & "SONS"', 6, '2130-03-09', 2, '2130-03-08', 3, NULL);
INSERT INTO public.delays VALUES (32, 2, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 0, NULL, 2, '2130-03-12');
INSERT INTO public.delays VALUES (35, 1, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-08', 3, NULL);
INSERT INTO public.delays VALUES (45, 1, 'A', 'A', NULL, NULL, 4, NULL, 0, NULL, 3, NULL);
INSERT INTO public.dispatch_items VALUES (1, 0, 27, 1, 'CHAIR', 'Oak chair', 10, 1, 'ten', NULL, NULL, NULL);
INSERT INTO public.dispatch_items VALUES (2, 0, 29, 1, 'CHAIR', 'Oak chair', 10, 1, 'ten', NULL, NULL, NULL);
INSERT INTO public.dispatch_items VALUES (3, 0, 43, 1, 'CHAIR', 'Oak chair', 3, 2, 'six', NULL, NULL, NULL);
INSERT INTO public.dispatches VALUES (1, 27, 1898856000000, 2, 'B', 'B', 'B', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.dispatches VALUES (2, 29, 1898856000000, 2, 'B', 'B', 'B', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.dispatches VALUES (3, 43, 1898856000000, 1, 'A', 'A', 'A', NULL, NULL, '1 Rue Haute
Lyon', '04 00', NULL, 'Ring twice', NULL, NULL, '1 RUE HAUTE
LYON');
INSERT INTO public.file_news VALUES ('k3cnptkmwpvd', 2, 'later.csv', 2, 'B', 'B', NULL, '', 'CHAIR', 'CHAIR', 1, NULL, NULL, 0);
INSERT INTO public.former_skus VALUES ('ROPE', 7);
INSERT INTO public.history VALUES (1, '42710c3f980597a22e35074ea47a8e2b', 1898856000000, 'postgres', 'add-batch', 'ten', 'CHAIR', 10, NULL, NULL, 'POSTGRES
TEN
CHAIR', NULL);
INSERT INTO public.history VALUES (2, '388dca16e17319deb91274e3e6e4c940', 1898856000000, 'postgres', 'add-batch', 'six', 'CHAIR', 6, NULL, NULL, 'POSTGRES
SIX
CHAIR', NULL);
INSERT INTO public.history VALUES (3, '88b61a40b8f5f1fc77e8bc89eadba02e', 1898856000000, 'postgres', 'allocate', 'A', 'CHAIR', 6, NULL, NULL, 'POSTGRES
A
CHAIR', NULL);
INSERT INTO public.history VALUES (4, '10495de9a72e764268ec566a2446a1d9', 1898856000000, 'postgres', 'allocate', 'B', 'CHAIR', 10, NULL, NULL, 'POSTGRES
B
CHAIR', NULL);
INSERT INTO public.history VALUES (5, '2008f992b2266b1e48eec33971c6b2fa', 1898856000000, 'postgres', 'plan', NULL, NULL, NULL, NULL, NULL, 'POSTGRES', NULL);
INSERT INTO public.history VALUES (6, 'ad157207d30eef2bc073354fff8f9421', 1898856000000, 'postgres', 'undo', NULL, NULL, NULL, NULL, 'plan', 'POSTGRES
PLAN', 5);
INSERT INTO public.history VALUES (7, '56dad67082c3afbdf486efcf896b68b4', 1898856000000, 'postgres', 'rebalance', NULL, 'CHAIR', NULL, NULL, NULL, 'POSTGRES
CHAIR', NULL);
INSERT INTO public.history VALUES (8, 'ced45b388898a839029e32ef29e6c4b1', 1898856000000, 'postgres', 'import-shipments', 'shipments.csv', NULL, NULL, NULL, NULL, 'POSTGRES
SHIPMENTS.CSV', NULL);
INSERT INTO public.history VALUES (9, '23207c8dd1ff082d3ccd75fe634285f9', 1898856000000, 'postgres', 'import-products', 'products.csv', NULL, NULL, NULL, NULL, 'POSTGRES
PRODUCTS.CSV', NULL);
INSERT INTO public.history VALUES (10, '20db85630b9ce71c4c57af9d8609b2e7', 1898856000000, 'postgres', 'import-stock', 'stock.csv', NULL, NULL, NULL, NULL, 'POSTGRES
STOCK.CSV', NULL);
INSERT INTO public.history VALUES (11, '7daf5d65c311f1538c0a81bc3cf18ae7', 1898856000000, 'postgres', 'change-product', NULL, 'Lampe-É', NULL, NULL, NULL, 'POSTGRES
LAMPE-é', NULL);
INSERT INTO public.history VALUES (12, '1658792ba41df6b9781053be6256dcc2', 1898856000000, 'postgres', 'import-orders', 'orders.csv', NULL, NULL, NULL, NULL, 'POSTGRES
ORDERS.CSV', NULL);
INSERT INTO public.history VALUES (13, '6b4826780e6fe7b3d696e2359e60498f', 1898856000000, 'postgres', 'undo', 'orders.csv', NULL, NULL, NULL, 'import-orders', 'POSTGRES
ORDERS.CSV
IMPORT-ORDERS', 12);
INSERT INTO public.history VALUES (14, 'd1b11fc714482428d0a663f836ebc164', 1898856000000, 'postgres', 'import-orders', 'orders.csv', NULL, NULL, NULL, NULL, 'POSTGRES
ORDERS.CSV', NULL);
INSERT INTO public.history VALUES (15, 'bda0af71a92b80b35ebda9333b81129c', 1898856000000, 'postgres', 'enter-order', 'D', NULL, NULL, NULL, NULL, 'POSTGRES
D', NULL);
INSERT INTO public.history VALUES (16, '8dee7175ca877ba2f7ed9c95df595e3a', 1898856000000, 'postgres', 'change-order', 'D', NULL, NULL, NULL, NULL, 'POSTGRES
D', NULL);
INSERT INTO public.history VALUES (17, 'fd788c2a498fa8351651140400afbe65', 1898856000000, 'postgres', 'move-shipment', 'SH-2', NULL, NULL, '2130-03-08', NULL, 'POSTGRES
SH-2', NULL);
INSERT INTO public.history VALUES (18, '0fe81d5911a39d986d61c9489ccff050', 1898856000000, 'postgres', 'change-batch', 'SH-2', '007', 7, NULL, NULL, 'POSTGRES
SH-2
007', NULL);
INSERT INTO public.history VALUES (19, 'cf6f9dc27fdb34c28413343df306a7da', 1898856000000, 'postgres', 'amend-line', 'A', 'CHAIR', 4, NULL, NULL, 'POSTGRES
A
CHAIR', NULL);
INSERT INTO public.history VALUES (20, '31bdb1d369699a572f32f6130bacaaec', 1898856000000, 'postgres', 'reallocate', 'D', 'CHAIR', NULL, NULL, NULL, 'POSTGRES
D
CHAIR', NULL);
INSERT INTO public.history VALUES (21, '0aca778603761c299bfc3fcb6bcecab7', 1898856000000, 'postgres', 'place-line', 'D', 'CHAIR', NULL, NULL, 'SH-2', 'POSTGRES
D
CHAIR
SH-2', NULL);
INSERT INTO public.history VALUES (22, '3231b51b5b22c201161cac9fcfc52291', 1898856000000, 'postgres', 'take-place', 'D', '007', NULL, NULL, '注文-3', 'POSTGRES
D
007
注文-3', NULL);
INSERT INTO public.history VALUES (23, '3003b4b88e51652b32d48d0063321a9e', 1898856000000, 'postgres', 'receive', 'SH-1', NULL, NULL, NULL, NULL, 'POSTGRES
SH-1', NULL);
INSERT INTO public.history VALUES (24, '69496a3fbaaa42adda8c294d08e3a8a8', 1898856000000, 'postgres', 'receive', 'SH-2', '007', 5, '2130-03-12', NULL, 'POSTGRES
SH-2
007', NULL);
INSERT INTO public.history VALUES (25, 'd2c488f591c9484c1748281071d3ecae', 1898856000000, 'postgres', 'pick', 'A, 注文-3', NULL, NULL, NULL, NULL, 'POSTGRES
A, 注文-3', NULL);
INSERT INTO public.history VALUES (26, '04109de2f757a6d9019397bb1cb80cd8', 1898856000000, 'postgres', 'put-back', 'A', NULL, NULL, NULL, NULL, 'POSTGRES
A', NULL);
INSERT INTO public.history VALUES (27, 'be88b865f5436cdbee7a5f15650942a5', 1898856000000, 'postgres', 'dispatch', 'B', NULL, 10, NULL, NULL, 'POSTGRES
B', NULL);
INSERT INTO public.history VALUES (28, '38f648322dab77b15e788faeea2cc839', 1898856000000, 'postgres', 'undo', 'B', NULL, 10, NULL, 'dispatch', 'POSTGRES
B
DISPATCH', 27);
INSERT INTO public.history VALUES (29, '94e018ff09bc76519dea4626d5ab2f9d', 1898856000000, 'postgres', 'dispatch', 'B', NULL, 10, NULL, NULL, 'POSTGRES
B', NULL);
INSERT INTO public.history VALUES (30, '636796197ba82bd23e42df04ce5690af', 1898856000000, 'postgres', 'count', 'six', 'CHAIR', 5, NULL, 'damaged', 'POSTGRES
SIX
CHAIR
DAMAGED', NULL);
INSERT INTO public.history VALUES (31, '3ffd9cbee92fa42de0d6eaab06a738b5', 1898856000000, 'postgres', 'relocate', 'six', 'CHAIR', NULL, NULL, 'C-10', 'POSTGRES
SIX
CHAIR
C-10', NULL);
INSERT INTO public.history VALUES (32, 'a42e5f24c58a005a711d66121be34739', 1898856000000, 'postgres', 'hold', 'SH-2', '007', NULL, NULL, 'damp', 'POSTGRES
SH-2
007
DAMP', NULL);
INSERT INTO public.history VALUES (33, 'bf1b1ee479423f3a71c79f43f03fce25', 1898856000000, 'postgres', 'release', 'SH-2', '007', NULL, NULL, NULL, 'POSTGRES
SH-2
007', NULL);
INSERT INTO public.history VALUES (34, 'f0a7ce0e8ce10afcbfa07d6827c7eb40', 1898856000000, 'postgres', 'hold', 'SH-2/2', '007', NULL, NULL, 'recall', 'POSTGRES
SH-2/2
007
RECALL', NULL);
INSERT INTO public.history VALUES (35, 'da972878864fcded1cc0ee5d1f4b8212', 1898856000000, 'postgres', 'cancel-batch', 'SH-2', 'CHAIR', NULL, NULL, NULL, 'POSTGRES
SH-2
CHAIR', NULL);
INSERT INTO public.history VALUES (36, 'af4210fb0a154da0a1965f27a28ca3c9', 1898856000000, 'postgres', 'cancel-line', '注文-3', 'RUG', NULL, NULL, NULL, 'POSTGRES
注文-3
RUG', NULL);
INSERT INTO public.history VALUES (37, '01818dab34ef4b1130350556403e8971', 1898856000000, 'postgres', 'cancel-order', 'D', NULL, NULL, NULL, NULL, 'POSTGRES
D', NULL);
INSERT INTO public.history VALUES (38, '343e54a71bd16dcfc75238ef426b4beb', 1898856000000, 'postgres', 'change-order', 'A', NULL, NULL, NULL, NULL, 'POSTGRES
A', NULL);
INSERT INTO public.history VALUES (39, 'f8344bfefc0e3879b214f525c8526c43', 1898856000000, 'postgres', 'rename-order', 'B', NULL, NULL, NULL, 'B-2', 'POSTGRES
B
B-2', NULL);
INSERT INTO public.history VALUES (40, '4bf55d5ced5620ed43aaca83da23841d', 1898856000000, 'postgres', 'rename-order', 'B-2', NULL, NULL, NULL, 'B', 'POSTGRES
B-2
B', NULL);
INSERT INTO public.history VALUES (41, '523dc04d5ff392c028a84522519cb029', 1898856000000, 'postgres', 'settings', NULL, NULL, NULL, NULL, NULL, 'POSTGRES', NULL);
INSERT INTO public.history VALUES (42, '7bd72c06c03a2013ad5f114b4bc6d6a1', 1898856000000, 'postgres', 'pick', 'A', 'CHAIR', 3, NULL, NULL, 'POSTGRES
A
CHAIR', NULL);
INSERT INTO public.history VALUES (43, 'b96d46412c00d82aaf75dd3a1ec81a57', 1898856000000, 'postgres', 'dispatch', 'A', NULL, 3, NULL, NULL, 'POSTGRES
A', NULL);
INSERT INTO public.history VALUES (44, '30f4b3d2335b47ee8723375bccecce05', 1898856000000, 'postgres', 'reverse-dispatch', 'A', NULL, 3, NULL, 'wrong parcel', 'POSTGRES
A
WRONG PARCEL', NULL);
INSERT INTO public.history VALUES (45, '572befad17e78244e50068d432d98117', 1898856000000, 'postgres', 'pick-short', 'A', 'CHAIR', 2, NULL, NULL, 'POSTGRES
A
CHAIR', NULL);
INSERT INTO public.history VALUES (46, 'fe0e16fa95407bbd019dd4e5b4c1a41e', 1898856000000, 'postgres', 'return', 'B', 'CHAIR', 1, NULL, 'scratched', 'POSTGRES
B
CHAIR
SCRATCHED', NULL);
INSERT INTO public.history VALUES (47, '4600587f14c0e80b0b3518e6958424e4', 1898856000000, 'postgres', 'add-product', NULL, 'ROPE', NULL, NULL, NULL, 'POSTGRES
ROPE', NULL);
INSERT INTO public.history VALUES (48, '6bec21a8922b7bb8acf5d74b19b91073', 1898856000000, 'postgres', 'order-stock', 'PO-1', NULL, NULL, '2130-03-15', 'Hemp & Co', 'POSTGRES
PO-1
HEMP & CO', NULL);
INSERT INTO public.history VALUES (49, '926286ba6251a63fcb0be3e21c7f4a7b', 1898856000000, 'postgres', 'hold-lot', 'R2', NULL, NULL, NULL, 'recall', 'POSTGRES
R2
RECALL', NULL);
INSERT INTO public.history VALUES (50, '2928882a21638a287e78c4b7fc8ac727', 1898856000000, 'postgres', 'receive', 'PO-1', 'ROPE', 500, NULL, NULL, 'POSTGRES
PO-1
ROPE', NULL);
INSERT INTO public.history VALUES (51, 'bc0b9ec2584e2770b12b4cf1c3e6ec6b', 1898856000000, 'postgres', 'relocate', 'PO-1', 'ROPE', 50, NULL, 'D-3', 'POSTGRES
PO-1
ROPE
D-3', NULL);
INSERT INTO public.history VALUES (52, '840a6fbd4806f99a9ea5f74abf98047a', 1898856000000, 'postgres', 'hold', 'PO-1', 'ROPE', 20, NULL, 'frayed', 'POSTGRES
PO-1
ROPE
FRAYED', NULL);
INSERT INTO public.history VALUES (53, '691fbf685733aed1e3c846e3e4495a8b', 1898856000000, 'postgres', 'release-lot', 'R2', NULL, NULL, NULL, NULL, 'POSTGRES
R2', NULL);
INSERT INTO public.history VALUES (54, '945de09bd4a176088016d140169648db', 1898856000000, 'postgres', 'rename-product', NULL, 'ROPE', NULL, NULL, 'ROPE-8', 'POSTGRES
ROPE
ROPE-8', NULL);
INSERT INTO public.history VALUES (55, 'afb7d80cdc0d73902d730ed3f37e6ce4', 1898856000000, 'postgres', 'stocktake-start', 'Aisle D', NULL, NULL, NULL, NULL, 'POSTGRES
AISLE D', NULL);
INSERT INTO public.history VALUES (56, 'eb7d35d0bb7d643554e3cc3f53049225', 1898856000000, 'postgres', 'stocktake-count', 'Aisle D', 'ROPE-8', 90, NULL, 'D-2', 'POSTGRES
AISLE D
ROPE-8
D-2', NULL);
INSERT INTO public.history VALUES (57, '8ee1c1c34dbe54b1a00d8d7c625b0ff9', 1898856000000, 'postgres', 'stocktake-post', 'Aisle D', NULL, NULL, NULL, NULL, 'POSTGRES
AISLE D', NULL);
INSERT INTO public.history VALUES (58, 'd8ec1072331752c4615e7175feb9c4c5', 1898856000000, 'postgres', 'stocktake-start', 'Aisle D', NULL, NULL, NULL, NULL, 'POSTGRES
AISLE D', NULL);
INSERT INTO public.history VALUES (59, 'dbbf037f77ca32552fe4716bbde9721e', 1898856000000, 'postgres', 'stocktake-cancel', 'Aisle D', NULL, NULL, NULL, NULL, 'POSTGRES
AISLE D', NULL);
INSERT INTO public.history VALUES (60, '6ed18e4e359f1a467503048e5cac0450', 1898856000000, 'postgres', 'retire-product', NULL, 'RUG', NULL, NULL, NULL, 'POSTGRES
RUG', NULL);
INSERT INTO public.history VALUES (61, '3c6657fe36a0c3de99aef59fea54b9e5', 1898856000000, 'postgres', 'import-orders', 'later.csv', NULL, NULL, NULL, NULL, 'POSTGRES
LATER.CSV', NULL);
INSERT INTO public.import_profiles VALUES ('SUPPLIER', 'Supplier', '{"columns":{},"dateOrder":null,"decimalMark":null,"encoding":"","fillsDown":false,"headers":["qty","sku"],"inWarehouse":false,"kind":"shipments","sheet":"","statuses":{}}');
INSERT INTO public.lines VALUES (2, 0, 2, 0, '注文-3', '注文-3', 6, 0, NULL, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 6, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (3, 0, 2, 0, '注文-3', '注文-3', 8, 2, 1, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (3, 0, 2, 1, '注文-3', '注文-3', 2, 2, 2, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (6, 1, 1, 0, '注文-3', '注文-3', 1, 4, NULL, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 1, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (2, 1, 3, 0, 'D', 'D', 2, 4, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (1, 1, 3, 0, 'D', 'D', 2, 4, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (1, 1, 2, 0, 'B', 'B', 10, 3, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (1, 0, 1, 0, 'A', 'A', 2, 2, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (1, 0, 1, 1, 'A', 'A', 2, 0, NULL, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (4, 0, 1, 0, 'LATE', 'LATE', 1, 1, 1, 0, 0, NULL, NULL, NULL, 0, 1, NULL, NULL, 0);
INSERT INTO public.lot_holds VALUES ('R2', 49, 'R2', 'recall');
INSERT INTO public.lot_holds VALUES ('R2', 53, 'R2', NULL);
INSERT INTO public.movements VALUES (1, 1, 0, 1, 1898856000000, 1, 'ten', 1, NULL, 0, NULL, 10, 1, 'ten', NULL, 10);
INSERT INTO public.movements VALUES (1, 2, 0, 2, 1898856000000, 2, 'six', 1, NULL, 0, NULL, 6, 1, 'six', NULL, 16);
INSERT INTO public.movements VALUES (4, 2, 0, 10, 1898856000000, 1, 'STOCK', 3, NULL, 0, NULL, 5, 4, 'STOCK', 0, 5);
INSERT INTO public.movements VALUES (3, 6, 0, 23, 1898856000000, 1, 'SH-1', 1, NULL, 0, 'A-2', 8, 1, 'SH-1', 8, 8);
INSERT INTO public.movements VALUES (3, 6, 1, 23, 1898856000000, 2, 'SH-1/2', 1, NULL, 0, NULL, 4, 1, 'SH-1', 4, 12);
INSERT INTO public.movements VALUES (2, 10, 0, 24, 1898856000000, 1, 'SH-2', 1, NULL, 0, 'B-1', 5, 1, 'SH-2', 7, 5);
INSERT INTO public.movements VALUES (1, 17, 0, 27, 1898856000000, 1, 'ten', 0, NULL, 2, NULL, 10, 3, 'B', NULL, 6);
INSERT INTO public.movements VALUES (1, 18, 0, 28, 1898856000000, 1, 'ten', 2, NULL, 0, NULL, 10, 3, 'B', NULL, 16);
INSERT INTO public.movements VALUES (1, 19, 0, 29, 1898856000000, 1, 'ten', 0, NULL, 2, NULL, 10, 3, 'B', NULL, 6);
INSERT INTO public.movements VALUES (1, 20, 0, 30, 1898856000000, 2, 'six', 0, NULL, 3, NULL, 1, 4, NULL, 6, 5);
INSERT INTO public.movements VALUES (1, 21, 0, 31, 1898856000000, 2, 'six', 0, NULL, 0, 'C-10', 5, 2, NULL, NULL, 5);
INSERT INTO public.movements VALUES (1, 27, 0, 43, 1898856000000, 2, 'six', 0, 'C-10', 2, NULL, 3, 3, 'A', NULL, 2);
INSERT INTO public.movements VALUES (1, 28, 0, 44, 1898856000000, 2, 'six', 2, NULL, 0, 'C-10', 3, 3, 'A', NULL, 5);
INSERT INTO public.movements VALUES (1, 29, 0, 45, 1898856000000, 2, 'six', 0, 'C-10', 3, NULL, 3, 4, NULL, 5, 2);
INSERT INTO public.movements VALUES (1, 30, 0, 46, 1898856000000, 4, 'RET-2', 2, NULL, 0, NULL, 1, 6, 'B', NULL, 3);
INSERT INTO public.movements VALUES (7, 3, 0, 50, 1898856000000, 1, 'PO-1', 1, NULL, 0, 'D-1', 300, 1, 'PO-1', 500, 300);
INSERT INTO public.movements VALUES (7, 3, 1, 50, 1898856000000, 1, 'PO-1', 1, NULL, 0, 'D-2', 100, 1, 'PO-1', NULL, 400);
INSERT INTO public.movements VALUES (7, 3, 2, 50, 1898856000000, 2, 'PO-1/2', 1, NULL, 0, 'D-1', 100, 1, 'PO-1', NULL, 500);
INSERT INTO public.movements VALUES (7, 4, 0, 51, 1898856000000, 1, 'PO-1', 0, 'D-1', 0, 'D-3', 50, 2, NULL, NULL, 500);
INSERT INTO public.movements VALUES (7, 5, 0, 52, 1898856000000, 1, 'PO-1', 0, 'D-3', 5, NULL, 20, 2, 'PO-1/3', NULL, 480);
INSERT INTO public.movements VALUES (7, 5, 1, 52, 1898856000000, 3, 'PO-1/3', 5, NULL, 0, 'D-3', 20, 2, 'PO-1', NULL, 500);
INSERT INTO public.movements VALUES (7, 8, 0, 57, 1898856000000, 1, 'PO-1', 0, 'D-2', 3, NULL, 10, 4, 'Aisle D', 100, 490);
INSERT INTO public.moves VALUES (3, 1, 0, 0, 'A', 'A', 6, NULL, 'ten');
INSERT INTO public.moves VALUES (4, 1, 0, 0, 'B', 'B', 10, NULL, NULL);
INSERT INTO public.moves VALUES (5, 1, 0, 1, 'A', 'A', 6, 'ten', 'six');
INSERT INTO public.moves VALUES (5, 1, 1, 1, 'B', 'B', 10, NULL, 'ten');
INSERT INTO public.moves VALUES (6, 1, 0, 1, 'A', 'A', 6, 'six', 'ten');
INSERT INTO public.moves VALUES (6, 1, 1, 1, 'B', 'B', 10, 'ten', NULL);
INSERT INTO public.moves VALUES (7, 1, 0, 1, 'A', 'A', 6, 'ten', 'six');
INSERT INTO public.moves VALUES (7, 1, 1, 1, 'B', 'B', 10, NULL, 'ten');
INSERT INTO public.moves VALUES (15, 2, 0, 0, 'D', 'D', 2, NULL, 'SH-2');
INSERT INTO public.moves VALUES (15, 1, 0, 0, 'D', 'D', 2, NULL, 'SH-2');
INSERT INTO public.moves VALUES (18, 2, 0, 1, 'D', 'D', 2, 'SH-2', NULL);
INSERT INTO public.moves VALUES (20, 1, 0, 1, 'D', 'D', 2, 'SH-2', 'six');
INSERT INTO public.moves VALUES (21, 1, 0, 1, 'D', 'D', 2, 'six', 'SH-2');
INSERT INTO public.moves VALUES (22, 2, 0, 1, '注文-3', '注文-3', 6, 'SH-2', NULL);
INSERT INTO public.moves VALUES (22, 2, 1, 1, 'D', 'D', 2, NULL, 'SH-2');
INSERT INTO public.moves VALUES (27, 1, 0, 3, 'B', 'B', 10, 'ten', NULL);
INSERT INTO public.moves VALUES (28, 1, 0, 1, 'B', 'B', 10, NULL, 'ten');
INSERT INTO public.moves VALUES (29, 1, 0, 3, 'B', 'B', 10, 'ten', NULL);
INSERT INTO public.moves VALUES (32, 2, 0, 1, 'D', 'D', 2, 'SH-2', 'SH-2/2');
INSERT INTO public.moves VALUES (34, 2, 0, 1, 'D', 'D', 2, 'SH-2/2', 'SH-2');
INSERT INTO public.moves VALUES (35, 1, 0, 1, 'D', 'D', 2, 'SH-2', NULL);
INSERT INTO public.moves VALUES (36, 6, 0, 2, '注文-3', '注文-3', 1, NULL, NULL);
INSERT INTO public.moves VALUES (37, 2, 0, 2, 'D', 'D', 2, 'SH-2', NULL);
INSERT INTO public.moves VALUES (37, 1, 0, 2, 'D', 'D', 2, NULL, NULL);
INSERT INTO public.moves VALUES (43, 1, 0, 3, 'A', 'A', 3, 'six', NULL);
INSERT INTO public.moves VALUES (45, 1, 0, 1, 'A', 'A', 2, 'six', NULL);
INSERT INTO public.orders VALUES (4, '注文-3', '注文-13', '注文-3', 1, NULL, 1898856000000, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 'O''Neil & "Sons"', '2130-03-09', 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.orders VALUES (5, 'D', 'D', 'D', 3, NULL, 1898856000000, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.orders VALUES (1, 'A', 'A', 'A', 4, 38, 1898856000000, NULL, NULL, NULL, 0, NULL, NULL, 0, '1 Rue Haute
Lyon', '04 00', NULL, 'Ring twice', NULL);
INSERT INTO public.orders VALUES (2, 'B', 'B', 'B', 6, 40, 1898856000000, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.orders VALUES (6, 'LATE', 'LATE', 'LATE', 1, NULL, 1898856000000, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.pick_items VALUES (1, 1, 'six', 2, NULL);
INSERT INTO public.picks VALUES (4, 1, 'd2c488f591c9484c1748281071d3ecae', 'postgres', 25);
INSERT INTO public.picks VALUES (1, 1, '572befad17e78244e50068d432d98117', 'postgres', 45);
INSERT INTO public.product_changes VALUES (1, 1, 'CHAIR', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 1, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (2, 1, 'CHAIR', 'Oak chair', 0, NULL, 1, 2, 1, NULL, 1, 1, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (3, 1, 'CHAIR', 'Oak chair', 0, NULL, 2, 3, 1, NULL, 2, 2, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (4, 1, 'CHAIR', 'Oak chair', 0, NULL, 3, 3, 2, NULL, 3, 3, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (5, 1, 'CHAIR', 'Oak chair', 0, NULL, 4, 3, 3, NULL, 4, 3, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (6, 1, 'CHAIR', 'Oak chair', 0, NULL, 5, 3, 3, NULL, 5, 3, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (7, 1, 'CHAIR', 'Oak chair', 0, NULL, 6, 3, 3, NULL, 4, 3, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (8, 2, '007', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 1, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (8, 1, 'CHAIR', 'Oak chair', 0, NULL, 7, 3, 3, NULL, 7, 3, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (8, 3, 'Lampe-É', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 1, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (9, 4, 'WAX', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 1, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (10, 4, 'WAX', 'Wax', 0, NULL, 1, 1, 1, '77
', 9, 1, NULL, 0, 'kg', NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (11, 3, 'Lampe-É', 'Desk lamp', 0, NULL, 1, 3, 1, NULL, 8, 1, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (12, 2, '007', NULL, 0, NULL, 1, 2, 1, NULL, 8, 2, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (12, 3, 'Lampe-É', 'Desk lamp', 1, 50, 2, 3, 1, '09520000004569
', 11, 2, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (12, 5, 'RUG', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 2, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (13, 2, '007', NULL, 0, NULL, 2, 2, 2, NULL, 12, 2, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (13, 3, 'Lampe-É', 'Desk lamp', 1, 50, 3, 3, 2, '09520000004569
', 12, 2, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (13, 5, 'RUG', 'Rug', 0, NULL, 1, 1, 2, NULL, 12, 2, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (14, 2, '007', NULL, 0, NULL, 3, 2, 2, NULL, 8, 3, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (14, 3, 'Lampe-É', 'Desk lamp', 1, 50, 4, 3, 2, '09520000004569
', 11, 3, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (14, 6, 'RUG', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 2, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (15, 2, '007', NULL, 0, NULL, 4, 2, 3, NULL, 14, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (15, 1, 'CHAIR', 'Oak chair', 0, NULL, 8, 4, 3, NULL, 8, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (16, 2, '007', NULL, 0, NULL, 5, 2, 4, NULL, 15, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (16, 1, 'CHAIR', 'Oak chair', 0, NULL, 9, 4, 4, NULL, 15, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (17, 2, '007', NULL, 0, NULL, 6, 2, 4, NULL, 16, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (17, 1, 'CHAIR', 'Oak chair', 0, NULL, 10, 4, 4, NULL, 16, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (18, 2, '007', NULL, 0, NULL, 7, 2, 4, NULL, 17, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (19, 1, 'CHAIR', 'Oak chair', 0, NULL, 11, 4, 4, NULL, 17, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (20, 1, 'CHAIR', 'Oak chair', 0, NULL, 12, 4, 4, NULL, 19, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (21, 1, 'CHAIR', 'Oak chair', 0, NULL, 13, 4, 4, NULL, 20, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (22, 2, '007', NULL, 0, NULL, 8, 2, 4, NULL, 18, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (23, 3, 'Lampe-É', 'Desk lamp', 1, 50, 5, 3, 3, '09520000004569
', 14, 3, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (24, 2, '007', NULL, 0, NULL, 9, 2, 4, NULL, 22, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (25, 1, 'CHAIR', 'Oak chair', 0, NULL, 14, 4, 4, NULL, 21, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (25, 3, 'Lampe-É', 'Desk lamp', 1, 50, 6, 3, 3, '09520000004569
', 23, 3, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (26, 1, 'CHAIR', 'Oak chair', 0, NULL, 15, 4, 4, NULL, 25, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (27, 1, 'CHAIR', 'Oak chair', 0, NULL, 16, 4, 4, NULL, 26, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (28, 1, 'CHAIR', 'Oak chair', 0, NULL, 17, 4, 4, NULL, 27, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (29, 1, 'CHAIR', 'Oak chair', 0, NULL, 18, 4, 4, NULL, 26, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (30, 1, 'CHAIR', 'Oak chair', 0, NULL, 19, 4, 4, NULL, 29, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (31, 1, 'CHAIR', 'Oak chair', 0, NULL, 20, 4, 4, NULL, 30, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (32, 2, '007', NULL, 0, NULL, 10, 3, 4, NULL, 24, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (33, 2, '007', NULL, 0, NULL, 11, 3, 4, NULL, 32, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (34, 2, '007', NULL, 0, NULL, 12, 3, 4, NULL, 33, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (35, 1, 'CHAIR', 'Oak chair', 0, NULL, 21, 4, 4, NULL, 31, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (36, 6, 'RUG', 'Rug', 0, NULL, 1, 1, 2, NULL, 14, 2, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (37, 2, '007', NULL, 0, NULL, 13, 3, 4, NULL, 34, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (37, 1, 'CHAIR', 'Oak chair', 0, NULL, 22, 4, 4, NULL, 35, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (39, 1, 'CHAIR', 'Oak chair', 0, NULL, 23, 4, 4, NULL, 37, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (40, 1, 'CHAIR', 'Oak chair', 0, NULL, 24, 4, 4, NULL, 39, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (42, 1, 'CHAIR', 'Oak chair', 0, NULL, 25, 4, 4, NULL, 40, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (43, 1, 'CHAIR', 'Oak chair', 0, NULL, 26, 4, 4, NULL, 42, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (44, 1, 'CHAIR', 'Oak chair', 0, NULL, 27, 4, 4, NULL, 43, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (45, 1, 'CHAIR', 'Oak chair', 0, NULL, 28, 4, 4, NULL, 44, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (46, 1, 'CHAIR', 'Oak chair', 0, NULL, 29, 4, 4, NULL, 45, 4, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (47, 7, 'ROPE', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 1, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (48, 7, 'ROPE', 'Rope', 0, NULL, 1, 1, 1, NULL, 47, 1, NULL, 0, 'cm', '[["m",100,"ROPE-M"]]', 'Hemp & Co', 7, 500, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (50, 7, 'ROPE', 'Rope', 0, NULL, 2, 2, 1, NULL, 48, 1, NULL, 0, 'cm', '[["m",100,"ROPE-M"]]', 'Hemp & Co', 7, 500, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (51, 7, 'ROPE', 'Rope', 0, NULL, 3, 3, 1, NULL, 50, 1, NULL, 0, 'cm', '[["m",100,"ROPE-M"]]', 'Hemp & Co', 7, 500, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (52, 7, 'ROPE', 'Rope', 0, NULL, 4, 3, 1, NULL, 51, 1, NULL, 0, 'cm', '[["m",100,"ROPE-M"]]', 'Hemp & Co', 7, 500, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (53, 7, 'ROPE', 'Rope', 0, NULL, 5, 4, 1, NULL, 52, 1, NULL, 0, 'cm', '[["m",100,"ROPE-M"]]', 'Hemp & Co', 7, 500, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (54, 7, 'ROPE', 'Rope', 0, NULL, 6, 4, 1, NULL, 53, 1, NULL, 0, 'cm', '[["m",100,"ROPE-M"]]', 'Hemp & Co', 7, 500, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (57, 7, 'ROPE-8', 'Rope', 0, NULL, 7, 4, 1, NULL, 54, 1, NULL, 0, 'cm', '[["m",100,"ROPE-M"]]', 'Hemp & Co', 7, 500, NULL, 0, '["ROPE"]');
INSERT INTO public.product_changes VALUES (60, 6, 'RUG', 'Rug', 0, NULL, 2, 1, 2, NULL, 36, 2, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.product_changes VALUES (61, 4, 'WAX', 'Wax', 0, NULL, 2, 2, 1, '77
', 10, 2, NULL, 0, 'kg', NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.products VALUES (7, 'ROPE-8', 'ROPE-18', 'ROPE-8', 'Rope', 'ROPE', 0, NULL, 8, 4, 1, 57, 490, 0, 0, 0, 0, NULL, 0, 'cm', '[["m",100,"ROPE-M"]]', 'Hemp & Co', 7, 500, NULL, 0, '["ROPE"]');
INSERT INTO public.products VALUES (6, 'RUG', 'RUG', 'RUG', 'Rug', 'RUG', 0, NULL, 3, 1, 2, 60, 0, 0, 0, 0, 0, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 1, NULL);
INSERT INTO public.products VALUES (4, 'WAX', 'WAX', 'WAX', 'Wax', 'WAX', 0, NULL, 3, 2, 2, 61, 5, 0, 1, 0, 0, NULL, 0, 'kg', NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.products VALUES (2, '007', '17	2', '007', NULL, NULL, 0, NULL, 14, 3, 4, 37, 5, 2, 0, 6, 1, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.products VALUES (1, 'CHAIR', 'CHAIR', 'CHAIR', 'Oak chair', 'OAK CHAIR', 0, NULL, 30, 5, 4, 46, 3, 0, 2, 2, 1, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.products VALUES (3, 'LAMPE-é', 'LAMPE-é', 'Lampe-É', 'Desk lamp', 'DESK LAMP', 1, 50, 7, 3, 3, 25, 12, 0, 10, 0, 0, NULL, 0, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.replaced_batches VALUES (17, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 9, 8, 0, '2130-03-06', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (17, 1, 3, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 3, 2, 0, '2130-03-06', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 3, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (18, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 9, 8, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (23, 3, 1, 0, 'SH-1', 'SH-1', 'SH-1', 'SH-1', 8, 8, 0, '2130-03-04', '2130-03-28', 'K9', 'A-2', 'K9
A-2', NULL, 0, 'SH-1', 8, '2130-03-04', '2130-03-28', 'K9', 'A-2', 'SH-11', 'SH-11', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (23, 3, 2, 0, 'SH-1/2', 'SH-1/2', 'SH-1', 'SH-1', 4, 2, 0, '2130-03-04', '2130-03-29', 'L1', NULL, 'L1', NULL, 0, 'SH-1', 4, '2130-03-04', '2130-03-29', 'L1', NULL, 'SH-11/12', 'SH-11', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (24, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 7, 2, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (27, 1, 1, 0, 'TEN', 'ten', 'TEN', 'ten', 10, 10, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'TEN', 'TEN', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (28, 1, 1, 1, 'TEN', 'ten', 'TEN', 'ten', 10, 0, 10, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'TEN', 'TEN', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (29, 1, 1, 0, 'TEN', 'ten', 'TEN', 'ten', 10, 10, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'TEN', 'TEN', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (30, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 6, 4, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (31, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 5, 4, 0, NULL, NULL, NULL, NULL, NULL, NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (32, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 5, 2, 0, NULL, NULL, NULL, 'B-1', 'B-1', NULL, 1, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (33, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 5, 0, 0, NULL, NULL, NULL, 'B-1', 'B-1', 'damp', 1, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (34, 2, 2, 0, 'SH-2/2', 'SH-2/2', 'SH-2', 'SH-2', 2, 2, 0, '2130-03-12', NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'SH-12/12', 'SH-12', 0, 0, NULL, 1, 0, 0);
INSERT INTO public.replaced_batches VALUES (35, 1, 3, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 3, 2, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 3, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (43, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 5, 4, 0, NULL, NULL, NULL, 'C-10', 'C-10', NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (44, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 5, 1, 3, NULL, NULL, NULL, 'C-10', 'C-10', NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (45, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 5, 4, 0, NULL, NULL, NULL, 'C-10', 'C-10', NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 1, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (50, 7, 1, 0, 'PO-1', 'PO-1', 'PO-1', 'PO-1', 500, 0, 0, '2130-03-15', NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'PO-11', 'PO-11', 0, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (51, 7, 1, 0, 'PO-1', 'PO-1', 'PO-1', 'PO-1', 400, 0, 0, NULL, NULL, 'R1', 'D-1', 'R1
D-1
D-1
D-2', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, 'PO-11', 'PO-11', 0, 0, '[["D-1",300],["D-2",100]]', NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (52, 7, 1, 0, 'PO-1', 'PO-1', 'PO-1', 'PO-1', 400, 0, 0, NULL, NULL, 'R1', 'D-1', 'R1
D-1
D-1
D-2
D-3', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, 'PO-11', 'PO-11', 0, 0, '[["D-1",250],["D-2",100],["D-3",50]]', NULL, NULL, 0);
INSERT INTO public.replaced_batches VALUES (53, 7, 2, 0, 'PO-1/2', 'PO-1/2', 'PO-1', 'PO-1', 100, 0, 0, NULL, NULL, 'R2', 'D-1', 'R2
D-1', 'recall', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'PO-11/12', 'PO-11', 0, 0, NULL, 1, 1, 1);
INSERT INTO public.replaced_batches VALUES (57, 7, 1, 0, 'PO-1', 'PO-1', 'PO-1', 'PO-1', 380, 0, 0, NULL, NULL, 'R1', 'D-1', 'R1
D-1
D-1
D-2
D-3', NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, 'PO-11', 'PO-11', 0, 0, '[["D-1",250],["D-2",100],["D-3",30]]', NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (5, 1, 0, 1, 0, 'A', 'A', 6, 1, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (5, 1, 0, 2, 0, 'B', 'B', 10, 0, NULL, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (7, 1, 0, 1, 0, 'A', 'A', 6, 1, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (7, 1, 0, 2, 0, 'B', 'B', 10, 0, NULL, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (16, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 0, 0, 'Birch', 'BIRCH', NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (16, 1, 0, 3, 0, 'D', 'D', 2, 1, 3, 0, 0, 'Birch', 'BIRCH', NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (18, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (19, 1, 0, 1, 0, 'A', 'A', 6, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (20, 1, 0, 3, 0, 'D', 'D', 2, 1, 3, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (21, 1, 0, 3, 0, 'D', 'D', 2, 1, 2, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (22, 2, 0, 2, 0, '注文-3', '注文-3', 6, 1, 1, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 6, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (22, 2, 0, 3, 0, 'D', 'D', 2, 0, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (25, 1, 0, 1, 0, 'A', 'A', 4, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (25, 3, 0, 2, 0, '注文-3', '注文-3', 8, 1, 1, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (25, 3, 0, 2, 1, '注文-3', '注文-3', 2, 1, 2, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (26, 1, 0, 1, 0, 'A', 'A', 4, 2, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (27, 1, 0, 2, 0, 'B', 'B', 10, 1, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (29, 1, 0, 2, 0, 'B', 'B', 10, 1, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (32, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 1, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (34, 2, 0, 3, 0, 'D', 'D', 2, 1, 2, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (35, 1, 0, 3, 0, 'D', 'D', 2, 1, 3, 1, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (36, 6, 0, 1, 0, '注文-3', '注文-3', 1, 0, NULL, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 1, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (37, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (37, 1, 0, 3, 0, 'D', 'D', 2, 0, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (39, 1, 1, 2, 0, 'B', 'B', 10, 3, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (40, 1, 1, 2, 0, 'B-2', 'B-2', 10, 3, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (42, 1, 0, 1, 0, 'A', 'A', 4, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (43, 1, 0, 1, 0, 'A', 'A', 4, 2, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (44, 1, 0, 1, 0, 'A', 'A', 3, 3, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (44, 1, 0, 1, 1, 'A', 'A', 1, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (45, 1, 0, 1, 0, 'A', 'A', 4, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_orders VALUES (38, 1, 'A', 'A', 'A', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_orders VALUES (39, 2, 'B', 'B', 'B-2', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_orders VALUES (40, 2, 'B-2', 'B-2', 'B', 39, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_picks VALUES (26, 1, 2, 'd2c488f591c9484c1748281071d3ecae', 'postgres', 25, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_picks VALUES (43, 1, 3, '7bd72c06c03a2013ad5f114b4bc6d6a1', NULL, 42, 1, 'six', 3, NULL);
INSERT INTO public.replaced_settings VALUES (41, 0, NULL, NULL, NULL, NULL, 0, 2);
INSERT INTO public.returns VALUES (2, 0, 46, 1, 'RET-2', 'scratched');
INSERT INTO public.reversals VALUES (3, 44);
INSERT INTO public.settings VALUES (1, 1, 41, 'Oak & Co', '2 Mill Lane
Leeds', 'UTC', 0, 2);
INSERT INTO public.stock_changes VALUES (1, 1, 1, 'ten', 10, 0);
INSERT INTO public.stock_changes VALUES (2, 1, 2, 'six', 6, 0);
INSERT INTO public.stock_changes VALUES (8, 2, 1, 'SH-2', 9, 0);
INSERT INTO public.stock_changes VALUES (8, 1, 3, 'SH-2', 3, 0);
INSERT INTO public.stock_changes VALUES (8, 3, 1, 'SH-1', 8, 0);
INSERT INTO public.stock_changes VALUES (8, 3, 2, 'SH-1/2', 4, 0);
INSERT INTO public.stock_changes VALUES (10, 4, 1, 'STOCK', 5, 0);
INSERT INTO public.stock_changes VALUES (18, 2, 1, 'SH-2', -2, 0);
INSERT INTO public.stock_changes VALUES (24, 2, 1, 'SH-2', -2, 0);
INSERT INTO public.stock_changes VALUES (24, 2, 2, 'SH-2/2', 2, 0);
INSERT INTO public.stock_changes VALUES (27, 1, 1, 'ten', 0, 10);
INSERT INTO public.stock_changes VALUES (28, 1, 1, 'ten', 0, -10);
INSERT INTO public.stock_changes VALUES (29, 1, 1, 'ten', 0, 10);
INSERT INTO public.stock_changes VALUES (30, 1, 2, 'six', -1, 0);
INSERT INTO public.stock_changes VALUES (35, 1, 3, 'SH-2', -3, 0);
INSERT INTO public.stock_changes VALUES (43, 1, 2, 'six', 0, 3);
INSERT INTO public.stock_changes VALUES (44, 1, 2, 'six', 0, -3);
INSERT INTO public.stock_changes VALUES (45, 1, 2, 'six', -3, 0);
INSERT INTO public.stock_changes VALUES (46, 1, 4, 'RET-2', 1, 0);
INSERT INTO public.stock_changes VALUES (48, 7, 1, 'PO-1', 500, 0);
INSERT INTO public.stock_changes VALUES (50, 7, 1, 'PO-1', -100, 0);
INSERT INTO public.stock_changes VALUES (50, 7, 2, 'PO-1/2', 100, 0);
INSERT INTO public.stock_changes VALUES (52, 7, 1, 'PO-1', -20, 0);
INSERT INTO public.stock_changes VALUES (52, 7, 3, 'PO-1/3', 20, 0);
INSERT INTO public.stock_changes VALUES (57, 7, 1, 'PO-1', -10, 0);
INSERT INTO public.stocktake_counts VALUES (55, 7, 'D-12', 'R1', 56, 'D-2', 'R1', 90, 100, 7, '["PO-1"]');
INSERT INTO public.stocktakes VALUES (55, 3, 1, 'AISLE D', 'Aisle D', 1, 'D-', NULL, NULL, NULL);
INSERT INTO public.stocktakes VALUES (58, 2, 2, 'AISLE D', 'Aisle D', 0, NULL, NULL, NULL, NULL);
SELECT pg_catalog.setval('public.dispatches_number_seq', 3, true);
SELECT pg_catalog.setval('public.history_id_seq', 61, true);
SELECT pg_catalog.setval('public.orders_serial_seq', 6, true);
SELECT pg_catalog.setval('public.products_id_seq', 7, true);
ALTER TABLE ONLY public.balances
    ADD CONSTRAINT balances_pkey PRIMARY KEY (product_id, batch_number, location_key);
ALTER TABLE ONLY public.barcodes
    ADD CONSTRAINT barcodes_pkey PRIMARY KEY (barcode_key);
ALTER TABLE ONLY public.batches
    ADD CONSTRAINT batches_pkey PRIMARY KEY (product_id, number);
ALTER TABLE ONLY public.delays
    ADD CONSTRAINT delays_pkey PRIMARY KEY (entry_id, product_id, order_key);
ALTER TABLE ONLY public.dispatch_items
    ADD CONSTRAINT dispatch_items_pkey PRIMARY KEY (dispatch_number, "position");
ALTER TABLE ONLY public.dispatches
    ADD CONSTRAINT dispatches_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.file_news
    ADD CONSTRAINT file_news_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.former_skus
    ADD CONSTRAINT former_skus_pkey PRIMARY KEY (sku_key);
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_command_id_key UNIQUE (command_token);
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_undoes_key UNIQUE (undoes);
ALTER TABLE ONLY public.import_profiles
    ADD CONSTRAINT import_profiles_pkey PRIMARY KEY (profile_key);
ALTER TABLE ONLY public.lines
    ADD CONSTRAINT lines_pkey PRIMARY KEY (product_id, finished, number, part);
ALTER TABLE ONLY public.lot_holds
    ADD CONSTRAINT lot_holds_pkey PRIMARY KEY (lot_key, entry_id);
ALTER TABLE ONLY public.movements
    ADD CONSTRAINT movements_pkey PRIMARY KEY (product_id, version, "position");
ALTER TABLE ONLY public.moves
    ADD CONSTRAINT moves_pkey PRIMARY KEY (entry_id, product_id, "position");
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (serial);
ALTER TABLE ONLY public.pick_items
    ADD CONSTRAINT pick_items_pkey PRIMARY KEY (order_serial, product_id, reference);
ALTER TABLE ONLY public.picks
    ADD CONSTRAINT picks_pkey PRIMARY KEY (order_serial);
ALTER TABLE ONLY public.product_changes
    ADD CONSTRAINT product_changes_pkey PRIMARY KEY (entry_id, product_id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_sku_key_key UNIQUE (sku_key);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_sort_key_key UNIQUE (sort_key);
ALTER TABLE ONLY public.replaced_orders
    ADD CONSTRAINT replaced_orders_pkey PRIMARY KEY (entry_id, order_serial);
ALTER TABLE ONLY public.replaced_settings
    ADD CONSTRAINT replaced_settings_pkey PRIMARY KEY (entry_id);
ALTER TABLE ONLY public.returns
    ADD CONSTRAINT returns_pkey PRIMARY KEY (dispatch_number, "position", entry_id);
ALTER TABLE ONLY public.reversals
    ADD CONSTRAINT reversals_pkey PRIMARY KEY (dispatch_number, entry_id);
ALTER TABLE ONLY public.settings
    ADD CONSTRAINT settings_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.stock_changes
    ADD CONSTRAINT stock_changes_pkey PRIMARY KEY (entry_id, product_id, batch_number);
ALTER TABLE ONLY public.stocktake_counts
    ADD CONSTRAINT stocktake_counts_pkey PRIMARY KEY (stocktake_id, sort_key, product_id, lot_key, entry_id);
ALTER TABLE ONLY public.stocktakes
    ADD CONSTRAINT stocktakes_pkey PRIMARY KEY (id);
CREATE INDEX balances_by_location ON public.balances USING btree (sort_key);
CREATE INDEX barcodes_by_product ON public.barcodes USING btree (product_id);
CREATE UNIQUE INDEX batches_by_reference ON public.batches USING btree (reference_key, product_id);
CREATE INDEX batches_due ON public.batches USING btree (eta, shipment_sort_key, finished) WHERE ((finished = 0) AND (eta IS NOT NULL));
CREATE INDEX batches_expiring ON public.batches USING btree (expiry) WHERE ((finished = 0) AND (expiry IS NOT NULL));
CREATE INDEX batches_further ON public.batches USING btree (shipment_key) WHERE (shipment_key <> reference_key);
CREATE INDEX batches_returned ON public.batches USING btree (product_id) WHERE ((returned = 1) AND (finished = 0));
CREATE INDEX batches_to_recount ON public.batches USING btree (product_id) WHERE (needs_recount = 1);
CREATE INDEX batches_unfinished ON public.batches USING btree (product_id, number, finished) WHERE (finished = 0);
CREATE INDEX dispatches_by_order ON public.dispatches USING btree (order_serial);
CREATE INDEX dispatches_by_time ON public.dispatches USING btree (at_ms, number);
CREATE UNIQUE INDEX lines_by_order ON public.lines USING btree (order_key, product_id, part);
CREATE INDEX lines_disturbed ON public.lines USING btree (order_key) WHERE (pick_disturbed = 1);
CREATE INDEX lines_needed ON public.lines USING btree (needed_by) WHERE ((finished = 0) AND (needed_by IS NOT NULL));
CREATE INDEX moves_by_line ON public.moves USING btree (order_key, product_id);
CREATE UNIQUE INDEX orders_by_key ON public.orders USING btree (order_key);
CREATE INDEX orders_by_sort_key ON public.orders USING btree (sort_key);
CREATE INDEX product_changes_by_line ON public.product_changes USING btree (product_id, next_line_after);
CREATE INDEX replaced_batches_by_entry ON public.replaced_batches USING btree (entry_id);
CREATE INDEX replaced_lines_by_entry ON public.replaced_lines USING btree (entry_id, product_id, number);
CREATE INDEX replaced_orders_by_order ON public.replaced_orders USING btree (order_serial);
CREATE INDEX replaced_picks_by_entry ON public.replaced_picks USING btree (entry_id);
CREATE UNIQUE INDEX stocktakes_open ON public.stocktakes USING btree (name_key) WHERE (state = 0);
CREATE TRIGGER announce AFTER INSERT ON public.history FOR EACH STATEMENT EXECUTE FUNCTION public.allot_announce();
CREATE TRIGGER announce AFTER UPDATE ON public.picks FOR EACH ROW WHEN ((old.picker IS DISTINCT FROM new.picker)) EXECUTE FUNCTION public.allot_announce();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.delays FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.dispatch_items FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.dispatches FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.history FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.lot_holds FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.movements FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.moves FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.product_changes FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.replaced_batches FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.replaced_lines FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.replaced_orders FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.replaced_picks FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.replaced_settings FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.returns FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.reversals FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.stock_changes FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.stocktake_counts FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER guard_removal AFTER DELETE ON public.products FOR EACH ROW EXECUTE FUNCTION public.allot_guard_product();
CREATE TRIGGER guard_settings AFTER UPDATE ON public.products FOR EACH ROW WHEN ((((((((((((((((((new.id IS DISTINCT FROM old.id) OR (new.sku IS DISTINCT FROM old.sku)) OR (new.sku_key IS DISTINCT FROM old.sku_key)) OR (new.sort_key IS DISTINCT FROM old.sort_key)) OR (new.name IS DISTINCT FROM old.name)) OR (new.unit IS DISTINCT FROM old.unit)) OR (new.packs IS DISTINCT FROM old.packs)) OR (new.splits_lines IS DISTINCT FROM old.splits_lines)) OR (new.order_limit IS DISTINCT FROM old.order_limit)) OR (new.allocation_rule IS DISTINCT FROM old.allocation_rule)) OR (new.shelf_life_days IS DISTINCT FROM old.shelf_life_days)) OR (new.supplier IS DISTINCT FROM old.supplier)) OR (new.lead_days IS DISTINCT FROM old.lead_days)) OR (new.reorder_point IS DISTINCT FROM old.reorder_point)) OR (new.reorder_to IS DISTINCT FROM old.reorder_to)) OR (new.retired IS DISTINCT FROM old.retired)) OR (new.former_skus IS DISTINCT FROM old.former_skus))) EXECUTE FUNCTION public.allot_guard_product();
CREATE TRIGGER inserted_with_parents AFTER INSERT ON public.lines REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.allot_require_parents();
CREATE TRIGGER never_truncated BEFORE TRUNCATE ON public.batches FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Lines may name these batches');
CREATE TRIGGER removed_without_lines AFTER DELETE ON public.batches FOR EACH ROW EXECUTE FUNCTION public.allot_require_no_lines();
CREATE TRIGGER removed_without_lines AFTER DELETE ON public.products FOR EACH ROW EXECUTE FUNCTION public.allot_require_no_lines();
CREATE TRIGGER renumbered_without_lines AFTER UPDATE ON public.batches FOR EACH ROW WHEN (((new.product_id <> old.product_id) OR (new.number <> old.number))) EXECUTE FUNCTION public.allot_require_no_lines();
CREATE TRIGGER renumbered_without_lines AFTER UPDATE ON public.products FOR EACH ROW WHEN ((new.id <> old.id)) EXECUTE FUNCTION public.allot_require_no_lines();
CREATE TRIGGER updated_with_parents AFTER UPDATE ON public.lines REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.allot_require_parents();
ALTER TABLE ONLY public.barcodes
    ADD CONSTRAINT barcodes_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id);
ALTER TABLE ONLY public.batches
    ADD CONSTRAINT batches_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id);
ALTER TABLE ONLY public.dispatch_items
    ADD CONSTRAINT dispatch_items_dispatch_number_fkey FOREIGN KEY (dispatch_number) REFERENCES public.dispatches(number);
ALTER TABLE ONLY public.dispatches
    ADD CONSTRAINT dispatches_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.history(id);
ALTER TABLE ONLY public.former_skus
    ADD CONSTRAINT former_skus_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id);
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_undoes_fkey FOREIGN KEY (undoes) REFERENCES public.history(id);
ALTER TABLE ONLY public.lot_holds
    ADD CONSTRAINT lot_holds_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.history(id);
ALTER TABLE ONLY public.pick_items
    ADD CONSTRAINT pick_items_order_serial_fkey FOREIGN KEY (order_serial) REFERENCES public.picks(order_serial);
ALTER TABLE ONLY public.product_changes
    ADD CONSTRAINT product_changes_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.history(id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_stems_from_fkey FOREIGN KEY (stems_from) REFERENCES public.history(id);
ALTER TABLE ONLY public.replaced_orders
    ADD CONSTRAINT replaced_orders_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.history(id);
ALTER TABLE ONLY public.replaced_picks
    ADD CONSTRAINT replaced_picks_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.history(id);
ALTER TABLE ONLY public.replaced_settings
    ADD CONSTRAINT replaced_settings_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.history(id);
ALTER TABLE ONLY public.returns
    ADD CONSTRAINT returns_dispatch_number_fkey FOREIGN KEY (dispatch_number) REFERENCES public.dispatches(number);
ALTER TABLE ONLY public.returns
    ADD CONSTRAINT returns_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.history(id);
ALTER TABLE ONLY public.reversals
    ADD CONSTRAINT reversals_dispatch_number_fkey FOREIGN KEY (dispatch_number) REFERENCES public.dispatches(number);
ALTER TABLE ONLY public.reversals
    ADD CONSTRAINT reversals_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.history(id);
ALTER TABLE ONLY public.stocktake_counts
    ADD CONSTRAINT stocktake_counts_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.history(id);
ALTER TABLE ONLY public.stocktakes
    ADD CONSTRAINT stocktakes_id_fkey FOREIGN KEY (id) REFERENCES public.history(id);
CREATE POLICY changeable ON public.products FOR UPDATE USING (true);
ALTER TABLE public.delays ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.dispatch_items ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.dispatches ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.history ENABLE ROW LEVEL SECURITY;
CREATE POLICY in_own_name ON public.history FOR INSERT WITH CHECK (((login = (SESSION_USER)::text) AND (id = currval('public.history_id_seq'::regclass)) AND ((undoes IS NULL) OR public.allot_is_own_entry(undoes)) AND ((action <> ALL (ARRAY['change-product'::text, 'rename-product'::text, 'retire-product'::text, 'restore-product'::text, 'import-products'::text, 'settings'::text])) OR public.allot_is_manager())));
ALTER TABLE public.lot_holds ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.movements ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.moves ENABLE ROW LEVEL SECURITY;
CREATE POLICY of_open_entry ON public.delays FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.dispatch_items FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.dispatches FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.lot_holds FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.movements FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.moves FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.product_changes FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.replaced_batches FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.replaced_lines FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.replaced_orders FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.replaced_picks FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.replaced_settings FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.returns FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.reversals FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.stock_changes FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
CREATE POLICY of_open_entry ON public.stocktake_counts FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
ALTER TABLE public.product_changes ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.products ENABLE ROW LEVEL SECURITY;
CREATE POLICY readable ON public.delays FOR SELECT USING (true);
CREATE POLICY readable ON public.dispatch_items FOR SELECT USING (true);
CREATE POLICY readable ON public.dispatches FOR SELECT USING (true);
CREATE POLICY readable ON public.history FOR SELECT USING (true);
CREATE POLICY readable ON public.lot_holds FOR SELECT USING (true);
CREATE POLICY readable ON public.movements FOR SELECT USING (true);
CREATE POLICY readable ON public.moves FOR SELECT USING (true);
CREATE POLICY readable ON public.product_changes FOR SELECT USING (true);
CREATE POLICY readable ON public.products FOR SELECT USING (true);
CREATE POLICY readable ON public.replaced_batches FOR SELECT USING (true);
CREATE POLICY readable ON public.replaced_lines FOR SELECT USING (true);
CREATE POLICY readable ON public.replaced_orders FOR SELECT USING (true);
CREATE POLICY readable ON public.replaced_picks FOR SELECT USING (true);
CREATE POLICY readable ON public.replaced_settings FOR SELECT USING (true);
CREATE POLICY readable ON public.returns FOR SELECT USING (true);
CREATE POLICY readable ON public.reversals FOR SELECT USING (true);
CREATE POLICY readable ON public.stock_changes FOR SELECT USING (true);
CREATE POLICY readable ON public.stocktake_counts FOR SELECT USING (true);
CREATE POLICY removable ON public.products FOR DELETE USING (true);
ALTER TABLE public.replaced_batches ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.replaced_lines ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.replaced_orders ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.replaced_picks ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.replaced_settings ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.returns ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.reversals ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.stock_changes ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.stocktake_counts ENABLE ROW LEVEL SECURITY;
CREATE POLICY without_settings ON public.products FOR INSERT WITH CHECK ((((NOT (splits_lines IS DISTINCT FROM 0)) AND (order_limit IS NULL) AND (allocation_rule IS NULL) AND (NOT (shelf_life_days IS DISTINCT FROM 0)) AND (supplier IS NULL) AND (NOT (lead_days IS DISTINCT FROM 0)) AND (reorder_point IS NULL) AND (reorder_to IS NULL) AND (NOT (retired IS DISTINCT FROM 0)) AND (former_skus IS NULL)) OR public.allot_is_manager()));
REVOKE ALL ON FUNCTION public.allot_grant(login name, role text) FROM PUBLIC;
