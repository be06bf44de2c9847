@echo off
rem Starts LCOE Studio: studio [file.lcoe]. It is built first if it is missing or older than its sources.
setlocal
set "ROOT=%~dp0"
if "%~1"=="-h" goto usage
if "%~1"=="--help" goto usage
if not "%~2"=="" (
  echo studio: give one file at most 1>&2
  exit /b 1
)
if not "%~1"=="" if not exist "%~1" goto missing

set "PRODUCT=%ROOT%lcoe-editor\product\target\products\lcoe-studio\win32\win32\x86_64"
pushd "%ROOT%"
powershell -NoProfile -ExecutionPolicy Bypass -File scripts\is-current.ps1 "%PRODUCT%\configuration\config.ini" pom.xml lcoe-model lcoe-engine lcoe-data lcoe-dsl lcoe-import lcoe-report lcoe-ide lcoe-tasks lcoe-editor
if not errorlevel 1 goto built
echo Building LCOE Studio. The first time takes a few minutes. 1>&2
call "%ROOT%maven.cmd" -B -ntp -q -Dquick "-Dstudio.archive.skip" -DskipTests -pl "lcoe-editor,lcoe-editor/libraries" -am -amd package
if errorlevel 1 (
  popd
  exit /b 1
)
:built
popd
call "%PRODUCT%\lcoe-studio.cmd" %*
exit /b %ERRORLEVEL%

:usage
echo Usage: studio [file.lcoe]
exit /b 0

:missing
echo studio: there is no file "%~1". Run studio alone, then LCOE ^> New Model. 1>&2
exit /b 1
