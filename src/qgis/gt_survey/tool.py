"""Runs the command-line tool, with its arguments as a list and never through a shell."""

import os
import re
import subprocess
import tempfile
import threading
from dataclasses import dataclass
from pathlib import Path
from typing import Optional, Protocol, Sequence
from urllib.parse import urlparse
from urllib.request import url2pathname

from . import java

MINOR = "[minor] "
JAR = Path(__file__).with_name("gt-survey.jar")
# In the jar's folder. The tool fills it after its first run, and then starts in half the time.
QUICK_START = "quick-start"
# A job whose files have no more bytes than this is done before Java's optimising compiler has paid for itself.
SMALL_JOB = 4_000_000
PROGRESS = re.compile(r"progress: (\d+)%")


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
    # The warnings that the user can do nothing about, which belong in a log.
    minor: list[str]


def file_argument(path: str) -> str:
    """Java 17 garbles letters that the system's code page lacks, and a URI has none."""
    whole = os.path.abspath(path)
    return whole if whole.isascii() else Path(whole).as_uri()


def _environment() -> dict[str, str]:
    environment = dict(os.environ)
    if os.name == "posix" and "UTF-8" not in (environment.get("LC_ALL") or environment.get("LANG") or "").upper():
        environment["LC_ALL"] = "C.UTF-8"
    return environment


def _is_small(arguments: Sequence[str]) -> bool:
    # An output that is to be replaced stands just before this flag, and its size does not matter.
    inputs = arguments[:-2] if "--overwrite" in arguments[-1:] else arguments
    paths = [url2pathname(urlparse(each).path) if each.startswith("file:") else each for each in inputs]
    return not any(map(os.path.isdir, paths)) and sum(map(os.path.getsize, filter(os.path.isfile, paths))) <= SMALL_JOB


def _java_options(arguments: Sequence[str]) -> list[str]:
    """As the scripts of the command line choose them."""
    options = ["-XX:+UseSerialGC", f"-Dgtsurvey.quickStart={QUICK_START}"]
    if _is_small(arguments):
        options.append("-XX:TieredStopAtLevel=1")
    if os.access(JAR.parent / QUICK_START / "options", os.R_OK):
        options.append(f"@{QUICK_START}/options")
    return options


def run(arguments: Sequence[str], watcher: Watcher) -> Optional[Outcome]:
    """None if it was cancelled. Paths must be absolute, as file_argument makes them."""
    try:
        # The jar is named from its own folder, whose path may have letters that Java would garble in an argument.
        command = [java.find(), *_java_options(arguments), "-jar", JAR.name, *arguments, "--progress"]
    except java.NoJava as error:
        raise ToolError(str(error)) from error
    said: list[str] = []
    with tempfile.TemporaryFile() as printed, subprocess.Popen(
        command, cwd=JAR.parent, stdin=subprocess.DEVNULL, stdout=printed, stderr=subprocess.PIPE,
        encoding="utf-8", errors="replace", env=_environment(), creationflags=java.NO_WINDOW,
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
    warnings = [line.removeprefix("warning: ") for line in said if line.startswith("warning: ")]
    minor = [line.removeprefix(MINOR) for line in warnings if line.startswith(MINOR)]
    return Outcome(text, [line for line in warnings if not line.startswith(MINOR)], minor)
