import os
import pty
import re
import subprocess

import pytest

from running import LAMBDA, ROOT, ZEDMER, attempt, output, refusal, rows

MATRIX = ROOT / "data/example.meme"


def test_help_opens_with_examples_and_version_with_the_number():
    assert "Examples:" in output("--help").splitlines()[:3]
    for command in ["scan", "count", "motifs", "report", "zarray"]:
        assert output(command, "--help").startswith(f"Examples:\n  zedmer {command} ")
    version = output("--version", env={**os.environ, "ZEDMER_SIMD": "scalar"})
    assert re.match(r"zedmer \d+\.\d+\.\d+\nhtslib ", version)
    assert "vector target: scalar\n" in version


@pytest.mark.parametrize("words, advice", [
    ("scna -p ACG", "zedmer scan"),
    ("-p ACG", "start with one of"),
    ("scan -p ACG --mismatch 1", "--mismatches?"),
    ("scan -p ACG --detials", "--details?"),
    ("scan -p ACG -pam NGG", "--pam?"),
    ("scan -p ACG --window 5", "zedmer count"),
    ("scan", "no motif"),
    ("scan -p EcoRI", "use -e"),
    ("scan -e EcoR1", "EcoRI"),
    ("scan -p ACG --only TTT", "selects no motif"),
    ("scan -p ACG -m -1", "whole number"),
    ("scan -p ACG -m 1x", "whole number"),
    ("scan -p ACG -t 0", "whole number"),
    ("scan -p ACG -s up", "both, plus, minus"),
    ("scan -p ACG -o --details", "needs a value"),
    ("scan -p ACGT -m 2 --exact-3p 2", "lower -m or --exact-3p"),
    ("scan -p ACG --pam NJG", "'J'"),
    ("scan -p N{100000} --pam NGG", "100,000"),
    ("scan -p ACG --index", "BGZF"),
    ("scan -p ACG --shard 0/4", "from 1 to N"),
    ("scan -p ACG --shard 5/4", "from 1 to N"),
    ("scan -p ACG -r x:9-2", "FROM"),
    ("scan -p ACG --format fimo --flank 2", "fixed columns"),
    ("count -p ACG --total --window 5", "together"),
    ("count -p ACG --window 0", "whole number"),
    (f"scan -f {MATRIX} -m 1", "only to patterns"),
    (f"scan -f {MATRIX} --pam NGG", "only to patterns"),
    (f"scan -f {MATRIX} --pvalue 2", "at most 1"),
    (f"scan -f {MATRIX} --pvalue nan", "takes a number"),
    (f"scan -f {MATRIX} --pvalue 0.1 --relative-score 0.8", "together"),
    (f"scan -f {MATRIX} --relative-score 80", "0.8"),
    (f"scan -f {MATRIX} --background 1,1,1", "four frequencies"),
])
def test_a_mistake_gets_advice(words, advice):
    assert advice in refusal(2, *words.split(), LAMBDA)


def test_an_unknown_vector_target_is_an_error():
    assert "ZEDMER_SIMD" in refusal(2, "scan", "-p", "ACG", LAMBDA, env={**os.environ, "ZEDMER_SIMD": "mmx"})


@pytest.mark.parametrize("option", [["--shard", "1/2"], ["--background", "input"]])
def test_what_reads_twice_refuses_standard_input(option):
    assert "standard input" in refusal(2, "scan", "-f", MATRIX, *option, stdin=b">a\nACGT\n")


def test_a_terminal_as_input_shows_the_usage():
    _, terminal = pty.openpty()
    run = subprocess.run([ZEDMER, "scan", "-p", "ACG"], stdin=terminal, capture_output=True, timeout=60)
    assert run.returncode == 2
    assert b"Usage: zedmer scan" in run.stderr


def test_motifs_keep_the_order_given_and_options_come_anywhere(write):
    write("list", "b GAATTC\n")
    write("in.fa", ">s\nGAATTC\n")
    found = rows("scan", "-p", "c=G^AATTC,a=5'-GA{1,2}TTC-3'", "in.fa", "-e", "ecori", "-f", "list", "-splus")
    assert [row[3] for row in found] == ["c", "a", "EcoRI", "b"]


def test_quiet_silences_warnings():
    assert attempt("scan", "-p", "ACG", stdin=b">\nACG\n").stderr.startswith(b"zedmer: warning: ")
    assert attempt("scan", "-q", "-p", "ACG", stdin=b">\nACG\n").stderr == b""


def test_a_name_in_a_legacy_encoding_is_kept_with_a_warning(write):
    for encoding, warns in [("cp1252", True), ("utf-8", False)]:
        run = attempt("scan", "-f", write("m.csv", "sité,ACG\n".encode(encoding)), stdin=b">s\nACG\n")
        assert run.stdout.split()[3] == "sité".encode(encoding)
        assert (b"line 1: the text is not UTF-8" in run.stderr) == warns


def test_motifs_shows_how_each_is_understood():
    header, exact, gapped, matrix = rows("motifs", "-e", "EcoRI", "-p", "x=GATTACA[AG]N{1,2}T", "-f", MATRIX)
    assert dict(zip(header, exact)) == {
        "name": "EcoRI", "kind": "exact", "length": "6", "pattern": "GAATTC", "reverse_complement": "GAATTC",
        "matcher": "z", "chance_hits_per_Mb": "244.141", "threshold": ".", "best_pvalue": "."}
    assert gapped[:7] == ["x", "gapped", "10-11", "GATTACARN{1,2}T", "AN{1,2}YTGTAATC", "gapped", "30.5176"]
    scores = [float(row[7]) for row in rows("scan", "-f", MATRIX, "--details", LAMBDA)]
    assert matrix[1] == "matrix" and min(scores) >= float(matrix[7]) and float(matrix[8]) < 1e-4
