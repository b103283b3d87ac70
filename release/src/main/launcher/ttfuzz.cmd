@echo off
rem Runs ttfuzz from any directory. JAVA_HOME picks the Java, and JAVA_OPTS adds options for it.
setlocal EnableExtensions DisableDelayedExpansion
set "TTFUZZ_JAVA=java"
if defined JAVA_HOME set "TTFUZZ_JAVA=%JAVA_HOME%\bin\java"
if defined TTFUZZ_JAVA_HOME set "TTFUZZ_JAVA=%TTFUZZ_JAVA_HOME%\bin\java"

rem A JVM that cannot start exits with 1, which is for a broken promise.
"%TTFUZZ_JAVA%" %JAVA_OPTS% --dry-run -jar "%~dp0lib\ttfuzz.jar" <nul
if errorlevel 1 goto cannot_start

rem ttfuzz prints UTF-8, so the console takes that until it ends.
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul') do set "TTFUZZ_PAGE=%%p"
chcp 65001 <nul >nul 2>nul
"%TTFUZZ_JAVA%" "-Dttfuzz.command=%~0" %JAVA_OPTS% -jar "%~dp0lib\ttfuzz.jar" %*
set "TTFUZZ_STATUS=%ERRORLEVEL%"
chcp %TTFUZZ_PAGE% <nul >nul 2>nul
exit /b %TTFUZZ_STATUS%

:cannot_start
echo ttfuzz: Java cannot start; it must be version 17 or later, and take what is in JAVA_OPTS>&2
exit /b 3
