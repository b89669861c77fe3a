"""Runs the command-line tool, with its arguments as a list and never through a shell."""

import os
import re
import shutil
import subprocess
import tempfile
import threading
from dataclasses import dataclass
from pathlib import Path
from typing import Optional, Protocol, Sequence

JAR = Path(__file__).with_name("gt-survey.jar")
GET_JAVA = (
    "gt-survey needs Java 17 or later. Install it from https://adoptium.net and restart QGIS. "
    "If it is installed already, set JAVA_HOME under Settings > Options > System > Environment."
)
PROGRESS = re.compile(r"progress: (\d+)%")
NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)


class ToolError(Exception):
    """A failure, in one line for the user."""


class Watcher(Protocol):
    """What a task and Processing's feedback have in common."""

    def setProgress(self, percent: float) -> None:
        ...

    def isCanceled(self) -> bool:
        ...


@dataclass(frozen=True)
class Outcome:
    printed: str
    warnings: list[str]


def _is_recent(java: str) -> bool:
    try:
        answer = subprocess.run([java, "-version"], capture_output=True, timeout=30, creationflags=NO_WINDOW)
    except (OSError, subprocess.TimeoutExpired):
        return False
    version = re.search(rb'version "(\d+)', answer.stderr)
    return version is not None and int(version[1]) >= 17


def find_java() -> str:
    home = os.environ.get("JAVA_HOME", "")
    candidates = [shutil.which("java", path=os.path.join(home, "bin")) if home else None, shutil.which("java")]
    if "ProgramFiles" in os.environ:
        # On Windows, QGIS starts with a PATH of its own.
        candidates += map(str, sorted(Path(os.environ["ProgramFiles"]).glob("*/j[dr][ke]*/bin/java.exe"), reverse=True))
    for java in candidates:
        if java is not None and _is_recent(java):
            return java
    raise ToolError(GET_JAVA)


def file_argument(path: str) -> str:
    """Java 17 garbles letters that the system's code page lacks, and a URI has none."""
    whole = os.path.abspath(path)
    return whole if whole.isascii() else Path(whole).as_uri()


def _environment() -> dict[str, str]:
    environment = dict(os.environ)
    if os.name == "posix" and "UTF-8" not in (environment.get("LC_ALL") or environment.get("LANG") or "").upper():
        environment["LC_ALL"] = "C.UTF-8"
    return environment


def run(arguments: Sequence[str], watcher: Watcher) -> Optional[Outcome]:
    """None if it was cancelled."""
    command = [find_java(), "-XX:+UseSerialGC", "-jar", str(JAR), *arguments, "--progress"]
    said: list[str] = []
    with tempfile.TemporaryFile() as printed, subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=printed, stderr=subprocess.PIPE,
        encoding="utf-8", errors="replace", env=_environment(), creationflags=NO_WINDOW,
    ) as process:
        percent = [0]

        def listen() -> None:
            for line in process.stderr or []:
                progress = PROGRESS.match(line)
                if progress:
                    percent[0] = int(progress[1])
                else:
                    said.append(line.strip())

        listener = threading.Thread(target=listen)
        listener.start()
        while listener.is_alive():
            listener.join(0.1)
            watcher.setProgress(percent[0])
            if watcher.isCanceled():
                process.terminate()
        status = process.wait()
        printed.seek(0)
        text = printed.read().decode("utf-8", "replace")
    if watcher.isCanceled():
        return None
    if status != 0:
        raise ToolError(said[-1].removeprefix("gt-survey: ") if said else f"Java stopped with status {status}")
    return Outcome(text, [line.removeprefix("warning: ") for line in said if line.startswith("warning: ")])
