@echo off
rem Starts meshconv. Needs Java 17 or later, from JAVA_HOME or the PATH.
rem   MESHCONV_OPTS       more JVM options, such as -Xmx8g
rem   MESHCONV_CLASSPATH  more jars, such as a format plug-in
setlocal
set "MESHCONV_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "MESHCONV_JAVA=%JAVA_HOME%\bin\java.exe"
set "MESHCONV_JARS=%~dp0..\lib\*"
if defined MESHCONV_CLASSPATH set "MESHCONV_JARS=%MESHCONV_JARS%;%MESHCONV_CLASSPATH%"
"%MESHCONV_JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -Xmn24m -XX:MaxRAMPercentage=85 ^
  --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true %MESHCONV_OPTS% ^
  -cp "%MESHCONV_JARS%" org.meshconv.convert.cli.Main %*
exit /b %ERRORLEVEL%
