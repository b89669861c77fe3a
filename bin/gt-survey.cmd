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
echo gt-survey: building the jar; this takes under a minute 1>&2
call mvn -B -q -f "%ROOT%\pom.xml" "-Pwrapper,launcher" package 1>&2
if errorlevel 1 goto unbuilt
:built
for %%F in ("%ROOT%\target\gt-survey-*-cli.jar") do set "JAR=%%~fF"
:found

rem The tool writes these options after its first run. They halve the time that it takes to start.
set "CACHE=%LOCALAPPDATA%\gt-survey"
if not defined LOCALAPPDATA set "CACHE=%TEMP%\gt-survey"
for %%F in ("%JAR%") do set "QUICK=%CACHE%\%%~zF"
set OPTIONS="@%QUICK%\options"
if exist "%QUICK%\options" goto run
set OPTIONS=
rem Only Java 17 and later know this flag.
call "%JAVA%" -Xlog:async -version >nul 2>nul
if errorlevel 1 goto nojava

:run
rem A small input is done before the optimising compiler has paid for itself. A folder has the size 0.
set "SIZE=%~z2"
if not defined SIZE set SIZE=0
set COMPILER=
if %SIZE% GTR 0 if %SIZE% LEQ 4000000 set COMPILER=-XX:TieredStopAtLevel=1
"%JAVA%" -XX:+UseSerialGC %COMPILER% %OPTIONS% "-Dgtsurvey.quickStart=%QUICK%" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo gt-survey: Java 17 or later is needed; get it from https://adoptium.net 1>&2
exit /b 1

:unbuilt
echo gt-survey: the build failed 1>&2
exit /b 1
