#!/bin/sh
# ./sunmill.sh [start|test|check|package]: finds or installs a Node that is new enough, then runs that npm script.
set -eu
cd "$(dirname "$0")"

if ! command -v npm >/dev/null; then
  if [ "$(uname -s)" != Linux ]; then
    echo 'Sunmill needs Node. Install it from https://nodejs.org, then try again.' >&2
    exit 1
  fi
  sh scripts/apt-install.sh nodejs npm curl ca-certificates
fi

own_node="$(node scripts/with-node.cjs)"
[ -z "$own_node" ] || PATH="$own_node:$PATH"
hash -r

script="${1:-start}"
[ $# -eq 0 ] || shift
exec npm run --silent "$script" -- "$@"
