@echo off
rem Builds target\histeq.jar if it is stale, and runs it. Everything else is the jar's job.
setlocal
rem java.exe reads its arguments in the ANSI code page. A path's short name fits in any.
for %%i in ("%~dp0..") do set "HISTEQ_ROOT=%%~fi"
for %%i in ("%HISTEQ_ROOT%") do set "SHORT_ROOT=%%~si"
set "JAVA=java"
if defined JAVA_HOME for %%i in ("%JAVA_HOME%\bin\java.exe") do set "JAVA=%%~si"
"%JAVA%" --describe-module jdk.jshell >nul 2>nul
if errorlevel 1 (
  echo histeq: no JDK was found; install JDK 17 or newer from https://adoptium.net 1>&2
  exit /b 1
)
rem The jar packs the notebooks too. Saving one's work in them should not slow the next "lab".
set "PACKED=pom.xml, src\main, images, environment"
if not "%~1"=="lab" set "PACKED=%PACKED%, notebooks\??-*.ipynb, notebooks\*.html, notebooks\rise.css, notebooks\assignments\*.ipynb"
powershell -NoProfile -Command "Set-Location -LiteralPath $env:HISTEQ_ROOT; $jar = Get-Item target\histeq.jar -ErrorAction Ignore; if (!$jar -or (Get-ChildItem %PACKED% -Recurse | Where-Object LastWriteTime -gt $jar.LastWriteTime)) { exit 1 }" && goto run

where mvn >nul 2>nul
if errorlevel 1 (
  echo histeq: Maven was not found; install it from https://maven.apache.org 1>&2
  exit /b 1
)
echo Building histeq; the first time, Maven fetches libraries ... 1>&2
pushd "%SHORT_ROOT%"
if exist target\launcher rmdir /s /q target\launcher
call mvn -q -Dquick -Dmaven.test.skip -Dhisteq.build=target/launcher compile jar:jar shade:shade@default 1>&2
if errorlevel 1 exit /b 1
move /y target\launcher\histeq.jar target\histeq.jar >nul
if exist target\launcher\histeq.jar (
  echo histeq: target\histeq.jar is in use; close the other histeq, such as a running lab, and try again 1>&2
  exit /b 1
)
popd

:run
set "MEMORY="
if defined HISTEQ_MEMORY set "MEMORY=-Xmx%HISTEQ_MEMORY%"
rem Only "enhance" computes for long. The other commands start sooner without Java's second compiler.
set "BRIEF=-XX:TieredStopAtLevel=1"
if "%~1"=="enhance" set "BRIEF="
"%JAVA%" %BRIEF% %MEMORY% "-Dhisteq.checkout=%SHORT_ROOT%" -jar "%SHORT_ROOT%\target\histeq.jar" %*
