"""The workloads, their peers, and the check that a peer finds the same hits."""
import os
import shlex
from dataclasses import dataclass
from pathlib import Path

from inputs import bowtie_index
from measure import text_of

GUIDE = "GAGTCCGAGCAGAAGAAGAA"
JASPAR = (
    Path(os.environ.get("ZEDMER_TEST_DATA", "")).resolve() / "jaspar/JASPAR2024_CORE_vertebrates_nr.jaspar"
)


@dataclass(frozen=True)
class Workload:
    letter: str
    motifs: str
    file: str
    peer: str
    """The program that the time is compared with."""
    target: float
    """For igzip and bgzip the most times their time; for the others the least times faster."""
    checker: str = "seqkit"
    """The program that the hits are compared with."""
    megabytes: int = 64

    @property
    def title(self) -> str:
        return f"`{self.motifs.replace(shlex.quote(str(JASPAR)), 'JASPAR')}`, {self.file}"

    def command(self, options: str = "-t 2", file: str = "") -> str:
        return f"../zedmer scan -q {self.motifs} {options} {file or self.file}"

    def floor(self) -> str:
        """The least that reading the file takes."""
        return {"gz": "igzip", "bgz": "bgzip"}.get(self.file.split(".")[-1], "cat")

    def command_of(self, program: str) -> str:
        _, motif, *rest = shlex.split(self.motifs)
        mismatches = rest[1] if rest[:1] == ["-m"] else "0"
        if program == "bowtie":
            return f"bowtie -p 2 -f -a -v {mismatches} -x {bowtie_index()} {motif}"
        return {
            "cat": f"cat {self.file}",
            "igzip": f"igzip -dc {self.file}",
            "bgzip": f"bgzip -@2 -dc {self.file}",
            "seqkit": f"seqkit locate -j 2 -i --bed -p {motif} {self.file}",
            "fuzznuc": f"fuzznuc -sequence {self.file} -pattern {motif} -pmismatch {mismatches} -complement "
            "-rformat excel -stdout -auto",
        }[program]


def all_workloads() -> list[Workload]:
    workloads = [
        Workload("A", "-p GAATTC", "chrX.fa.gz", "igzip", 1.25),
        Workload("B", "-p GAATTC", "chrX.fa", "seqkit", 20),
        Workload("C", "-p TATAWAWR", "chrX.fa", "fuzznuc", 60, "fuzznuc"),
        Workload("D", "-p CG", "chrX.fa", "seqkit", 20),
        Workload("E1", "-p AGATCGGAAGAGC", "reads.fq.gz", "igzip", 1.3),
        Workload("E2", "-p GAATTC", "contigs.fa.gz", "igzip", 1.3),
        Workload("F", f"-p {GUIDE} -m 3", "chrX.fa", "fuzznuc", 60, "fuzznuc"),
        Workload("G", "-f panel10000.fa", "chrX.fa", "bowtie", 8, "bowtie", 256),
        Workload("H", "-f panel1000.fa -m 3", "chrX.fa", "bowtie", 12, "bowtie", 256),
        Workload("I", f"-f {shlex.quote(str(JASPAR))} --only MA0139.2", "chrX.fa.gz", "igzip", 1.4, "scalar"),
        Workload("J", f"-f {shlex.quote(str(JASPAR))}", "chrX.fa.gz", "igzip", 60, "scalar", 256),
        Workload("K", "-p GAATTC", "chrX.fa.bgz", "bgzip", 1.2),
    ]
    if JASPAR.exists():
        return workloads
    print("Skipping the matrix workloads: ZEDMER_TEST_DATA does not hold JASPAR (see CONTRIBUTING.md).")
    return [workload for workload in workloads if workload.checker != "scalar"]


def count_agreed_hits(workload: Workload) -> int:
    """Ends the benchmark if the checker finds other hits."""
    if workload.checker == "scalar":
        # No packaged program gives FIMO's hits; the tests compare those. Here the vector code is checked.
        part = workload.command("-t 2 --shard 7/16")
        ours, theirs = [text_of(part)], [text_of("env ZEDMER_SIMD=scalar " + part)]
    else:
        rows = [
            line.split("\t") for line in text_of(workload.command("-t 2 --palindromes twice")).splitlines()
        ]
        found = [line.split("\t") for line in text_of(workload.command_of(workload.checker)).splitlines()]
        if workload.checker == "seqkit":
            ours, theirs = ([" ".join(row) for row in table] for table in (rows, found))
        elif workload.checker == "fuzznuc":
            ours = [f"{row[2]} {row[4]} {row[5]}" for row in rows]
            theirs = [f"{row[2]} {row[6].replace('.', '0')} {row[4]}" for row in found[1:]]
        else:
            ours = [f"{row[1]} {row[3]} {row[4]} {row[5]}" for row in rows]
            theirs = [f"{row[3]} {row[0]} {row[7].count('>')} {row[1]}" for row in found]
    if differing := set(ours) ^ set(theirs):
        raise SystemExit(
            f"{workload.letter}: {len(differing)} hits differ from those of {workload.checker}, "
            f"such as {min(differing)[:200]}"
        )
    return count_hits(workload.command())


def count_hits(command: str) -> int:
    totals = text_of(command.replace(" scan ", " count --total ", 1)).splitlines()[1:]
    return sum(int(line.split("\t")[1]) for line in totals)
