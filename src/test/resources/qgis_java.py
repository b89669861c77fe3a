"""Tests how the plugin finds and starts Java. Scripts stand in for Java, and mocks for QGIS, Windows and macOS."""

import importlib
import os
import subprocess
import sys
import tempfile
import types
import unittest
from pathlib import Path
from unittest import mock

qgis = sys.modules["qgis"] = sys.modules["qgis.core"] = mock.Mock()
# An empty package keeps the real one from loading its windows.
sys.modules["gt_survey"] = types.ModuleType("gt_survey")
sys.modules["gt_survey"].__path__ = ["src/qgis/gt_survey"]
java, tool = importlib.import_module("gt_survey.java"), importlib.import_module("gt_survey.tool")


class FindingJava(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(mock.patch.stopall)
        self.root = Path(folder.name).resolve()
        places = {name: f"{self.root}/{name}" for name in ("PATH", "JAVA_HOME", "ProgramFiles", "LOCALAPPDATA", "HOME")}
        mock.patch.dict(os.environ, places).start()
        mock.patch.object(java, "Path", lambda path: self.root / path.removeprefix(str(self.root)).lstrip("/")).start()
        self.choose("")

    def choose(self, program):
        qgis.QgsSettings().value.return_value = program

    def install(self, path, version="17.0.2"):
        program = self.root / path
        program.parent.mkdir(parents=True)
        program.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\"' >&2\npwd\necho \"$@\"\n")
        program.chmod(0o755)
        return str(program)

    def assert_each_beats_the_last(self, platform, *paths):
        mock.patch.object(java, "sys", mock.Mock(platform=platform)).start()
        self.assertRaisesRegex(java.NoJava, "needs Java 17", java.find)
        for path in paths:
            self.assertEqual(self.install(path), java.find())

    def test_windows(self):
        self.install("ProgramFiles/Java/jre1.8.0_401/bin/java.exe", "1.8.0_401")
        self.assert_each_beats_the_last(
            "win32", "LOCALAPPDATA/Programs/Eclipse Adoptium/jre-21.0.4.7-hotspot/bin/java.exe",
            "ProgramFiles/Microsoft/jdk-17.0.12.7-hotspot/bin/java.exe", "PATH/java", "JAVA_HOME/bin/java")

    def test_macos(self):
        self.install("PATH/java", "11.0.2")
        bundle = "Library/Java/JavaVirtualMachines/temurin-21.jre/Contents/Home/bin/java"
        self.assert_each_beats_the_last(
            "darwin", "usr/local/opt/openjdk/bin/java", "opt/homebrew/opt/openjdk@17/bin/java", f"HOME/{bundle}", bundle)

    def test_a_choice_comes_first_and_is_never_passed_over(self):
        self.install("PATH/java")
        self.choose(self.install("mine/java", "25"))
        self.assertEqual(java.find(), f"{self.root}/mine/java")
        for bad in (self.install("old/java", "11.0.2"), f"{self.root}/gone", str(self.root)):
            self.choose(bad)
            self.assertRaisesRegex(tool.ToolError, "is not Java 17", tool.run, [], mock.Mock())

    def test_java_inherits_no_input_and_is_not_told_the_folder_of_the_jar(self):
        self.install("PATH/java")
        plugin = self.root / "\u0141ukasz"
        plugin.mkdir()
        mock.patch.object(tool, "JAR", plugin / "gt-survey.jar").start()
        start = mock.patch.object(subprocess, "Popen", wraps=subprocess.Popen).start()
        folder, arguments = tool.run(["info"], mock.Mock(isCanceled=lambda: False)).printed.splitlines()
        self.assertEqual(folder, str(plugin))
        self.assertIn("-jar gt-survey.jar info", arguments)
        self.assertEqual([call.kwargs.get("stdin") for call in start.call_args_list], [subprocess.DEVNULL] * 2)

    def test_java_is_asked_its_version_once_and_gets_the_options_that_suit_the_job(self):
        self.install("PATH/java")
        mock.patch.object(tool, "JAR", self.root / "gt-survey.jar").start()
        start = mock.patch.object(subprocess, "Popen", wraps=subprocess.Popen).start()
        cave = self.root / "h\u00f6hle 1.3d"

        def options(size, *flags):
            cave.write_bytes(bytes(size))
            return tool.run(["convert", tool.file_argument(str(cave)), *flags], mock.Mock(isCanceled=lambda: False)).printed.split()

        self.assertIn("-XX:TieredStopAtLevel=1", options(4_000_000))
        self.assertNotIn("-XX:TieredStopAtLevel=1", options(4_000_001))
        self.assertIn("-XX:TieredStopAtLevel=1", options(4_000_001, "--overwrite"))
        self.assertNotIn("@quick-start/options", options(1))
        (self.root / "quick-start").mkdir()
        (self.root / "quick-start/options").touch()
        self.assertIn("@quick-start/options", options(1))
        self.assertEqual(sum("-version" in call.args[0] for call in start.call_args_list), 1)


unittest.main()
