# Shared by the run scripts: installs what is missing, and builds. Writes to standard error only.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
program_packages=(g++ cmake ninja-build libboost-dev libboost-iostreams-dev libboost-program-options-dev
    libfast-float-dev libpugixml-dev libutf8proc-dev rapidjson-dev)

# Installs those of the named Debian packages that are missing. Elsewhere, names them and goes on.
need_packages() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        echo "This needs the equivalents of these Debian packages: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "These packages are missing. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing with apt-get: ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2 </dev/null
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# build FOLDER TARGET [CMAKE OPTION...]
build() {
    local folder=$1 target=$2 generator=() log
    shift 2
    if [ ! -e "$folder/CMakeCache.txt" ]; then
        echo "Building in $folder. The first time takes a few minutes at most." >&2
        ! command -v ninja >/dev/null || generator=(-G Ninja)
    fi
    if ! log=$(cmake -S "$root" -B "$folder" "${generator[@]}" "$@" 2>&1 &&
        cmake --build "$folder" --target "$target" --parallel "$(getconf _NPROCESSORS_ONLN)" 2>&1); then
        echo "$log" >&2
        return 1
    fi
}
