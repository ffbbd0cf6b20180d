@echo off
rem Starts mlc; see mlc --help.
setlocal
set "INETC_JAVA=java"
if defined JAVA_HOME set "INETC_JAVA=%JAVA_HOME%\bin\java"
"%INETC_JAVA%" -XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -cp "%~dp0..\lib\*" inetc.cli.MlcCommand %*
exit /b %ERRORLEVEL%
