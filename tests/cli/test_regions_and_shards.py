import gzip
import os
import random

import pytest

from running import ROOT, attempt, bases, fasta, output, refusal, rows, tool

RECORDS = [
    ("chr1", bases(150_000, 1, "ACGTACGTacgtN")),
    ("HLA:01:02", bases(500, 2)),
    ("chr2", bases(70_001, 3)),
]
GENOME = fasta(RECORDS)


@pytest.fixture
def forms(write):
    """The same records: without an index, and with one as plain text, with CRLF, and as BGZF."""
    indexed = [
        write("indexed.fa", GENOME),
        write("dos.fa", GENOME.replace(b"\n", b"\r\n")),
        write("indexed.fa.gz", tool("bgzip", input=GENOME)),
    ]
    for path in indexed:
        tool("samtools", "faidx", path)
    return [write("plain.fa", GENOME), write("stream.fa.gz", gzip.compress(GENOME, 1)), *indexed]


def random_words(choose, write):
    words = choose.choice(
        [
            ["scan", "--header"],
            ["scan", "--details", "--flank", "9"],
            ["scan", "--format", "gff3"],
            ["count"],
            ["count", "--window", "5000"],
            ["count", "--total", "-q"],
        ]
    )
    words += choose.choice(
        [
            ["-p", "GAATC,CCN{2,40}GGGT"],
            ["-p", "GATTACAG", "-m", "2"],
            ["-f", ROOT / "data/example.meme", "--background", "input", "--pvalue", "1e-3"],
        ]
    )
    words += [
        flag for flag in ["--circular", "--best", "--no-overlap", "--skip-masked"] if choose.random() < 0.25
    ]
    if choose.random() < 0.5:
        starts = [(choose.choice(RECORDS)[0], choose.choice([0, choose.randrange(80_000)])) for _ in range(9)]
        lines = [f"{name}\t{start}\t{start + choose.randrange(30_000)}\n" for name, start in starts]
        words += ["-R", write("regions.bed", "".join(lines))]
    return words


def test_joined_shards_equal_the_single_run_with_or_without_an_index(forms, write, tmp_path):
    before = set(os.listdir(tmp_path))
    for seed in range(40):
        choose = random.Random(seed)
        words = random_words(choose, write)
        files = choose.randint(1, 2)
        count = choose.choice([1, 2, 3, 7])
        # Every shard reads another form of the input, so all forms must cut in the same places.
        parts = [
            attempt(*words, "--shard", f"{i + 1}/{count}", *choose.choices(forms, k=files))
            for i in range(count)
        ]
        assert [(part.returncode, part.stderr) for part in parts] == [(0, b"")] * count
        assert b"".join(part.stdout for part in parts).decode() == output(*words, *[forms[0]] * files), words
    assert set(os.listdir(tmp_path)) - before == {"regions.bed"}


def test_shards_are_near_equal_and_spare_ones_are_empty(forms, write):
    sizes = [
        len(rows("scan", "-p", "N", "-m", "0", "--shard", f"{i}/4", forms[2], "-r", "chr2"))
        for i in range(1, 5)
    ]
    assert sum(sizes) == 70_001 and max(sizes) - min(sizes) <= 2
    tiny = write("tiny.fa", ">a\nACG\n")
    parts = [output("scan", "-p", "ACG", "--shard", f"{i}/9", tiny) for i in range(1, 10)]
    assert sorted(parts) == [""] * 8 + ["a\t0\t3\tACG\t0\t+\n"]


def test_with_an_index_only_the_part_is_read(forms):
    path = forms[2]
    scan = ["scan", "-p", "GAATC", path]
    expected = [output(*scan, "-r", "chr2:100-9,000"), output(*scan, "--shard", "4/4")]
    path.write_bytes(GENOME[:5000] + b"?" + GENOME[5001:])
    os.utime(path, (0, 0))
    assert [output(*scan, "-r", "chr2:100-9,000"), output(*scan, "--shard", "4/4")] == expected
    assert "'?'" in refusal(1, *scan, "-r", "chr1:1-9000")


@pytest.mark.parametrize(
    "change, is_newer",
    [
        (lambda text: text.replace(b"chr2", b"chrX").replace(b"chr1", b"chr2"), True),
        (lambda text: text.replace(b"chr2", b"chrX").replace(b"chr1", b"chr2"), False),
        (lambda text: text + b">chr2\nGAATC\n", False),
        (lambda text: text[:-9000], False),
        (lambda text: fasta(RECORDS, 70), False),
    ],
    ids=["newer", "renamed", "repeated name", "cut", "rewrapped"],
)
def test_an_index_that_does_not_fit_is_not_trusted(change, is_newer, forms):
    path = forms[2]
    path.write_bytes(change(GENOME))
    os.utime(f"{path}.fai" if is_newer else path, (0, 0))
    run = attempt("scan", "-p", "GAATC", "-r", "chr2", path)
    assert (b"older" if is_newer else b"does not describe") in run.stderr
    assert run.stdout.decode() == output("scan", "-p", "GAATC", "-r", "chr2", stdin=change(GENOME)) != ""


@pytest.mark.parametrize("length", [300, 140_000, 400_000])
def test_the_indexes_of_another_bgzf_file_are_not_trusted(length, forms):
    other = fasta([("chr1", bases(length))])
    forms[4].write_bytes(tool("bgzip", input=other))
    os.utime(forms[4], (0, 0))
    run = attempt("scan", "-p", "GATC", "-r", "chr1", forms[4])
    assert b"does not describe" in run.stderr
    assert run.stdout.decode() == output("scan", "-p", "GATC", stdin=other) != ""


def test_rows_over_the_origin_serve_as_regions(write):
    scan = ["scan", "-p", "GAATTC", "--circular", write("ring.fa", ">ring\nTTCAAAAAAAGAA\n")]
    assert output(*scan, "-R", write("own.bed", output(*scan))) == "ring\t10\t16\tGAATTC\t0\t.\n"
    assert output(*scan, "-r", "ring:11-15") == output(*scan, "-r", "ring:11") == ""


def test_names_with_colons(write):
    def found(region, text=">HLA:01:02\nAACGAACG\n>a:1-4\nTTAACG\n"):
        return [row[:2] for row in rows("scan", "-p", "AACG", "-r", region, write("in.fa", text))]

    assert found("HLA:01:02") == [["HLA:01:02", "0"], ["HLA:01:02", "4"]]
    assert found("HLA:01:02:2") == found("{HLA:01:02}:5-8") == [["HLA:01:02", "4"]]
    assert found("a:1-4") == [["a:1-4", "2"]]
    assert found("{a}:1-4", ">a\nAACG\n>a:1-4\nAACG\n") == [["a", "0"]]
    assert "ambiguous" in refusal(2, "scan", "-p", "AACG", "-r", "a:1-4", "in.fa")


def test_a_name_that_the_input_lacks_is_reported(forms):
    for path in forms:
        assert "'1'" in refusal(1, "scan", "-p", "GAATC", "-r", "1:5-900", path)
        run = attempt("scan", "-p", "GAATC", "-r", "chr2", "-r", "chrZ", path)
        assert run.returncode == 0 and run.stdout and b"warning" in run.stderr and b"'chrZ'" in run.stderr


def test_region_files_as_they_are_saved(write):
    scan = ["scan", "-p", "AACG", write("in.fa", ">s\nAACGAACGAACG\n"), "-R"]
    for text in [
        "track name=x\n# note\ns 2.0 6\ns\t6\t1e+01\tname\n",
        'chrom;start;end\r\n"s";2;9\r\n;;\r\n',
    ]:
        assert [row[1] for row in rows(*scan, write("r.bed", text.encode("utf-16")))] == ["4"]
    assert "line 2" in refusal(2, *scan, write("r.bed", "s\t0\t4\ns\t1.23E+08\t2e9\n"))
    assert "above the end" in refusal(2, *scan, write("r.bed", "s\t9\t4\n"))
