#!/usr/bin/env bash
#SBATCH --mem=1000
#SBATCH --time=60
#SBATCH --requeue
# Joins and indexes the shards that ./submit started. With a shard missing, it leaves the output alone.
# Usage: gather.sbatch WORK_FOLDER SHARDS OUTPUT
set -euo pipefail

work=$1 shards=$2 output=$3
cd "$work"

parts=()
missing=()
for ((shard = 1; shard <= shards; shard++)); do
    parts+=("shards/$shard.bed.gz")
    [[ -f shards/$shard.bed.gz ]] || missing+=("$shard")
done
if ((${#missing[@]})); then
    echo "gather: error: missing shards: ${missing[*]}; read their scan-N.log, then submit again" >&2
    exit 1
fi

rm -f gathered joined.gz.tbi joined.gz.csi

# Only the last shard keeps its 28-byte end marker: tabix makes a useless index of a file that starts with one,
# as an empty first shard would have it.
head -q -c -28 "${parts[@]}" >joined.gz
tail -c 28 "${parts[-1]}" >>joined.gz

# More programs read a .tbi, but it ends at position 2^29.
index=tbi
if ! tabix --preset bed joined.gz 2>/dev/null; then
    index=csi
    if ! tabix --force --preset bed --csi joined.gz; then
        echo "gather: error: tabix needs each record name once; the rows are in $work/joined.gz" >&2
        exit 1
    fi
fi

rm -f "$output.tbi" "$output.csi"
mv joined.gz "$output"
mv "joined.gz.$index" "$output.$index"
touch gathered
rm -r shards
