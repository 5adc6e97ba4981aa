#!/bin/sh
# Installs Debian packages. An argument may give alternatives, as in 'libasound2t64 | libasound2'.
set -eu

if ! command -v apt-get >/dev/null; then
  echo "Install your system's equivalents of these Debian packages, then try again: $*" >&2
  exit 1
fi
sudo=
if [ "$(id -u)" -ne 0 ]; then
  command -v sudo >/dev/null || { echo "Ask an administrator to install these packages: $*" >&2; exit 1; }
  sudo=sudo
fi

echo "Installing $*" >&2
$sudo apt-get update -qq || echo 'Going on with the package lists that there are.' >&2
$sudo env DEBIAN_FRONTEND=noninteractive apt-get satisfy -qq -y --no-install-recommends -o DPkg::Lock::Timeout=120 "$@" >/dev/null
