#!/bin/bash
# Run the Dockerfile's own steps in a minimal Debian root, where there is no Docker engine.
# As root, from the project's folder:
#   debootstrap --variant=minbase bookworm ROOT && docker/check-without-engine.sh ROOT
set -euo pipefail
base=$(realpath "${1:?name a fresh debootstrap root}")
[ "$base" != / ] && [ -d "$base/etc/apt" ] || { echo "$base is no debootstrap root" >&2; exit 2; }
build=$base.build
dockerfile=$(sed -e ':a' -e '/\\$/{N;s/\\\n//;ba}' docker/Dockerfile)
clean=(env -i PATH=/opt/signalctl/bin:/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive)
as_user=("${clean[@]}" HOME=/data chroot --userspec 10001:10001 "$base" env -C /data)

run_stage() { # number, root, variables
    awk -v stage="$1" '/^FROM/ { n++ } n == stage && sub(/^RUN /, "")' <<<"$dockerfile" |
        while read -r step; do "${clean[@]}" "${@:3}" chroot "$2" sh -c "$step" </dev/null; done
}
words() { # the JSON array on the line that starts with $1, one word a line
    grep "^$1" <<<"$dockerfile" | python3 -c \
        'import json, sys; s = sys.stdin.read(); print(*json.loads(s[s.index("["):]), sep="\n")'
}

if [ "${2:-}" != installed ]; then
    run_stage 1 "$base"
    cp -aT "$base" "$build"
    mkdir "$build/src"
    git archive HEAD $(git ls-files $(sed -n 's/^!//p' .dockerignore) | cut -d/ -f1 | sort -u) |
        tar -x -C "$build/src"
    [ -z "${PIP_CERT:-}" ] || cp "$PIP_CERT" "$build/pip-cert.pem"
    run_stage 2 "$build" ${PIP_CERT:+PIP_CERT=/pip-cert.pem}
    mv "$build/opt/signalctl" "$base/opt/"
    exec unshare --net --mount "$0" "$base" installed # its own of each, as a container has
fi

ip link set lo up
mount -t proc proc "$base/proc" # SUMO's programs find their own libraries through it
mapfile -t start < <(words ENTRYPOINT; words CMD)
mapfile -t health < <(words HEALTHCHECK)
"${as_user[@]}" "${start[@]}" && exit 1 # there is no token yet
"${as_user[@]}" signalctl run grid6 --end 300 --backend traci
"${as_user[@]}" SIGNALCTL_TOKEN="$(od -An -N16 -tx8 /dev/urandom | tr -d ' ')" "${start[@]}" &
server=$!
trap 'kill $server' EXIT
for _ in {1..60}; do "${as_user[@]}" "${health[@]}" 2>/dev/null && break || sleep 2; done
"${as_user[@]}" "${health[@]}"
python3 -c 'import urllib.request as r; r.urlopen("http://127.0.0.1:8000/static/main.js")'
trap - EXIT
kill $server
wait $server
[ "$(stat -c %u "$base/data/store.db")" = 10001 ]
echo "The image's steps work."
