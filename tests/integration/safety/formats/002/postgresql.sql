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
    AS $$ VALUES ('id', 'identity', 'NULL'), ('sku', 'identity', 'NULL'), ('sku_key', 'identity', 'NULL'), ('sort_key', 'identity', 'NULL'), ('name', 'description', 'NULL'), ('splits_lines', 'setting', '0'), ('order_limit', 'setting', 'NULL'), ('allocation_rule', 'setting', 'NULL'), ('shelf_life_days', 'setting', '0'), ('name_key', 'bookkeeping', 'NULL'), ('version', 'bookkeeping', 'NULL'), ('next_batch', 'bookkeeping', 'NULL'), ('next_line', 'bookkeeping', 'NULL'), ('stems_from', 'bookkeeping', 'NULL'), ('in_warehouse', 'bookkeeping', 'NULL'), ('in_transit', 'bookkeeping', 'NULL'), ('allocated', 'bookkeeping', 'NULL'), ('backordered', 'bookkeeping', 'NULL'), ('backorders', 'bookkeeping', 'NULL') $$;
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
    AS $$ VALUES ('public.history'::pg_catalog.regclass, 'history'), ('public.products'::pg_catalog.regclass, 'stock'), ('public.barcodes'::pg_catalog.regclass, 'settings'), ('public.batches'::pg_catalog.regclass, 'stock'), ('public.lines'::pg_catalog.regclass, 'stock'), ('public.product_changes'::pg_catalog.regclass, 'entry detail'), ('public.moves'::pg_catalog.regclass, 'entry detail'), ('public.delays'::pg_catalog.regclass, 'entry detail'), ('public.stock_changes'::pg_catalog.regclass, 'entry detail'), ('public.replaced_batches'::pg_catalog.regclass, 'entry detail'), ('public.replaced_lines'::pg_catalog.regclass, 'entry detail'), ('public.orders'::pg_catalog.regclass, 'stock'), ('public.replaced_orders'::pg_catalog.regclass, 'entry detail'), ('public.dispatches'::pg_catalog.regclass, 'entry detail'), ('public.dispatch_items'::pg_catalog.regclass, 'entry detail'), ('public.returns'::pg_catalog.regclass, 'entry detail'), ('public.reversals'::pg_catalog.regclass, 'entry detail'), ('public.picks'::pg_catalog.regclass, 'stock'), ('public.pick_items'::pg_catalog.regclass, 'stock'), ('public.replaced_picks'::pg_catalog.regclass, 'entry detail'), ('public.movements'::pg_catalog.regclass, 'entry detail'), ('public.settings'::pg_catalog.regclass, 'settings'), ('public.replaced_settings'::pg_catalog.regclass, 'entry detail'), ('public.import_profiles'::pg_catalog.regclass, 'stock') $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.allot_format (
    format integer NOT NULL
);
CREATE TABLE public.barcodes (
    barcode_key text NOT NULL COLLATE pg_catalog."C",
    barcode text NOT NULL,
    product_id bigint NOT NULL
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
    note text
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
    CONSTRAINT pick_items_quantity_check CHECK ((quantity > 0))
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
    shelf_life_days integer DEFAULT 0 NOT NULL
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
    returned smallint DEFAULT 0 NOT NULL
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
    quantity bigint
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
INSERT INTO public.allot_format VALUES (2);
INSERT INTO public.barcodes VALUES ('09520000004569', '09520000004569', 3);
INSERT INTO public.batches VALUES (1, 2, 0, 'SIX', 'six', 'SIX', 'six', 2, 2, 0, NULL, NULL, NULL, 'C-10', 'C-10', NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 1, 0);
INSERT INTO public.batches VALUES (1, 4, 0, 'RET-2', 'RET-2', 'RET-2', 'RET-2', 1, 0, 0, NULL, NULL, NULL, NULL, NULL, 'scratched', 1, NULL, NULL, NULL, NULL, NULL, NULL, 'RET-12', 'RET-12', 0, 1);
INSERT INTO public.batches VALUES (3, 1, 0, 'SH-1', 'SH-1', 'SH-1', 'SH-1', 8, 8, 0, NULL, '2130-03-28', 'K9', 'A-2', 'K9
A-2', NULL, 1, 'SH-1', 8, '2130-03-04', '2130-03-28', 'K9', 'A-2', 'SH-11', 'SH-11', 0, 0);
INSERT INTO public.batches VALUES (3, 2, 0, 'SH-1/2', 'SH-1/2', 'SH-1', 'SH-1', 4, 2, 0, NULL, '2130-03-29', 'L1', NULL, 'L1', NULL, 1, 'SH-1', 4, '2130-03-04', '2130-03-29', 'L1', NULL, 'SH-11/12', 'SH-11', 0, 0);
INSERT INTO public.batches VALUES (1, 1, 1, 'TEN', 'ten', 'TEN', 'ten', 10, 0, 10, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'TEN', 'TEN', 0, 0);
INSERT INTO public.batches VALUES (2, 2, 0, 'SH-2/2', 'SH-2/2', 'SH-2/2', 'SH-2/2', 2, 0, 0, '2130-03-12', NULL, NULL, NULL, NULL, 'recall', 0, NULL, NULL, NULL, NULL, NULL, NULL, 'SH-12/12', 'SH-12/12', 0, 0);
INSERT INTO public.batches VALUES (1, 3, 1, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 0, 0, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 3, 'SH-2', 3, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0);
INSERT INTO public.batches VALUES (2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 5, 0, 0, NULL, NULL, NULL, 'B-1', 'B-1', NULL, 1, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0);
INSERT INTO public.delays VALUES (6, 1, 'B', 'B', NULL, NULL, 10, NULL, 0, NULL, 3, NULL);
INSERT INTO public.delays VALUES (15, 2, '注文-3', '注文-3', 'O''Neil & "Sons"', 'O''NEIL & "SONS"', 6, '2130-03-09', 2, '2130-03-06', 2, '2130-03-08');
INSERT INTO public.delays VALUES (15, 2, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-06', 2, '2130-03-08');
INSERT INTO public.delays VALUES (15, 1, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-06', 2, '2130-03-08');
INSERT INTO public.delays VALUES (16, 2, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-08', 3, NULL);
INSERT INTO public.delays VALUES (19, 1, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 0, NULL, 2, '2130-03-08');
INSERT INTO public.delays VALUES (20, 2, '注文-3', '注文-3', 'O''Neil & "Sons"', 'O''NEIL & "SONS"', 6, '2130-03-09', 2, '2130-03-08', 3, NULL);
INSERT INTO public.delays VALUES (30, 2, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 0, NULL, 2, '2130-03-12');
INSERT INTO public.delays VALUES (33, 1, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-08', 3, NULL);
INSERT INTO public.delays VALUES (43, 1, 'A', 'A', NULL, NULL, 4, NULL, 0, NULL, 3, NULL);
INSERT INTO public.dispatch_items VALUES (1, 0, 25, 1, 'CHAIR', 'Oak chair', 10, 1, 'ten', NULL, NULL);
INSERT INTO public.dispatch_items VALUES (2, 0, 27, 1, 'CHAIR', 'Oak chair', 10, 1, 'ten', NULL, NULL);
INSERT INTO public.dispatch_items VALUES (3, 0, 41, 1, 'CHAIR', 'Oak chair', 3, 2, 'six', NULL, NULL);
INSERT INTO public.dispatches VALUES (1, 25, 1898856000000, 2, 'B', 'B', 'B', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.dispatches VALUES (2, 27, 1898856000000, 2, 'B', 'B', 'B', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.dispatches VALUES (3, 41, 1898856000000, 1, 'A', 'A', 'A', NULL, NULL, '1 Rue Haute
Lyon', '04 00', NULL, 'Ring twice', NULL, NULL, '1 RUE HAUTE
LYON');
INSERT INTO public.history VALUES (1, 'a02b8f07d33d27cb10631fcea4f22156', 1898856000000, 'postgres', 'add-batch', 'ten', 'CHAIR', 10, NULL, NULL, 'POSTGRES
TEN
CHAIR', NULL);
INSERT INTO public.history VALUES (2, 'db52fbfbb22de288a59167431c1bfff9', 1898856000000, 'postgres', 'add-batch', 'six', 'CHAIR', 6, NULL, NULL, 'POSTGRES
SIX
CHAIR', NULL);
INSERT INTO public.history VALUES (3, '599571fc428ba963bd97c1e303289fe6', 1898856000000, 'postgres', 'allocate', 'A', 'CHAIR', 6, NULL, NULL, 'POSTGRES
A
CHAIR', NULL);
INSERT INTO public.history VALUES (4, 'b6d6676eddd00e436f04f7a67da98a99', 1898856000000, 'postgres', 'allocate', 'B', 'CHAIR', 10, NULL, NULL, 'POSTGRES
B
CHAIR', NULL);
INSERT INTO public.history VALUES (5, 'b0c78b68f87a74026719ab8459bed555', 1898856000000, 'postgres', 'plan', NULL, NULL, NULL, NULL, NULL, 'POSTGRES', NULL);
INSERT INTO public.history VALUES (6, '07d05d0e7a72bb56aa9c06054f5b3427', 1898856000000, 'postgres', 'undo', NULL, NULL, NULL, NULL, 'plan', 'POSTGRES
PLAN', 5);
INSERT INTO public.history VALUES (7, '90a5ca0b803c0edc968fea6a2493a489', 1898856000000, 'postgres', 'rebalance', NULL, 'CHAIR', NULL, NULL, NULL, 'POSTGRES
CHAIR', NULL);
INSERT INTO public.history VALUES (8, '7a5fb49016767d35c65aee6fba9f7f2a', 1898856000000, 'postgres', 'import-shipments', 'shipments.csv', NULL, NULL, NULL, NULL, 'POSTGRES
SHIPMENTS.CSV', NULL);
INSERT INTO public.history VALUES (9, '706ea854ccfd81baa88310f6d71cc5e4', 1898856000000, 'postgres', 'change-product', NULL, 'Lampe-É', NULL, NULL, NULL, 'POSTGRES
LAMPE-é', NULL);
INSERT INTO public.history VALUES (10, '4fe4dd81520719d328c28212c32f155e', 1898856000000, 'postgres', 'import-orders', 'orders.csv', NULL, NULL, NULL, NULL, 'POSTGRES
ORDERS.CSV', NULL);
INSERT INTO public.history VALUES (11, '091a06eb6305a7b36df2dde1bfa1b35f', 1898856000000, 'postgres', 'undo', 'orders.csv', NULL, NULL, NULL, 'import-orders', 'POSTGRES
ORDERS.CSV
IMPORT-ORDERS', 10);
INSERT INTO public.history VALUES (12, '7a1e8b6291c5b7b7da946334dff00858', 1898856000000, 'postgres', 'import-orders', 'orders.csv', NULL, NULL, NULL, NULL, 'POSTGRES
ORDERS.CSV', NULL);
INSERT INTO public.history VALUES (13, 'fa3eadee5c21ae40a2e26600a76e563a', 1898856000000, 'postgres', 'enter-order', 'D', NULL, NULL, NULL, NULL, 'POSTGRES
D', NULL);
INSERT INTO public.history VALUES (14, 'cb6e41189b379eba3c70c0c97e12448d', 1898856000000, 'postgres', 'change-order', 'D', NULL, NULL, NULL, NULL, 'POSTGRES
D', NULL);
INSERT INTO public.history VALUES (15, '4dedf556909806e52b9afe0c08360673', 1898856000000, 'postgres', 'move-shipment', 'SH-2', NULL, NULL, '2130-03-08', NULL, 'POSTGRES
SH-2', NULL);
INSERT INTO public.history VALUES (16, 'c69676e463f2970bf75bf83ed77eb9d4', 1898856000000, 'postgres', 'change-batch', 'SH-2', '007', 7, NULL, NULL, 'POSTGRES
SH-2
007', NULL);
INSERT INTO public.history VALUES (17, '79f11f8faa2383064885c8b99e77e04b', 1898856000000, 'postgres', 'amend-line', 'A', 'CHAIR', 4, NULL, NULL, 'POSTGRES
A
CHAIR', NULL);
INSERT INTO public.history VALUES (18, '04a2227e29750c12f506aa5703f80b73', 1898856000000, 'postgres', 'reallocate', 'D', 'CHAIR', NULL, NULL, NULL, 'POSTGRES
D
CHAIR', NULL);
INSERT INTO public.history VALUES (19, 'f1faffd4012566a6622f5194e0ced2fa', 1898856000000, 'postgres', 'place-line', 'D', 'CHAIR', NULL, NULL, 'SH-2', 'POSTGRES
D
CHAIR
SH-2', NULL);
INSERT INTO public.history VALUES (20, 'a7d268f4b23f87fb7d4996303953da8e', 1898856000000, 'postgres', 'take-place', 'D', '007', NULL, NULL, '注文-3', 'POSTGRES
D
007
注文-3', NULL);
INSERT INTO public.history VALUES (21, 'c6cca638e3ea2e6416a41ee2e4e8edee', 1898856000000, 'postgres', 'receive', 'SH-1', NULL, NULL, NULL, NULL, 'POSTGRES
SH-1', NULL);
INSERT INTO public.history VALUES (22, 'ace661cdafc9c21d9c4e2e5bf3eb1160', 1898856000000, 'postgres', 'receive', 'SH-2', '007', 5, '2130-03-12', NULL, 'POSTGRES
SH-2
007', NULL);
INSERT INTO public.history VALUES (23, '86e6594050be7f143f59ce941639a047', 1898856000000, 'postgres', 'pick', 'A, 注文-3', NULL, NULL, NULL, NULL, 'POSTGRES
A, 注文-3', NULL);
INSERT INTO public.history VALUES (24, 'daca4e365949027c44cc6b268fb471a9', 1898856000000, 'postgres', 'put-back', 'A', NULL, NULL, NULL, NULL, 'POSTGRES
A', NULL);
INSERT INTO public.history VALUES (25, '95d48ecf3e7c2987e3d2a232766ebd05', 1898856000000, 'postgres', 'dispatch', 'B', NULL, 10, NULL, NULL, 'POSTGRES
B', NULL);
INSERT INTO public.history VALUES (26, '9148e3c0b3956af34cc2635efd7ff5ef', 1898856000000, 'postgres', 'undo', 'B', NULL, 10, NULL, 'dispatch', 'POSTGRES
B
DISPATCH', 25);
INSERT INTO public.history VALUES (27, '6cf11a72523f8d51a2df71ec94b65725', 1898856000000, 'postgres', 'dispatch', 'B', NULL, 10, NULL, NULL, 'POSTGRES
B', NULL);
INSERT INTO public.history VALUES (28, 'f0c3f52fc5cba6fcd0c03c2cddf69ca7', 1898856000000, 'postgres', 'count', 'six', 'CHAIR', 5, NULL, 'damaged', 'POSTGRES
SIX
CHAIR
DAMAGED', NULL);
INSERT INTO public.history VALUES (29, '64c0e0f4c133cd11a1efa677e02de3bd', 1898856000000, 'postgres', 'relocate', 'six', 'CHAIR', NULL, NULL, 'C-10', 'POSTGRES
SIX
CHAIR
C-10', NULL);
INSERT INTO public.history VALUES (30, 'd2d92bcb71fecd39d83be81d077b47b1', 1898856000000, 'postgres', 'hold', 'SH-2', '007', NULL, NULL, 'damp', 'POSTGRES
SH-2
007
DAMP', NULL);
INSERT INTO public.history VALUES (31, '9b4a1a6a5fcca2874ec6bdab6a4a3118', 1898856000000, 'postgres', 'release', 'SH-2', '007', NULL, NULL, NULL, 'POSTGRES
SH-2
007', NULL);
INSERT INTO public.history VALUES (32, '74cc60d06beb3deee79471553ec54468', 1898856000000, 'postgres', 'hold', 'SH-2/2', '007', NULL, NULL, 'recall', 'POSTGRES
SH-2/2
007
RECALL', NULL);
INSERT INTO public.history VALUES (33, 'a9324443b2b955cfc8f65ccd159d527e', 1898856000000, 'postgres', 'cancel-batch', 'SH-2', 'CHAIR', NULL, NULL, NULL, 'POSTGRES
SH-2
CHAIR', NULL);
INSERT INTO public.history VALUES (34, '731aa6d5855343f391a23f709ef4486a', 1898856000000, 'postgres', 'cancel-line', '注文-3', 'RUG', NULL, NULL, NULL, 'POSTGRES
注文-3
RUG', NULL);
INSERT INTO public.history VALUES (35, '4b21741d5bf484cecefa6283287fd763', 1898856000000, 'postgres', 'cancel-order', 'D', NULL, NULL, NULL, NULL, 'POSTGRES
D', NULL);
INSERT INTO public.history VALUES (36, '393fd5a59a5016cd4a8d62e0a2671e6a', 1898856000000, 'postgres', 'change-order', 'A', NULL, NULL, NULL, NULL, 'POSTGRES
A', NULL);
INSERT INTO public.history VALUES (37, '5b3d8000b28fec586aa08c8b4d1c263f', 1898856000000, 'postgres', 'rename-order', 'B', NULL, NULL, NULL, 'B-2', 'POSTGRES
B
B-2', NULL);
INSERT INTO public.history VALUES (38, 'b0f0fed55eba2b3678282c0521f93797', 1898856000000, 'postgres', 'rename-order', 'B-2', NULL, NULL, NULL, 'B', 'POSTGRES
B-2
B', NULL);
INSERT INTO public.history VALUES (39, '74a119ad42f82e36dc0e0571630918c2', 1898856000000, 'postgres', 'settings', NULL, NULL, NULL, NULL, NULL, 'POSTGRES', NULL);
INSERT INTO public.history VALUES (40, '4ae24ab2ba453f08799cf8363292857d', 1898856000000, 'postgres', 'pick', 'A', 'CHAIR', 3, NULL, NULL, 'POSTGRES
A
CHAIR', NULL);
INSERT INTO public.history VALUES (41, '2cd127c6162d598d2671af406ecc9297', 1898856000000, 'postgres', 'dispatch', 'A', NULL, 3, NULL, NULL, 'POSTGRES
A', NULL);
INSERT INTO public.history VALUES (42, 'a80d0f0764fe8a9ff116f69ebb559bf1', 1898856000000, 'postgres', 'reverse-dispatch', 'A', NULL, 3, NULL, 'wrong parcel', 'POSTGRES
A
WRONG PARCEL', NULL);
INSERT INTO public.history VALUES (43, 'b7031e952b45d1aa8c87178b3975305d', 1898856000000, 'postgres', 'pick-short', 'A', 'CHAIR', 2, NULL, NULL, 'POSTGRES
A
CHAIR', NULL);
INSERT INTO public.history VALUES (44, 'e8c10245e1ecc79056c2b36cb00912f7', 1898856000000, 'postgres', 'return', 'B', 'CHAIR', 1, NULL, 'scratched', 'POSTGRES
B
CHAIR
SCRATCHED', NULL);
INSERT INTO public.import_profiles VALUES ('SUPPLIER', 'Supplier', '{"columns":{},"dateOrder":null,"decimalMark":null,"encoding":"","headers":["qty","sku"],"inWarehouse":false,"kind":"shipments","sheet":""}');
INSERT INTO public.lines VALUES (2, 0, 2, 0, '注文-3', '注文-3', 6, 0, NULL, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 6, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (3, 0, 2, 0, '注文-3', '注文-3', 8, 2, 1, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (3, 0, 2, 1, '注文-3', '注文-3', 2, 2, 2, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (5, 1, 1, 0, '注文-3', '注文-3', 1, 4, NULL, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 1, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (2, 1, 3, 0, 'D', 'D', 2, 4, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (1, 1, 3, 0, 'D', 'D', 2, 4, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (1, 1, 2, 0, 'B', 'B', 10, 3, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (1, 0, 1, 0, 'A', 'A', 2, 2, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (1, 0, 1, 1, 'A', 'A', 2, 0, NULL, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.movements VALUES (1, 1, 0, 1, 1898856000000, 1, 'ten', 1, NULL, 0, NULL, 10, 1, 'ten', NULL, 10);
INSERT INTO public.movements VALUES (1, 2, 0, 2, 1898856000000, 2, 'six', 1, NULL, 0, NULL, 6, 1, 'six', NULL, 16);
INSERT INTO public.movements VALUES (3, 6, 0, 21, 1898856000000, 1, 'SH-1', 1, NULL, 0, 'A-2', 8, 1, 'SH-1', 8, 8);
INSERT INTO public.movements VALUES (3, 6, 1, 21, 1898856000000, 2, 'SH-1/2', 1, NULL, 0, NULL, 4, 1, 'SH-1', 4, 12);
INSERT INTO public.movements VALUES (2, 10, 0, 22, 1898856000000, 1, 'SH-2', 1, NULL, 0, 'B-1', 5, 1, 'SH-2', 7, 5);
INSERT INTO public.movements VALUES (1, 17, 0, 25, 1898856000000, 1, 'ten', 0, NULL, 2, NULL, 10, 3, 'B', NULL, 6);
INSERT INTO public.movements VALUES (1, 18, 0, 26, 1898856000000, 1, 'ten', 2, NULL, 0, NULL, 10, 3, 'B', NULL, 16);
INSERT INTO public.movements VALUES (1, 19, 0, 27, 1898856000000, 1, 'ten', 0, NULL, 2, NULL, 10, 3, 'B', NULL, 6);
INSERT INTO public.movements VALUES (1, 20, 0, 28, 1898856000000, 2, 'six', 0, NULL, 3, NULL, 1, 4, NULL, 6, 5);
INSERT INTO public.movements VALUES (1, 21, 0, 29, 1898856000000, 2, 'six', 0, NULL, 0, 'C-10', 5, 2, NULL, NULL, 5);
INSERT INTO public.movements VALUES (1, 27, 0, 41, 1898856000000, 2, 'six', 0, 'C-10', 2, NULL, 3, 3, 'A', NULL, 2);
INSERT INTO public.movements VALUES (1, 28, 0, 42, 1898856000000, 2, 'six', 2, NULL, 0, 'C-10', 3, 3, 'A', NULL, 5);
INSERT INTO public.movements VALUES (1, 29, 0, 43, 1898856000000, 2, 'six', 0, 'C-10', 3, NULL, 3, 4, NULL, 5, 2);
INSERT INTO public.movements VALUES (1, 30, 0, 44, 1898856000000, 4, 'RET-2', 2, NULL, 0, NULL, 1, 6, 'B', NULL, 3);
INSERT INTO public.moves VALUES (3, 1, 0, 0, 'A', 'A', 6, NULL, 'ten');
INSERT INTO public.moves VALUES (4, 1, 0, 0, 'B', 'B', 10, NULL, NULL);
INSERT INTO public.moves VALUES (5, 1, 0, 1, 'A', 'A', 6, 'ten', 'six');
INSERT INTO public.moves VALUES (5, 1, 1, 1, 'B', 'B', 10, NULL, 'ten');
INSERT INTO public.moves VALUES (6, 1, 0, 1, 'A', 'A', 6, 'six', 'ten');
INSERT INTO public.moves VALUES (6, 1, 1, 1, 'B', 'B', 10, 'ten', NULL);
INSERT INTO public.moves VALUES (7, 1, 0, 1, 'A', 'A', 6, 'ten', 'six');
INSERT INTO public.moves VALUES (7, 1, 1, 1, 'B', 'B', 10, NULL, 'ten');
INSERT INTO public.moves VALUES (13, 2, 0, 0, 'D', 'D', 2, NULL, 'SH-2');
INSERT INTO public.moves VALUES (13, 1, 0, 0, 'D', 'D', 2, NULL, 'SH-2');
INSERT INTO public.moves VALUES (16, 2, 0, 1, 'D', 'D', 2, 'SH-2', NULL);
INSERT INTO public.moves VALUES (18, 1, 0, 1, 'D', 'D', 2, 'SH-2', 'six');
INSERT INTO public.moves VALUES (19, 1, 0, 1, 'D', 'D', 2, 'six', 'SH-2');
INSERT INTO public.moves VALUES (20, 2, 0, 1, '注文-3', '注文-3', 6, 'SH-2', NULL);
INSERT INTO public.moves VALUES (20, 2, 1, 1, 'D', 'D', 2, NULL, 'SH-2');
INSERT INTO public.moves VALUES (25, 1, 0, 3, 'B', 'B', 10, 'ten', NULL);
INSERT INTO public.moves VALUES (26, 1, 0, 1, 'B', 'B', 10, NULL, 'ten');
INSERT INTO public.moves VALUES (27, 1, 0, 3, 'B', 'B', 10, 'ten', NULL);
INSERT INTO public.moves VALUES (30, 2, 0, 1, 'D', 'D', 2, 'SH-2', 'SH-2/2');
INSERT INTO public.moves VALUES (32, 2, 0, 1, 'D', 'D', 2, 'SH-2/2', 'SH-2');
INSERT INTO public.moves VALUES (33, 1, 0, 1, 'D', 'D', 2, 'SH-2', NULL);
INSERT INTO public.moves VALUES (34, 5, 0, 2, '注文-3', '注文-3', 1, NULL, NULL);
INSERT INTO public.moves VALUES (35, 2, 0, 2, 'D', 'D', 2, 'SH-2', NULL);
INSERT INTO public.moves VALUES (35, 1, 0, 2, 'D', 'D', 2, NULL, NULL);
INSERT INTO public.moves VALUES (41, 1, 0, 3, 'A', 'A', 3, 'six', NULL);
INSERT INTO public.moves VALUES (43, 1, 0, 1, 'A', 'A', 2, 'six', NULL);
INSERT INTO public.orders VALUES (4, '注文-3', '注文-13', '注文-3', 1, NULL, 1898856000000, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 'O''Neil & "Sons"', '2130-03-09', 1, NULL, NULL, NULL, NULL);
INSERT INTO public.orders VALUES (5, 'D', 'D', 'D', 3, NULL, 1898856000000, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, 0, NULL, NULL, NULL, NULL);
INSERT INTO public.orders VALUES (1, 'A', 'A', 'A', 4, 36, 1898856000000, NULL, NULL, NULL, 0, NULL, NULL, 0, '1 Rue Haute
Lyon', '04 00', NULL, 'Ring twice');
INSERT INTO public.orders VALUES (2, 'B', 'B', 'B', 6, 38, 1898856000000, NULL, NULL, NULL, 0, NULL, NULL, 0, NULL, NULL, NULL, NULL);
INSERT INTO public.pick_items VALUES (1, 1, 'six', 2);
INSERT INTO public.picks VALUES (4, 1, '86e6594050be7f143f59ce941639a047', 'postgres', 23);
INSERT INTO public.picks VALUES (1, 1, 'b7031e952b45d1aa8c87178b3975305d', 'postgres', 43);
INSERT INTO public.product_changes VALUES (1, 1, 'CHAIR', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 1, NULL, 0);
INSERT INTO public.product_changes VALUES (2, 1, 'CHAIR', 'Oak chair', 0, NULL, 1, 2, 1, NULL, 1, 1, NULL, 0);
INSERT INTO public.product_changes VALUES (3, 1, 'CHAIR', 'Oak chair', 0, NULL, 2, 3, 1, NULL, 2, 2, NULL, 0);
INSERT INTO public.product_changes VALUES (4, 1, 'CHAIR', 'Oak chair', 0, NULL, 3, 3, 2, NULL, 3, 3, NULL, 0);
INSERT INTO public.product_changes VALUES (5, 1, 'CHAIR', 'Oak chair', 0, NULL, 4, 3, 3, NULL, 4, 3, NULL, 0);
INSERT INTO public.product_changes VALUES (6, 1, 'CHAIR', 'Oak chair', 0, NULL, 5, 3, 3, NULL, 5, 3, NULL, 0);
INSERT INTO public.product_changes VALUES (7, 1, 'CHAIR', 'Oak chair', 0, NULL, 6, 3, 3, NULL, 4, 3, NULL, 0);
INSERT INTO public.product_changes VALUES (8, 2, '007', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 1, NULL, 0);
INSERT INTO public.product_changes VALUES (8, 1, 'CHAIR', 'Oak chair', 0, NULL, 7, 3, 3, NULL, 7, 3, NULL, 0);
INSERT INTO public.product_changes VALUES (8, 3, 'Lampe-É', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 1, NULL, 0);
INSERT INTO public.product_changes VALUES (9, 3, 'Lampe-É', 'Desk lamp', 0, NULL, 1, 3, 1, NULL, 8, 1, NULL, 0);
INSERT INTO public.product_changes VALUES (10, 2, '007', NULL, 0, NULL, 1, 2, 1, NULL, 8, 2, NULL, 0);
INSERT INTO public.product_changes VALUES (10, 3, 'Lampe-É', 'Desk lamp', 1, 50, 2, 3, 1, '09520000004569
', 9, 2, NULL, 0);
INSERT INTO public.product_changes VALUES (10, 4, 'RUG', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 2, NULL, 0);
INSERT INTO public.product_changes VALUES (11, 2, '007', NULL, 0, NULL, 2, 2, 2, NULL, 10, 2, NULL, 0);
INSERT INTO public.product_changes VALUES (11, 3, 'Lampe-É', 'Desk lamp', 1, 50, 3, 3, 2, '09520000004569
', 10, 2, NULL, 0);
INSERT INTO public.product_changes VALUES (11, 4, 'RUG', 'Rug', 0, NULL, 1, 1, 2, NULL, 10, 2, NULL, 0);
INSERT INTO public.product_changes VALUES (12, 2, '007', NULL, 0, NULL, 3, 2, 2, NULL, 8, 3, NULL, 0);
INSERT INTO public.product_changes VALUES (12, 3, 'Lampe-É', 'Desk lamp', 1, 50, 4, 3, 2, '09520000004569
', 9, 3, NULL, 0);
INSERT INTO public.product_changes VALUES (12, 5, 'RUG', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 2, NULL, 0);
INSERT INTO public.product_changes VALUES (13, 2, '007', NULL, 0, NULL, 4, 2, 3, NULL, 12, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (13, 1, 'CHAIR', 'Oak chair', 0, NULL, 8, 4, 3, NULL, 8, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (14, 2, '007', NULL, 0, NULL, 5, 2, 4, NULL, 13, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (14, 1, 'CHAIR', 'Oak chair', 0, NULL, 9, 4, 4, NULL, 13, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (15, 2, '007', NULL, 0, NULL, 6, 2, 4, NULL, 14, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (15, 1, 'CHAIR', 'Oak chair', 0, NULL, 10, 4, 4, NULL, 14, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (16, 2, '007', NULL, 0, NULL, 7, 2, 4, NULL, 15, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (17, 1, 'CHAIR', 'Oak chair', 0, NULL, 11, 4, 4, NULL, 15, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (18, 1, 'CHAIR', 'Oak chair', 0, NULL, 12, 4, 4, NULL, 17, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (19, 1, 'CHAIR', 'Oak chair', 0, NULL, 13, 4, 4, NULL, 18, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (20, 2, '007', NULL, 0, NULL, 8, 2, 4, NULL, 16, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (21, 3, 'Lampe-É', 'Desk lamp', 1, 50, 5, 3, 3, '09520000004569
', 12, 3, NULL, 0);
INSERT INTO public.product_changes VALUES (22, 2, '007', NULL, 0, NULL, 9, 2, 4, NULL, 20, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (23, 1, 'CHAIR', 'Oak chair', 0, NULL, 14, 4, 4, NULL, 19, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (23, 3, 'Lampe-É', 'Desk lamp', 1, 50, 6, 3, 3, '09520000004569
', 21, 3, NULL, 0);
INSERT INTO public.product_changes VALUES (24, 1, 'CHAIR', 'Oak chair', 0, NULL, 15, 4, 4, NULL, 23, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (25, 1, 'CHAIR', 'Oak chair', 0, NULL, 16, 4, 4, NULL, 24, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (26, 1, 'CHAIR', 'Oak chair', 0, NULL, 17, 4, 4, NULL, 25, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (27, 1, 'CHAIR', 'Oak chair', 0, NULL, 18, 4, 4, NULL, 24, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (28, 1, 'CHAIR', 'Oak chair', 0, NULL, 19, 4, 4, NULL, 27, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (29, 1, 'CHAIR', 'Oak chair', 0, NULL, 20, 4, 4, NULL, 28, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (30, 2, '007', NULL, 0, NULL, 10, 3, 4, NULL, 22, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (31, 2, '007', NULL, 0, NULL, 11, 3, 4, NULL, 30, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (32, 2, '007', NULL, 0, NULL, 12, 3, 4, NULL, 31, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (33, 1, 'CHAIR', 'Oak chair', 0, NULL, 21, 4, 4, NULL, 29, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (34, 5, 'RUG', 'Rug', 0, NULL, 1, 1, 2, NULL, 12, 2, NULL, 0);
INSERT INTO public.product_changes VALUES (35, 2, '007', NULL, 0, NULL, 13, 3, 4, NULL, 32, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (35, 1, 'CHAIR', 'Oak chair', 0, NULL, 22, 4, 4, NULL, 33, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (37, 1, 'CHAIR', 'Oak chair', 0, NULL, 23, 4, 4, NULL, 35, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (38, 1, 'CHAIR', 'Oak chair', 0, NULL, 24, 4, 4, NULL, 37, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (40, 1, 'CHAIR', 'Oak chair', 0, NULL, 25, 4, 4, NULL, 38, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (41, 1, 'CHAIR', 'Oak chair', 0, NULL, 26, 4, 4, NULL, 40, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (42, 1, 'CHAIR', 'Oak chair', 0, NULL, 27, 4, 4, NULL, 41, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (43, 1, 'CHAIR', 'Oak chair', 0, NULL, 28, 4, 4, NULL, 42, 4, NULL, 0);
INSERT INTO public.product_changes VALUES (44, 1, 'CHAIR', 'Oak chair', 0, NULL, 29, 4, 4, NULL, 43, 4, NULL, 0);
INSERT INTO public.products VALUES (5, 'RUG', 'RUG', 'RUG', 'Rug', 'RUG', 0, NULL, 2, 1, 2, 34, 0, 0, 0, 0, 0, NULL, 0);
INSERT INTO public.products VALUES (2, '007', '17	2', '007', NULL, NULL, 0, NULL, 14, 3, 4, 35, 5, 2, 0, 6, 1, NULL, 0);
INSERT INTO public.products VALUES (1, 'CHAIR', 'CHAIR', 'CHAIR', 'Oak chair', 'OAK CHAIR', 0, NULL, 30, 5, 4, 44, 3, 0, 2, 2, 1, NULL, 0);
INSERT INTO public.products VALUES (3, 'LAMPE-é', 'LAMPE-é', 'Lampe-É', 'Desk lamp', 'DESK LAMP', 1, 50, 7, 3, 3, 23, 12, 0, 10, 0, 0, NULL, 0);
INSERT INTO public.replaced_batches VALUES (15, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 9, 8, 0, '2130-03-06', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0);
INSERT INTO public.replaced_batches VALUES (15, 1, 3, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 3, 2, 0, '2130-03-06', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 3, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0);
INSERT INTO public.replaced_batches VALUES (16, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 9, 8, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0);
INSERT INTO public.replaced_batches VALUES (21, 3, 1, 0, 'SH-1', 'SH-1', 'SH-1', 'SH-1', 8, 8, 0, '2130-03-04', '2130-03-28', 'K9', 'A-2', 'K9
A-2', NULL, 0, 'SH-1', 8, '2130-03-04', '2130-03-28', 'K9', 'A-2', 'SH-11', 'SH-11', 0, 0);
INSERT INTO public.replaced_batches VALUES (21, 3, 2, 0, 'SH-1/2', 'SH-1/2', 'SH-1', 'SH-1', 4, 2, 0, '2130-03-04', '2130-03-29', 'L1', NULL, 'L1', NULL, 0, 'SH-1', 4, '2130-03-04', '2130-03-29', 'L1', NULL, 'SH-11/12', 'SH-11', 0, 0);
INSERT INTO public.replaced_batches VALUES (22, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 7, 2, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0);
INSERT INTO public.replaced_batches VALUES (25, 1, 1, 0, 'TEN', 'ten', 'TEN', 'ten', 10, 10, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'TEN', 'TEN', 0, 0);
INSERT INTO public.replaced_batches VALUES (26, 1, 1, 1, 'TEN', 'ten', 'TEN', 'ten', 10, 0, 10, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'TEN', 'TEN', 0, 0);
INSERT INTO public.replaced_batches VALUES (27, 1, 1, 0, 'TEN', 'ten', 'TEN', 'ten', 10, 10, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'TEN', 'TEN', 0, 0);
INSERT INTO public.replaced_batches VALUES (28, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 6, 4, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 0, 0);
INSERT INTO public.replaced_batches VALUES (29, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 5, 4, 0, NULL, NULL, NULL, NULL, NULL, NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 0, 0);
INSERT INTO public.replaced_batches VALUES (30, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 5, 2, 0, NULL, NULL, NULL, 'B-1', 'B-1', NULL, 1, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0);
INSERT INTO public.replaced_batches VALUES (31, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 5, 0, 0, NULL, NULL, NULL, 'B-1', 'B-1', 'damp', 1, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0);
INSERT INTO public.replaced_batches VALUES (32, 2, 2, 0, 'SH-2/2', 'SH-2/2', 'SH-2/2', 'SH-2/2', 2, 2, 0, '2130-03-12', NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, 'SH-12/12', 'SH-12/12', 0, 0);
INSERT INTO public.replaced_batches VALUES (33, 1, 3, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 3, 2, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 3, '2130-03-06', NULL, NULL, NULL, 'SH-12', 'SH-12', 0, 0);
INSERT INTO public.replaced_batches VALUES (41, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 5, 4, 0, NULL, NULL, NULL, 'C-10', 'C-10', NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 0, 0);
INSERT INTO public.replaced_batches VALUES (42, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 5, 1, 3, NULL, NULL, NULL, 'C-10', 'C-10', NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 0, 0);
INSERT INTO public.replaced_batches VALUES (43, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 5, 4, 0, NULL, NULL, NULL, 'C-10', 'C-10', NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL, 'SIX', 'SIX', 1, 0);
INSERT INTO public.replaced_lines VALUES (5, 1, 0, 1, 0, 'A', 'A', 6, 1, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (5, 1, 0, 2, 0, 'B', 'B', 10, 0, NULL, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (7, 1, 0, 1, 0, 'A', 'A', 6, 1, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (7, 1, 0, 2, 0, 'B', 'B', 10, 0, NULL, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (14, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 0, 0, 'Birch', 'BIRCH', NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (14, 1, 0, 3, 0, 'D', 'D', 2, 1, 3, 0, 0, 'Birch', 'BIRCH', NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (16, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (17, 1, 0, 1, 0, 'A', 'A', 6, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (18, 1, 0, 3, 0, 'D', 'D', 2, 1, 3, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (19, 1, 0, 3, 0, 'D', 'D', 2, 1, 2, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (20, 2, 0, 2, 0, '注文-3', '注文-3', 6, 1, 1, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 6, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (20, 2, 0, 3, 0, 'D', 'D', 2, 0, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (23, 1, 0, 1, 0, 'A', 'A', 4, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (23, 3, 0, 2, 0, '注文-3', '注文-3', 8, 1, 1, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (23, 3, 0, 2, 1, '注文-3', '注文-3', 2, 1, 2, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (24, 1, 0, 1, 0, 'A', 'A', 4, 2, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (25, 1, 0, 2, 0, 'B', 'B', 10, 1, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (27, 1, 0, 2, 0, 'B', 'B', 10, 1, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (30, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 1, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (32, 2, 0, 3, 0, 'D', 'D', 2, 1, 2, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (33, 1, 0, 3, 0, 'D', 'D', 2, 1, 3, 1, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (34, 5, 0, 1, 0, '注文-3', '注文-3', 1, 0, NULL, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 1, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (35, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (35, 1, 0, 3, 0, 'D', 'D', 2, 0, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (37, 1, 1, 2, 0, 'B', 'B', 10, 3, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (38, 1, 1, 2, 0, 'B-2', 'B-2', 10, 3, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (40, 1, 0, 1, 0, 'A', 'A', 4, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (41, 1, 0, 1, 0, 'A', 'A', 4, 2, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (42, 1, 0, 1, 0, 'A', 'A', 3, 3, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (42, 1, 0, 1, 1, 'A', 'A', 1, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (43, 1, 0, 1, 0, 'A', 'A', 4, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_orders VALUES (36, 1, 'A', 'A', 'A', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_orders VALUES (37, 2, 'B', 'B', 'B-2', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_orders VALUES (38, 2, 'B-2', 'B-2', 'B', 37, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_picks VALUES (24, 1, 2, '86e6594050be7f143f59ce941639a047', 'postgres', 23, NULL, NULL, NULL);
INSERT INTO public.replaced_picks VALUES (41, 1, 3, '4ae24ab2ba453f08799cf8363292857d', NULL, 40, 1, 'six', 3);
INSERT INTO public.replaced_settings VALUES (39, 0, NULL, NULL, NULL, NULL, 0, 2);
INSERT INTO public.returns VALUES (2, 0, 44, 1, 'RET-2', 'scratched');
INSERT INTO public.reversals VALUES (3, 42);
INSERT INTO public.settings VALUES (1, 1, 39, 'Oak & Co', '2 Mill Lane
Leeds', 'UTC', 0, 2);
INSERT INTO public.stock_changes VALUES (1, 1, 1, 'ten', 10, 0);
INSERT INTO public.stock_changes VALUES (2, 1, 2, 'six', 6, 0);
INSERT INTO public.stock_changes VALUES (8, 2, 1, 'SH-2', 9, 0);
INSERT INTO public.stock_changes VALUES (8, 1, 3, 'SH-2', 3, 0);
INSERT INTO public.stock_changes VALUES (8, 3, 1, 'SH-1', 8, 0);
INSERT INTO public.stock_changes VALUES (8, 3, 2, 'SH-1/2', 4, 0);
INSERT INTO public.stock_changes VALUES (16, 2, 1, 'SH-2', -2, 0);
INSERT INTO public.stock_changes VALUES (22, 2, 1, 'SH-2', -2, 0);
INSERT INTO public.stock_changes VALUES (22, 2, 2, 'SH-2/2', 2, 0);
INSERT INTO public.stock_changes VALUES (25, 1, 1, 'ten', 0, 10);
INSERT INTO public.stock_changes VALUES (26, 1, 1, 'ten', 0, -10);
INSERT INTO public.stock_changes VALUES (27, 1, 1, 'ten', 0, 10);
INSERT INTO public.stock_changes VALUES (28, 1, 2, 'six', -1, 0);
INSERT INTO public.stock_changes VALUES (33, 1, 3, 'SH-2', -3, 0);
INSERT INTO public.stock_changes VALUES (41, 1, 2, 'six', 0, 3);
INSERT INTO public.stock_changes VALUES (42, 1, 2, 'six', 0, -3);
INSERT INTO public.stock_changes VALUES (43, 1, 2, 'six', -3, 0);
INSERT INTO public.stock_changes VALUES (44, 1, 4, 'RET-2', 1, 0);
SELECT pg_catalog.setval('public.dispatches_number_seq', 3, true);
SELECT pg_catalog.setval('public.history_id_seq', 44, true);
SELECT pg_catalog.setval('public.orders_serial_seq', 5, true);
SELECT pg_catalog.setval('public.products_id_seq', 5, true);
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
CREATE TRIGGER announce AFTER INSERT ON public.history FOR EACH STATEMENT EXECUTE FUNCTION public.allot_announce();
CREATE TRIGGER announce AFTER UPDATE ON public.picks FOR EACH ROW WHEN ((old.picker IS DISTINCT FROM new.picker)) EXECUTE FUNCTION public.allot_announce();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.delays FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.dispatch_items FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.dispatches FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.history FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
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
CREATE TRIGGER guard_removal AFTER DELETE ON public.products FOR EACH ROW EXECUTE FUNCTION public.allot_guard_product();
CREATE TRIGGER guard_settings AFTER UPDATE ON public.products FOR EACH ROW WHEN ((((((((((new.id IS DISTINCT FROM old.id) OR (new.sku IS DISTINCT FROM old.sku)) OR (new.sku_key IS DISTINCT FROM old.sku_key)) OR (new.sort_key IS DISTINCT FROM old.sort_key)) OR (new.name IS DISTINCT FROM old.name)) OR (new.splits_lines IS DISTINCT FROM old.splits_lines)) OR (new.order_limit IS DISTINCT FROM old.order_limit)) OR (new.allocation_rule IS DISTINCT FROM old.allocation_rule)) OR (new.shelf_life_days IS DISTINCT FROM old.shelf_life_days))) EXECUTE FUNCTION public.allot_guard_product();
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
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_undoes_fkey FOREIGN KEY (undoes) REFERENCES public.history(id);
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
CREATE POLICY changeable ON public.products FOR UPDATE USING (true);
ALTER TABLE public.delays ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.dispatch_items ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.dispatches ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.history ENABLE ROW LEVEL SECURITY;
CREATE POLICY in_own_name ON public.history FOR INSERT WITH CHECK (((login = (SESSION_USER)::text) AND (id = currval('public.history_id_seq'::regclass)) AND ((undoes IS NULL) OR public.allot_is_own_entry(undoes)) AND ((action <> ALL (ARRAY['change-product'::text, 'settings'::text])) OR public.allot_is_manager())));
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
ALTER TABLE public.product_changes ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.products ENABLE ROW LEVEL SECURITY;
CREATE POLICY readable ON public.delays FOR SELECT USING (true);
CREATE POLICY readable ON public.dispatch_items FOR SELECT USING (true);
CREATE POLICY readable ON public.dispatches FOR SELECT USING (true);
CREATE POLICY readable ON public.history FOR SELECT USING (true);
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
CREATE POLICY removable ON public.products FOR DELETE USING (true);
ALTER TABLE public.replaced_batches ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.replaced_lines ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.replaced_orders ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.replaced_picks ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.replaced_settings ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.returns ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.reversals ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.stock_changes ENABLE ROW LEVEL SECURITY;
CREATE POLICY without_settings ON public.products FOR INSERT WITH CHECK ((((NOT (splits_lines IS DISTINCT FROM 0)) AND (order_limit IS NULL) AND (allocation_rule IS NULL) AND (NOT (shelf_life_days IS DISTINCT FROM 0))) OR public.allot_is_manager()));
REVOKE ALL ON FUNCTION public.allot_grant(login name, role text) FROM PUBLIC;
