#!/bin/bash
# Follows the README's steps for Windows on Windows' own Python, under Wine, then runs the tests.
# Needs wine, wine64 and micromamba. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."
folder="$PWD/.wine"
mkdir -p "$folder"

export WINEPREFIX="$folder/prefix" WINEDEBUG=-all OPENBLAS_NUM_THREADS=1
# Without conda-forge's ucrtbase, numpy calls a function that Wine 8 lacks.
export WINEDLLOVERRIDES='mscoree=;mshtml=;ucrtbase=n,b;winedbg.exe=d'
export WINEPATH="Z:$folder/python/Library/bin"
unset PYTHONDONTWRITEBYTECODE

# Python under Wine cannot take a file or a closed stream as its output.
windows() { true | wine "$@" 2>&1 | cat; }

if [ ! -d "$folder/python" ]; then
    # Python 3.12 and later crash in Wine 8.
    micromamba create -q -y -p "$folder/python" --platform win-64 -c conda-forge python=3.11
    windows winecfg -v win10
    windows "$folder/python/python.exe" -m venv "Z:$folder/venv"
    # pip is many times slower under Wine, so this machine's pip fetches most of the packages.
    python3 -m pip install --quiet --target "$folder/venv/Lib/site-packages" --only-binary=:all: \
        --platform win_amd64 --python-version 3.11 '.[dev]'
    rm -r "$folder"/venv/Lib/site-packages/modelgen*
fi
scripts="$folder/venv/Scripts"
windows "$scripts/python.exe" -m pip install --quiet --editable '.[dev]'
windows "$scripts/modelgen.exe" build cdcm --model-version latest -o "Z:$folder/cdcm.xlsx"
windows "$scripts/modelgen.exe" verify "Z:$folder/cdcm.xlsx"
windows "$scripts/python.exe" -m pytest -m "not slow" "$@"
