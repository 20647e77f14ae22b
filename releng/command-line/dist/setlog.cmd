@echo off
rem Runs the Setlog command line. Needs Java 17 or later, from JAVA_HOME or the PATH.
setlocal
set "SETLOG_JAVA=java"
if defined JAVA_HOME set "SETLOG_JAVA=%JAVA_HOME%\bin\java"
"%SETLOG_JAVA%" "@%~dp0lib\jvm.options" %SETLOG_JAVA_OPTS% -jar "%~dp0lib\setlog.jar" %*
exit /b %ERRORLEVEL%
