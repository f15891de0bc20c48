import functools
import gzip
import http.server
import os
import re
import subprocess
import threading

import pytest

from running import (
    LAMBDA,
    ZEDMER,
    attempt,
    bases,
    fasta,
    output,
    refusal,
    reverse_complement,
    rows,
    samples,
    tool,
)

GENOME = fasta([("big", bases(1_500_000)), ("small", "GAATTC")])
CODECS = ["gzip", "bgzip", "bzip2", "xz", "zstd"]


@functools.cache
def compressed(codec):
    return tool(codec, "-c", *([] if codec == "bgzip" else ["-1"]), input=GENOME)


@pytest.mark.parametrize("codec", CODECS)
@pytest.mark.parametrize("threads", [1, 4])
def test_each_codec_is_read_whole_or_refused(codec, threads, write):
    scan = ["scan", "-p", "GAATTC", "-t", threads]
    whole = compressed(codec)
    middle = len(whole) // 2
    expected = output(*scan, stdin=GENOME)
    assert output(*scan, write("misnamed.txt", whole)) == output(*scan, stdin=whole) == expected != ""
    for damaged in [whole[:middle], whole[:-1], whole[:middle] + b"damage" + whole[middle + 6:]]:
        assert re.search("cut short|corrupt", refusal(1, *scan, write("damaged", damaged)))
        assert re.search("cut short|corrupt", refusal(1, *scan, stdin=damaged))


@pytest.mark.parametrize("threads", ["1", "3"])
@pytest.mark.parametrize("codec", [bytes, gzip.compress])
def test_bad_input_ends_the_run_while_the_pipe_stays_open(codec, threads):
    with subprocess.Popen([ZEDMER, "scan", "-p", "ACG", "-t", threads], stdin=subprocess.PIPE) as run:
        run.stdin.write(codec(fasta([("a", "T" * 5000 + "?" + bases(900))])))
        run.stdin.flush()
        assert run.wait(timeout=60) == 1


def test_several_files_are_checked_first_and_read_in_order(write):
    write("data:x", ">a\nAACG")
    write("empty", "")
    write("b.fq", "@b\nAACG\n+\nIIII\n")
    scan = ["scan", "-p", "AACG", "--with-filename", "data:x", "empty", "-", "b.fq"]
    found = rows(*scan, stdin=b">c\nAACG\n")
    assert [(row[0], row[6]) for row in found] == [("a", "data:x"), ("c", "-"), ("b", "b.fq")]
    for unreadable, cause in [("absent.fa", b"No such file"), (".", b"directory")]:
        run = attempt(*scan, unreadable)
        assert (run.returncode, run.stdout) == (1, b"") and cause in run.stderr


def test_process_substitution_works_for_sequences_and_motifs():
    script = '"$0" scan -f <(printf "GAATTC\\r\\n" | iconv -t UTF-16 | xz) <(cat "$1")'
    assert tool("bash", "-c", script, ZEDMER, LAMBDA).decode() == output("scan", "-p", "GAATTC", LAMBDA) != ""


class Files(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        if self.path == "/absent":
            return self.send_error(404)
        body = compressed("gzip") if self.path.endswith(".gz") else GENOME
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        try:
            self.wfile.write(body[: len(body) // 2] if "dropped" in self.path else body)
        except ConnectionError:
            pass

    def log_message(self, *_):
        pass


def test_urls():
    server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Files)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    url = f"http://127.0.0.1:{server.server_port}/"
    direct = {"env": {**os.environ, "no_proxy": "127.0.0.1"}}
    scan = ["scan", "-p", "GAATTC"]
    try:
        expected = output(*scan, stdin=GENOME)
        assert output(*scan, url + "whole", url + "whole.gz", **direct) == expected * 2
        assert "No such file" in refusal(1, *scan, url + "absent", **direct)
        assert attempt(*scan, LAMBDA, url + "absent", **direct).stdout == b""
        for name in ["dropped", "dropped.gz"]:
            assert "broke off" in refusal(1, *scan, url + name, **direct)
    finally:
        server.shutdown()


def hits_by_biopython(path, file_format):
    seqio = pytest.importorskip("Bio.SeqIO")
    found = []
    for record in seqio.parse(path, file_format):
        letters = str(record.seq).upper().replace("U", "T")
        for start in range(len(letters) - 2):
            for strand, motif in [("+", "ACG"), ("-", reverse_complement("ACG"))]:
                if letters.startswith(motif, start):
                    found.append([record.id, str(start), str(start + 3), "ACG", "0", strand])
    return found


def test_sample_fastq_files():
    paths = sorted(samples("fastq").glob("*.fastq"))
    assert len(paths) > 50
    for path in paths:
        if path.name == "error_diff_ids.fastq":
            assert len(rows("count", "-p", "ACG", path)) == 1 + 5
        elif path.name.startswith("error_"):
            assert path.name in refusal(1, "scan", "-p", "ACG", path)
        else:
            file_format = "fastq-solexa" if "solexa" in path.name.split("_as_")[-1] else "fastq"
            assert rows("scan", "-p", "ACG", path) == hits_by_biopython(path, file_format), path.name
    for name in ["example.fastq.gz", "example.fastq.bgz", "example_dos.fastq.bgz"]:
        count = ["count", "-p", "TCT"]
        assert output(*count, samples("fastq") / name) == output(*count, samples("fastq") / "example.fastq")


def test_sample_fasta_files():
    seqio = pytest.importorskip("Bio.SeqIO")
    paths = sorted([*samples("fasta").glob("*.fasta"), *samples("fasta").glob("example*.txt")])
    assert len(paths) > 40
    for path in paths:
        if any(re.search("[EFILPQ]", str(record.seq)) for record in seqio.parse(path, "fasta")):
            assert "protein" in refusal(1, "scan", "-p", "ACG", path)
        else:
            assert rows("scan", "-p", "ACG", path) == hits_by_biopython(path, "fasta"), path.name


@pytest.mark.parametrize("options", [[], ["--skip-masked"], ["-r", "seq222:3-80"], ["--shard", "2/3"]])
def test_sample_two_bit_files_equal_their_fasta(options, write):
    seqio = pytest.importorskip("Bio.SeqIO")
    scan = ["scan", "-p", "A,C", "--flank", "2", *options]
    paths = sorted(samples("twobit").glob("sequence*.2bit" if "-r" in options else "*.2bit"))
    assert len(paths) >= 3
    for path in paths:
        if path.name == "sequence.long.2bit":  # Version 1, which this Biopython does not read.
            names = [row[0] for row in rows("count", "-p", "A", path)[1:]]
            records = [r for r in seqio.parse(samples("twobit") / "sequence.fa", "fasta") if r.id in names]
        else:
            records = seqio.parse(path, "twobit")
        expected = output(*scan, write("same.fa", fasta((record.id, str(record.seq)) for record in records)))
        assert output(*scan, path) == output(*scan, write("z", gzip.compress(path.read_bytes()))) == expected
