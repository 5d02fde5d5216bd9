#!/usr/bin/env bash
# Runs the script that the first argument names with the others, first installing the peers in a virtual environment of their own.
set -euo pipefail
cd "$(dirname "$0")/../.."
. scripts/tools.sh

KOMM_VERSION=0.37.0
BCHLIB_VERSION=2.1.3
LDPC_VERSION=2.4.1
folder="$CACHE/komm-$KOMM_VERSION-bchlib-$BCHLIB_VERSION-ldpc-$LDPC_VERSION"
if ! "$folder/bin/python" -c 'import bchlib, komm, ldpc' 2>/dev/null; then
  say "Installing komm $KOMM_VERSION, bchlib $BCHLIB_VERSION and ldpc $LDPC_VERSION in $folder"
  if ! { at_least 3.11 python3 && python3 -m venv --clear "$folder" >&2; }; then
    conda_program >/dev/null || stop "Install Python 3.11 with venv (https://python.org) or micromamba, then run this again."
    conda_create "$folder" python=3.12 pip
  fi
  "$folder/bin/python" -m pip install --quiet --disable-pip-version-check komm==$KOMM_VERSION bchlib==$BCHLIB_VERSION ldpc==$LDPC_VERSION >&2
fi
# One core, as for the engine.
OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 exec "$folder/bin/python" "benches/peers/$1" "${@:2}"
