@echo off
rem Starts LCOE Studio: lcoe-studio [file.lcoe]. Eclipse's native launcher is not on Maven Central.
setlocal
if not defined LCOE_WORKSPACE set "LCOE_WORKSPACE=%USERPROFILE%\lcoe-workspace"
set "JAVA=javaw"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\javaw"
if exist "%~dp0jre\bin\javaw.exe" set "JAVA=%~dp0jre\bin\javaw"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~j"
start "" "%JAVA%" "-Dlcoe.open=%~f1" -jar "%LAUNCHER%" -data "%LCOE_WORKSPACE%"
