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
COPY public.allot_format (format) FROM stdin;
1
\.
COPY public.barcodes (barcode_key, barcode, product_id) FROM stdin;
4006381333931	4006381333931	13
ROPE-BOX	ROPE-BOX	13
\.
COPY public.batches (product_id, number, finished, reference_key, reference, shipment_key, shipment, quantity, allocated, dispatched, eta, expiry, lot, location, search_key, hold_reason, handling, imported_reference, imported_quantity, imported_eta, imported_expiry, imported_lot, imported_location) FROM stdin;
11	1	0	SH-7	SH-7	SH-7	SH-7	9	2	0	\N	\N	\N	\N	\N	\N	1	SH-7	9	2090-08-01	\N	\N	\N
2	2	0	SH-1	SH-1	SH-1	SH-1	30	18	10	\N	2095-01-31	L-201	A-02	L-201\nA-02	\N	1	SH-1	50	2090-03-04	\N	L-200	\N
6	1	0	SH-3	SH-3	SH-3	SH-3	1200	1000	0	2090-05-04	\N	\N	\N	\N	\N	0	SH-3	1200	2090-05-04	\N	\N	\N
7	2	0	BAY-3	BAY-3	BAY-3	BAY-3	8	0	0	\N	\N	\N	\N	\N	\N	0	BAY-3	8	\N	\N	\N	\N
7	1	1	SH-5	SH-5	SH-5	SH-5	0	0	0	2090-05-02	\N	\N	\N	\N	\N	3	SH-5	8	2090-05-02	\N	\N	\N
9	1	0	SH-6	SH-6	SH-6	SH-6	5	0	0	2090-01-15	\N	\N	\N	\N	\N	0	SH-6	5	2090-01-15	\N	\N	\N
10	2	0	SH-6/2	SH-6/2	SH-6	SH-6	45	0	0	2090-02-20	\N	\N	\N	\N	\N	0	SH-6	45	2090-02-20	\N	\N	\N
3	1	0	SH-1	SH-1	SH-1	SH-1	20	1	4	\N	\N	\N	\N	\N	\N	1	SH-1	20	2090-03-04	\N	\N	\N
2	1	0	BAY-1	BAY-1	BAY-1	BAY-1	30	0	25	\N	\N	L-100	A-01	L-100\nA-01	\N	0	BAY-1	30	\N	\N	L-100	A-01
4	2	0	BAY-2	BAY-2	BAY-2	BAY-2	25	0	8	\N	2091-12-31	T-2	B-02	T-2\nB-02	Supplier's recall	0	BAY-2	25	\N	2091-12-31	T-2	B-02
1	2	0	SH-8	SH-8	SH-8	SH-8	8	4	0	2090-03-20	\N	\N	\N	\N	\N	0	\N	\N	\N	\N	\N	\N
8	1	0	SH-5	SH-5	SH-5	SH-5	14	8	0	2090-05-02	\N	\N	\N	\N	\N	0	SH-5	14	2090-05-02	\N	\N	\N
10	1	0	SH-6	SH-6	SH-6	SH-6	30	0	2	\N	2094-01-31	\N	F-01	F-01	\N	1	SH-6	30	2090-01-08	\N	\N	\N
4	1	0	BAY-1	BAY-1	BAY-1	BAY-1	38	4	0	\N	2092-06-30	T-1	B-07	T-1\nB-07	\N	2	BAY-1	40	\N	2092-06-30	T-1	B-01
1	1	0	BAY-1	BAY-1	BAY-1	BAY-1	12	9	0	\N	2099-12-31	OAK-1	C-01	OAK-1\nC-01	\N	0	\N	\N	\N	\N	\N	\N
3	2	0	SH-2	SH-2	SH-2	SH-2	15	0	0	2090-04-08	\N	\N	\N	\N	\N	0	SH-2	15	2090-04-01	\N	\N	\N
5	1	1	SH-9	SH-9	SH-9	SH-9	0	0	0	2090-09-01	\N	\N	\N	\N	\N	3	\N	\N	\N	\N	\N	\N
8	2	0	BAY-3	BAY-3	BAY-3	BAY-3	12	12	0	\N	\N	\N	\N	\N	\N	0	BAY-3	12	\N	\N	\N	\N
13	2	0	SH-2	SH-2	SH-2	SH-2	8	6	0	2090-04-08	\N	\N	\N	\N	\N	0	\N	\N	\N	\N	\N	\N
2	3	0	SH-1/2	SH-1/2	SH-1/2	SH-1/2	20	0	0	2090-03-09	\N	L-200	\N	L-200	\N	0	\N	\N	\N	\N	\N	\N
13	1	1	BAY-4	BAY-4	BAY-4	BAY-4	4	0	4	\N	\N	R-1	E-01	R-1\nE-01	\N	0	\N	\N	\N	\N	\N	\N
12	2	0	BAY-5	BAY-5	BAY-5	BAY-5	6	6	0	\N	\N	\N	D-02	D-02	\N	0	\N	\N	\N	\N	\N	\N
12	1	0	BAY-4	BAY-4	BAY-4	BAY-4	10	9	0	\N	\N	\N	D-01	D-01	\N	0	\N	\N	\N	\N	\N	\N
\.
COPY public.delays (entry_id, product_id, order_key, order_id, customer, customer_key, quantity, needed_by, before_kind, before_day, after_kind, after_day) FROM stdin;
21	1	SO-31	SO-31	Emil	EMIL	4	\N	0	\N	2	2090-03-10
22	1	SO-31	SO-31	Emil	EMIL	4	\N	2	2090-03-10	2	2090-03-20
25	1	SO-31	SO-31	Emil	EMIL	4	\N	0	\N	2	2090-03-20
28	1	SO-30	SO-30	=Dora	=DORA	9	2090-05-01	0	\N	3	\N
38	5	SO-22	SO-22	\N	\N	7	\N	2	2090-09-01	3	\N
65	12	SO-40	SO-40	\N	\N	6	\N	0	\N	3	\N
71	12	SO-41	SO-41	\N	\N	10	\N	0	\N	3	\N
\.
COPY public.history (id, command_id, at_ms, login, action, subject, sku, quantity, day, note, search_key, undoes) FROM stdin;
1	e99fd984dd074b8a61099607b27afae5	1798108942105	recorded_owner	add-batch	BAY-1	CHAIR	10	\N	\N	RECORDED_OWNER\nBAY-1\nCHAIR	\N
3	c03c32322d55613b692b536f7eee4bec	1798108942967	recorded_clerk	import-shipments	shipments.csv	\N	\N	\N	\N	RECORDED_CLERK\nSHIPMENTS.CSV	\N
4	4c7b1631fa531f3fce18a87e152f6591	1798108943146	recorded_clerk	import-orders	orders.csv	\N	\N	\N	\N	RECORDED_CLERK\nORDERS.CSV	\N
5	884a2da78c092f569d2c426c126c2963	1798108943258	recorded_clerk	import-orders	orders-amended.csv	\N	\N	\N	\N	RECORDED_CLERK\nORDERS-AMENDED.CSV	\N
6	a518d490c3035921445a9bf6e3701bfb	1798108943382	recorded_clerk	import-orders	orders-one-bad.csv	\N	\N	\N	\N	RECORDED_CLERK\nORDERS-ONE-BAD.CSV	\N
7	3df03f07bf27d7dc67232b1ab6678b85	1798108943544	recorded_clerk	import-orders	orders-new-product.csv	\N	\N	\N	\N	RECORDED_CLERK\nORDERS-NEW-PRODUCT.CSV	\N
8	9410bfcfe7a86581bee04f1c7376a5ef	1798108943644	recorded_clerk	import-orders	order-bare.txt	\N	\N	\N	\N	RECORDED_CLERK\nORDER-BARE.TXT	\N
9	ab3ab17f2f7faf51549880d21ff44e1e	1798108943805	recorded_clerk	import-shipments	supplier.csv	\N	\N	\N	\N	RECORDED_CLERK\nSUPPLIER.CSV	\N
10	d812fffd8af6ea89e17e036e6531e72f	1798108944016	recorded_clerk	import-orders	shop.csv	\N	\N	\N	\N	RECORDED_CLERK\nSHOP.CSV	\N
11	2c8edaf30b69663de20351ac7f03d59c	1798108944162	recorded_clerk	import-shipments	packing-list.csv	\N	\N	\N	\N	RECORDED_CLERK\nPACKING-LIST.CSV	\N
12	5d4a358994476a321862cefe075b0581	1798108944241	recorded_clerk	import-shipments	packing-list.csv	\N	\N	\N	\N	RECORDED_CLERK\nPACKING-LIST.CSV	\N
13	c343cebb71920c754063776eefc3f816	1798108944310	recorded_clerk	import-shipments	shipment-amended.csv	\N	\N	\N	\N	RECORDED_CLERK\nSHIPMENT-AMENDED.CSV	\N
14	605e0af2b10432585d34490cfe3057c9	1798108944391	recorded_clerk	import-shipments	shipment-two-dates.csv	\N	\N	\N	\N	RECORDED_CLERK\nSHIPMENT-TWO-DATES.CSV	\N
15	91cd4d6d96bebec8fc971dae1b6293a1	1798108944541	recorded_clerk	import-shipments	shipment-ambiguous.csv	\N	\N	\N	\N	RECORDED_CLERK\nSHIPMENT-AMBIGUOUS.CSV	\N
16	361fb87cf40e4b5b7ce515626c26081f	1798108944626	recorded_clerk	import-shipments	workbook.xlsx	\N	\N	\N	\N	RECORDED_CLERK\nWORKBOOK.XLSX	\N
17	8622240ed87588912526748a65d90f27	1798108944713	recorded_clerk	import-orders	workbook.xlsx	\N	\N	\N	\N	RECORDED_CLERK\nWORKBOOK.XLSX	\N
18	53d5af14fc971ec81be45fb9f81e2a0e	1798108944921	recorded_clerk	add-batch	SH-8	CHAIR	8	2090-03-10	\N	RECORDED_CLERK\nSH-8\nCHAIR	\N
19	7f90c9c6d7502b0e1b2d2485c095fe3e	1798108945098	recorded_clerk	allocate	SO-30	CHAIR	6	\N	\N	RECORDED_CLERK\nSO-30\nCHAIR	\N
20	6dfd4cc5f1a00232ca3d650b846acac2	1798108945596	recorded_clerk	allocate	SO-31	CHAIR	4	\N	\N	RECORDED_CLERK\nSO-31\nCHAIR	\N
21	680b1b3d739118e73ba283d96bb4dfaf	1798108945694	recorded_clerk	change-batch	BAY-1	CHAIR	7	\N	\N	RECORDED_CLERK\nBAY-1\nCHAIR	\N
22	3c627604102812c6e4210486cc4b741f	1798108945880	recorded_clerk	change-batch	SH-8	CHAIR	\N	2090-03-20	\N	RECORDED_CLERK\nSH-8\nCHAIR	\N
23	3f6dc921414ce800bad2cbc4535706fa	1798108945983	recorded_clerk	change-batch	BAY-1	CHAIR	12	\N	\N	RECORDED_CLERK\nBAY-1\nCHAIR	\N
24	0eb4183202d01c964c8e2158f464b76c	1798108946089	recorded_clerk	reallocate	SO-31	CHAIR	\N	\N	\N	RECORDED_CLERK\nSO-31\nCHAIR	\N
25	3eeefb75116e65007a7759acdba789df	1798108946196	recorded_clerk	place-line	SO-31	CHAIR	\N	\N	SH-8	RECORDED_CLERK\nSO-31\nCHAIR\nSH-8	\N
26	93cadd57c45d8e9a34d5b6ccf3f57154	1798108946344	recorded_clerk	amend-line	SO-30	CHAIR	9	\N	\N	RECORDED_CLERK\nSO-30\nCHAIR	\N
27	748ac62e459c701db9ce3e9e592abb2c	1798108946425	recorded_clerk	allocate	SO-32	CHAIR	8	\N	\N	RECORDED_CLERK\nSO-32\nCHAIR	\N
28	d5a83e332ba35e517256c3fbafe9da1e	1798108946578	recorded_clerk	take-place	SO-32	CHAIR	\N	\N	SO-30	RECORDED_CLERK\nSO-32\nCHAIR\nSO-30	\N
29	48035a30532f54c384d8300e6e25b3b1	1798108946728	recorded_clerk	change-order	SO-31	\N	\N	\N	\N	RECORDED_CLERK\nSO-31	\N
30	f89ca3f77be25a2fefbf380d43906833	1798108946816	recorded_clerk	change-order	SO-30	\N	\N	\N	\N	RECORDED_CLERK\nSO-30	\N
31	78110b43deb0ed953e2c1bbe0681031a	1798108946989	recorded_clerk	cancel-line	SO-32	CHAIR	\N	\N	\N	RECORDED_CLERK\nSO-32\nCHAIR	\N
32	97e1f39acd2839b38edc74fadb0907a8	1798108947093	recorded_clerk	allocate	SO-33	CHAIR	2	\N	\N	RECORDED_CLERK\nSO-33\nCHAIR	\N
33	26f67285cb94ade26a1f157ca1b23ad3	1798108947150	recorded_clerk	allocate	SO-33	TEA	2	\N	\N	RECORDED_CLERK\nSO-33\nTEA	\N
34	b461e8f0efc8c625cc013260e3ce220b	1798108947253	recorded_clerk	cancel-order	SO-33	\N	\N	\N	\N	RECORDED_CLERK\nSO-33	\N
35	7dae748930c6e55ed3bbf9d4ffbe9646	1798108947356	recorded_clerk	move-shipment	SH-2	\N	\N	2090-04-08	\N	RECORDED_CLERK\nSH-2	\N
36	865de93cbd724c2e5f6f7cfbda6596ad	1798108947411	recorded_clerk	move-shipment	SH-6	\N	\N	2090-01-10	\N	RECORDED_CLERK\nSH-6	\N
37	905fe0a98585234b54d8e19025fff031	1798108947507	recorded_clerk	add-batch	SH-9	VASE	7	2090-09-01	\N	RECORDED_CLERK\nSH-9\nVASE	\N
38	ca9ef59a35f80d302c697a74653bcba9	1798108947611	recorded_clerk	cancel-batch	SH-9	VASE	\N	\N	\N	RECORDED_CLERK\nSH-9\nVASE	\N
39	81b122f2040ff57286510e237fa837b2	1798108947666	recorded_clerk	add-batch	BAY-4	DESK	10	\N	\N	RECORDED_CLERK\nBAY-4\nDESK	\N
40	747bf4125f813bc791b5d806a52874e5	1798108947719	recorded_clerk	add-batch	BAY-5	DESK	6	\N	\N	RECORDED_CLERK\nBAY-5\nDESK	\N
41	4c23a4d84f4bbe0266c2166ca615a2e2	1798108947780	recorded_clerk	allocate	SO-40	DESK	6	\N	\N	RECORDED_CLERK\nSO-40\nDESK	\N
42	9a0e84ee36314af37aa2c67b3c0d9bca	1798108947837	recorded_clerk	allocate	SO-41	DESK	10	\N	\N	RECORDED_CLERK\nSO-41\nDESK	\N
43	9cfc6cd30cd7e495cb9fbed34af1bee9	1798108947935	recorded_clerk	rebalance	\N	DESK	\N	\N	\N	RECORDED_CLERK\n\nDESK	\N
44	9f21165deea0dfdbdab103f477aec569	1798108947991	recorded_clerk	add-batch	BAY-4	ROPE	4	\N	\N	RECORDED_CLERK\nBAY-4\nROPE	\N
45	511a4abe4d7a65a2e1b0e02ad6d3cb8b	1798108948044	recorded_clerk	add-batch	SH-2	ROPE	8	2090-04-08	\N	RECORDED_CLERK\nSH-2\nROPE	\N
46	e66c6b8ca0225c062c908a60a51e2494	1798108948147	recorded_manager	change-product	\N	ROPE	\N	\N	\N	RECORDED_MANAGER\n\nROPE	\N
47	53cf14a378f66a348679bdc418e86c84	1798108948245	recorded_clerk	allocate	SO-42	ROPE	10	\N	\N	RECORDED_CLERK\nSO-42\nROPE	\N
48	be663459fc36e992399ed837bf4cf6f5	1798108948303	recorded_manager	change-product	\N	\N	\N	\N	\N	RECORDED_MANAGER	\N
49	e62282bfbd7e3b12030db49718b9d8ea	1798108948356	recorded_clerk	allocate	SO-44	MUG	20	\N	\N	RECORDED_CLERK\nSO-44\nMUG	\N
50	58cd8a1db93012f6a6f185540ccc7cc2	1798108948453	recorded_manager	change-product	\N	PEN	\N	\N	\N	RECORDED_MANAGER\n\nPEN	\N
51	ca3342f40a8292ec76bc0f50abef9254	1798108948505	recorded_manager	change-product	\N	PEN	\N	\N	\N	RECORDED_MANAGER\n\nPEN	\N
52	963be23fe7d72bd4727d92aca5a203b9	1798108948772	recorded_clerk	pick	SO-10, SO-40	\N	\N	\N	\N	RECORDED_CLERK\nSO-10, SO-40	\N
53	cdbc5b60547675999a8e8cbb45e082e2	1798108948885	recorded_clerk	put-back	SO-40	\N	\N	\N	\N	RECORDED_CLERK\nSO-40	\N
54	aa1640243042bcd26a6ce416859edc37	1798108948999	recorded_clerk	dispatch	SO-10	\N	5	\N	\N	RECORDED_CLERK\nSO-10	\N
55	3b9f54c6c61e84eeaa3a19e35d97e8b4	1798108949594	recorded_clerk	receive	SH-1	LAMP	30	2090-03-09	\N	RECORDED_CLERK\nSH-1\nLAMP	\N
56	a4449e57ff5bc5d181503744b4c1afbd	1798108949661	recorded_clerk	receive	SH-1	RUG	\N	\N	\N	RECORDED_CLERK\nSH-1\nRUG	\N
57	44e139f35d38006e0a125babce915df5	1798108949832	recorded_clerk	receive	SH-6	\N	\N	\N	\N	RECORDED_CLERK\nSH-6	\N
58	83d819b753db34438290e40f60e6d626	1798108949945	recorded_clerk	receive	SH-7	\N	\N	\N	\N	RECORDED_CLERK\nSH-7	\N
59	a1e075f0cbd099da078791d5954a8560	1798108950017	recorded_clerk	dispatch	SO-10	\N	14	\N	\N	RECORDED_CLERK\nSO-10	\N
60	28fd79d24687f01058b4b3d9fb5beaf3	1798108950079	recorded_clerk	dispatch	SO-11	\N	28	\N	\N	RECORDED_CLERK\nSO-11	\N
61	779544bf1aedf323cce02a06ee7df031	1798108950141	recorded_clerk	dispatch	SO-42	\N	4	\N	\N	RECORDED_CLERK\nSO-42	\N
62	29fb24d01df017bbdcfd135a3f1932e6	1798108950336	recorded_clerk	count	BAY-1	TEA	38	\N	Two tins dented	RECORDED_CLERK\nBAY-1\nTEA\nTWO TINS DENTED	\N
63	38ca2fe0793a297b7a00a2d157f6baeb	1798108950479	recorded_clerk	relocate	BAY-1	TEA	\N	\N	B-07	RECORDED_CLERK\nBAY-1\nTEA\nB-07	\N
64	d15d41ded5cac7829e44e41e0b5f8edc	1798108950578	recorded_clerk	hold	BAY-2	TEA	\N	\N	Supplier's recall	RECORDED_CLERK\nBAY-2\nTEA\nSUPPLIER'S RECALL	\N
65	dde9e938a1ec8a4685bda1456f441a1d	1798108950684	recorded_clerk	hold	BAY-5	DESK	\N	\N	Scratched	RECORDED_CLERK\nBAY-5\nDESK\nSCRATCHED	\N
66	c57997cdf684dec2b604e3160e16c19d	1798108950788	recorded_clerk	release	BAY-5	DESK	\N	\N	\N	RECORDED_CLERK\nBAY-5\nDESK	\N
67	285438ac9e0ec593ca8fe28d11885e0e	1798108950848	recorded_clerk	allocate	SO-43	MUG	3	\N	\N	RECORDED_CLERK\nSO-43\nMUG	\N
68	141ce3d10f698d57385fab7db9dc69d2	1798108950955	recorded_clerk	undo	SO-43	MUG	3	\N	allocate	RECORDED_CLERK\nSO-43\nMUG\nALLOCATE	67
69	d5dfa85f4ffaa0aab895bf034f672dcd	1798108951014	recorded_clerk	dispatch	SO-41	\N	10	\N	\N	RECORDED_CLERK\nSO-41	\N
70	fcf52b5e7653f644ad3a2fdde440c947	1798108951119	recorded_clerk	undo	SO-41	\N	10	\N	dispatch	RECORDED_CLERK\nSO-41\n\nDISPATCH	69
71	fb2dcf267a10caa3531aca45ae27d6e4	1798108951178	recorded_clerk	count	BAY-4	DESK	9	\N	Miscounted	RECORDED_CLERK\nBAY-4\nDESK\nMISCOUNTED	\N
72	c6a5248a7ef42f05f2862654292d3be8	1798108951245	recorded_clerk	undo	BAY-4	DESK	9	\N	count	RECORDED_CLERK\nBAY-4\nDESK\nCOUNT	71
73	51b20fb6d87ec0482e71428609ac220c	1798108951410	recorded_clerk	pick	SO-12, SO-41	\N	\N	\N	\N	RECORDED_CLERK\nSO-12, SO-41	\N
74	ed17c46c922c9c2400099442e4d2ee55	1798108951537	recorded_clerk	amend-line	SO-41	DESK	9	\N	\N	RECORDED_CLERK\nSO-41\nDESK	\N
75	d1b574563ce5cc216e79bbe9ae666295	1798108951612	recorded_clerk	allocate	SO-50	PEN	2	\N	\N	RECORDED_CLERK\nSO-50\nPEN	\N
76	1041bbefc2ce29baac9990a9d3e36279	1798108951686	recorded_clerk	dispatch	SO-50	\N	2	\N	\N	RECORDED_CLERK\nSO-50	\N
77	462c2e03662c59f9a35391a18be7e24b	1798108951770	recorded_clerk	import-orders	orders-reused-id.csv	\N	\N	\N	\N	RECORDED_CLERK\nORDERS-REUSED-ID.CSV	\N
\.
COPY public.import_profiles (name_key, name, settings) FROM stdin;
SUPPLIER	Supplier	{"columns":{"eta":{"header":"Delta","index":null},"expiry":{"header":"","index":null},"location":{"header":"","index":null},"lot":{"header":"","index":null},"name":{"header":"","index":null},"qty":{"header":"Gamma","index":null},"ref":{"header":"Alpha","index":null},"sku":{"header":"Beta","index":null}},"dateOrder":"dmy","decimalMark":"comma","encoding":"windows-1252","headers":["alpha","beta","delta","gamma"],"inWarehouse":false,"kind":"shipments","sheet":""}
SHOP	Shop	{"columns":{"customer":{"header":"","index":null},"name":{"header":"","index":null},"needed_by":{"header":"Vier","index":null},"orderid":{"header":"Eins","index":null},"priority":{"header":"","index":null},"qty":{"header":"Drei","index":null},"sku":{"header":"Zwei","index":null}},"dateOrder":"mdy","decimalMark":"comma","encoding":"windows-1252","headers":["drei","eins","vier","zwei"],"inWarehouse":false,"kind":"orders","sheet":""}
\.
COPY public.lines (product_id, finished, number, part, order_key, order_id, quantity, state, batch_number, placed_by_hand, pick_disturbed, customer, customer_key, needed_by, urgent, imported_quantity, imported_customer, imported_needed_by, imported_urgent) FROM stdin;
3	1	2	0	SO-12	SO-12	6	4	\N	0	0	Chen	CHEN	\N	0	6	Chen	\N	0
3	0	3	0	SO-26	SO-26	1	1	1	0	0	\N	\N	\N	0	1	\N	\N	0
6	0	1	0	SO-23	SO-23	1000	1	1	0	0	\N	\N	2090-08-09	0	1000	\N	2090-08-09	0
11	0	1	0	SO-25	SO-25	2	1	1	0	0	\N	\N	\N	0	2	\N	\N	0
1	0	2	0	SO-31	SO-31	4	1	2	1	0	Emil & Sons	EMIL & SONS	2090-03-15	1	\N	\N	\N	0
1	0	1	0	SO-30	SO-30	9	1	1	0	0	=Dora	=DORA	\N	0	\N	\N	\N	0
1	1	3	0	SO-32	SO-32	8	4	\N	0	0	\N	\N	\N	0	\N	\N	\N	0
1	1	4	0	SO-33	SO-33	2	4	\N	0	0	\N	\N	\N	0	\N	\N	\N	0
4	1	5	0	SO-33	SO-33	2	4	\N	0	0	\N	\N	\N	0	\N	\N	\N	0
5	0	1	0	SO-22	SO-22	7	0	\N	0	0	\N	\N	\N	0	7	\N	\N	0
8	0	1	0	SO-44	SO-44	12	1	2	0	0	Gus	GUS	\N	0	\N	\N	\N	0
8	0	1	1	SO-44	SO-44	8	1	1	0	0	Gus	GUS	\N	0	\N	\N	\N	0
4	1	1	0	SO-10	SO-10	5	3	2	0	0	Ann	ANN	2090-06-01	0	5	Ann	2090-06-01	0
2	1	1	0	SO-10	SO-10	10	3	2	0	0	Ann	ANN	2090-06-01	0	10	Ann	2090-06-01	0
3	1	1	0	SO-10	SO-10	4	3	1	0	0	Ann	ANN	2090-06-01	0	4	Ann	2090-06-01	0
2	1	2	0	SO-11	SO-11	25	3	1	0	0	Müller, Jörg	MüLLER, JöRG	2090-02-01	1	25	Müller, Jörg	2090-02-01	1
4	1	2	0	SO-11	SO-11	3	3	2	0	0	Müller, Jörg	MüLLER, JöRG	2090-02-01	1	3	Müller, Jörg	2090-02-01	1
13	0	1	0	SO-42	SO-42	4	3	1	0	0	Fay	FAY	\N	0	\N	\N	\N	0
13	0	1	1	SO-42	SO-42	6	1	2	0	0	Fay	FAY	\N	0	\N	\N	\N	0
4	0	3	0	SO-20	SO-20	2	1	1	0	0	\N	\N	\N	0	2	\N	\N	0
4	0	4	0	SO-26	SO-26	1	1	1	0	0	\N	\N	\N	0	1	\N	\N	0
12	0	1	0	SO-40	SO-40	6	1	2	0	0	\N	\N	\N	0	\N	\N	\N	0
2	0	3	0	SO-12	SO-12	18	2	2	0	0	Chen	CHEN	\N	0	18	Chen	\N	0
12	0	2	0	SO-41	SO-41	9	2	1	0	1	\N	\N	\N	0	\N	\N	\N	0
10	1	1	0	SO-50	SO-50	2	3	1	0	0	Bob	BOB	\N	0	\N	Bob	\N	0
4	0	6	0	SO-50	SO-50	1	1	1	0	0	Bob	BOB	\N	0	1	Bob	\N	0
\.
COPY public.moves (entry_id, product_id, "position", kind, order_key, order_id, quantity, from_batch, to_batch) FROM stdin;
5	3	0	2	SO-12	SO-12	6	SH-1	\N
19	1	0	0	SO-30	SO-30	6	\N	BAY-1
20	1	0	0	SO-31	SO-31	4	\N	BAY-1
21	1	0	1	SO-31	SO-31	4	BAY-1	SH-8
24	1	0	1	SO-31	SO-31	4	SH-8	BAY-1
25	1	0	1	SO-31	SO-31	4	BAY-1	SH-8
27	1	0	0	SO-32	SO-32	8	\N	\N
28	1	0	1	SO-30	SO-30	9	BAY-1	\N
28	1	1	1	SO-32	SO-32	8	\N	BAY-1
31	1	0	1	SO-30	SO-30	9	\N	BAY-1
31	1	1	2	SO-32	SO-32	8	BAY-1	\N
32	1	0	0	SO-33	SO-33	2	\N	BAY-1
33	4	0	0	SO-33	SO-33	2	\N	BAY-2
34	1	0	2	SO-33	SO-33	2	BAY-1	\N
34	4	0	2	SO-33	SO-33	2	BAY-2	\N
37	5	0	1	SO-22	SO-22	7	\N	SH-9
38	5	0	1	SO-22	SO-22	7	SH-9	\N
41	12	0	0	SO-40	SO-40	6	\N	BAY-4
42	12	0	0	SO-41	SO-41	10	\N	\N
43	12	0	1	SO-40	SO-40	6	BAY-4	BAY-5
43	12	1	1	SO-41	SO-41	10	\N	BAY-4
47	13	0	0	SO-42	SO-42	4	\N	BAY-4
47	13	1	0	SO-42	SO-42	6	\N	SH-2
49	8	0	0	SO-44	SO-44	8	\N	SH-5
49	8	1	0	SO-44	SO-44	12	\N	BAY-3
54	4	0	3	SO-10	SO-10	5	BAY-2	\N
59	2	0	3	SO-10	SO-10	10	SH-1	\N
59	3	0	3	SO-10	SO-10	4	SH-1	\N
60	2	0	3	SO-11	SO-11	25	BAY-1	\N
60	4	0	3	SO-11	SO-11	3	BAY-2	\N
61	13	0	3	SO-42	SO-42	4	BAY-4	\N
64	4	0	1	SO-20	SO-20	2	BAY-2	BAY-1
64	4	1	1	SO-26	SO-26	1	BAY-2	BAY-1
65	12	0	1	SO-40	SO-40	6	BAY-5	\N
66	12	0	1	SO-40	SO-40	6	\N	BAY-5
67	8	0	0	SO-43	SO-43	3	\N	SH-5
68	8	0	4	SO-43	SO-43	3	SH-5	\N
69	12	0	3	SO-41	SO-41	10	BAY-4	\N
70	12	0	1	SO-41	SO-41	10	\N	BAY-4
71	12	0	1	SO-41	SO-41	10	BAY-4	\N
72	12	0	1	SO-41	SO-41	10	\N	BAY-4
75	10	0	0	SO-50	SO-50	2	\N	SH-6
76	10	0	3	SO-50	SO-50	2	SH-6	\N
\.
COPY public.product_changes (entry_id, product_id, sku, name, splits_lines, order_limit, version, next_batch, next_line, barcodes, stemmed_from, next_line_after) FROM stdin;
1	1	CHAIR	\N	0	\N	0	1	1	\N	\N	1
3	2	LAMP	\N	0	\N	0	1	1	\N	\N	1
3	3	RUG	\N	0	\N	0	1	1	\N	\N	1
3	4	TEA	\N	0	\N	0	1	1	\N	\N	1
4	2	LAMP	Desk lamp	0	\N	1	3	1	\N	3	4
4	3	RUG	Wool rug	0	\N	1	3	1	\N	3	3
4	4	TEA	Thé vert 緑茶	0	\N	1	3	1	\N	3	3
5	2	LAMP	Desk lamp	0	\N	2	3	4	\N	4	4
5	3	RUG	Wool rug	0	\N	2	3	3	\N	4	3
6	4	TEA	Thé vert 緑茶	0	\N	2	3	3	\N	4	4
7	5	VASE	\N	0	\N	0	1	1	\N	\N	2
8	3	RUG	Wool rug	0	\N	3	3	3	\N	5	4
8	4	TEA	Thé vert 緑茶	0	\N	3	3	4	\N	6	5
9	6	CAFÉ	\N	0	\N	0	1	1	\N	\N	1
10	6	CAFÉ	\N	0	\N	1	2	1	\N	9	2
11	7	BOWL	\N	0	\N	0	1	1	\N	\N	1
11	8	MUG	\N	0	\N	0	1	1	\N	\N	1
12	7	BOWL	\N	0	\N	1	2	1	\N	11	1
12	8	MUG	\N	0	\N	1	2	1	\N	11	1
13	7	BOWL	\N	0	\N	2	3	1	\N	12	1
13	8	MUG	\N	0	\N	2	3	1	\N	12	1
14	9	INK	\N	0	\N	0	1	1	\N	\N	1
14	10	PEN	\N	0	\N	0	1	1	\N	\N	1
15	10	PEN	\N	0	\N	1	3	1	\N	14	1
16	11	00417	\N	0	\N	0	1	1	\N	\N	1
17	11	00417	\N	0	\N	1	2	1	\N	16	2
18	1	CHAIR	Oak chair	0	\N	1	2	1	\N	1	1
19	1	CHAIR	Oak chair	0	\N	2	3	1	\N	18	2
20	1	CHAIR	Oak chair	0	\N	3	3	2	\N	19	3
21	1	CHAIR	Oak chair	0	\N	4	3	3	\N	20	3
22	1	CHAIR	Oak chair	0	\N	5	3	3	\N	21	3
23	1	CHAIR	Oak chair	0	\N	6	3	3	\N	22	3
24	1	CHAIR	Oak chair	0	\N	7	3	3	\N	23	3
25	1	CHAIR	Oak chair	0	\N	8	3	3	\N	24	3
26	1	CHAIR	Oak chair	0	\N	9	3	3	\N	25	3
27	1	CHAIR	Oak chair	0	\N	10	3	3	\N	26	4
28	1	CHAIR	Oak chair	0	\N	11	3	4	\N	27	4
29	1	CHAIR	Oak chair	0	\N	12	3	4	\N	28	4
30	1	CHAIR	Oak chair	0	\N	13	3	4	\N	29	4
31	1	CHAIR	Oak chair	0	\N	14	3	4	\N	30	4
32	1	CHAIR	Oak chair	0	\N	15	3	4	\N	31	5
33	4	TEA	Thé vert 緑茶	0	\N	4	3	5	\N	8	6
34	1	CHAIR	Oak chair	0	\N	16	3	5	\N	32	5
34	4	TEA	Thé vert 緑茶	0	\N	5	3	6	\N	33	6
35	3	RUG	Wool rug	0	\N	4	3	4	\N	8	4
36	10	PEN	\N	0	\N	2	3	1	\N	15	1
37	5	VASE	Glass vase	0	\N	1	1	2	\N	7	2
38	5	VASE	Glass vase	0	\N	2	2	2	\N	37	2
39	12	DESK	\N	0	\N	0	1	1	\N	\N	1
40	12	DESK	\N	0	\N	1	2	1	\N	39	1
41	12	DESK	\N	0	\N	2	3	1	\N	40	2
42	12	DESK	\N	0	\N	3	3	2	\N	41	3
43	12	DESK	\N	0	\N	4	3	3	\N	42	3
44	13	ROPE	\N	0	\N	0	1	1	\N	\N	1
45	13	ROPE	\N	0	\N	1	2	1	\N	44	1
46	13	ROPE	\N	0	\N	2	3	1	\N	45	1
47	13	ROPE	Hemp rope	1	11	3	3	1	4006381333931\nROPE-BOX\n	46	2
48	8	MUG	\N	0	\N	3	3	1	\N	13	1
48	10	PEN	\N	0	\N	3	3	1	\N	36	1
49	8	MUG	\N	1	99	4	3	1	\N	48	2
50	10	PEN	\N	1	99	4	3	1	\N	48	1
51	10	PEN	\N	1	99	5	3	1	PEN-1\n	50	1
52	12	DESK	\N	0	\N	5	3	3	\N	43	3
52	4	TEA	Thé vert 緑茶	0	\N	6	3	6	\N	34	6
53	12	DESK	\N	0	\N	6	3	3	\N	52	3
54	4	TEA	Thé vert 緑茶	0	\N	7	3	6	\N	52	6
55	2	LAMP	Desk lamp	0	\N	3	3	4	\N	5	4
56	3	RUG	Wool rug	0	\N	5	3	4	\N	35	4
57	10	PEN	\N	0	\N	6	3	1	\N	51	1
58	11	00417	\N	0	\N	2	2	2	\N	17	2
59	2	LAMP	Desk lamp	0	\N	4	4	4	\N	55	4
59	3	RUG	Wool rug	0	\N	6	3	4	\N	56	4
60	2	LAMP	Desk lamp	0	\N	5	4	4	\N	59	4
60	4	TEA	Thé vert 緑茶	0	\N	8	3	6	\N	54	6
61	13	ROPE	Hemp rope	1	11	4	3	2	4006381333931\nROPE-BOX\n	47	2
62	4	TEA	Thé vert 緑茶	0	\N	9	3	6	\N	60	6
63	4	TEA	Thé vert 緑茶	0	\N	10	3	6	\N	62	6
64	4	TEA	Thé vert 緑茶	0	\N	11	3	6	\N	63	6
65	12	DESK	\N	0	\N	7	3	3	\N	53	3
66	12	DESK	\N	0	\N	8	3	3	\N	65	3
67	8	MUG	\N	1	99	5	3	2	\N	49	3
68	8	MUG	\N	1	99	6	3	3	\N	67	3
69	12	DESK	\N	0	\N	9	3	3	\N	66	3
70	12	DESK	\N	0	\N	10	3	3	\N	69	3
71	12	DESK	\N	0	\N	11	3	3	\N	66	3
72	12	DESK	\N	0	\N	12	3	3	\N	71	3
73	12	DESK	\N	0	\N	13	3	3	\N	66	3
73	2	LAMP	Desk lamp	0	\N	6	4	4	\N	60	4
74	12	DESK	\N	0	\N	14	3	3	\N	73	3
75	10	PEN	\N	0	\N	7	3	1	\N	57	2
76	10	PEN	\N	0	\N	8	3	2	\N	75	2
77	10	PEN	\N	0	\N	9	3	2	\N	76	2
77	4	TEA	Thé vert 緑茶	0	\N	12	3	6	\N	64	7
\.
COPY public.products (id, sku_key, sort_key, sku, name, name_key, splits_lines, order_limit, version, next_batch, next_line, stems_from, in_warehouse, in_transit, allocated, backordered, backorders) FROM stdin;
1	CHAIR	CHAIR	CHAIR	Oak chair	OAK CHAIR	0	\N	17	3	5	34	12	8	13	0	0
11	00417	3417\t2	00417	\N	\N	0	\N	3	2	2	58	9	0	2	0	0
3	RUG	RUG	RUG	Wool rug	WOOL RUG	0	\N	7	3	4	59	16	15	1	0	0
6	CAFé	CAFé	CAFÉ	\N	\N	0	\N	2	2	2	10	0	1200	1000	0	0
7	BOWL	BOWL	BOWL	\N	\N	0	\N	3	3	1	13	8	0	0	0	0
9	INK	INK	INK	\N	\N	0	\N	1	2	1	14	0	5	0	0	0
13	ROPE	ROPE	ROPE	Hemp rope	HEMP ROPE	1	11	5	3	2	61	0	8	6	0	0
5	VASE	VASE	VASE	Glass vase	GLASS VASE	0	\N	3	2	2	38	0	0	0	7	1
8	MUG	MUG	MUG	\N	\N	1	99	7	3	3	49	12	14	20	0	0
2	LAMP	LAMP	LAMP	Desk lamp	DESK LAMP	0	\N	7	4	4	73	25	20	18	0	0
12	DESK	DESK	DESK	\N	\N	0	\N	15	3	3	74	16	0	15	0	0
10	PEN	PEN	PEN	\N	\N	0	\N	10	3	2	77	28	45	0	0	0
4	TEA	TEA	TEA	Thé vert 緑茶	THé VERT 緑茶	0	\N	13	3	7	77	55	0	4	0	0
\.
COPY public.replaced_batches (entry_id, product_id, number, finished, reference_key, reference, shipment_key, shipment, quantity, allocated, dispatched, eta, expiry, lot, location, search_key, hold_reason, handling, imported_reference, imported_quantity, imported_eta, imported_expiry, imported_lot, imported_location) FROM stdin;
13	7	1	0	SH-5	SH-5	SH-5	SH-5	8	0	0	2090-05-02	\N	\N	\N	\N	\N	0	SH-5	8	2090-05-02	\N	\N	\N
13	8	1	0	SH-5	SH-5	SH-5	SH-5	12	0	0	2090-05-02	\N	\N	\N	\N	\N	0	SH-5	12	2090-05-02	\N	\N	\N
15	10	2	0	SH-6/2	SH-6/2	SH-6	SH-6	70	0	0	2090-01-15	\N	\N	\N	\N	\N	0	SH-6	70	2090-01-15	\N	\N	\N
21	1	1	0	BAY-1	BAY-1	BAY-1	BAY-1	10	10	0	\N	2099-12-31	OAK-1	C-01	OAK-1\nC-01	\N	0	\N	\N	\N	\N	\N	\N
22	1	2	0	SH-8	SH-8	SH-8	SH-8	8	4	0	2090-03-10	\N	\N	\N	\N	\N	0	\N	\N	\N	\N	\N	\N
23	1	1	0	BAY-1	BAY-1	BAY-1	BAY-1	7	6	0	\N	2099-12-31	OAK-1	C-01	OAK-1\nC-01	\N	0	\N	\N	\N	\N	\N	\N
35	3	2	0	SH-2	SH-2	SH-2	SH-2	15	0	0	2090-04-01	\N	\N	\N	\N	\N	0	SH-2	15	2090-04-01	\N	\N	\N
36	10	1	0	SH-6	SH-6	SH-6	SH-6	30	0	0	2090-01-08	\N	\N	\N	\N	\N	0	SH-6	30	2090-01-08	\N	\N	\N
38	5	1	0	SH-9	SH-9	SH-9	SH-9	7	7	0	2090-09-01	\N	\N	\N	\N	\N	0	\N	\N	\N	\N	\N	\N
54	4	2	0	BAY-2	BAY-2	BAY-2	BAY-2	25	11	0	\N	2091-12-31	T-2	B-02	T-2\nB-02	\N	0	BAY-2	25	\N	2091-12-31	T-2	B-02
55	2	2	0	SH-1	SH-1	SH-1	SH-1	50	28	0	2090-03-04	\N	L-200	\N	L-200	\N	0	SH-1	50	2090-03-04	\N	L-200	\N
56	3	1	0	SH-1	SH-1	SH-1	SH-1	20	5	0	2090-03-04	\N	\N	\N	\N	\N	0	SH-1	20	2090-03-04	\N	\N	\N
57	10	1	0	SH-6	SH-6	SH-6	SH-6	30	0	0	2090-01-10	\N	\N	\N	\N	\N	0	SH-6	30	2090-01-08	\N	\N	\N
58	11	1	0	SH-7	SH-7	SH-7	SH-7	9	2	0	2090-08-01	\N	\N	\N	\N	\N	0	SH-7	9	2090-08-01	\N	\N	\N
59	2	2	0	SH-1	SH-1	SH-1	SH-1	30	28	0	\N	2095-01-31	L-201	A-02	L-201\nA-02	\N	1	SH-1	50	2090-03-04	\N	L-200	\N
59	3	1	0	SH-1	SH-1	SH-1	SH-1	20	5	0	\N	\N	\N	\N	\N	\N	1	SH-1	20	2090-03-04	\N	\N	\N
60	2	1	0	BAY-1	BAY-1	BAY-1	BAY-1	30	25	0	\N	\N	L-100	A-01	L-100\nA-01	\N	0	BAY-1	30	\N	\N	L-100	A-01
60	4	2	0	BAY-2	BAY-2	BAY-2	BAY-2	25	6	5	\N	2091-12-31	T-2	B-02	T-2\nB-02	\N	0	BAY-2	25	\N	2091-12-31	T-2	B-02
61	13	1	0	BAY-4	BAY-4	BAY-4	BAY-4	4	4	0	\N	\N	R-1	E-01	R-1\nE-01	\N	0	\N	\N	\N	\N	\N	\N
62	4	1	0	BAY-1	BAY-1	BAY-1	BAY-1	40	0	0	\N	2092-06-30	T-1	B-01	T-1\nB-01	\N	0	BAY-1	40	\N	2092-06-30	T-1	B-01
63	4	1	0	BAY-1	BAY-1	BAY-1	BAY-1	38	0	0	\N	2092-06-30	T-1	B-01	T-1\nB-01	\N	2	BAY-1	40	\N	2092-06-30	T-1	B-01
64	4	2	0	BAY-2	BAY-2	BAY-2	BAY-2	25	3	8	\N	2091-12-31	T-2	B-02	T-2\nB-02	\N	0	BAY-2	25	\N	2091-12-31	T-2	B-02
65	12	2	0	BAY-5	BAY-5	BAY-5	BAY-5	6	6	0	\N	\N	\N	D-02	D-02	\N	0	\N	\N	\N	\N	\N	\N
66	12	2	0	BAY-5	BAY-5	BAY-5	BAY-5	6	0	0	\N	\N	\N	D-02	D-02	Scratched	0	\N	\N	\N	\N	\N	\N
69	12	1	0	BAY-4	BAY-4	BAY-4	BAY-4	10	10	0	\N	\N	\N	D-01	D-01	\N	0	\N	\N	\N	\N	\N	\N
71	12	1	0	BAY-4	BAY-4	BAY-4	BAY-4	10	10	0	\N	\N	\N	D-01	D-01	\N	0	\N	\N	\N	\N	\N	\N
76	10	1	0	SH-6	SH-6	SH-6	SH-6	30	2	0	\N	2094-01-31	\N	F-01	F-01	\N	1	SH-6	30	2090-01-08	\N	\N	\N
\.
COPY public.replaced_lines (entry_id, product_id, finished, number, part, order_key, order_id, quantity, state, batch_number, placed_by_hand, pick_disturbed, customer, customer_key, needed_by, urgent, imported_quantity, imported_customer, imported_needed_by, imported_urgent) FROM stdin;
5	2	0	3	0	SO-12	SO-12	20	1	2	0	0	Chen	CHEN	\N	0	20	Chen	\N	0
5	3	0	2	0	SO-12	SO-12	6	1	1	0	0	Chen	CHEN	\N	0	6	Chen	\N	0
21	1	0	2	0	SO-31	SO-31	4	1	1	0	0	Emil	EMIL	\N	0	\N	\N	\N	0
24	1	0	2	0	SO-31	SO-31	4	1	2	0	0	Emil	EMIL	\N	0	\N	\N	\N	0
25	1	0	2	0	SO-31	SO-31	4	1	1	0	0	Emil	EMIL	\N	0	\N	\N	\N	0
26	1	0	1	0	SO-30	SO-30	6	1	1	0	0	=Dora	=DORA	2090-05-01	1	\N	\N	\N	0
28	1	0	1	0	SO-30	SO-30	9	1	1	0	0	=Dora	=DORA	2090-05-01	1	\N	\N	\N	0
28	1	0	3	0	SO-32	SO-32	8	0	\N	0	0	\N	\N	\N	0	\N	\N	\N	0
29	1	0	2	0	SO-31	SO-31	4	1	2	1	0	Emil	EMIL	\N	0	\N	\N	\N	0
30	1	0	1	0	SO-30	SO-30	9	0	\N	0	0	=Dora	=DORA	2090-05-01	1	\N	\N	\N	0
31	1	0	1	0	SO-30	SO-30	9	0	\N	0	0	=Dora	=DORA	\N	0	\N	\N	\N	0
31	1	0	3	0	SO-32	SO-32	8	1	1	1	0	\N	\N	\N	0	\N	\N	\N	0
34	1	0	4	0	SO-33	SO-33	2	1	1	0	0	\N	\N	\N	0	\N	\N	\N	0
34	4	0	5	0	SO-33	SO-33	2	1	2	0	0	\N	\N	\N	0	\N	\N	\N	0
37	5	0	1	0	SO-22	SO-22	7	0	\N	0	0	\N	\N	\N	0	7	\N	\N	0
38	5	0	1	0	SO-22	SO-22	7	1	1	0	0	\N	\N	\N	0	7	\N	\N	0
43	12	0	1	0	SO-40	SO-40	6	1	1	0	0	\N	\N	\N	0	\N	\N	\N	0
43	12	0	2	0	SO-41	SO-41	10	0	\N	0	0	\N	\N	\N	0	\N	\N	\N	0
52	12	0	1	0	SO-40	SO-40	6	1	2	0	0	\N	\N	\N	0	\N	\N	\N	0
52	4	0	1	0	SO-10	SO-10	5	1	2	0	0	Ann	ANN	2090-06-01	0	5	Ann	2090-06-01	0
53	12	0	1	0	SO-40	SO-40	6	2	2	0	0	\N	\N	\N	0	\N	\N	\N	0
54	4	0	1	0	SO-10	SO-10	5	2	2	0	0	Ann	ANN	2090-06-01	0	5	Ann	2090-06-01	0
59	2	0	1	0	SO-10	SO-10	10	1	2	0	0	Ann	ANN	2090-06-01	0	10	Ann	2090-06-01	0
59	3	0	1	0	SO-10	SO-10	4	1	1	0	0	Ann	ANN	2090-06-01	0	4	Ann	2090-06-01	0
60	2	0	2	0	SO-11	SO-11	25	1	1	0	0	Müller, Jörg	MüLLER, JöRG	2090-02-01	1	25	Müller, Jörg	2090-02-01	1
60	4	0	2	0	SO-11	SO-11	3	1	2	0	0	Müller, Jörg	MüLLER, JöRG	2090-02-01	1	3	Müller, Jörg	2090-02-01	1
61	13	0	1	0	SO-42	SO-42	4	1	1	0	0	Fay	FAY	\N	0	\N	\N	\N	0
61	13	0	1	1	SO-42	SO-42	6	1	2	0	0	Fay	FAY	\N	0	\N	\N	\N	0
64	4	0	3	0	SO-20	SO-20	2	1	2	0	0	\N	\N	\N	0	2	\N	\N	0
64	4	0	4	0	SO-26	SO-26	1	1	2	0	0	\N	\N	\N	0	1	\N	\N	0
65	12	0	1	0	SO-40	SO-40	6	1	2	0	0	\N	\N	\N	0	\N	\N	\N	0
66	12	0	1	0	SO-40	SO-40	6	0	\N	0	0	\N	\N	\N	0	\N	\N	\N	0
69	12	0	2	0	SO-41	SO-41	10	1	1	0	0	\N	\N	\N	0	\N	\N	\N	0
71	12	0	2	0	SO-41	SO-41	10	1	1	0	0	\N	\N	\N	0	\N	\N	\N	0
73	12	0	2	0	SO-41	SO-41	10	1	1	0	0	\N	\N	\N	0	\N	\N	\N	0
73	2	0	3	0	SO-12	SO-12	18	1	2	0	0	Chen	CHEN	\N	0	18	Chen	\N	0
74	12	0	2	0	SO-41	SO-41	10	2	1	0	0	\N	\N	\N	0	\N	\N	\N	0
76	10	0	1	0	SO-50	SO-50	2	1	1	0	0	Ann	ANN	\N	0	\N	\N	\N	0
77	10	1	1	0	SO-50	SO-50	2	3	1	0	0	Ann	ANN	\N	0	\N	\N	\N	0
\.
COPY public.stock_changes (entry_id, product_id, batch_number, reference, quantity, dispatched) FROM stdin;
1	1	1	BAY-1	10	0
3	2	1	BAY-1	30	0
3	2	2	SH-1	50	0
3	3	1	SH-1	20	0
3	3	2	SH-2	15	0
3	4	1	BAY-1	40	0
3	4	2	BAY-2	25	0
9	6	1	SH-3	1200	0
11	7	1	SH-5	8	0
11	8	1	SH-5	12	0
12	7	2	BAY-3	8	0
12	8	2	BAY-3	12	0
13	7	1	SH-5	-8	0
13	8	1	SH-5	2	0
14	9	1	SH-6	5	0
14	10	1	SH-6	30	0
14	10	2	SH-6/2	70	0
15	10	2	SH-6/2	-25	0
16	11	1	SH-7	9	0
18	1	2	SH-8	8	0
21	1	1	BAY-1	-3	0
23	1	1	BAY-1	5	0
37	5	1	SH-9	7	0
38	5	1	SH-9	-7	0
39	12	1	BAY-4	10	0
40	12	2	BAY-5	6	0
44	13	1	BAY-4	4	0
45	13	2	SH-2	8	0
54	4	2	BAY-2	0	5
55	2	2	SH-1	-20	0
55	2	3	SH-1/2	20	0
59	2	2	SH-1	0	10
59	3	1	SH-1	0	4
60	2	1	BAY-1	0	25
60	4	2	BAY-2	0	3
61	13	1	BAY-4	0	4
62	4	1	BAY-1	-2	0
69	12	1	BAY-4	0	10
70	12	1	BAY-4	0	-10
71	12	1	BAY-4	-1	0
72	12	1	BAY-4	1	0
76	10	1	SH-6	0	2
\.
SELECT pg_catalog.setval('public.history_id_seq', 77, true);
SELECT pg_catalog.setval('public.products_id_seq', 13, true);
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
GRANT ALL ON FUNCTION public.allot_grant(login name, role text) TO recorded_manager;
GRANT SELECT ON TABLE public.allot_format TO recorded_manager;
GRANT SELECT ON TABLE public.allot_format TO recorded_clerk;
GRANT SELECT ON TABLE public.allot_format TO recorded_viewer;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE public.barcodes TO recorded_manager;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE public.barcodes TO recorded_clerk;
GRANT SELECT ON TABLE public.barcodes TO recorded_viewer;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE public.batches TO recorded_manager;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE public.batches TO recorded_clerk;
GRANT SELECT ON TABLE public.batches TO recorded_viewer;
GRANT SELECT,INSERT ON TABLE public.delays TO recorded_manager;
GRANT SELECT,INSERT ON TABLE public.delays TO recorded_clerk;
GRANT SELECT ON TABLE public.delays TO recorded_viewer;
GRANT SELECT,INSERT ON TABLE public.history TO recorded_manager;
GRANT SELECT,INSERT ON TABLE public.history TO recorded_clerk;
GRANT SELECT ON TABLE public.history TO recorded_viewer;
GRANT SELECT ON SEQUENCE public.history_id_seq TO recorded_manager;
GRANT SELECT ON SEQUENCE public.history_id_seq TO recorded_clerk;
GRANT SELECT ON SEQUENCE public.history_id_seq TO recorded_viewer;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE public.import_profiles TO recorded_manager;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE public.import_profiles TO recorded_clerk;
GRANT SELECT ON TABLE public.import_profiles TO recorded_viewer;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE public.lines TO recorded_manager;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE public.lines TO recorded_clerk;
GRANT SELECT ON TABLE public.lines TO recorded_viewer;
GRANT SELECT,INSERT ON TABLE public.moves TO recorded_manager;
GRANT SELECT,INSERT ON TABLE public.moves TO recorded_clerk;
GRANT SELECT ON TABLE public.moves TO recorded_viewer;
GRANT SELECT,INSERT ON TABLE public.product_changes TO recorded_manager;
GRANT SELECT,INSERT ON TABLE public.product_changes TO recorded_clerk;
GRANT SELECT ON TABLE public.product_changes TO recorded_viewer;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE public.products TO recorded_manager;
GRANT SELECT,INSERT,DELETE,UPDATE ON TABLE public.products TO recorded_clerk;
GRANT SELECT ON TABLE public.products TO recorded_viewer;
GRANT SELECT ON SEQUENCE public.products_id_seq TO recorded_manager;
GRANT SELECT ON SEQUENCE public.products_id_seq TO recorded_clerk;
GRANT SELECT ON SEQUENCE public.products_id_seq TO recorded_viewer;
GRANT SELECT,INSERT ON TABLE public.replaced_batches TO recorded_manager;
GRANT SELECT,INSERT ON TABLE public.replaced_batches TO recorded_clerk;
GRANT SELECT ON TABLE public.replaced_batches TO recorded_viewer;
GRANT SELECT,INSERT ON TABLE public.replaced_lines TO recorded_manager;
GRANT SELECT,INSERT ON TABLE public.replaced_lines TO recorded_clerk;
GRANT SELECT ON TABLE public.replaced_lines TO recorded_viewer;
GRANT SELECT,INSERT ON TABLE public.stock_changes TO recorded_manager;
GRANT SELECT,INSERT ON TABLE public.stock_changes TO recorded_clerk;
GRANT SELECT ON TABLE public.stock_changes TO recorded_viewer;
