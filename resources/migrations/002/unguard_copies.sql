-- For agreed_terms.sql. The migration's last step, roles.sql, puts the guard back.
DROP TRIGGER append_only ON replaced_lines;
