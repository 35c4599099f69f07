@echo off
rem Builds Prequal on first use and whenever its sources change, then runs it.
setlocal
set "PREQUAL_HOME=%~dp0"
set "OUT=%~dp0target\launcher"
if not exist "%OUT%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:PREQUAL_HOME; $built = (Get-Item 'target\launcher\built').LastWriteTime; if (@(Get-Item pom.xml, examples\*-*\*.yaml) + @(Get-ChildItem src\main, fact-models, rules -Recurse) | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo Building Prequal; this takes a minute or two... 1>&2
if exist "%OUT%" rmdir /s /q "%OUT%"
call mvn --batch-mode --quiet -Dlauncher -f "%~dp0pom.xml" package <nul 1>&2
if errorlevel 1 goto failed
xcopy /e /i /q "%~dp0src\main\dist\bin" "%OUT%\app\bin" >nul
xcopy /e /i /q "%OUT%\build\lib" "%OUT%\app\lib" >nul
copy "%OUT%\build\prequal.jar" "%OUT%\app\lib" >nul
type nul >"%OUT%\built"

:run
rem With no CALL, which would expand the arguments a second time, this hands over for good.
"%OUT%\app\bin\prequal.cmd" %*

:failed
echo error: the build failed. It needs JDK 17 and Maven. 1>&2
exit /b 70
