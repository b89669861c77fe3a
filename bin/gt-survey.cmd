@echo off
rem Runs the command-line jar. In a checkout, builds it first when it is missing.
rem A path may hold brackets, so none is expanded inside a bracketed block.
setlocal DisableDelayedExpansion
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"

set "JAR=%ROOT%\lib\gt-survey.jar"
if exist "%JAR%" goto found
if exist "%ROOT%\target\gt-survey-*-cli.jar" goto built
echo gt-survey: building the jar; this takes half a minute 1>&2
call mvn -B -q -f "%ROOT%\pom.xml" "-Pwrapper,launcher" package 1>&2
if errorlevel 1 goto unbuilt
:built
for %%F in ("%ROOT%\target\gt-survey-*-cli.jar") do set "JAR=%%~fF"
:found

rem Classes that are parsed once and then mapped shorten the start. Java does without them if they are stale.
set "CACHE=%LOCALAPPDATA%\gt-survey"
if not defined LOCALAPPDATA set "CACHE=%TEMP%\gt-survey"
for %%F in ("%JAR%") do set "CLASSES=%CACHE%\%%~zF"
if exist "%CLASSES%.list" goto run
rem Only Java 17 and later know this flag.
call "%JAVA%" -Xlog:async -version >nul 2>nul
if errorlevel 1 goto nojava
if not exist "%CACHE%" mkdir "%CACHE%" 2>nul
call "%JAVA%" "-XX:DumpLoadedClassList=%CLASSES%.list" -jar "%JAR%" convert "%ROOT%\testdata\survex\demo.3d" "%CLASSES%.gpkg" --overwrite >nul 2>nul
call "%JAVA%" -Xshare:dump -XX:+UseSerialGC "-XX:SharedClassListFile=%CLASSES%.list" "-XX:SharedArchiveFile=%CLASSES%.jsa" -cp "%JAR%" >nul 2>nul

:run
"%JAVA%" -XX:+UseSerialGC -Xmn64m "-XX:SharedArchiveFile=%CLASSES%.jsa" -Xlog:disable %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo gt-survey: Java 17 or later is needed; get it from https://adoptium.net 1>&2
exit /b 1

:unbuilt
echo gt-survey: the build failed 1>&2
exit /b 1
