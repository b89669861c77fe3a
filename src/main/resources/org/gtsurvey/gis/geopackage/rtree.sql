-- A table's spatial index, and the triggers by which the GeoPackage standard keeps it true when the table is edited.
CREATE VIRTUAL TABLE <index> USING rtree(id, minx, maxx, miny, maxy)

CREATE TRIGGER <index>_insert AFTER INSERT ON <table>
WHEN (NEW.<geometry> NOT NULL AND NOT ST_IsEmpty(NEW.<geometry>))
BEGIN
  INSERT OR REPLACE INTO <index> VALUES (NEW.<key>,
    ST_MinX(NEW.<geometry>), ST_MaxX(NEW.<geometry>), ST_MinY(NEW.<geometry>), ST_MaxY(NEW.<geometry>));
END

CREATE TRIGGER <index>_update1 AFTER UPDATE OF <geometry> ON <table>
WHEN OLD.<key> = NEW.<key> AND (NEW.<geometry> NOT NULL AND NOT ST_IsEmpty(NEW.<geometry>))
BEGIN
  INSERT OR REPLACE INTO <index> VALUES (NEW.<key>,
    ST_MinX(NEW.<geometry>), ST_MaxX(NEW.<geometry>), ST_MinY(NEW.<geometry>), ST_MaxY(NEW.<geometry>));
END

CREATE TRIGGER <index>_update2 AFTER UPDATE OF <geometry> ON <table>
WHEN OLD.<key> = NEW.<key> AND (NEW.<geometry> IS NULL OR ST_IsEmpty(NEW.<geometry>))
BEGIN
  DELETE FROM <index> WHERE id = OLD.<key>;
END

CREATE TRIGGER <index>_update3 AFTER UPDATE ON <table>
WHEN OLD.<key> != NEW.<key> AND (NEW.<geometry> NOT NULL AND NOT ST_IsEmpty(NEW.<geometry>))
BEGIN
  DELETE FROM <index> WHERE id = OLD.<key>;
  INSERT OR REPLACE INTO <index> VALUES (NEW.<key>,
    ST_MinX(NEW.<geometry>), ST_MaxX(NEW.<geometry>), ST_MinY(NEW.<geometry>), ST_MaxY(NEW.<geometry>));
END

CREATE TRIGGER <index>_update4 AFTER UPDATE ON <table>
WHEN OLD.<key> != NEW.<key> AND (NEW.<geometry> IS NULL OR ST_IsEmpty(NEW.<geometry>))
BEGIN
  DELETE FROM <index> WHERE id IN (OLD.<key>, NEW.<key>);
END

CREATE TRIGGER <index>_delete AFTER DELETE ON <table>
WHEN OLD.<geometry> NOT NULL
BEGIN
  DELETE FROM <index> WHERE id = OLD.<key>;
END
