# shellcheck shell=bash
# Sourced by the scripts that need virtual environments, which are made once for each list of pinned packages.

binding=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
repository=$(cd "$binding/../.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/icm
system_python=/usr/bin/python3

export PYTHONDONTWRITEBYTECODE=1 PIP_DISABLE_PIP_VERSION_CHECK=1
unset PYTHONPATH

"$repository/scripts/install-packages" python3-venv

# environment NAME: prints the folder of programs for requirements/NAME.txt.
environment() (
  set -e
  name=$1
  fingerprint=$({ "$system_python" --version && cat "$binding/requirements/$name.txt"; } | sha256sum)
  folder=$cache/$name-${fingerprint:0:12}
  mkdir -p "$cache"
  exec 9>"$folder.lock"
  flock 9
  if [[ ! -e $folder/complete ]]; then
    echo "Installing requirements/$name.txt into $folder" >&2
    "$system_python" -m venv --clear "$folder" >&2
    "$folder/bin/pip" install --quiet --only-binary :all: -r "$binding/requirements/$name.txt" >&2
    touch "$folder/complete"
  fi
  echo "$folder/bin"
)
