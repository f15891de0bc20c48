"""Small inputs with known answers. In cases.tsv, ';' separates rows and MOTIFS stands for the motif file."""
import shlex
from pathlib import Path

import pytest

from running import output, refusal

LINES = Path(__file__).with_name("cases.tsv").read_text().splitlines()
CASES = [line.split("\t") for line in LINES if not line.startswith("#")]


@pytest.mark.parametrize("case", CASES, ids=[f"{case[0]}: {case[1]}" for case in CASES])
def test_case(case, write):
    _, _, sequences, motifs, arguments, expected = case
    for name, escaped in [("input", sequences), ("MOTIFS", motifs)]:
        write(name, escaped.encode().decode("unicode_escape").encode("latin-1"))
    is_zarray = arguments.startswith("zarray")
    words = shlex.split(arguments) + ([] if is_zarray else ["input"])
    if expected.startswith("exit "):
        _, status, *word = expected.split()
        assert "".join(word) in refusal(int(status), *words)
    else:
        separator = " " if is_zarray else "\t"
        assert output(*words) == "".join(
            row.replace(" ", separator) + "\n" for row in expected.split(";") if row
        )
