@echo off
rem Runs Motorik's command line from the folder that holds this script. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto missing
if not defined JAVA_HOME where /q java || goto missing
"%JAVA%" -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0motorik.jar" %*
exit /b %ERRORLEVEL%

:missing
echo motorik: cannot run Java. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 1
