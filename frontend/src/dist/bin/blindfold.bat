@echo off
rem Starts Blindfold. JAVA_HOME picks the Java runtime, and BLINDFOLD_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 --enable-native-access=ALL-UNNAMED %BLINDFOLD_OPTS% -cp "%~dp0..\lib\blindfold-frontend.jar" org.blindfold.internal.cli.Main %*
exit /b %ERRORLEVEL%
