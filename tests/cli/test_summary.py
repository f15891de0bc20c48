"""--summary, and how `zedmer report` reads and joins summaries. ZEDMER names the binary."""

import collections
import copy
import itertools
import json
import os
import pathlib
import random
import subprocess

import pytest

KEPT = pathlib.Path(__file__).resolve().parent.parent / "summary" / "version_1"
MOTIFS = ["-p", "a=GATC,b=ACCGN{1,3}T,c=TTGAC", "-m", "1"]
ZEDMER = os.path.abspath(os.environ["ZEDMER"])


def zedmer(*words, status=0):
    done = subprocess.run([ZEDMER, *map(str, words)], capture_output=True, text=True, timeout=60)
    assert done.returncode == status, done.stderr
    return done.stdout if status == 0 else done.stderr


def load(path):
    return json.loads(pathlib.Path(path).read_bytes())


def refusal(*summaries):
    message = zedmer("report", *summaries, "-o", "refused.html", status=1)
    assert message.startswith("zedmer: error:") and not os.path.exists("refused.html")
    return message


@pytest.fixture(autouse=True)
def records(tmp_path, monkeypatch):
    """Puts long, short and empty records in ./in.fa."""
    monkeypatch.chdir(tmp_path)
    chance = random.Random(1)
    lengths = [300_000, 0] + [chance.randrange(400) for _ in range(200)] + [9000]
    made = {f"r{i}": "".join(chance.choices("ACGTN", [6, 4, 4, 6, 0.1], k=n)) for i, n in enumerate(lengths)}
    pathlib.Path("in.fa").write_text("".join(f">{name}\n{bases}\n" for name, bases in made.items()))
    return made


def assert_density_of(density, rows, names):
    width = density["bin_width"]
    first = density["begin"] // width
    binned = {(name, first + i): count for name, track in zip(names, density["tracks"])
              for i, count in enumerate(track) if count}
    assert binned == collections.Counter((row[3], int(row[1]) // width) for row in rows)


@pytest.mark.parametrize("options", [
    [], ["--best"], ["--no-overlap"], ["--circular"], ["-s", "minus"], ["--palindromes", "twice"],
    ["-r", "r0:100001-101000", "-r", "r0:200001-280000", "-r", "r202"]])
def test_counts_equal_those_of_the_bed(options):
    rows = [line.split("\t") for line in
            zedmer("scan", *MOTIFS, *options, "in.fa", "--summary", "s.json").splitlines()]
    summary = load("s.json")
    assert summary["totals"]["hits"] == len(rows) > 0
    assert summary["totals"]["sequences_with_hit"] == len({row[0] for row in rows})
    for motif in summary["motifs"]:
        own = [row for row in rows if row[3] == motif["name"]]
        assert motif["hits"] == len(own)
        assert [motif["plus"], motif["minus"], motif["unstranded"]] == [
            sum(row[5] == strand for row in own) for strand in "+-."]
        assert motif["by_mismatches"] == [sum(row[4] == score for row in own) for score in "01"]
        assert motif["sequences_with_hit"] == len({row[0] for row in own})
    assert_density_of(summary["positions"], rows, "abc")
    for sequence in summary["longest"]:
        assert_density_of(sequence["density"], [row for row in rows if row[0] == sequence["name"]], "abc")


def test_sequences_and_bases(records):
    zedmer("count", *MOTIFS, "in.fa", "--summary", "s.json")
    summary, bases = load("s.json"), "".join(records.values())
    assert summary["sample"] == "in"
    assert summary["totals"]["sequences"] == len(records)
    assert summary["totals"]["bases"] == len(bases)
    assert summary["totals"]["acgt"] == [bases.count(base) for base in "ACGT"]
    longest = sorted(records, key=lambda name: -len(records[name]))[:25]
    assert [(s["name"], s["length"]) for s in summary["longest"]] == [(n, len(records[n])) for n in longest]


def test_equal_runs_give_equal_bytes():
    zedmer("scan", *MOTIFS, "in.fa", "-t", 1, "--summary", "one.json")
    zedmer("count", *MOTIFS, os.path.abspath("in.fa"), "-t", 4, "--summary", "four.json")
    assert pathlib.Path("one.json").read_bytes() == pathlib.Path("four.json").read_bytes()


def test_size_is_bounded_and_unlisted_motifs_still_count():
    words = ["".join(word) for word in itertools.product("ACGT", repeat=7)]
    pathlib.Path("motifs.txt").write_text("\n".join(words))
    pathlib.Path("reads.fa").write_text("".join(f">{i}\n{words[i % len(words)]}\n" for i in range(50_000)))
    bed = zedmer("scan", "-f", "motifs.txt", "reads.fa", "--summary", "s.json", "--report", "r.html")
    listed = set(words[:2500])
    others = [row for row in map(str.split, bed.splitlines()) if row[3] not in listed]
    assert load("s.json")["other_motifs"] == {
        "hits": len(others), "sequences_with_hit": len({row[0] for row in others})}
    assert os.path.getsize("s.json") < 500_000
    assert f"{len(others):,} hits" in pathlib.Path("r.html").read_text()


def shard(number, count=3, *more, name=None):
    name = name or f"{number}of{count}.json"
    zedmer("scan", *MOTIFS, "in.fa", "--shard", f"{number}/{count}", "--summary", name, *more)
    return name


def test_shards_join_to_the_unsharded_summary_and_page():
    zedmer("scan", *MOTIFS, "in.fa", "--summary", "whole.json", "--report", "whole.html")
    shards = [shard(3), shard(1), shard(2)]
    for ending in ("json", "html"):
        zedmer("report", *shards, "-o", f"joined.{ending}")
        assert pathlib.Path(f"joined.{ending}").read_bytes() == pathlib.Path(f"whole.{ending}").read_bytes()


def test_shards_that_do_not_make_a_sample_are_refused():
    first, second, third = shard(1), shard(2), shard(3)
    assert "missing shard 2/3" in refusal(first, third)
    assert "shard 2/3 twice" in refusal(first, second, second, third)
    assert "number of shards" in refusal(first, shard(2, 2))
    assert "'strand'" in refusal(first, second, shard(3, 3, "-s", "plus", name="x.json"))
    assert "motifs" in refusal(first, second, shard(3, 3, "-p", "GGGG", name="x.json"))
    assert "regions" in refusal(first, second, shard(3, 3, "-r", "r0", name="x.json"))
    assert "missing shard 3/3" in refusal(first, second, shard(3, 3, "--sample", "other", name="x.json"))


@pytest.mark.parametrize("words, complaint", [
    (["scan", *MOTIFS, "in.fa", "--sample", "x"], "--summary"),
    (["scan", *MOTIFS, "in.fa", "--sample", " ", "--summary", "out"], "empty"),
    (["scan", *MOTIFS, "in.fa", "--shard", "1/2", "--report", "out"], "zedmer report"),
    (["scan", *MOTIFS, "in.fa", "--summary", "out", "--report", "out"], "two outputs"),
    (["report", KEPT / "whole.json"], "-o"),
    (["report", "-o", "out"], "no summary"),
    (["report", KEPT / "whole.json", KEPT / "whole.json", "-o", "out.json"], "2 samples")])
def test_wrong_usage(words, complaint):
    assert complaint in zedmer(*words, status=2)
    assert os.listdir() == ["in.fa"]


def test_report_never_overwrites_a_summary():
    zedmer("scan", *MOTIFS, "in.fa", "--summary", "s.json")
    os.symlink("s.json", "link.html")
    zedmer("report", "s.json", "-o", "link.html", status=2)
    assert load("s.json")["format"] == "zedmer-summary"


@pytest.mark.parametrize("option, path", [
    ("-o", "/dev/full"), ("--summary", "/dev/full"), ("--report", "/dev/full"), ("--report", "absent/r.html"),
    ("--", __file__)])
def test_outputs_appear_together_or_not_at_all(option, path):
    outputs = {"-o": "hits.bed", "--summary": "s.json", "--report": "r.html", option: path}
    zedmer("scan", *MOTIFS, "in.fa", *itertools.chain(*outputs.items()), status=1)
    assert os.listdir() == ["in.fa"]


def test_version_1_files_still_open():
    """The files in KEPT were written by the first release, and must never be made again."""
    zedmer("report", KEPT / "whole.json", "-o", "page.html")
    zedmer("report", KEPT / "shard_1.json", KEPT / "shard_2.json", "-o", "joined.html")
    page = pathlib.Path("page.html").read_text()
    assert page == pathlib.Path("joined.html").read_text()
    assert all(motif["name"] in page for motif in load(KEPT / "whole.json")["motifs"])


def changed(summary, path, value):
    summary = copy.deepcopy(summary)
    parent = summary
    for key in path[:-1]:
        parent = parent[key]
    parent[path[-1]] = value
    pathlib.Path("changed.json").write_text(json.dumps(summary))
    return "changed.json"


def places(node, path=()):
    items = node.items() if isinstance(node, dict) else enumerate(node[:2]) if isinstance(node, list) else []
    for key, child in items:
        yield path + (key,), child
        yield from places(child, path + (key,))


def test_every_field_of_the_wrong_type_or_size_is_refused():
    summary = load(KEPT / "shard_2.json")
    for path, value in places(summary):
        wrong = [None, 7 if isinstance(value, str) else "7", -1]
        if isinstance(value, list) and value:
            wrong.append(value + value[-1:] * 30)
        for replacement in wrong:
            message = refusal(KEPT / "shard_1.json", changed(summary, path, replacement))
            assert "changed.json: " in message, (path, replacement)


@pytest.mark.parametrize("path", [
    ("totals", "hits"), ("motifs", 0, "plus"), ("motifs", 0, "by_mismatches", 0), ("totals", "acgt", 0),
    ("positions", "bin_width"), ("positions", "tracks", 0, 0), ("longest", 0, "density", "end"),
    ("motifs", 1, "matrix", "slack")])
def test_numbers_that_disagree_are_refused(path):
    assert "damaged" in refusal(changed(load(KEPT / "whole.json"), path, 10**9))


def test_newer_versions_are_refused_but_new_fields_are_not():
    summary = load(KEPT / "whole.json")
    assert "newer zedmer" in refusal(changed(summary, ["format_version"], 2))
    zedmer("report", changed(summary, ["totals", "added_later"], [1]), "-o", "page.html")


@pytest.mark.parametrize("text, complaint", [
    ("", "not a zedmer summary"), (">a\nACGT\n", "not a zedmer summary"), ("{}", "not a zedmer summary"),
    ('{"format": "zedmer-summary", "form', "cut short"), ('{"a": 1e999}', "out of range"),
    ('{"a":' + "[" * 500_000, "nested")], ids=range(6))
def test_other_files_are_refused(text, complaint):
    pathlib.Path("other.json").write_text(text)
    assert complaint in refusal("other.json")
