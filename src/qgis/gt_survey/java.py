"""Finds a Java that can run the tool: the one that the user chose, or else the first that is recent enough."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Iterator, Optional

from qgis.core import QgsSettings

SETTING = "gt-survey/java"
WHERE_TO_CHOOSE = "Settings > Options > gt-survey"
NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)

# The programs that have answered, each with its date, so that no later run waits to ask again.
_recent: set[tuple[str, float]] = set()


class NoJava(Exception):
    """Says in one line what the user can do."""


def chosen() -> str:
    """The program that the user chose, or an empty text."""
    return str(QgsSettings().value(SETTING, "") or "")


def _is_recent(java: str) -> bool:
    try:
        program = (java, os.path.getmtime(java))
        if program in _recent:
            return True
        # On Windows QGIS has no standard input, and a program that is to inherit it cannot start.
        answer = subprocess.run([java, "-version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=30, creationflags=NO_WINDOW)
    except (OSError, subprocess.TimeoutExpired):
        return False
    version = re.search(rb'version "(\d+)', answer.stderr)
    if version is not None and int(version[1]) >= 17:
        _recent.add(program)
    return program in _recent


def _install_places() -> list[tuple[Optional[str], str]]:
    """Folders, each with the pattern of Java below it. On Windows and macOS, QGIS does not get the user's PATH."""
    if sys.platform == "win32":
        java = "*/j[dr][ke]*/bin/java.exe"
        return [(os.environ.get("ProgramFiles"), java), (os.environ.get("LOCALAPPDATA"), f"Programs/{java}")]
    if sys.platform == "darwin":
        bundle, homebrew = "Library/Java/JavaVirtualMachines/*/Contents/Home/bin/java", "opt/openjdk*/bin/java"
        return [("/", bundle), (os.environ.get("HOME"), bundle), ("/opt/homebrew", homebrew), ("/usr/local", homebrew)]
    return []


def _candidates() -> Iterator[Optional[str]]:
    if os.environ.get("JAVA_HOME"):
        yield shutil.which("java", path=os.path.join(os.environ["JAVA_HOME"], "bin"))
    yield shutil.which("java")
    for folder, pattern in _install_places():
        if folder:
            yield from map(str, sorted(Path(folder).glob(pattern), reverse=True))


def find() -> str:
    """The absolute path of the program. A choice that does not work is an error, so that it is never passed over unseen."""
    choice = chosen()
    for java in [choice] if choice else _candidates():
        if java is not None and _is_recent(os.path.abspath(java)):
            return os.path.abspath(java)
    if choice:
        raise NoJava(f"{choice} is not Java 17 or later. Choose another under {WHERE_TO_CHOOSE}, or clear the choice there.")
    raise NoJava(f"gt-survey needs Java 17 or later. Install it from https://adoptium.net, or choose it under {WHERE_TO_CHOOSE}.")
