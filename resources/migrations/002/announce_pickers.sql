-- A list that changes hands makes no entry in the history, yet its last picker must hear of it.
CREATE TRIGGER announce AFTER UPDATE ON picks FOR EACH ROW
    WHEN (OLD.picker IS DISTINCT FROM NEW.picker) EXECUTE FUNCTION allot_announce();
