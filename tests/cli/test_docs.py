"""Every command in a console block of the manual is run, and must print what the page shows."""
import os
import re
import subprocess
from pathlib import Path

import pytest

from running import ROOT, ZEDMER, output

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
WITH_EXAMPLES = [page for page in PAGES if "```console" in page.read_text()]


@pytest.mark.parametrize("page", WITH_EXAMPLES, ids=[page.name for page in WITH_EXAMPLES])
def test_examples_print_what_is_shown(page, tmp_path):
    (tmp_path / "data").symlink_to(ROOT / "data")
    environment = {
        **os.environ,
        "PATH": f"{Path(ZEDMER).resolve().parent}:{os.environ['PATH']}",
        "LC_ALL": "C",
    }
    blocks = re.findall(r"^```console\n(.*?)^```", page.read_text(), re.M | re.S)
    examples = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks), re.M)
    assert examples
    for command, shown in examples:
        run = subprocess.run(
            ["bash", "-c", command],
            cwd=tmp_path,
            env=environment,
            text=True,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=60,
        )
        assert run.stdout == shown, command


def test_links_lead_somewhere_and_the_readme_lists_every_page():
    for page in PAGES:
        for target in re.findall(r"\]\(([^)#:]+)[^):]*\)", page.read_text()):
            assert (page.parent / target).exists(), (page.name, target)
    for page in ROOT.glob("docs/*.md"):
        assert f"(docs/{page.name})" in (ROOT / "README.md").read_text()


def test_the_commands_page_names_every_option():
    page = (ROOT / "docs/commands.md").read_text()
    for command in ["scan", "count", "motifs", "report", "zarray"]:
        for option in re.findall(r"^ +(?:-\w, )?(--[\w-]+)", output(command, "--help"), re.M):
            assert re.search(option + r"[ `]", page), option
