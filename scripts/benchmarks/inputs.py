"""Makes the inputs that derive from the fetched ones, each once, in the working folder."""
import random
import subprocess
from pathlib import Path

PANEL_SIZES = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000]

RECIPES = {
    "chrX.fa": "igzip -dc chrX.fa.gz",
    "chrX.fa.bgz": "bgzip -c chrX.fa",
    "reads.fq.gz": "cat" + " SRR059298.fq.gz" * 10,
    "reads.fq": "igzip -dc reads.fq.gz",
    "tiny.fa": "tail -c 50000 chrX.fa | sed '1s/.*/>tiny/'",
    "poly-a.fa": "echo '>a'; head -c 100000000 /dev/zero | tr '\\0' A | fold -w 60",
}


def make_inputs() -> None:
    for name, recipe in RECIPES.items():
        if not Path(name).exists():
            subprocess.run(f"({recipe}) > partial && mv partial {name}", shell=True, check=True)
    if not Path("chrX.fa.fai").exists():
        subprocess.run(["samtools", "faidx", "chrX.fa"], check=True)
    if not Path(f"panel{PANEL_SIZES[-1]}.fa").exists():
        draw_panels()


def draw_panels() -> None:
    """20-mers from random places of chrX. Each panel is the start of the next."""
    bases = "".join(Path("chrX.fa").read_text().splitlines()[1:])
    choose = random.Random(1)
    records: list[str] = []
    for size in PANEL_SIZES:
        while len(records) < size:
            start = choose.randrange(len(bases) - 20)
            if set(word := bases[start:start + 20]) <= set("ACGT"):
                records.append(f">p{len(records)}\n{word}\n")
        Path(f"panel{size}.fa").write_text("".join(records))


def ten_times(name: str) -> str:
    path = Path("ten-" + name)
    if not path.exists():
        subprocess.run("cat" + f" {name}" * 10 + f" > partial && mv partial {path}", shell=True, check=True)
    return str(path)


def bowtie_index() -> str:
    if not Path("chrX.rev.2.ebwt").exists():
        subprocess.run(["bowtie-build", "--threads", "2", "chrX.fa", "chrX"], check=True, capture_output=True)
    return "chrX"
