"""Memory stays flat below the limits, and past one the refusal needs little."""
import resource
import struct
import subprocess
import time

import pytest

from running import LAMBDA, ZEDMER, bases, fasta, refusal, tool

pytestmark = pytest.mark.heavy


def measured(tmp_path, *words):
    tool("time", "--version")
    return ["time", "-o", tmp_path / "peak", "-f", "%M", ZEDMER, *map(str, words), "-t", "2"]


def peak_megabytes(tmp_path):
    return int((tmp_path / "peak").read_text()) / 1000


def test_positions_pass_two_to_the_32_in_one_line(tmp_path):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(measured(tmp_path, "scan", "-p", "GAATTC"), **pipes) as run:
        run.stdin.write(b">long\n")
        mebibyte = b"ACGT" * 2**18
        for _ in range(2**12):
            run.stdin.write(mebibyte)
        found, _ = run.communicate(b"TTTTTGAATTCAA")
    assert found == f"long\t{2**32 + 5}\t{2**32 + 11}\tGAATTC\t0\t.\n".encode()
    assert peak_megabytes(tmp_path) <= 64


@pytest.mark.parametrize(
    "content, words, lines",
    [
        (lambda: b">r\nAC\n" * 1_000_000, ["count", "-p", "AC"], 1_000_001),
        (lambda: b">\n" * 1_000_000, ["count", "-q", "-p", "AC"], 1_000_001),
        (lambda: fasta([("a", "A" * 10_000_000)]), ["scan", "-p", "A"], 10_000_000),
        (lambda: fasta([("a", "A" * 10_000)]), ["scan", "-p", ",".join(["AAAAAAAA"] * 500)], 9_993 * 500),
        (lambda: fasta([("a", "A" * 3_000)]), ["scan", "-p", "AN{0,3000}A"], 3_000 * 2_999 // 2),
        (lambda: fasta([("a" * 500_000, "A" * 500)]), ["scan", "-p", "A"], 500),
    ],
    ids=["tiny records", "empty records", "dense hits", "dense panel", "dense gaps", "long name"],
)
def test_memory_is_flat_behind_a_slow_reader(content, words, lines, write, tmp_path):
    with subprocess.Popen(
        measured(tmp_path, *words, write("in.fa", content())), stdout=subprocess.PIPE
    ) as run:
        time.sleep(0.3)
        assert sum(block.count(b"\n") for block in iter(lambda: run.stdout.read(1 << 20), b"")) == lines
    assert peak_megabytes(tmp_path) <= 64


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))


def test_past_a_limit_the_refusal_fits_a_memory_cap(write):
    def message(status, *words):
        return refusal(status, "scan", *words, preexec_fn=capped)

    assert "100,000" in message(2, "-p", "AN{4000000000}A", LAMBDA)
    assert "100,000" in message(2, "-f", write("genome", fasta([("g", bases(200_000))])), LAMBDA)
    assert "1,000" in message(2, "-f", write("wide", ">m\n" + "1 2 3 4\n" * 1001), LAMBDA)
    assert "10 million" in message(2, "-f", write("many", "ACGT\n" * 10_000_001), LAMBDA)
    assert "1 MiB" in message(1, "-p", "ACG", write("header", ">" + "x" * 50_000_000))
    claims = struct.pack("<4IBcI2I", 0x1A412743, 0, 1, 0, 1, b"a", 22, 2**32 - 1, 2**31)
    assert "claims more" in message(1, "-p", "ACG", write("huge.2bit", claims))
