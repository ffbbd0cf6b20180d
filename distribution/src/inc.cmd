@echo off
rem Starts inc; see inc --help.
setlocal
set "INETC_JAVA=java"
if defined JAVA_HOME set "INETC_JAVA=%JAVA_HOME%\bin\java"
"%INETC_JAVA%" -XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -cp "%~dp0..\lib\*" inetc.cli.IncCommand %*
exit /b %ERRORLEVEL%
