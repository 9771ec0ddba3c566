-- A million keys: five for each of 200,000 users.
CREATE TABLE store (key TEXT PRIMARY KEY) WITHOUT ROWID;
WITH RECURSIVE
  users (id) AS (SELECT 0 UNION ALL SELECT id + 1 FROM users WHERE id < 199999),
  fields (field) AS (VALUES ('avatar.png'), ('cart'), ('email'), ('name'), ('résumé.pdf'))
INSERT INTO store SELECT 'user:' || id || ':' || field FROM users, fields;
