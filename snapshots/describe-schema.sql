-- The schema as text, from the catalog: the embedded server comes without pg_dump.
SELECT text FROM (
  SELECT 1 AS kind, extname AS name, format('CREATE EXTENSION %I;', extname) AS text
  FROM pg_extension WHERE extname <> 'plpgsql'
  UNION ALL
  SELECT 2, proname, rtrim(pg_get_functiondef(oid), E'\n') || ';'
  FROM pg_proc
  WHERE pronamespace = 'public'::regnamespace AND oid NOT IN (SELECT objid FROM pg_depend WHERE deptype = 'e')
  UNION ALL
  SELECT 3, relname, concat_ws(E'\n',
    format(E'CREATE TABLE %I (\n  %s\n);', relname, concat_ws(E',\n  ',
      (SELECT string_agg(concat_ws(' ', attname, format_type(atttypid, atttypmod),
          CASE WHEN attnotnull THEN 'NOT NULL' END,
          CASE WHEN attidentity <> '' THEN 'GENERATED AS IDENTITY' END,
          CASE WHEN attgenerated <> '' THEN 'GENERATED AS ' ELSE 'DEFAULT ' END || pg_get_expr(adbin, adrelid, true)
        ), E',\n  ' ORDER BY attnum)
        FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
        WHERE attrelid = class.oid AND attnum > 0 AND NOT attisdropped),
      (SELECT string_agg(format('CONSTRAINT %I %s', conname, pg_get_constraintdef(oid, true)), E',\n  ' ORDER BY conname)
        FROM pg_constraint WHERE conrelid = class.oid AND contype <> 'n'))),
    (SELECT string_agg(pg_get_indexdef(indexrelid, 0, true) || ';', E'\n' ORDER BY indexrelid::regclass::text)
      FROM pg_index WHERE indrelid = class.oid AND indexrelid NOT IN (SELECT conindid FROM pg_constraint)),
    (SELECT string_agg(pg_get_triggerdef(oid, true) || ';', E'\n' ORDER BY tgname)
      FROM pg_trigger WHERE tgrelid = class.oid AND NOT tgisinternal))
  FROM pg_class class WHERE relnamespace = 'public'::regnamespace AND relkind = 'r'
) parts
ORDER BY kind, name
