@echo off
rem Runs Paperround. JAVA_HOME chooses the Java, 17 or later. JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal DisableDelayedExpansion
call :locate

if defined JAVA_HOME goto given
set "JAVA=java.exe"
where /q java.exe && goto run
echo Error: There is no java on the PATH; install Java 17 or later 1>&2
exit /b 3

:given
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto run
echo Error: JAVA_HOME has no bin\java.exe; point it to Java 17 or later 1>&2
exit /b 3

rem The options are explained in lib\launch.sh.
:run
"%JAVA%" -Xlog:disable -XX:-UsePerfData -XX:MaxRAMPercentage=60 -XX:LoopUnrollLimit=0 -XX:LoopOptsCount=5 -XX:FreqInlineSize=100 -XX:InlineSmallCode=700 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

rem When a script is found on the PATH by a name in quotes, only a subroutine is told its true folder.
:locate
set "JAR=%~dp0..\paperround.jar"
exit /b
