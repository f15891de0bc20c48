"""The hits equal those of the tools that users come from."""
import gzip
import random

import pytest

from running import ROOT, attempt, fasta, fetched, output, reverse_complement, rows, samples, tool


@pytest.fixture(scope="module")
def ecoli(tmp_path_factory):
    path = tmp_path_factory.mktemp("ecoli") / "ecoli.fa"
    letters = "".join(gzip.decompress(fetched("ecoli.fa.gz").read_bytes()).decode().splitlines()[1:])
    path.write_bytes(fasta([("ecoli", letters)]))
    return path, letters


@pytest.mark.parametrize("name", ["ecoli.fa.gz", "SRR059298.fq.gz"])
def test_seqkit_locate(name):
    patterns = "GAATTC,TATAWAWR,AGATCGGAAGAGC"
    theirs = tool("seqkit", "locate", "-i", "-d", "--bed", "-p", patterns, fetched(name)).decode()
    ours = output("scan", "-p", patterns, "--palindromes", "twice", fetched(name))
    assert sorted(ours.splitlines()) == sorted(
        theirs.upper().replace("GI|", "gi|").replace("REF|", "ref|").splitlines()
    )
    assert ours.count("\n") > 1000


def test_bowtie(ecoli, write):
    path, letters = ecoli
    choose = random.Random(1)
    probes = []
    for number in range(300):
        start = choose.randrange(len(letters) - 30)
        probe = list(letters[start:start + choose.randint(15, 28)])
        for _ in range(choose.randint(0, 3)):
            probe[choose.randrange(len(probe))] = choose.choice("ACGT")
        probes.append((f"p{number}", "".join(probe) if number % 2 else reverse_complement("".join(probe))))
    write("probes.fa", fasta(probes))
    tool("bowtie-build", "--quiet", path, "index")
    for mismatches in range(4):
        lines = tool("bowtie", "-f", "-a", "-v", mismatches, "-x", "index", "probes.fa").decode().splitlines()
        theirs = [
            (row[3], row[0], str(row[7].count(">")), row[1]) for row in (line.split("\t") for line in lines)
        ]
        ours = rows("scan", "-f", "probes.fa", "-m", mismatches, "--palindromes", "twice", path)
        assert sorted((row[1], *row[3:]) for row in ours) == sorted(theirs) != []


@pytest.mark.parametrize(
    "pattern, mismatches", [("TATAWAWR", 0), ("GTGYCAGCMGCCGCGGTAA", 4), ("TTGACNNNNRYCAT", 1)]
)
def test_fuzznuc(ecoli, pattern, mismatches):
    lines = (
        tool(
            "fuzznuc",
            "-sequence",
            ecoli[0],
            "-pattern",
            pattern,
            "-pmismatch",
            mismatches,
            "-complement",
            "-rformat",
            "excel",
            "-stdout",
            "-auto",
        )
        .decode()
        .splitlines()
    )
    theirs = [
        (int(row[1]) - 1, row[6].replace(".", "0"), row[4])
        for row in (line.split("\t") for line in lines[1:])
    ]
    ours = rows("scan", "-p", pattern, "-m", mismatches, ecoli[0])
    assert sorted((int(row[1]), row[4], row[5]) for row in ours) == sorted(theirs) != []


@pytest.mark.parametrize("results, strand", [("results.tsv", "both"), ("results-norc.tsv", "plus")])
def test_fimo(results, strand):
    folder = samples("fimo")
    header, *theirs = [
        line.split("\t") for line in (folder / results).read_text().splitlines() if "\t" in line
    ]
    ours = rows(
        "scan",
        "-f",
        folder / "prodoric_mx000001_meme.txt",
        "--format",
        "fimo",
        "-s",
        strand,
        folder / "mibig-genes.fna",
    )
    assert ours[0] == header
    assert sorted(ours[1:]) == sorted(row[:8] + [""] + row[9:] for row in theirs) != []


def test_backgrounds_agree_however_they_are_given(write):
    write(
        "m.meme",
        "MEME version 4\nALPHABET= ACGT\nBackground letter frequencies\nA 0.5 C 0.25 G 0.125 T 0.125\n"
        "MOTIF m\nletter-probability matrix: w= 2\n0.7 0.1 0.1 0.1\n0.1 0.6 0.2 0.1\n",
    )
    write("model", "# order 0\nA 0.5\nC 0.25\nG 0.125\nT 0.125\n")
    write("in.fa", ">s\nAACANacGT\n")
    scan = ["scan", "-f", "m.meme", "--pvalue", "1", "--details", "-s", "plus", "in.fa", "--background"]
    assert len({output(*scan, source) for source in ["motif", "input", "model", "4,2,1,1"]}) == 1
    assert len({output(*scan, source) for source in ["motif", "uniform", "nrdb"]}) == 3


def test_jaspar_warns_once_and_a_threshold_ignores_the_other_motifs():
    scan = [
        "scan",
        "-f",
        samples("jaspar") / "JASPAR2024_CORE_vertebrates_nr.meme",
        "--details",
        ROOT / "data/lambda.fa.gz",
    ]
    run = attempt(*scan)
    assert run.stderr.count(b"\n") == 1 and b"104 of 879" in run.stderr
    among_all = [line for line in run.stdout.decode().splitlines() if "\tMA0139.2_CTCF\t" in line]
    assert output(*scan, "--only", "MA0139.2").splitlines() == among_all != []


def test_the_enzymes_are_biopythons():
    restriction = pytest.importorskip("Bio.Restriction")
    assert dict(rows("motifs", "--list-enzymes")[1:]) == {str(e): e.site for e in restriction.CommOnly}
