#!/bin/sh
# After `npm run build`: gathers into FOLDER all that the web app and the worker need at run time, and nothing else.
set -eu
out=${1:?Usage: assemble.sh FOLDER}
root=$(dirname "$0")/../..

mkdir -p "$out"
cp -RP "$root/apps/web/.next/standalone" "$out/web"
cp -R "$root/apps/worker/dist" "$out/worker"
echo '{ "type": "module" }' > "$out/worker/package.json"
