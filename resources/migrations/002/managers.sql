-- In format 1, a manager was whoever might call allot_grant. PostgreSQL lets everybody call a
-- function by default, and a restore without privileges brings that default back. From format 2
-- on, a manager has REFERENCES on allot_format; see roles.sql, which gives out the rest.

DO $$
DECLARE
    -- If everybody could grant roles, none of the present ones can be trusted. A new warehouse
    -- starts with none, whatever the server's default privileges say.
    trusted CONSTANT BOOLEAN = (SELECT format FROM allot_format) = 1
        AND NOT has_function_privilege('public', 'allot_grant(name, text)', 'EXECUTE');
    holder REGROLE;
BEGIN
    FOR holder IN
        SELECT DISTINCT acl.grantee FROM pg_class c, aclexplode(c.relacl) acl
        WHERE c.oid IN ('history'::regclass, 'allot_format'::regclass)
          AND acl.grantee NOT IN (0, c.relowner)
    LOOP
        EXECUTE format('REVOKE ALL ON allot_format FROM %s CASCADE', holder);
        IF NOT trusted THEN
            EXECUTE format('REVOKE ALL ON history FROM %s CASCADE', holder);
        ELSIF EXISTS (SELECT FROM pg_proc p, aclexplode(p.proacl) acl
                      WHERE p.oid = 'allot_grant(name, text)'::regprocedure
                        AND acl.grantee = holder) THEN
            EXECUTE format('GRANT REFERENCES ON allot_format TO %s', holder);
        END IF;
    END LOOP;
END
$$;

-- Only managers now have the privileges to write barcodes.
DROP TRIGGER guard_barcodes ON barcodes;
