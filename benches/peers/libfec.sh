#!/usr/bin/env bash
# Builds time_libfec.c against Debian's libfec, installing that if it can, and runs it with the arguments.
set -euo pipefail
cd "$(dirname "$0")/../.."
. scripts/tools.sh

build() { cc -O2 benches/peers/time_libfec.c -o target/peers/time_libfec -lfec -lm; }
mkdir -p target/peers
if ! build 2>/dev/null; then
  apt_or_stop "libfec and a C compiler" libfec-dev gcc libc6-dev
  build
fi
exec target/peers/time_libfec "$@"
