@echo off
rem Runs bikesim, first building its jar if that is missing or older than the sources.
setlocal
set "BIKESIM_ROOT=%~dp0"
set "JAR=%~dp0experiments\target\bikesim.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
if not exist "%JAR%.built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:BIKESIM_ROOT; $built = (Get-Item -LiteralPath ($env:JAR + '.built')).LastWriteTime; $sources = @(Get-Item pom.xml); foreach ($m in 'scenarios','streets','optimizer','agents','sim','console','experiments') { $sources += Get-Item ($m + '\pom.xml'); $sources += Get-ChildItem -Recurse ($m + '\src\main') }; if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
  echo bikesim: mvn was not found. Install Maven 3.8 or later. 1>&2
  exit /b 1
)
echo bikesim: building the jar ^(once, and after the sources change^)... 1>&2
if exist "%JAR%.built" del "%JAR%.built"
pushd "%BIKESIM_ROOT%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true --projects experiments --also-make package 1>&2 <nul
set "BUILD_CODE=%ERRORLEVEL%"
popd
if not "%BUILD_CODE%"=="0" (
  echo bikesim: the build failed. It needs a JDK, version 17 or later. 1>&2
  exit /b 1
)
echo built>"%JAR%.built"

:run
"%JAVA%" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
