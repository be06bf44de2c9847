@echo off
rem Runs Maven 3.9, which Tycho needs. An older installed Maven fetches it once, through the user's own settings.
setlocal
set "WANTED=3.9.16"
set "CACHE=%LOCALAPPDATA%\lcoe"
set "MVN=%CACHE%\apache-maven-%WANTED%\bin\mvn.cmd"
if exist "%MVN%" goto run

where /q mvn
if errorlevel 1 (
  echo maven: there is no mvn on the PATH. Install Maven 3.8 or later. 1>&2
  exit /b 2
)
call mvn -B -v | findstr /c:"Apache Maven 3.9." >nul
if errorlevel 1 goto fetch
for /f "delims=" %%m in ('where mvn.cmd') do if not defined FOUND set "FOUND=%%m"
set "MVN=%FOUND%"
goto run

:fetch
set "SCRATCH=%CACHE%\fetch.%RANDOM%"
mkdir "%SCRATCH%"
pushd "%SCRATCH%"
call mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack "-Dartifact=org.apache.maven:apache-maven:%WANTED%:zip:bin" "-DoutputDirectory=%SCRATCH%"
set "STATUS=%ERRORLEVEL%"
popd
if "%STATUS%"=="0" move "%SCRATCH%\apache-maven-%WANTED%" "%CACHE%" >nul
rmdir /s /q "%SCRATCH%"
if not exist "%MVN%" exit /b 2

:run
call "%MVN%" %*
exit /b %ERRORLEVEL%
