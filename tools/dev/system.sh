# Messages, the cache folder and system packages.

cache=${MULLION_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/mullion}
mkdir -p "$cache"

say() { echo "dev: $*" >&2; }
fail() { say "$@" && exit 1; }
has() { command -v "$1" >/dev/null; }

# at_least FOUND WANTED compares two dotted versions.
at_least() { [[ -n $1 && $(printf '%s\n' "$1" "$2" | sort -V | head -n 1) == "$2" ]]; }

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

install_packages() {
  has apt-get || fail "Install these with your package manager, then try again: $*"
  say "Installing with apt: $*"
  # One broken third-party source must not stop us; a missing package fails just below.
  as_root apt-get update -qq >/dev/null 2>&1 || true
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# need_commands COMMAND:PACKAGE... installs the package of each missing command.
need_commands() {
  local pair missing=()
  for pair in "$@"; do has "${pair%%:*}" || missing+=("${pair#*:}"); done
  ((${#missing[@]} == 0)) || install_packages "${missing[@]}"
}

# need_packages PACKAGE... installs those that are missing. Only Debian's names are known, so on
# another system it does nothing, and a test names what it lacks.
need_packages() {
  has dpkg-query || return 0
  local package missing=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} == 0)) || install_packages "${missing[@]}"
}
