# For Snakemake 7. sbatch takes the partition and account from SBATCH_PARTITION and SBATCH_ACCOUNT.
cluster: >-
  mkdir -p .snakemake/slurm &&
  sbatch --parsable --job-name=zedmer-{rule} --output=.snakemake/slurm/%j.log
  --cpus-per-task={threads} --mem={resources.mem_mb} --time={resources.runtime}
# Without this, Snakemake would wait for ever for a job that Slurm killed.
cluster-status: job-status
cluster-cancel: scancel
jobs: 100
restart-times: 2
latency-wait: 60
max-status-checks-per-second: 5
rerun-incomplete: true
