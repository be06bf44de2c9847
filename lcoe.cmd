@echo off
rem The command line, from any folder: lcoe --help. It is built first if it is missing or older than its sources.
setlocal
set "ROOT=%~dp0"
set "BUILT=%ROOT%lcoe-cli\target\lcoe"
pushd "%ROOT%"
powershell -NoProfile -ExecutionPolicy Bypass -File scripts\is-current.ps1 "%BUILT%\lib\lcoe.jar" pom.xml lcoe-model lcoe-engine lcoe-data lcoe-dsl lcoe-import lcoe-report lcoe-ide lcoe-tasks lcoe-cli <nul
if not errorlevel 1 goto built
echo Building lcoe. The first time takes a few minutes. 1>&2
rem Standard input and output may be an editor's, so the build keeps off them.
call "%ROOT%maven.cmd" -B -ntp -q -Dquick -DskipTests "-Dassembly.skipAssembly" -pl lcoe-cli -am package <nul 1>&2
if errorlevel 1 (
  popd
  exit /b 2
)
:built
popd
"%BUILT%\bin\lcoe.cmd" %*
