"""-o is whole or absent, and what is written is what other tools expect."""
import gzip
import os
import resource
import signal
import subprocess

import pytest

from running import LAMBDA, ZEDMER, attempt, bases, fasta, output, refusal, rows, tool

GENOME = fasta([("one", bases(900_000)), ("two", bases(3_000, seed=2))])
SCAN = ["scan", "-p", "ACG"]


@pytest.fixture(params=["hits.bed", "hits.bed.gz"])
def older(request, write, tmp_path):
    """An output from an earlier run, which must be all that a failed run leaves."""
    path = write(request.param, "older")
    yield path
    assert os.listdir(tmp_path) == [request.param]
    assert path.read_text() == "older"


def test_bad_input_leaves_the_older_output(older):
    assert "protein" in refusal(1, *SCAN, "-o", older, stdin=GENOME + b"MKVL\n")


@pytest.mark.parametrize("threads", [1, 4])
def test_a_full_disk_leaves_the_older_output(older, threads):
    def limited():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    assert "too large" in refusal(1, *SCAN, "-o", older, "-t", threads, stdin=GENOME, preexec_fn=limited)


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_leaves_the_older_output(older, ending):
    def as_in_the_foreground():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen(
        [ZEDMER, *SCAN, "-o", older], stdin=subprocess.PIPE, preexec_fn=as_in_the_foreground
    ) as run:
        run.stdin.write(GENOME * 8)
        run.stdin.flush()
        run.send_signal(ending)
        assert run.wait(timeout=60) == -ending


@pytest.mark.parametrize(
    "words", [[*SCAN, LAMBDA], ["count", "-p", "ACG", LAMBDA], ["--version"], ["zarray", "a"]]
)
def test_a_full_standard_output_is_an_error(words):
    with open("/dev/full", "wb") as full:
        assert "No space" in refusal(1, *words, stdout=full)


@pytest.mark.parametrize("trap", ["", "trap '' PIPE;"])
def test_head_ends_the_run_quietly(trap, write):
    script = trap + '"$0" scan -p A "$1" 2>errors | head -n 1; cat errors'
    assert tool("bash", "-c", script, ZEDMER, write("in.fa", GENOME)).count(b"\n") == 1


def test_an_input_is_never_overwritten(write):
    write("in.fa", GENOME)
    write("motifs", "ACG\n")
    os.symlink("in.fa", "link")
    for target in ["in.fa", "link", "./motifs"]:
        assert "overwrite" in refusal(2, "scan", "-f", "motifs", "in.fa", "-o", target)
    assert "No such file" in refusal(1, *SCAN, "in.fa", "-o", "absent/hits.bed")
    assert "directory" in refusal(1, *SCAN, "in.fa", "-o", ".")


def test_links_devices_and_fifos_are_written_through(write):
    expected = output(*SCAN, LAMBDA)
    target = write("target", "older")
    target.chmod(0o640)
    os.symlink("target", "link")
    output(*SCAN, LAMBDA, "-o", "link")
    assert (
        os.path.islink("link") and target.read_text() == expected and target.stat().st_mode & 0o777 == 0o640
    )
    assert output(*SCAN, LAMBDA, "-o", "/dev/stdout") == expected
    os.mkfifo("fifo")
    with subprocess.Popen([ZEDMER, *SCAN, LAMBDA, "-o", "fifo"]), open("fifo") as fifo:
        assert fifo.read() == expected


def test_the_bytes_depend_on_neither_threads_nor_vector_target(write, tmp_path):
    scan = [
        "scan",
        "-p",
        "ACG,GAN{0,9}TTC,WWSSWW",
        "-m",
        "1",
        "--details",
        "-r",
        "one:1-90000",
        write("in.fa", GENOME),
    ]
    targets = output("--version").split("available targets:")[1].split()
    files = set()
    for threads, target in enumerate(targets + targets[:1], 1):
        output(*scan, "-t", threads, "-o", "hits.bgz", env={**os.environ, "ZEDMER_SIMD": target})
        files.add((tmp_path / "hits.bgz").read_bytes())
    assert [gzip.decompress(file).decode() for file in files] == [output(*scan)]


@pytest.mark.parametrize(
    "words",
    [
        [*SCAN, "--header"],
        [*SCAN, "--format", "gff3"],
        [*SCAN, "--format", "fimo"],
        ["count", "-p", "ACG", "--window", "100"],
    ],
)
def test_tabix_reads_the_index(words, write):
    output(*words, "-o", "a:b.gz", "--index", write("in.fa", GENOME))
    expected = [line for line in output(*words, "in.fa").splitlines() if "two" in line.split("\t")]
    assert tool("tabix", "./a:b.gz", "two").decode().splitlines() == expected != []


def test_a_later_fimo_shard_has_its_first_row_indexed(write):
    words = ["scan", "-p", "#1=ACG", "--format", "fimo", "--shard", "2/2", write("in.fa", GENOME)]
    output(*words, "-o", "part.gz", "--index")
    assert tool("tabix", "part.gz", "one", "two").decode() == output(*words) != ""


def test_an_older_index_goes_with_its_file(write, tmp_path):
    output(*SCAN, LAMBDA, "-o", "hits.gz", "--index")
    output("scan", "-p", "GATC", LAMBDA, "-o", "hits.gz")
    assert os.listdir(tmp_path) == ["hits.gz"]


def test_closed_standard_streams_never_lead_into_the_output(write):
    write("in.fa", ">\nACG\n")
    script = '"$0" scan -p ACG in.fa -o out 2>&-; cat out; "$0" scan -p ACG in.fa >&-; echo $?'
    assert tool("bash", "-c", script, ZEDMER) == b"record_1\t0\t3\tACG\t0\t+\n1\n"


def test_what_tabix_cannot_index_is_refused(write, tmp_path):
    assert "'a' is repeated" in refusal(
        1, *SCAN, "-o", "x.gz", "--index", stdin=b">a\nACG\n>b\nACG\n>a\nACG\n"
    )
    assert "comments" in refusal(1, *SCAN, "-o", "x.gz", "--index", stdin=b">#a\nACG\n")
    assert os.listdir(tmp_path) == []
    output(*SCAN, "-o", "empty.gz", "--index")
    assert tool("tabix", "--list-chroms", "empty.gz") == b""


@pytest.mark.heavy
def test_far_positions_get_a_csi_index(write, tmp_path):
    write("far.gz.tbi", "of an older run")
    run = attempt(*SCAN, "-o", "far.gz", "--index", stdin=b">far\n" + b"T" * 2**29 + b"ACGA\n")
    assert run.returncode == 0 and sorted(os.listdir(tmp_path)) == ["far.gz", "far.gz.csi"]
    assert tool("tabix", "far.gz", f"far:{2**29}-{2**29 + 1}").split()[1] == str(2**29).encode()


def test_bedtools_takes_the_rows_and_gives_the_motif_back(write):
    write("in.fa", GENOME)
    output("scan", "-p", "GATTACA,CCGTAG", "in.fa", "-o", "hits.bed")
    pieces = (
        tool("bedtools", "getfasta", "-s", "-tab", "-fi", "in.fa", "-bed", "hits.bed").decode().split()[1::2]
    )
    assert pieces == [row[3] for row in rows("scan", "-p", "GATTACA,CCGTAG", "in.fa")] != []
    crossed = tool("bedtools", "intersect", "-sorted", "-u", "-a", "hits.bed", "-b", "hits.bed")
    assert crossed.count(b"\n") == len(pieces)
