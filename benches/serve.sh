#!/usr/bin/env bash
# Loads a server of its own on loopback with wrk, and compares single-code checks with /healthz.
# Fails if checks reach less than half that rate, if any request fails, or if memory grows.
#
#   cargo build --release && benches/serve.sh [BINARY [SECONDS]]
#
# Needs Linux, wrk and curl.
set -euo pipefail

binary=${1:-$(dirname "$0")/../target/release/partcode}
seconds=${2:-30}
readonly connections=64 warm_up_seconds=5 least_ratio=0.5 most_growth=1.1

for tool in wrk curl "$binary"; do
  command -v "$tool" >/dev/null || { echo "$tool is missing" >&2; exit 2; }
done

scratch=$(mktemp -d)
# Requests are logged as usual, since that is part of their cost.
env -u PARTCODE_TOKEN "$binary" serve --listen 127.0.0.1:0 >"$scratch/greeting" 2>/dev/null &
server=$!
trap 'kill "$server"; rm -r "$scratch"' EXIT
for _ in {1..100}; do [[ -s $scratch/greeting ]] || sleep 0.1; done
url=$(grep -o 'http://127.0.0.1:[0-9]*' "$scratch/greeting")

# Writes the wrk script NAME, which posts CODE, once the server has given it VERDICT.
prepare() {
  local name=$1 body="{\"codes\":[\"$2\"]}" verdict=$3
  curl --silent --fail --noproxy '*' --data "$body" "$url/v1/check" | grep -q "\"verdict\":\"$verdict\"" ||
    { echo "$2 is not $verdict" >&2; exit 2; }
  printf 'wrk.method = "POST"\nwrk.headers["Content-Type"] = "application/json"\nwrk.body = [[%s]]\n' "$body" \
    >"$scratch/$name.lua"
}

# Prints the requests a second and the number of errors.
load() {
  wrk --threads 1 --connections "$connections" --duration "$1s" "${@:2}" | awk '
    /^Requests\/sec/ { rate = $2 }
    /Socket errors/ { errors += $4 + $6 + $8 + $10 }
    /Non-2xx/ { errors += $NF }
    END { print rate + 0, errors + 0 }'
}

resident_kib() { awk '/^VmRSS/ { print $2 }' "/proc/$server/status"; }

prepare valid MCM06030H10K00 valid
prepare invalid TCH06007H20A00 invalid

# Each kind of request brings in code and buffers of its own once, which is no growth.
load "$warm_up_seconds" "$url/healthz" >/dev/null
for name in valid invalid; do load "$warm_up_seconds" --script "$scratch/$name.lua" "$url/v1/check" >/dev/null; done
before=$(resident_kib)
{
  echo "healthz $(load "$seconds" "$url/healthz")"
  echo "valid-code $(load "$seconds" --script "$scratch/valid.lua" "$url/v1/check")"
  echo "invalid-code $(load "$seconds" --script "$scratch/invalid.lua" "$url/v1/check")"
} >"$scratch/rates"
after=$(resident_kib)

echo "$connections connections, $seconds s each, $(nproc) cores shared with wrk"
awk -v before="$before" -v after="$after" -v least_ratio="$least_ratio" -v most_growth="$most_growth" '
  { rate[$1] = $2; errors += $3 }
  { printf "%-13s %8.0f requests/s  %.2f of healthz  %d errors\n", $1, $2, $2 / rate["healthz"], $3 }
  END {
    printf "memory        %.1f MiB before, %.1f MiB after\n", before / 1024, after / 1024
    is_met = rate["valid-code"] >= least_ratio * rate["healthz"] && errors == 0 && after <= most_growth * before
    print is_met ? "ok" : "FAILED"
    exit !is_met
  }' "$scratch/rates"
