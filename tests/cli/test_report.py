"""The report, as a browser and MultiQC show it. ZEDMER names the binary."""

import collections
import html
import json
import os
import pathlib
import random
import re
import shutil
import subprocess
import urllib.parse

import pytest

ZEDMER = os.path.abspath(os.environ["ZEDMER"])
MATRIX = ">M1 box\nA [ 18 1 0 9 2 17 ]\nC [ 1 17 1 1 2 1 ]\nG [ 0 1 18 1 2 1 ]\nT [ 1 1 1 9 14 1 ]\n"
HOSTILE = b"</script></title></svg><x-name/onclick='a'>\"&amp;{}\\\xff\xc0\xbc"
HOSTILE_SHOWN = HOSTILE.decode(errors="backslashreplace")


def zedmer(*words):
    done = subprocess.run([ZEDMER, *words], capture_output=True, timeout=60)
    assert done.returncode == 0, done.stderr
    return done.stdout


def tool(name):
    return shutil.which(name) or pytest.skip(f"{name} is not on PATH, so this was not tested")


@pytest.fixture(autouse=True)
def random_reads(tmp_path, monkeypatch):
    """Reads in ./reads.fa whose strands differ in composition, and a matrix in ./box.jaspar."""
    monkeypatch.chdir(tmp_path)
    chance = random.Random(2)
    pathlib.Path("reads.fa").write_text("".join(
        f">r{i}\n{''.join(chance.choices('ACGT', [5, 2, 1, 3], k=30))}\n" for i in range(10_000)))
    pathlib.Path("box.jaspar").write_text(MATRIX)


def page_text(path="page.html"):
    return pathlib.Path(path).read_bytes().decode()


def table_of(kind):
    """The rows of the page's first such table, as {heading: text}."""
    table = re.search(f"<table class={kind}>(.*?)</table>", page_text(), re.S)[1]
    rows = [[html.unescape(re.sub("<.*?>", "", cell)).replace("\xa0", " ")
             for cell in re.findall(r"<t[hd]\b[^>]*>(.*?)</t[hd]>", row)]
            for row in re.findall("<tr>(.*?)</tr>", table, re.S)]
    return [dict(zip(rows[0], row)) for row in rows[1:]]


def number(text):
    return float(text.split()[0].replace(",", ""))


def in_browser(script, path="page.html"):
    """Loads the page, runs the body of a function in it, and gives what that returns."""
    probe = pathlib.Path("probe.html").resolve()
    probe.write_text(page_text(path) + f"""<script>addEventListener("load", () => {{
        const all = selector => [...document.querySelectorAll(selector)];
        const texts = selector => all(selector).map(element => element.textContent);
        document.body.dataset.result = encodeURIComponent(JSON.stringify((() => {{ {script} }})()));
    }});</script>""", encoding="utf-8")
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
             "--disable-background-networking", "--disable-component-update",
             f"--user-data-dir={probe.parent / 'profile'}"] + ["--no-sandbox"] * (os.geteuid() == 0)
    dom = subprocess.run([tool("chromium"), *flags, "--dump-dom", probe.as_uri()],
                         capture_output=True, timeout=90, check=True).stdout.decode()
    return json.loads(urllib.parse.unquote(re.search('data-result="([^"]*)"', dom)[1]))


def test_counts_equal_those_of_the_bed():
    bed = zedmer("scan", "-p", "AACA,GATC", "-f", "box.jaspar", "--pvalue", "0.01", "reads.fa",
                 "--report", "page.html")
    hits = [line.split() for line in bed.decode().splitlines()]
    rows = table_of("motifs")
    assert {row["Motif"]: number(row["Hits"]) for row in rows} == collections.Counter(h[3] for h in hits)
    for row in rows:
        assert number(row["Sequences with a hit"]) == len({h[0] for h in hits if h[3] == row["Motif"]})
    assert number(rows[0]["\u2212 strand"]) == sum(h[3] == "AACA" and h[5] == "-" for h in hits)
    assert page_text().count("<svg class=logo") == 1
    assert "All 10,000 sequences" in page_text()


@pytest.mark.parametrize("options", [
    ["-p", "AACAT,ATAT,ACN{2,5}TA"], ["-p", "AACAT", "-s", "minus"], ["-p", "AACAT", "--circular"],
    ["-p", "ATAT", "--palindromes", "twice"], ["-p", "ATCATA", "-m", "2", "--exact-3p", "2", "--pam", "NA"],
    ["-f", "box.jaspar", "--pvalue", "0.02"], ["-f", "box.jaspar", "--relative-score", "0.7", "-s", "minus"]])
def test_random_sequence_has_about_the_expected_hits(options):
    zedmer("scan", *options, "reads.fa", "--report", "page.html")
    for row in table_of("motifs"):
        expected = number(row["Expected"])
        assert expected > 200 and abs(number(row["Hits"]) - expected) < 4 * expected ** 0.5


def test_report_alone_is_the_page_of_the_summary():
    options = ["-p", "AACA", "-f", "box.jaspar", "--pvalue", "0.01", "--background", "input", "reads.fa"]
    zedmer("count", *options, "--report", "page.html")
    zedmer("count", *options, "--summary", "s.json")
    zedmer("report", "s.json", "-o", "again.html")
    assert page_text() == page_text("again.html")
    assert not re.search(r"\b(src|href)=|url\(|@import", page_text())


@pytest.mark.parametrize("fasta, words", [
    ("", "no bases"), (">a\n", "no bases"), (">a\nNNNNNN\n", "No hits"), (">a\nCC\n", "No hits")])
def test_runs_without_hits(fasta, words):
    pathlib.Path("few.fa").write_text(fasta)
    zedmer("scan", "-p", "GAATTC", "-f", "box.jaspar", "few.fa", "--summary", "s.json")
    zedmer("report", "s.json", "-o", "page.html")
    assert words in page_text() and "cannot reach" in page_text()
    assert not re.search(r"\b(nan|inf)\b", page_text())


def test_regions_are_counted_as_searched():
    zedmer("scan", "-p", "A", "reads.fa", "-r", "r1:1-10", "-r", "r1:5-12", "-r", "r1:20-30", "-r", "absent",
           "--report", "page.html")
    assert "<dd>2 regions</dd>" in page_text() and "(23 searched)" in page_text()


def test_samples_of_one_name_are_told_apart():
    zedmer("scan", "-p", "AACA", "reads.fa", "--summary", "exact.json")
    zedmer("scan", "-p", "AACA,GGC", "-m", "1", "reads.fa", "--summary", "loose.json")
    zedmer("report", "exact.json", "loose.json", "loose.json", "-o", "page.html")
    assert [row["Sample"] for row in table_of("samples")] == [
        "reads (exact.json)", "reads (loose.json)", "reads (loose.json) #2"]
    assert [row["Motif"] for row in table_of("comparison")] == ["AACA", "GGC"]
    assert "not all searched with the same" in page_text()


def test_browser_sorts_and_finds():
    patterns = [f"m{i}={'ACATTACGATCA'[:i]}" for i in range(12, 1, -1)]
    patterns += [f"x{i}=GGGGGGGGG" for i in range(6)]
    zedmer("scan", "-p", ",".join(patterns), "reads.fa", "--report", "page.html")
    rows = table_of("motifs")
    seen = in_browser("""
        const names = () => texts("tbody tr:not([hidden]) th");
        const after = title => (all("th button").find(b => b.textContent === title).click(), names());
        const seen = [after("Hits"), after("Hits"), after("Motif"), after("Expected"),
                      after("Observed / expected"), after("Observed / expected")];
        all("input")[0].value = "M1";
        all("input")[0].dispatchEvent(new Event("input"));
        return [...seen, names()];""")

    def ordered(key):
        return [row["Motif"] for row in sorted(rows, key=key)]

    assert seen[0] == ordered(lambda row: -number(row["Hits"]))
    assert seen[1] == ordered(lambda row: number(row["Hits"]))
    assert seen[2] == ordered(lambda row: (row["Motif"][0], int(row["Motif"][1:])))
    assert seen[3] == ordered(lambda row: -number(row["Expected"].lstrip("<")))
    without_ratio = [row["Motif"] for row in rows if row["Observed / expected"] == "\u2013"]
    assert without_ratio and seen[4][-len(without_ratio):] == seen[5][-len(without_ratio):] == without_ratio
    assert sorted(seen[6]) == ["m10", "m11", "m12"]


def write_hostile_summary():
    pathlib.Path("<x-name>.fa").write_bytes(b">" + HOSTILE + b"\nTTGAATTCAA\n")
    zedmer("scan", "-p", HOSTILE + b"=GAATTC", "--sample", HOSTILE, "<x-name>.fa",
           "--summary", "<x-name>.json")
    return "<x-name>.json"


def test_hostile_names_stay_text_in_the_summary():
    summary = json.loads(page_text(write_hostile_summary()))
    assert summary["sample"] == summary["motifs"][0]["name"] == summary["longest"][0]["name"] == HOSTILE_SHOWN


@pytest.mark.parametrize("copies", [1, 2])
def test_hostile_names_stay_text_in_the_browser(copies):
    zedmer("report", *[write_hostile_summary()] * copies, "-o", "page.html")
    seen = in_browser("""return {
        added: all("x-name, [onclick]").length, sample: texts("h1, summary").at(-1),
        motif: texts(".motifs tbody th")[0], record: texts("figcaption b")[0], drawn: texts("svg text")};""")
    assert seen["added"] == 0
    assert seen["motif"] == seen["record"] == HOSTILE_SHOWN
    assert seen["sample"].startswith(HOSTILE_SHOWN)
    assert any(text.startswith("</script></title>") for text in seen["drawn"])


def test_multiqc_shows_our_section():
    multiqc = tool("multiqc")
    os.mkdir("results")
    bed = zedmer("scan", "-p", "site=AACA", "--sample", "liver", "reads.fa", "--summary", "s.json")
    zedmer("report", "s.json", write_hostile_summary(), "-o", "results/zedmer_mqc.json")
    assert "<" not in page_text("results/zedmer_mqc.json")
    subprocess.run([multiqc, "--cl-config", "no_version_check: true", "--module", "custom_content",
                    "--data-format", "json", "results"], capture_output=True, timeout=120, check=True)
    page = page_text("multiqc_report.html")
    assert 'id="zedmer_table"' in page and "Hits of site" in page and "<x-name" not in page
    table = json.loads(page_text("multiqc_data/multiqc_zedmer_table.json"))
    assert len(table) == 2 and table["liver"]["hits"] == bed.count(b"\n")
