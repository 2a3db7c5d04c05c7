# Shared by the scripts: collects missing Debian packages in `missing`, and installs them.

missing=()

tell() {
    echo "$*" >&2
}

fail() {
    echo "$0: $*" >&2
    exit 1
}

as_root() {
    if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi
}

# need_command COMMAND PACKAGE...
need_command() {
    command -v "$1" >/dev/null || missing+=("${@:2}")
}

install_missing() {
    [[ ${#missing[@]} -gt 0 ]] || return 0
    command -v apt-get >/dev/null ||
        fail "please install what Debian calls ${missing[*]}; the README says how"
    tell "Installing system packages, which can take a few minutes: ${missing[*]}"
    as_root apt-get update -qq >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
    tell "The system packages are installed."
    missing=()
}
