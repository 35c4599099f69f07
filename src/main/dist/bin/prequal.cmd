@echo off
rem Runs Prequal. It needs Java 17 or later, on the PATH or at JAVA_HOME.
setlocal DisableDelayedExpansion
set "LIB=%~dp0..\lib"
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA goto nojava
if not exist "%JAVA%" goto nojava

rem A class-data-sharing archive halves the start-up. It is made once for each Java, by checking the examples.
for %%J in ("%JAVA%") do for %%P in ("%LIB%\prequal.jar") do set "KEY=%%~tJ-%%~tP-%%~zP"
set "KEY=%KEY:/=%"
set "KEY=%KEY::=%"
set "NAME=classes-%KEY: =%.jsa"
set "ARCHIVE=%LIB%\%NAME%"
if exist "%ARCHIVE%" goto run
set "CACHE=%LOCALAPPDATA%\prequal"
copy nul "%LIB%\writable" >nul 2>&1
if exist "%LIB%\writable" (del "%LIB%\writable") else set "ARCHIVE=%CACHE%\%NAME%"
if exist "%ARCHIVE%" goto run
rem An older Java would exit with 1, which reads as a failed check.
"%JAVA%" --dry-run -cp "%LIB%\*" prequal.cli.Main <nul >nul 2>&1
if errorlevel 1 goto nojava
if "%ARCHIVE%"=="%CACHE%\%NAME%" mkdir "%CACHE%" 2>nul
"%JAVA%" "-XX:ArchiveClassesAtExit=%ARCHIVE%" -XX:+UseParallelGC -XX:TieredStopAtLevel=1 -cp "%LIB%\*" prequal.cli.WarmUp <nul >nul 2>&1
rem An empty archive records that this Java cannot make one.
if not exist "%ARCHIVE%" copy nul "%ARCHIVE%" >nul 2>&1

:run
rem Prequal writes UTF-8, so the console takes that code page for the run.
set "PAGE="
for /f "tokens=2 delims=:." %%C in ('chcp ^<nul') do set "PAGE=%%C"
if defined PAGE chcp 65001 <nul >nul
rem The older console would print colour codes as text.
if not defined WT_SESSION set "NO_COLOR=1"
"%JAVA%" "-XX:SharedArchiveFile=%ARCHIVE%" -Xshare:auto -Xlog:disable -XX:+UseParallelGC -Xms400m -Xmn192m -XX:-UsePerfData -XX:TieredStopAtLevel=1 -Djava.awt.headless=true -Djdk.console=java.base -Dprequal.askConsole=true %JAVA_OPTS% -cp "%LIB%\*" prequal.cli.Main %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%

:nojava
echo error: Prequal needs Java 17 or later, on the PATH or at JAVA_HOME. 1>&2
exit /b 70
