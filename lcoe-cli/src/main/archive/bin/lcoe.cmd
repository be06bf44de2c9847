@echo off
rem Starts lcoe with the Java of JAVA_HOME, or else of the PATH. LCOE_OPTS holds further options for Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAR=%~dp0..\lib\lcoe.jar"

rem A Java that cannot start ends with 1, which is the status of a missed target.
"%JAVA%" %LCOE_OPTS% --dry-run -cp "%JAR%" org.lcoe.cli.Main 1>&2
if errorlevel 1 (
  echo lcoe: Java cannot start lcoe. Install Java 17 or later, and check JAVA_HOME and LCOE_OPTS. 1>&2
  exit /b 2
)
set "OPTIONS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
if "%~1"=="lsp" goto both

rem The quick compiler alone suits a short run. A long one stops early with 75, to be started again with both.
"%JAVA%" -XX:TieredStopAtLevel=1 -Dlcoe.restart=true %OPTIONS% %LCOE_OPTS% -cp "%JAR%" org.lcoe.cli.Main %*
if not "%ERRORLEVEL%"=="75" exit /b %ERRORLEVEL%

:both
"%JAVA%" %OPTIONS% %LCOE_OPTS% -cp "%JAR%" org.lcoe.cli.Main %*
exit /b %ERRORLEVEL%
