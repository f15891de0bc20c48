"""The columns of each format, and the three forms of count."""
import collections
import re
import urllib.parse

import pytest

from running import LAMBDA, ROOT, bases, fasta, output, reverse_complement, rows, tool

RECORDS = [("a", bases(4000, 1, "ACGTACGTacgtN")), ("empty", ""), ("b", bases(777, 2))]
INPUT = {"stdin": fasta(RECORDS)}


@pytest.mark.parametrize(
    "pattern, expression, options",
    [
        ("GAYTAC", "GA[CT]TAC", []),
        ("GAN{0,5}CCW{1,3}GT", "GA[ACGT]{0,5}CC[AT]{1,3}GT", []),
        ("GACCA{1,4}", "GACCA{1,4}[ACGT]G", ["--exact-3p", "2", "--pam", "NG"]),
    ],
)
def test_details_and_flanks_read_as_the_motif_does(pattern, expression, options):
    found = rows("scan", "-p", pattern, "-m", "2", "--details", "--flank", "7", *options, **INPUT)
    assert len(found) > 20
    # Once any lower-case letter may stand anywhere, the rest must fit the pattern.
    tolerant = re.sub(r"\[[A-Z]+\]|[A-Z]", lambda part: f"(?:{part[0]}|[acgtn])", expression)
    for name, start, end, _, mismatches, strand, shown, score, pvalue, before, after in found:
        letters, start, end = dict(RECORDS)[name].upper(), int(start), int(end)
        parts = [letters[max(0, start - 7):start], letters[start:end], letters[end:end + 7]]
        if strand == "-":
            parts = [reverse_complement(part) for part in reversed(parts)]
        assert [before, shown.upper(), after, score, pvalue] == [part or "." for part in parts] + [".", "."]
        assert sum(map(str.islower, shown)) == int(mismatches) and re.fullmatch(tolerant, shown)


def test_the_header_names_every_column():
    header, row = rows(
        "scan", "-p", "ACG", "--header", "--details", "--flank", "0", "--with-filename", stdin=b">s\nACG\n"
    )
    assert header[0] == "#chrom" and len(header) == 12
    assert row == ["s", "0", "3", "ACG", "0", "+", "ACG", ".", ".", ".", ".", "-"]


def test_gff3_is_valid_whatever_the_names(write):
    name = "a;b=c,d%e&é"
    genome = write("odd\tname.fa", tool("gzip", "-dc", LAMBDA).replace(b">gi", b">#g>i", 1))
    scan = [
        "scan",
        "-q",
        "-p",
        "GAATTC,GATTAC",
        "-f",
        write("m.tsv", f"name\tsequence\n{name}\tGGATCC\n"),
        "-f",
        ROOT / "data/example.meme",
        genome,
    ]
    gff = output(*scan, "--format", "gff3", "--details", "--flank", "2", "--with-filename")
    assert b"valid" in tool("gt", "gff3validator", write("hits.gff3", gff))
    decoded = []
    for line in gff.splitlines()[1:]:
        record, _, _, start, end, score, strand, _, attributes = line.split("\t")
        values = {
            key: urllib.parse.unquote(value) for key, value in (a.split("=") for a in attributes.split(";"))
        }
        assert values["file"] == str(genome)
        decoded.append(
            [urllib.parse.unquote(record), str(int(start) - 1), end, values["Name"], score, strand]
        )
    assert decoded == rows(*scan) and name in [row[3] for row in decoded]


def test_fimo_rows_keep_the_case_of_the_input():
    assert rows("scan", "-p", "x=AACG", "--format", "fimo", stdin=b">s\nTcgTT\n")[1:] == [
        ["x", "", "s", "2", "5", "-", "0", "", "", "AAcg"]
    ]


@pytest.mark.parametrize(
    "options", [[], ["--best"], ["--no-overlap", "--circular"], ["-m", "1", "--skip-masked"]]
)
def test_counts_equal_the_rows(options):
    words = ["-p", "ACGA,GGGGGGGGGG,TNNA", *options]
    motifs = words[1].split(",")
    found = rows("scan", *words, **INPUT)
    hits = collections.Counter((row[0], row[3]) for row in found)
    assert rows("count", *words, **INPUT)[1:] == [
        [name, str(len(letters)), motif, str(hits[name, motif])]
        for name, letters in RECORDS
        for motif in motifs
    ]
    assert rows("count", "--total", *words, **INPUT) == [["motif", "hits", "sequences"]] + [
        [motif, str(sum(row[3] == motif for row in found)), str(sum(m == motif for _, m in hits))]
        for motif in motifs
    ]
    starts = collections.Counter((row[0], int(row[1]) // 37 * 37) for row in found)
    assert rows("count", "--window", "37", *words, **INPUT) == [
        [name, str(start), str(min(start + 37, len(letters))), str(starts[name, start])]
        for name, letters in RECORDS
        for start in range(0, len(letters), 37)
    ]


def test_with_regions_only_their_records_and_windows_are_counted():
    words = ["count", "-p", "AC", "-r", "s:3-6", "-r", "s:15-16", "--with-filename"]
    given = {"stdin": b">other\nAC\n>s\nACACACACACACACACACACAC\n"}
    assert rows(*words, **given)[1:] == [["s", "22", "AC", "3", "-"]]
    assert [row[1:4] for row in rows(*words, "--window", "4", **given)] == [
        ["0", "4", "1"],
        ["4", "8", "1"],
        ["12", "16", "1"],
    ]
