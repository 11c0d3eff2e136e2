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
    SET search_path TO 'pg_catalog', 'public', 'pg_temp'
    AS $$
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
IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = login) THEN
RAISE undefined_object USING MESSAGE = format('The server has no login %s', login);
END IF;
IF pg_has_role(login, current_user, 'USAGE') THEN
RAISE insufficient_privilege USING MESSAGE = 'The owner is always a manager';
END IF;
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
CREATE FUNCTION public.allot_guard_product() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'public', 'pg_temp'
    AS $$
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
CREATE FUNCTION public.allot_is_manager() RETURNS boolean
    LANGUAGE sql STABLE
    AS $$
SELECT pg_catalog.has_function_privilege('public.allot_grant(name, text)', 'EXECUTE')
$$;
CREATE FUNCTION public.allot_is_own_entry(entry bigint) RETURNS boolean
    LANGUAGE plpgsql STABLE
    AS $$
BEGIN
RETURN EXISTS (SELECT FROM public.history WHERE id = entry AND login = session_user::text);
END
$$;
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
WHEN pg_catalog.has_function_privilege(login, 'public.allot_grant(name, text)', 'EXECUTE')
THEN 'manager'
WHEN pg_catalog.has_table_privilege(login, 'public.history', 'INSERT') THEN 'clerk'
WHEN pg_catalog.has_table_privilege(login, 'public.history', 'SELECT') THEN 'viewer'
END
$$;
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
CREATE TABLE public.history (
    id bigint NOT NULL,
    command_id text NOT NULL,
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
    name_key text NOT NULL COLLATE pg_catalog."C",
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
    next_line_after bigint NOT NULL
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
    CONSTRAINT products_order_limit_check CHECK (((order_limit >= 1) AND (order_limit <= 1000000000)))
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
    imported_location text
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
CREATE TABLE public.stock_changes (
    entry_id bigint NOT NULL,
    product_id bigint NOT NULL,
    batch_number integer NOT NULL,
    reference text NOT NULL,
    quantity bigint NOT NULL,
    dispatched bigint NOT NULL
);
INSERT INTO public.allot_format VALUES (1);
INSERT INTO public.barcodes VALUES ('09520000004569', '09520000004569', 3);
INSERT INTO public.batches VALUES (3, 1, 0, 'SH-1', 'SH-1', 'SH-1', 'SH-1', 8, 8, 0, NULL, '2130-03-28', 'K9', 'A-2', 'K9
A-2', NULL, 1, 'SH-1', 8, '2130-03-04', '2130-03-28', 'K9', 'A-2');
INSERT INTO public.batches VALUES (3, 2, 0, 'SH-1/2', 'SH-1/2', 'SH-1', 'SH-1', 4, 2, 0, NULL, '2130-03-29', 'L1', NULL, 'L1', NULL, 1, 'SH-1', 4, '2130-03-04', '2130-03-29', 'L1', NULL);
INSERT INTO public.batches VALUES (1, 1, 1, 'TEN', 'ten', 'TEN', 'ten', 10, 0, 10, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.batches VALUES (1, 2, 0, 'SIX', 'six', 'SIX', 'six', 5, 4, 0, NULL, NULL, NULL, 'C-10', 'C-10', NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.batches VALUES (2, 2, 0, 'SH-2/2', 'SH-2/2', 'SH-2/2', 'SH-2/2', 2, 0, 0, '2130-03-12', NULL, NULL, NULL, NULL, 'recall', 0, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.batches VALUES (1, 3, 1, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 0, 0, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 3, 'SH-2', 3, '2130-03-06', NULL, NULL, NULL);
INSERT INTO public.batches VALUES (2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 5, 0, 0, NULL, NULL, NULL, 'B-1', 'B-1', NULL, 1, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL);
INSERT INTO public.delays VALUES (13, 2, '注文-3', '注文-3', 'O''Neil & "Sons"', 'O''NEIL & "SONS"', 6, '2130-03-09', 2, '2130-03-06', 2, '2130-03-08');
INSERT INTO public.delays VALUES (13, 2, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-06', 2, '2130-03-08');
INSERT INTO public.delays VALUES (13, 1, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-06', 2, '2130-03-08');
INSERT INTO public.delays VALUES (14, 2, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-08', 3, NULL);
INSERT INTO public.delays VALUES (17, 1, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 0, NULL, 2, '2130-03-08');
INSERT INTO public.delays VALUES (18, 2, '注文-3', '注文-3', 'O''Neil & "Sons"', 'O''NEIL & "SONS"', 6, '2130-03-09', 2, '2130-03-08', 3, NULL);
INSERT INTO public.delays VALUES (28, 2, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 0, NULL, 2, '2130-03-12');
INSERT INTO public.delays VALUES (31, 1, 'D', 'D', 'Birch', 'BIRCH', 2, '2130-03-20', 2, '2130-03-08', 3, NULL);
INSERT INTO public.history VALUES (1, '075c837bb9a6edacc5899443022a406d', 1898856000000, 'postgres', 'add-batch', 'ten', 'CHAIR', 10, NULL, NULL, 'POSTGRES
TEN
CHAIR', NULL);
INSERT INTO public.history VALUES (2, '5bb2501ae230ceec8610be8950c1640f', 1898856000000, 'postgres', 'add-batch', 'six', 'CHAIR', 6, NULL, NULL, 'POSTGRES
SIX
CHAIR', NULL);
INSERT INTO public.history VALUES (3, '7bd9ea682bfc53f6c3be6cc5ed4225f9', 1898856000000, 'postgres', 'allocate', 'A', 'CHAIR', 6, NULL, NULL, 'POSTGRES
A
CHAIR', NULL);
INSERT INTO public.history VALUES (4, '1ea18b5e68eb802ba21b706ceb769011', 1898856000000, 'postgres', 'allocate', 'B', 'CHAIR', 10, NULL, NULL, 'POSTGRES
B
CHAIR', NULL);
INSERT INTO public.history VALUES (5, 'f81e1eb9e3cd9762af295b79bc36af1b', 1898856000000, 'postgres', 'rebalance', NULL, 'CHAIR', NULL, NULL, NULL, 'POSTGRES
CHAIR', NULL);
INSERT INTO public.history VALUES (6, 'c4c74bae00ffb1bea797d16adb11e465', 1898856000000, 'postgres', 'import-shipments', 'shipments.csv', NULL, NULL, NULL, NULL, 'POSTGRES
SHIPMENTS.CSV', NULL);
INSERT INTO public.history VALUES (7, '0c80c5be4da19b36838d78012406ea32', 1898856000000, 'postgres', 'change-product', NULL, 'Lampe-É', NULL, NULL, NULL, 'POSTGRES
LAMPE-é', NULL);
INSERT INTO public.history VALUES (8, '782e7f5b4c5db34cfb3b9e2d8b010ec7', 1898856000000, 'postgres', 'import-orders', 'orders.csv', NULL, NULL, NULL, NULL, 'POSTGRES
ORDERS.CSV', NULL);
INSERT INTO public.history VALUES (9, 'b564836b39ffd9c0475b90ff81a315ce', 1898856000000, 'postgres', 'undo', 'orders.csv', NULL, NULL, NULL, 'import-orders', 'POSTGRES
ORDERS.CSV
IMPORT-ORDERS', 8);
INSERT INTO public.history VALUES (10, 'de5c01f04c016c57427a6f821b7e149a', 1898856000000, 'postgres', 'import-orders', 'orders.csv', NULL, NULL, NULL, NULL, 'POSTGRES
ORDERS.CSV', NULL);
INSERT INTO public.history VALUES (11, '0f44036c5231f89c1abfe0db0b9557ee', 1898856000000, 'postgres', 'enter-order', 'D', NULL, NULL, NULL, NULL, 'POSTGRES
D', NULL);
INSERT INTO public.history VALUES (12, '05b9beb22a7c469f59ff483c39abc3f7', 1898856000000, 'postgres', 'change-order', 'D', NULL, NULL, NULL, NULL, 'POSTGRES
D', NULL);
INSERT INTO public.history VALUES (13, '9ec5762be2e08758096f736000422e17', 1898856000000, 'postgres', 'move-shipment', 'SH-2', NULL, NULL, '2130-03-08', NULL, 'POSTGRES
SH-2', NULL);
INSERT INTO public.history VALUES (14, 'cd2ea61a091fdb82c61f35abf5729576', 1898856000000, 'postgres', 'change-batch', 'SH-2', '007', 7, NULL, NULL, 'POSTGRES
SH-2
007', NULL);
INSERT INTO public.history VALUES (15, '08d1903c9d24cec48ea4dbf10717158d', 1898856000000, 'postgres', 'amend-line', 'A', 'CHAIR', 4, NULL, NULL, 'POSTGRES
A
CHAIR', NULL);
INSERT INTO public.history VALUES (16, 'c696fe39d7dc67cc416d05f53a0735cf', 1898856000000, 'postgres', 'reallocate', 'D', 'CHAIR', NULL, NULL, NULL, 'POSTGRES
D
CHAIR', NULL);
INSERT INTO public.history VALUES (17, 'a53e378bef450acebf4cd0687632d441', 1898856000000, 'postgres', 'place-line', 'D', 'CHAIR', NULL, NULL, 'SH-2', 'POSTGRES
D
CHAIR
SH-2', NULL);
INSERT INTO public.history VALUES (18, '7ca12e1c5afdf8c34cab6bfb90f2ea42', 1898856000000, 'postgres', 'take-place', 'D', '007', NULL, NULL, '注文-3', 'POSTGRES
D
007
注文-3', NULL);
INSERT INTO public.history VALUES (19, '939740ad035c46939c8c2e22c28aa60f', 1898856000000, 'postgres', 'receive', 'SH-1', NULL, NULL, NULL, NULL, 'POSTGRES
SH-1', NULL);
INSERT INTO public.history VALUES (20, '6070117dfb012d832b81594f8564bde3', 1898856000000, 'postgres', 'receive', 'SH-2', '007', 5, '2130-03-12', NULL, 'POSTGRES
SH-2
007', NULL);
INSERT INTO public.history VALUES (21, '5abd927010d450bd5bd1eeb7ff67611b', 1898856000000, 'postgres', 'pick', 'A, 注文-3', NULL, NULL, NULL, NULL, 'POSTGRES
A, 注文-3', NULL);
INSERT INTO public.history VALUES (22, '1dd95ba46a4b8addff5014c5adacd550', 1898856000000, 'postgres', 'put-back', 'A', NULL, NULL, NULL, NULL, 'POSTGRES
A', NULL);
INSERT INTO public.history VALUES (23, '081a821979b06741492f835cadfab6bd', 1898856000000, 'postgres', 'dispatch', 'B', NULL, 10, NULL, NULL, 'POSTGRES
B', NULL);
INSERT INTO public.history VALUES (24, 'ffd0970333a050fed61d9719b0346550', 1898856000000, 'postgres', 'undo', 'B', NULL, 10, NULL, 'dispatch', 'POSTGRES
B
DISPATCH', 23);
INSERT INTO public.history VALUES (25, '3b480b2daa24b6422ca7f8ccee0235af', 1898856000000, 'postgres', 'dispatch', 'B', NULL, 10, NULL, NULL, 'POSTGRES
B', NULL);
INSERT INTO public.history VALUES (26, 'c5170f51a101717ca7b542e51e09ccae', 1898856000000, 'postgres', 'count', 'six', 'CHAIR', 5, NULL, 'damaged', 'POSTGRES
SIX
CHAIR
DAMAGED', NULL);
INSERT INTO public.history VALUES (27, 'd0bc954150f6d3e57e9814c8f72340fd', 1898856000000, 'postgres', 'relocate', 'six', 'CHAIR', NULL, NULL, 'C-10', 'POSTGRES
SIX
CHAIR
C-10', NULL);
INSERT INTO public.history VALUES (28, 'ac41b1d4c593565d5916156bfadaf69d', 1898856000000, 'postgres', 'hold', 'SH-2', '007', NULL, NULL, 'damp', 'POSTGRES
SH-2
007
DAMP', NULL);
INSERT INTO public.history VALUES (29, '9d64eff0e6aba30279a86fb6462f3669', 1898856000000, 'postgres', 'release', 'SH-2', '007', NULL, NULL, NULL, 'POSTGRES
SH-2
007', NULL);
INSERT INTO public.history VALUES (30, 'e28f64372734536b4a277806e4b458a1', 1898856000000, 'postgres', 'hold', 'SH-2/2', '007', NULL, NULL, 'recall', 'POSTGRES
SH-2/2
007
RECALL', NULL);
INSERT INTO public.history VALUES (31, 'c8fda0f417b2c88f6876959603f02488', 1898856000000, 'postgres', 'cancel-batch', 'SH-2', 'CHAIR', NULL, NULL, NULL, 'POSTGRES
SH-2
CHAIR', NULL);
INSERT INTO public.history VALUES (32, '97cb91daaf2e652d6b620d4a027519d4', 1898856000000, 'postgres', 'cancel-line', '注文-3', 'RUG', NULL, NULL, NULL, 'POSTGRES
注文-3
RUG', NULL);
INSERT INTO public.history VALUES (33, '54201ef3acc89eb00d67022208ba47f2', 1898856000000, 'postgres', 'cancel-order', 'D', NULL, NULL, NULL, NULL, 'POSTGRES
D', NULL);
INSERT INTO public.import_profiles VALUES ('SUPPLIER', 'Supplier', '{"columns":{},"dateOrder":null,"decimalMark":null,"encoding":"","headers":["qty","sku"],"inWarehouse":false,"kind":"shipments","sheet":""}');
INSERT INTO public.lines VALUES (2, 0, 2, 0, '注文-3', '注文-3', 6, 0, NULL, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 6, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (3, 0, 2, 0, '注文-3', '注文-3', 8, 2, 1, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (3, 0, 2, 1, '注文-3', '注文-3', 2, 2, 2, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (1, 0, 1, 0, 'A', 'A', 4, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (1, 1, 2, 0, 'B', 'B', 10, 3, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (5, 1, 1, 0, '注文-3', '注文-3', 1, 4, NULL, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 1, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.lines VALUES (2, 1, 3, 0, 'D', 'D', 2, 4, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.lines VALUES (1, 1, 3, 0, 'D', 'D', 2, 4, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.moves VALUES (3, 1, 0, 0, 'A', 'A', 6, NULL, 'ten');
INSERT INTO public.moves VALUES (4, 1, 0, 0, 'B', 'B', 10, NULL, NULL);
INSERT INTO public.moves VALUES (5, 1, 0, 1, 'A', 'A', 6, 'ten', 'six');
INSERT INTO public.moves VALUES (5, 1, 1, 1, 'B', 'B', 10, NULL, 'ten');
INSERT INTO public.moves VALUES (11, 2, 0, 0, 'D', 'D', 2, NULL, 'SH-2');
INSERT INTO public.moves VALUES (11, 1, 0, 0, 'D', 'D', 2, NULL, 'SH-2');
INSERT INTO public.moves VALUES (14, 2, 0, 1, 'D', 'D', 2, 'SH-2', NULL);
INSERT INTO public.moves VALUES (16, 1, 0, 1, 'D', 'D', 2, 'SH-2', 'six');
INSERT INTO public.moves VALUES (17, 1, 0, 1, 'D', 'D', 2, 'six', 'SH-2');
INSERT INTO public.moves VALUES (18, 2, 0, 1, '注文-3', '注文-3', 6, 'SH-2', NULL);
INSERT INTO public.moves VALUES (18, 2, 1, 1, 'D', 'D', 2, NULL, 'SH-2');
INSERT INTO public.moves VALUES (23, 1, 0, 3, 'B', 'B', 10, 'ten', NULL);
INSERT INTO public.moves VALUES (24, 1, 0, 1, 'B', 'B', 10, NULL, 'ten');
INSERT INTO public.moves VALUES (25, 1, 0, 3, 'B', 'B', 10, 'ten', NULL);
INSERT INTO public.moves VALUES (28, 2, 0, 1, 'D', 'D', 2, 'SH-2', 'SH-2/2');
INSERT INTO public.moves VALUES (30, 2, 0, 1, 'D', 'D', 2, 'SH-2/2', 'SH-2');
INSERT INTO public.moves VALUES (31, 1, 0, 1, 'D', 'D', 2, 'SH-2', NULL);
INSERT INTO public.moves VALUES (32, 5, 0, 2, '注文-3', '注文-3', 1, NULL, NULL);
INSERT INTO public.moves VALUES (33, 2, 0, 2, 'D', 'D', 2, 'SH-2', NULL);
INSERT INTO public.moves VALUES (33, 1, 0, 2, 'D', 'D', 2, NULL, NULL);
INSERT INTO public.product_changes VALUES (1, 1, 'CHAIR', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 1);
INSERT INTO public.product_changes VALUES (2, 1, 'CHAIR', 'Oak chair', 0, NULL, 1, 2, 1, NULL, 1, 1);
INSERT INTO public.product_changes VALUES (3, 1, 'CHAIR', 'Oak chair', 0, NULL, 2, 3, 1, NULL, 2, 2);
INSERT INTO public.product_changes VALUES (4, 1, 'CHAIR', 'Oak chair', 0, NULL, 3, 3, 2, NULL, 3, 3);
INSERT INTO public.product_changes VALUES (5, 1, 'CHAIR', 'Oak chair', 0, NULL, 4, 3, 3, NULL, 4, 3);
INSERT INTO public.product_changes VALUES (6, 2, '007', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 1);
INSERT INTO public.product_changes VALUES (6, 1, 'CHAIR', 'Oak chair', 0, NULL, 5, 3, 3, NULL, 5, 3);
INSERT INTO public.product_changes VALUES (6, 3, 'Lampe-É', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 1);
INSERT INTO public.product_changes VALUES (7, 3, 'Lampe-É', 'Desk lamp', 0, NULL, 1, 3, 1, NULL, 6, 1);
INSERT INTO public.product_changes VALUES (8, 2, '007', NULL, 0, NULL, 1, 2, 1, NULL, 6, 2);
INSERT INTO public.product_changes VALUES (8, 3, 'Lampe-É', 'Desk lamp', 1, 50, 2, 3, 1, '09520000004569
', 7, 2);
INSERT INTO public.product_changes VALUES (8, 4, 'RUG', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 2);
INSERT INTO public.product_changes VALUES (9, 2, '007', NULL, 0, NULL, 2, 2, 2, NULL, 8, 2);
INSERT INTO public.product_changes VALUES (9, 3, 'Lampe-É', 'Desk lamp', 1, 50, 3, 3, 2, '09520000004569
', 8, 2);
INSERT INTO public.product_changes VALUES (9, 4, 'RUG', 'Rug', 0, NULL, 1, 1, 2, NULL, 8, 2);
INSERT INTO public.product_changes VALUES (10, 2, '007', NULL, 0, NULL, 3, 2, 2, NULL, 6, 3);
INSERT INTO public.product_changes VALUES (10, 3, 'Lampe-É', 'Desk lamp', 1, 50, 4, 3, 2, '09520000004569
', 7, 3);
INSERT INTO public.product_changes VALUES (10, 5, 'RUG', NULL, 0, NULL, 0, 1, 1, NULL, NULL, 2);
INSERT INTO public.product_changes VALUES (11, 2, '007', NULL, 0, NULL, 4, 2, 3, NULL, 10, 4);
INSERT INTO public.product_changes VALUES (11, 1, 'CHAIR', 'Oak chair', 0, NULL, 6, 4, 3, NULL, 6, 4);
INSERT INTO public.product_changes VALUES (12, 2, '007', NULL, 0, NULL, 5, 2, 4, NULL, 11, 4);
INSERT INTO public.product_changes VALUES (12, 1, 'CHAIR', 'Oak chair', 0, NULL, 7, 4, 4, NULL, 11, 4);
INSERT INTO public.product_changes VALUES (13, 2, '007', NULL, 0, NULL, 6, 2, 4, NULL, 12, 4);
INSERT INTO public.product_changes VALUES (13, 1, 'CHAIR', 'Oak chair', 0, NULL, 8, 4, 4, NULL, 12, 4);
INSERT INTO public.product_changes VALUES (14, 2, '007', NULL, 0, NULL, 7, 2, 4, NULL, 13, 4);
INSERT INTO public.product_changes VALUES (15, 1, 'CHAIR', 'Oak chair', 0, NULL, 9, 4, 4, NULL, 13, 4);
INSERT INTO public.product_changes VALUES (16, 1, 'CHAIR', 'Oak chair', 0, NULL, 10, 4, 4, NULL, 15, 4);
INSERT INTO public.product_changes VALUES (17, 1, 'CHAIR', 'Oak chair', 0, NULL, 11, 4, 4, NULL, 16, 4);
INSERT INTO public.product_changes VALUES (18, 2, '007', NULL, 0, NULL, 8, 2, 4, NULL, 14, 4);
INSERT INTO public.product_changes VALUES (19, 3, 'Lampe-É', 'Desk lamp', 1, 50, 5, 3, 3, '09520000004569
', 10, 3);
INSERT INTO public.product_changes VALUES (20, 2, '007', NULL, 0, NULL, 9, 2, 4, NULL, 18, 4);
INSERT INTO public.product_changes VALUES (21, 1, 'CHAIR', 'Oak chair', 0, NULL, 12, 4, 4, NULL, 17, 4);
INSERT INTO public.product_changes VALUES (21, 3, 'Lampe-É', 'Desk lamp', 1, 50, 6, 3, 3, '09520000004569
', 19, 3);
INSERT INTO public.product_changes VALUES (22, 1, 'CHAIR', 'Oak chair', 0, NULL, 13, 4, 4, NULL, 21, 4);
INSERT INTO public.product_changes VALUES (23, 1, 'CHAIR', 'Oak chair', 0, NULL, 14, 4, 4, NULL, 22, 4);
INSERT INTO public.product_changes VALUES (24, 1, 'CHAIR', 'Oak chair', 0, NULL, 15, 4, 4, NULL, 23, 4);
INSERT INTO public.product_changes VALUES (25, 1, 'CHAIR', 'Oak chair', 0, NULL, 16, 4, 4, NULL, 22, 4);
INSERT INTO public.product_changes VALUES (26, 1, 'CHAIR', 'Oak chair', 0, NULL, 17, 4, 4, NULL, 25, 4);
INSERT INTO public.product_changes VALUES (27, 1, 'CHAIR', 'Oak chair', 0, NULL, 18, 4, 4, NULL, 26, 4);
INSERT INTO public.product_changes VALUES (28, 2, '007', NULL, 0, NULL, 10, 3, 4, NULL, 20, 4);
INSERT INTO public.product_changes VALUES (29, 2, '007', NULL, 0, NULL, 11, 3, 4, NULL, 28, 4);
INSERT INTO public.product_changes VALUES (30, 2, '007', NULL, 0, NULL, 12, 3, 4, NULL, 29, 4);
INSERT INTO public.product_changes VALUES (31, 1, 'CHAIR', 'Oak chair', 0, NULL, 19, 4, 4, NULL, 27, 4);
INSERT INTO public.product_changes VALUES (32, 5, 'RUG', 'Rug', 0, NULL, 1, 1, 2, NULL, 10, 2);
INSERT INTO public.product_changes VALUES (33, 2, '007', NULL, 0, NULL, 13, 3, 4, NULL, 30, 4);
INSERT INTO public.product_changes VALUES (33, 1, 'CHAIR', 'Oak chair', 0, NULL, 20, 4, 4, NULL, 31, 4);
INSERT INTO public.products VALUES (5, 'RUG', 'RUG', 'RUG', 'Rug', 'RUG', 0, NULL, 2, 1, 2, 32, 0, 0, 0, 0, 0);
INSERT INTO public.products VALUES (2, '007', '17	2', '007', NULL, NULL, 0, NULL, 14, 3, 4, 33, 5, 2, 0, 6, 1);
INSERT INTO public.products VALUES (1, 'CHAIR', 'CHAIR', 'CHAIR', 'Oak chair', 'OAK CHAIR', 0, NULL, 21, 4, 4, 33, 5, 0, 4, 0, 0);
INSERT INTO public.products VALUES (3, 'LAMPE-é', 'LAMPE-é', 'Lampe-É', 'Desk lamp', 'DESK LAMP', 1, 50, 7, 3, 3, 21, 12, 0, 10, 0, 0);
INSERT INTO public.replaced_batches VALUES (13, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 9, 8, 0, '2130-03-06', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL);
INSERT INTO public.replaced_batches VALUES (13, 1, 3, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 3, 2, 0, '2130-03-06', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 3, '2130-03-06', NULL, NULL, NULL);
INSERT INTO public.replaced_batches VALUES (14, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 9, 8, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL);
INSERT INTO public.replaced_batches VALUES (19, 3, 1, 0, 'SH-1', 'SH-1', 'SH-1', 'SH-1', 8, 8, 0, '2130-03-04', '2130-03-28', 'K9', 'A-2', 'K9
A-2', NULL, 0, 'SH-1', 8, '2130-03-04', '2130-03-28', 'K9', 'A-2');
INSERT INTO public.replaced_batches VALUES (19, 3, 2, 0, 'SH-1/2', 'SH-1/2', 'SH-1', 'SH-1', 4, 2, 0, '2130-03-04', '2130-03-29', 'L1', NULL, 'L1', NULL, 0, 'SH-1', 4, '2130-03-04', '2130-03-29', 'L1', NULL);
INSERT INTO public.replaced_batches VALUES (20, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 7, 2, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL);
INSERT INTO public.replaced_batches VALUES (23, 1, 1, 0, 'TEN', 'ten', 'TEN', 'ten', 10, 10, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_batches VALUES (25, 1, 1, 0, 'TEN', 'ten', 'TEN', 'ten', 10, 10, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_batches VALUES (26, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 6, 4, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_batches VALUES (27, 1, 2, 0, 'SIX', 'six', 'SIX', 'six', 5, 4, 0, NULL, NULL, NULL, NULL, NULL, NULL, 2, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_batches VALUES (28, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 5, 2, 0, NULL, NULL, NULL, 'B-1', 'B-1', NULL, 1, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL);
INSERT INTO public.replaced_batches VALUES (29, 2, 1, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 5, 0, 0, NULL, NULL, NULL, 'B-1', 'B-1', 'damp', 1, 'SH-2', 9, '2130-03-06', NULL, NULL, NULL);
INSERT INTO public.replaced_batches VALUES (30, 2, 2, 0, 'SH-2/2', 'SH-2/2', 'SH-2/2', 'SH-2/2', 2, 2, 0, '2130-03-12', NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.replaced_batches VALUES (31, 1, 3, 0, 'SH-2', 'SH-2', 'SH-2', 'SH-2', 3, 2, 0, '2130-03-08', NULL, NULL, NULL, NULL, NULL, 0, 'SH-2', 3, '2130-03-06', NULL, NULL, NULL);
INSERT INTO public.replaced_lines VALUES (5, 1, 0, 1, 0, 'A', 'A', 6, 1, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (5, 1, 0, 2, 0, 'B', 'B', 10, 0, NULL, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (12, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 0, 0, 'Birch', 'BIRCH', NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (12, 1, 0, 3, 0, 'D', 'D', 2, 1, 3, 0, 0, 'Birch', 'BIRCH', NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (14, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (15, 1, 0, 1, 0, 'A', 'A', 6, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (16, 1, 0, 3, 0, 'D', 'D', 2, 1, 3, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (17, 1, 0, 3, 0, 'D', 'D', 2, 1, 2, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (18, 2, 0, 2, 0, '注文-3', '注文-3', 6, 1, 1, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 6, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (18, 2, 0, 3, 0, 'D', 'D', 2, 0, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (21, 1, 0, 1, 0, 'A', 'A', 4, 1, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (21, 3, 0, 2, 0, '注文-3', '注文-3', 8, 1, 1, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (21, 3, 0, 2, 1, '注文-3', '注文-3', 2, 1, 2, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 10, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (22, 1, 0, 1, 0, 'A', 'A', 4, 2, 2, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (23, 1, 0, 2, 0, 'B', 'B', 10, 1, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (25, 1, 0, 2, 0, 'B', 'B', 10, 1, 1, 0, 0, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (28, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 1, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (30, 2, 0, 3, 0, 'D', 'D', 2, 1, 2, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (31, 1, 0, 3, 0, 'D', 'D', 2, 1, 3, 1, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (32, 5, 0, 1, 0, '注文-3', '注文-3', 1, 0, NULL, 0, 0, 'O''Neil & "Sons"', 'O''NEIL & "SONS"', '2130-03-09', 1, 1, 'O''Neil & "Sons"', '2130-03-09', 1);
INSERT INTO public.replaced_lines VALUES (33, 2, 0, 3, 0, 'D', 'D', 2, 1, 1, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.replaced_lines VALUES (33, 1, 0, 3, 0, 'D', 'D', 2, 0, NULL, 0, 0, 'Birch', 'BIRCH', '2130-03-20', 0, NULL, NULL, NULL, 0);
INSERT INTO public.stock_changes VALUES (1, 1, 1, 'ten', 10, 0);
INSERT INTO public.stock_changes VALUES (2, 1, 2, 'six', 6, 0);
INSERT INTO public.stock_changes VALUES (6, 2, 1, 'SH-2', 9, 0);
INSERT INTO public.stock_changes VALUES (6, 1, 3, 'SH-2', 3, 0);
INSERT INTO public.stock_changes VALUES (6, 3, 1, 'SH-1', 8, 0);
INSERT INTO public.stock_changes VALUES (6, 3, 2, 'SH-1/2', 4, 0);
INSERT INTO public.stock_changes VALUES (14, 2, 1, 'SH-2', -2, 0);
INSERT INTO public.stock_changes VALUES (20, 2, 1, 'SH-2', -2, 0);
INSERT INTO public.stock_changes VALUES (20, 2, 2, 'SH-2/2', 2, 0);
INSERT INTO public.stock_changes VALUES (23, 1, 1, 'ten', 0, 10);
INSERT INTO public.stock_changes VALUES (24, 1, 1, 'ten', 0, -10);
INSERT INTO public.stock_changes VALUES (25, 1, 1, 'ten', 0, 10);
INSERT INTO public.stock_changes VALUES (26, 1, 2, 'six', -1, 0);
INSERT INTO public.stock_changes VALUES (31, 1, 3, 'SH-2', -3, 0);
SELECT pg_catalog.setval('public.history_id_seq', 33, true);
SELECT pg_catalog.setval('public.products_id_seq', 5, true);
ALTER TABLE ONLY public.barcodes
    ADD CONSTRAINT barcodes_pkey PRIMARY KEY (barcode_key);
ALTER TABLE ONLY public.batches
    ADD CONSTRAINT batches_pkey PRIMARY KEY (product_id, number);
ALTER TABLE ONLY public.delays
    ADD CONSTRAINT delays_pkey PRIMARY KEY (entry_id, product_id, order_key);
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_command_id_key UNIQUE (command_id);
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_undoes_key UNIQUE (undoes);
ALTER TABLE ONLY public.import_profiles
    ADD CONSTRAINT import_profiles_pkey PRIMARY KEY (name_key);
ALTER TABLE ONLY public.lines
    ADD CONSTRAINT lines_pkey PRIMARY KEY (product_id, finished, number, part);
ALTER TABLE ONLY public.moves
    ADD CONSTRAINT moves_pkey PRIMARY KEY (entry_id, product_id, "position");
ALTER TABLE ONLY public.product_changes
    ADD CONSTRAINT product_changes_pkey PRIMARY KEY (entry_id, product_id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_sku_key_key UNIQUE (sku_key);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_sort_key_key UNIQUE (sort_key);
ALTER TABLE ONLY public.stock_changes
    ADD CONSTRAINT stock_changes_pkey PRIMARY KEY (entry_id, product_id, batch_number);
CREATE INDEX barcodes_by_product ON public.barcodes USING btree (product_id);
CREATE UNIQUE INDEX batches_by_reference ON public.batches USING btree (reference_key, product_id);
CREATE INDEX batches_due ON public.batches USING btree (eta, shipment_key, finished) WHERE ((finished = 0) AND (eta IS NOT NULL));
CREATE INDEX batches_expiring ON public.batches USING btree (expiry) WHERE ((finished = 0) AND (expiry IS NOT NULL));
CREATE INDEX batches_further ON public.batches USING btree (shipment_key) WHERE (shipment_key <> reference_key);
CREATE INDEX batches_unfinished ON public.batches USING btree (product_id, number, finished) WHERE (finished = 0);
CREATE UNIQUE INDEX lines_by_order ON public.lines USING btree (order_key, product_id, part);
CREATE INDEX lines_disturbed ON public.lines USING btree (order_key) WHERE (pick_disturbed = 1);
CREATE INDEX lines_needed ON public.lines USING btree (needed_by) WHERE ((finished = 0) AND (needed_by IS NOT NULL));
CREATE INDEX moves_by_line ON public.moves USING btree (order_key, product_id);
CREATE INDEX product_changes_by_line ON public.product_changes USING btree (product_id, next_line_after);
CREATE INDEX replaced_batches_by_entry ON public.replaced_batches USING btree (entry_id);
CREATE INDEX replaced_lines_by_entry ON public.replaced_lines USING btree (entry_id);
CREATE TRIGGER announce AFTER INSERT ON public.history FOR EACH STATEMENT EXECUTE FUNCTION public.allot_announce();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.delays FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.history FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.moves FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.product_changes FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.replaced_batches FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.replaced_lines FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.stock_changes FOR EACH STATEMENT EXECUTE FUNCTION public.allot_refuse('Nobody rewrites the history');
CREATE TRIGGER guard_barcodes BEFORE INSERT OR DELETE OR UPDATE ON public.barcodes FOR EACH ROW WHEN ((NOT public.allot_is_manager())) EXECUTE FUNCTION public.allot_refuse('Only a manager changes a product''s barcodes');
CREATE TRIGGER guard_removal AFTER DELETE ON public.products FOR EACH ROW EXECUTE FUNCTION public.allot_guard_product();
CREATE TRIGGER guard_settings AFTER UPDATE ON public.products FOR EACH ROW WHEN ((((((((new.id IS DISTINCT FROM old.id) OR (new.sku IS DISTINCT FROM old.sku)) OR (new.sku_key IS DISTINCT FROM old.sku_key)) OR (new.sort_key IS DISTINCT FROM old.sort_key)) OR (new.name IS DISTINCT FROM old.name)) OR (new.splits_lines IS DISTINCT FROM old.splits_lines)) OR (new.order_limit IS DISTINCT FROM old.order_limit))) EXECUTE FUNCTION public.allot_guard_product();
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
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_undoes_fkey FOREIGN KEY (undoes) REFERENCES public.history(id);
ALTER TABLE ONLY public.product_changes
    ADD CONSTRAINT product_changes_entry_id_fkey FOREIGN KEY (entry_id) REFERENCES public.history(id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_stems_from_fkey FOREIGN KEY (stems_from) REFERENCES public.history(id);
CREATE POLICY changeable ON public.products FOR UPDATE USING (true);
ALTER TABLE public.delays ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.history ENABLE ROW LEVEL SECURITY;
CREATE POLICY in_own_name ON public.history FOR INSERT WITH CHECK (((login = (SESSION_USER)::text) AND (id = currval('public.history_id_seq'::regclass)) AND ((undoes IS NULL) OR public.allot_is_own_entry(undoes)) AND ((action <> 'change-product'::text) OR public.allot_is_manager())));
ALTER TABLE public.moves ENABLE ROW LEVEL SECURITY;
CREATE POLICY of_open_entry ON public.delays FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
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
CREATE POLICY of_open_entry ON public.stock_changes FOR INSERT WITH CHECK ((entry_id = ( SELECT history.id
   FROM public.history
  WHERE ((history.id = ( SELECT currval('public.history_id_seq'::regclass) AS currval)) AND (history.xmin = (pg_current_xact_id())::xid)))));
ALTER TABLE public.product_changes ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.products ENABLE ROW LEVEL SECURITY;
CREATE POLICY readable ON public.delays FOR SELECT USING (true);
CREATE POLICY readable ON public.history FOR SELECT USING (true);
CREATE POLICY readable ON public.moves FOR SELECT USING (true);
CREATE POLICY readable ON public.product_changes FOR SELECT USING (true);
CREATE POLICY readable ON public.products FOR SELECT USING (true);
CREATE POLICY readable ON public.replaced_batches FOR SELECT USING (true);
CREATE POLICY readable ON public.replaced_lines FOR SELECT USING (true);
CREATE POLICY readable ON public.stock_changes FOR SELECT USING (true);
CREATE POLICY removable ON public.products FOR DELETE USING (true);
ALTER TABLE public.replaced_batches ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.replaced_lines ENABLE ROW LEVEL SECURITY;
ALTER TABLE public.stock_changes ENABLE ROW LEVEL SECURITY;
CREATE POLICY without_settings ON public.products FOR INSERT WITH CHECK ((((splits_lines = 0) AND (order_limit IS NULL)) OR public.allot_is_manager()));
REVOKE ALL ON FUNCTION public.allot_grant(login name, role text) FROM PUBLIC;
