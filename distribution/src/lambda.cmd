@echo off
rem Starts lambda; see lambda --help.
setlocal
set "INETC_JAVA=java"
if defined JAVA_HOME set "INETC_JAVA=%JAVA_HOME%\bin\java"
"%INETC_JAVA%" -XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -cp "%~dp0..\lib\*" inetc.lambda.cli.LambdaCommand %*
exit /b %ERRORLEVEL%
