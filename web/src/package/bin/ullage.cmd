@echo off
rem Runs Ullage. JAVA_OPTS reaches the JVM: set JAVA_OPTS=-Xmx4g
setlocal
set "ULLAGE_JAVA=java"
if defined JAVA_HOME set "ULLAGE_JAVA=%JAVA_HOME%\bin\java"
rem A plan is over in seconds, before the optimising compiler has repaid its own work.
set "ULLAGE_COMPILER="
if "%~1"=="plan" set "ULLAGE_COMPILER=-XX:TieredStopAtLevel=1"
rem GeoTools comes last, because its jar bundles old copies of other libraries.
"%ULLAGE_JAVA%" -Djava.awt.headless=true %ULLAGE_COMPILER% %JAVA_OPTS% -cp "%~dp0..\lib\*;%~dp0..\lib\last\*" org.ullage.cli.Main %*
exit /b %ERRORLEVEL%
