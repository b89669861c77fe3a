"""The converted copies that layers show. Each has a folder of its own, with a record of what it was made from."""

import hashlib
import json
import os
import sqlite3
import tempfile
from contextlib import closing, suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Optional

from qgis.core import QgsApplication

HOME = "gt-survey"
RECORD = "origin.json"


def _home() -> Path:
    """A saved project needs its layers again, so they go in the profile and not among temporary files."""
    return Path(QgsApplication.qgisSettingsDirPath(), HOME).resolve()


def stamp(files: list[str]) -> str:
    """A text that changes whenever one of the files does. It is empty while one is missing."""
    try:
        return " ".join(f"{status.st_size}@{status.st_mtime_ns}" for status in map(os.stat, files))
    except OSError:
        return ""


@dataclass
class Origin:
    files: list[str]
    # The files' stamp from before the tool read them.
    stamp: str
    # The flags that place files with no CRS, or None until the user has been asked.
    placing: Optional[list[str]] = None

    @property
    def name(self) -> str:
        return Path(self.files[0]).stem + (f" and {len(self.files) - 1} more" if self.files[1:] else "")

    @property
    def title(self) -> str:
        return self.name if self.files[1:] else Path(self.files[0]).name


@dataclass
class Copy:
    path: Path
    origin: Origin
    # The tables that come from the origin. A user may add others.
    tables: list[str] = field(default_factory=list)
    digest: str = ""

    @staticmethod
    def create(origin: Origin, extension: str) -> "Copy":
        _home().mkdir(parents=True, exist_ok=True)
        return Copy(Path(tempfile.mkdtemp(dir=_home()), origin.name + extension), origin)

    @staticmethod
    def find(path: Path) -> Optional["Copy"]:
        """None for any file that the plugin has no record of making."""
        with suppress(OSError, ValueError, KeyError, TypeError):
            if path.parent.parent.name == HOME and path.parent.parent.resolve() == _home():
                record = json.loads(path.with_name(RECORD).read_text(encoding="utf-8"))
                if record["name"] == path.name:
                    return Copy(path.resolve(), Origin(**record["origin"]), record["tables"], record["digest"])
        return None

    @property
    def is_raster(self) -> bool:
        return self.path.suffix == ".tif"

    def record(self) -> None:
        self.digest = self._digest()
        record = {"name": self.path.name, "origin": asdict(self.origin), "tables": self.tables, "digest": self.digest}
        self.path.with_name(RECORD).write_text(json.dumps(record), encoding="utf-8")

    def is_edited(self) -> bool:
        try:
            return self._digest() != self.digest
        except (OSError, sqlite3.Error):
            # A copy that cannot be read may hold anything.
            return self.path.exists()

    def _digest(self) -> str:
        """QGIS rewrites a GeoPackage's header just by opening it, and saves edits beside it at first, so rows are compared."""
        if self.is_raster:
            return stamp([str(self.path)])
        digest = hashlib.sha256()
        with closing(sqlite3.connect(self.path.as_uri() + "?mode=rw", uri=True)) as database:
            for name, definition in database.execute("SELECT name, sql FROM sqlite_master WHERE type IN ('table', 'view')").fetchall():
                if not name.startswith(("rtree_", "sqlite_", "gpkg_")):
                    digest.update(definition.encode())
                    for row in database.execute('SELECT * FROM "{}"'.format(name.replace('"', '""'))):
                        digest.update(repr(row).encode())
        return digest.hexdigest()

    def delete(self) -> None:
        """Anything else that was put in the folder stays, and so does a copy that Windows says is in use."""
        with suppress(OSError):
            for ending in ("", "-wal", "-shm", ".aux.xml"):
                Path(f"{self.path}{ending}").unlink(missing_ok=True)
            self.path.with_name(RECORD).unlink(missing_ok=True)
            self.path.parent.rmdir()
