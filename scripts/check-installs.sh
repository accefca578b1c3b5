#!/usr/bin/env bash
# Installs the commands outside the checkout, from a tarball and from the last commit, and runs a testbench with each.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -r "$checkout/examples/uart" "$scratch/uart"

(cd "$checkout" && npm pack --silent --pack-destination "$scratch" >/dev/null)
for package in "$scratch"/*.tgz "git+file://$checkout"; do
  prefix=$(mktemp -d -p "$scratch")
  npm install --silent --no-audit --no-fund --prefix "$prefix" "$package"
  (cd "$scratch/uart" && "$prefix/node_modules/.bin/dvhdl" test)
  (cd "$prefix" && ghdl=node_modules/.bin/dvhdl-ghdl && $ghdl -i --std=08 --work=uart_lib "$scratch"/uart/{src,tb}/*.vhd &&
    $ghdl -m --std=08 uart_lib.uart_tb && ./uart_tb --assert-level=error)
done

shopt -s nullglob
for vsix in "$checkout"/*.vsix; do
  (($(stat -c %s "$vsix") < 5000000)) || { echo "$vsix is over 5 MB" && exit 1; }
done
