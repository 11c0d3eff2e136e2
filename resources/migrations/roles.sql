-- Who may do what on PostgreSQL, in the current format. It is the last step of every migration,
-- and replaces what an earlier run made. allot_tables() and allot_product_columns() hold the lists
-- of adapters/sql/tables.h.
--
-- A role is nothing but privileges on tables, of which PostgreSQL gives none by default:
--   a viewer may SELECT from history, a clerk may INSERT into it, and a manager has REFERENCES on
--   allot_format, which allows nothing else.
-- The tables' owner and superusers have all three. Row policies do not bind those two, which lets
-- them restore a history written by others.
--
-- Functions that run as the owner keep `public` out of their search path, since on some servers
-- anybody may create a function there.

CREATE OR REPLACE FUNCTION allot_role_of(login NAME) RETURNS TEXT LANGUAGE sql STABLE AS $$
    SELECT CASE
        WHEN pg_catalog.has_table_privilege(login, 'public.allot_format'::text, 'REFERENCES'::text)
            THEN 'manager'
        WHEN pg_catalog.has_table_privilege(login, 'public.history'::text, 'INSERT'::text)
            THEN 'clerk'
        WHEN pg_catalog.has_table_privilege(login, 'public.history'::text, 'SELECT'::text)
            THEN 'viewer'
    END
$$;

CREATE OR REPLACE FUNCTION allot_is_manager() RETURNS BOOLEAN LANGUAGE sql STABLE AS $$
    SELECT pg_catalog.has_table_privilege('public.allot_format'::text, 'REFERENCES'::text)
$$;

-- All that a role consists of. A manager's privileges cover every table and sequence.
CREATE OR REPLACE FUNCTION allot_privileges_of(role TEXT)
RETURNS TABLE (relation REGCLASS, privilege TEXT)
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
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

-- What has been granted on the warehouse, other than to its owner. Grantee 0 is PUBLIC.
CREATE OR REPLACE FUNCTION allot_granted()
RETURNS TABLE (grantee OID, relation REGCLASS, privilege TEXT, may_pass_on BOOLEAN)
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
    SELECT DISTINCT acl.grantee, c.oid::regclass, acl.privilege_type, acl.is_grantable
    FROM pg_class c,
         LATERAL (SELECT c.relacl UNION ALL SELECT attacl FROM pg_attribute WHERE attrelid = c.oid)
             AS lists (list),
         aclexplode(lists.list) acl
    WHERE c.oid IN (SELECT relation FROM public.allot_privileges_of('manager'))
      AND acl.grantee <> c.relowner
$$;

-- The roles that were granted by name, as opposed to those that a login has through a group.
CREATE OR REPLACE FUNCTION allot_members() RETURNS TABLE (grantee OID, role TEXT)
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $$
    SELECT grantee, (ARRAY['viewer', 'clerk', 'manager'])[max(rank)]
    FROM public.allot_granted()
    JOIN (VALUES ('public.history'::regclass, 'SELECT', 1),
                 ('public.history'::regclass, 'INSERT', 2),
                 ('public.allot_format'::regclass, 'REFERENCES', 3))
        AS signs (relation, privilege, rank) USING (relation, privilege)
    WHERE grantee <> 0
    GROUP BY grantee
$$;

-- Leaves a grantee with exactly the privileges of a role. It runs with its caller's own rights.
CREATE OR REPLACE FUNCTION allot_set_privileges(grantee OID, role TEXT) RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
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

-- Gives a login a role in place of the one that it had; NULL takes its role away. Whatever was
-- granted to everybody is taken back too.
CREATE OR REPLACE FUNCTION allot_grant(login NAME, role TEXT) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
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

-- Each member keeps their role, on today's tables. Nobody else keeps anything.
DO $$
DECLARE
    holder RECORD;
BEGIN
    FOR holder IN
        SELECT grantee, role FROM (
            SELECT grantee FROM allot_granted()
            UNION SELECT acl.grantee FROM pg_proc p, aclexplode(p.proacl) acl
                  WHERE p.oid = 'allot_grant(name, text)'::regprocedure
                    AND acl.grantee <> p.proowner
            UNION SELECT 0) holders
        LEFT JOIN allot_members() USING (grantee)
        ORDER BY grantee
    LOOP
        PERFORM allot_set_privileges(holder.grantee, holder.role);
    END LOOP;
END
$$;

-- The history only grows: by a new entry in the login's own name, and by that entry's details
-- until it is committed.

DROP POLICY IF EXISTS in_own_name ON history;
CREATE POLICY in_own_name ON history FOR INSERT WITH CHECK (
    login = session_user::text
    AND id = currval('history_id_seq')
    AND (undoes IS NULL OR allot_is_own_entry(undoes))
    AND (action NOT IN ('change-product', 'rename-product', 'retire-product', 'restore-product',
                        'import-products', 'settings') OR allot_is_manager()));

DO $$
DECLARE
    past RECORD;
BEGIN
    FOR past IN SELECT * FROM allot_tables() WHERE kind IN ('history', 'entry detail') LOOP
        EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', past.relation);
        EXECUTE format('DROP POLICY IF EXISTS readable ON %s', past.relation);
        EXECUTE format('CREATE POLICY readable ON %s FOR SELECT USING (true)', past.relation);
        EXECUTE format('CREATE OR REPLACE TRIGGER append_only
            BEFORE UPDATE OR DELETE OR TRUNCATE ON %s
            EXECUTE FUNCTION allot_refuse(''Nobody rewrites the history'')', past.relation);
        CONTINUE WHEN past.kind = 'history';
        EXECUTE format('DROP POLICY IF EXISTS of_open_entry ON %s', past.relation);
        EXECUTE format('CREATE POLICY of_open_entry ON %s FOR INSERT WITH CHECK (entry_id = (
            SELECT id FROM history WHERE id = (SELECT currval(''history_id_seq''))
                                     AND xmin = pg_current_xact_id()::xid))', past.relation);
    END LOOP;
END
$$;

-- A product's settings are a manager's. A clerk may create a product without any, fill in what
-- describes one where that is empty, and undo either.

-- A policy cannot compare a row with what it was, and hides a row where it should refuse.
CREATE OR REPLACE FUNCTION allot_guard_product() RETURNS trigger
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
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

DO $$
BEGIN
    DROP POLICY IF EXISTS without_settings ON products;
    EXECUTE (
        SELECT format('CREATE POLICY without_settings ON products FOR INSERT
                       WITH CHECK (%s OR allot_is_manager())',
                      string_agg(format('%I IS NOT DISTINCT FROM %s', name, unset), ' AND '))
        FROM allot_product_columns() WHERE kind = 'setting');
    EXECUTE (
        SELECT format('CREATE OR REPLACE TRIGGER guard_settings AFTER UPDATE ON products
                       FOR EACH ROW WHEN ((%s) IS DISTINCT FROM (%s))
                       EXECUTE FUNCTION allot_guard_product()',
                      string_agg(format('NEW.%I', name), ', '),
                      string_agg(format('OLD.%I', name), ', '))
        FROM allot_product_columns() WHERE kind <> 'bookkeeping');
END
$$;
