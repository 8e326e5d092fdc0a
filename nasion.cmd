@echo off
rem Builds Nasion when its sources have changed, then runs it. Untested on Windows.
setlocal
set "ROOT=%~dp0"
set "BUILT=%ROOT%app\target\launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

powershell -NoProfile -Command "$stamp = Get-Item -ErrorAction Ignore ($env:BUILT + '\stamp'); if (-not $stamp) { exit 1 }; Set-Location $env:ROOT; if (@(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main | Get-ChildItem -Recurse) | Where-Object LastWriteTime -gt $stamp.LastWriteTime) { exit 1 }"
if errorlevel 1 (
  echo nasion: building; the first time, this fetches the libraries 1>&2
  call mvn -B -q -Dlauncher -f "%ROOT%pom.xml" clean package 1>&2 || exit /b 1
  echo built> "%BUILT%\stamp"
)
"%JAVA%" "@%ROOT%app\jvm.options" %NASION_JAVA_OPTIONS% -jar "%BUILT%\nasion.jar" %*
