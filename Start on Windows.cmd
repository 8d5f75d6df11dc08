@echo off
rem No path may stand inside a bracketed block or outside quotes: a folder's name can hold brackets and ampersands.
setlocal EnableExtensions DisableDelayedExpansion
title Paper Street
rem The log is written in UTF-8.
chcp 65001 >nul 2>&1
rem Explorer unpacks only the file that was double-clicked in a zip.
if not exist "%~dp0bin\paperstreet.mjs" goto notUnpacked
rem Unlike cd, this also enters a network share.
pushd "%~dp0"
if errorlevel 1 goto failed

call node --version >nul 2>&1
if "%errorlevel%"=="0" goto run
rem Explorer may still have the PATH from before Node.js was installed.
if not exist "%ProgramFiles%\nodejs\node.exe" goto noNode
set "PATH=%ProgramFiles%\nodejs;%PATH%"

:run
call node bin\paperstreet.mjs classroom --open %*
if not "%errorlevel%"=="0" goto failed
popd
exit /b 0

:notUnpacked
echo This file needs the rest of Paper Street's folder beside it.
echo If you opened it inside a zip file, right-click the zip file and choose "Extract All".
echo Then double-click this file in the new folder.
goto failed

:noNode
echo Paper Street needs Node.js, which is free and is not on this computer yet.
echo Install the version marked LTS from https://nodejs.org/en/download
echo Then double-click this file again.

:failed
echo.
pause
exit /b 1
