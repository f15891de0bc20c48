"""What the command's tests share."""
import os
import random
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
ZEDMER = os.environ.get("ZEDMER", str(ROOT / "build/zedmer"))
LAMBDA = ROOT / "data/lambda.fa.gz"


def attempt(*words, stdin=b"", **options):
    options.setdefault("stdout", subprocess.PIPE)
    command = [ZEDMER, *map(str, words)]
    return subprocess.run(command, input=stdin, stderr=subprocess.PIPE, timeout=300, **options)


def output(*words, **options):
    run = attempt(*words, **options)
    assert run.returncode == 0, run.stderr
    return run.stdout.decode(errors="surrogateescape")


def rows(*words, **options):
    return [line.split("\t") for line in output(*words, **options).splitlines()]


def refusal(status, *words, **options):
    run = attempt(*words, **options)
    message = run.stderr.decode(errors="replace")
    assert run.returncode == status, message
    assert message.splitlines()[-1].startswith("zedmer: error: ")
    return message


def tool(name, *words, **options):
    if shutil.which(name) is None:
        pytest.skip(f"{name} is not installed")
    return subprocess.run([name, *map(str, words)], check=True, capture_output=True, **options).stdout


def samples(folder):
    if not os.environ.get("ZEDMER_TEST_DATA"):
        pytest.skip("ZEDMER_TEST_DATA is not set")
    return Path(os.environ["ZEDMER_TEST_DATA"]) / folder


def fetched(name):
    path = ROOT / "build/data" / name
    if not path.exists():
        pytest.skip(f"run scripts/fetch-data {name}")
    return path


def bases(length, seed=1, alphabet="ACGT"):
    return "".join(random.Random(seed).choices(alphabet, k=length))


def fasta(records, width=60):
    lines = []
    for name, letters in records:
        lines += [">" + name] + [letters[i:i + width] for i in range(0, len(letters), width)]
    return "".join(line + "\n" for line in lines).encode()


def reverse_complement(letters):
    return letters.translate(str.maketrans("ACGTacgt", "TGCAtgca"))[::-1]
