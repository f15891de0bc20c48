#!/usr/bin/env bash
#SBATCH --cpus-per-task=2
#SBATCH --mem=1000
#SBATCH --time=60
#SBATCH --requeue
# One task of the array that ./submit starts. zedmer takes its thread count from SLURM_CPUS_PER_TASK.
# Usage: scan-shard.sbatch WORK_FOLDER SHARDS ZEDMER ARGUMENT...
set -euo pipefail

work=$1 shards=$2 zedmer=$3
shift 3

exec "$zedmer" scan --shard "$SLURM_ARRAY_TASK_ID/$shards" --output "$work/shards/$SLURM_ARRAY_TASK_ID.bed.gz" "$@"
