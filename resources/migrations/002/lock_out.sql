-- A program of format 1 reads the format only as it starts. It names one of these two columns in
-- everything that it writes, so one that is still connected can write no more.

ALTER TABLE history RENAME COLUMN command_id TO command_token;
ALTER TABLE import_profiles RENAME COLUMN name_key TO profile_key;
