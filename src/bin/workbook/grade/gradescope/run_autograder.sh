#!/usr/bin/env bash
# Gradescope runs this for each submission. Set AUTOGRADER to try it in another folder.
set -uo pipefail
root="${AUTOGRADER:-/autograder}"
results="$root/results/results.json"

# Gradescope needs this file whatever happens, so it is there from the start.
mkdir -p "$root/results"
cat >"$results" <<'END'
{"score": 0, "output": "The grader did not finish, so this is no mark. Hand in again, and tell your teacher if it happens twice.",
 "extra_data": {"graded": false}}
END

# Students' code runs as another user, who gets into none of these.
chmod 700 "$root/results" "$root/source" "$root/submission" "$root/tools"

. "$root/tools/environment"
CARGO_NET_OFFLINE=true "$root/tools/bin/workbook" grade "$root/submission" --one --json --visibility @VISIBILITY@ \
    --course "$root/source/course.toml" --chapters @CHAPTERS@ --seed @SEED@ >"$results.new"

# Status 1 is a submission that could not be graded, which still has results that say why.
if [ $? -le 1 ] && [ -s "$results.new" ]; then
    mv "$results.new" "$results"
fi
