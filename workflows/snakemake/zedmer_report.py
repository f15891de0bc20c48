"""The report rule's action. A shell command is one argument, too short for thousands of summaries."""

import subprocess

job = globals()["snakemake"]  # Snakemake defines it for every script.

with open(job.log[0], "w") as log:
    for page in job.output:
        subprocess.run([job.params.zedmer, "report", *job.input, "--output", page], stderr=log, check=True)
