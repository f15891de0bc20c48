"""The Snakemake workflow, the Slurm scripts and the Nextflow module, with the command in ZEDMER.

Slurm is a mock here; scripts/test-slurm has the real one.
"""

import gzip
import json
import os
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
WORKFLOWS = ROOT / "workflows"
LAMBDA, READS, SITES, MATRIX = (
    ROOT / "data" / name for name in ("lambda.fa.gz", "reads.fq.gz", "sites.tsv", "example.meme"))
AWKWARD = "it's $(touch ran) `touch ran`; {a} & *"


def run(*words, status=0, **options):
    result = subprocess.run([str(word) for word in words], capture_output=True, text=True, **options)
    assert result.returncode == status, result.stdout + result.stderr
    return result


def require(*tools):
    for tool in tools:
        if not shutil.which(tool):
            pytest.skip(f"{tool} is not installed")


def unzipped(path):
    return gzip.decompress(path.read_bytes()).decode()


def rows_by_index(path):
    return run("tabix", "--print-header", path, *run("tabix", "--list-chroms", path).stdout.split()).stdout


def write_script(path, text):
    path.write_text(textwrap.dedent(text).lstrip())
    path.chmod(0o755)


@pytest.fixture(scope="module")
def zedmer():
    if "ZEDMER" not in os.environ:
        pytest.skip("ZEDMER does not name the command")
    return os.path.abspath(os.environ["ZEDMER"])


def single_run(zedmer, *arguments):
    rows = run(zedmer, "scan", *arguments).stdout
    assert rows.count("\n") > 1
    return rows


def snakemake(folder, *arguments, status=0):
    require("snakemake", "tabix")
    result = run("snakemake", "--snakefile", WORKFLOWS / "snakemake/Snakefile", "--cores", 2, "--scheduler",
                 "greedy", *arguments, cwd=folder, status=status)
    return result.stdout + result.stderr


class TestSnakemake:
    def test_the_example_equals_single_runs_and_ends_in_the_report(self, zedmer, tmp_path):
        snakemake(tmp_path, "--config", f"samples={WORKFLOWS}/snakemake/example/samples.tsv",
                  f"motifs={SITES}", f"zedmer={zedmer}", "shards=3", "options=--header -m 1")
        results = tmp_path / "results"
        for sample, path in ("lambda", LAMBDA), ("reads", READS):
            rows = single_run(zedmer, "-f", SITES, "--header", "-m", 1, path, "--sample", sample,
                              "--summary", tmp_path / f"{sample}.json")
            assert unzipped(results / f"{sample}.bed.gz") == rows
            assert rows_by_index(results / f"{sample}.bed.gz") == rows
            assert (results / f"{sample}.bed.gz.csi").exists()
            assert sample in (results / "report.html").read_text()
        run(zedmer, "report", "lambda.json", "reads.json", "-o", "single_mqc.json", cwd=tmp_path)
        assert (json.loads((results / "zedmer_mqc.json").read_text())["data"] ==
                json.loads((tmp_path / "single_mqc.json").read_text())["data"])

    def test_names_and_paths_stay_text_and_only_changes_rerun(self, zedmer, tmp_path):
        genome, matrix = tmp_path / f"{AWKWARD}.fa.gz", tmp_path / "a 'matrix' $HOME.meme"
        shutil.copy(LAMBDA, genome)
        shutil.copy(MATRIX, matrix)
        name = f"-{AWKWARD}, é"
        (tmp_path / "sheet.csv").write_text(
            f'\ufeff# Note\r\nPath,note,Sample\r\n{genome.name},,"{name}"\r\n{READS},,"{name}"\r\n,,\r\n')
        (tmp_path / "config.json").write_text(json.dumps({
            "samples": "sheet.csv", "motifs": [matrix.name], "options": ["-p", "$HOME;x=GAN{1,2}ATTCC"],
            "outdir": "my $results", "shards": 2, "index": "tbi", "zedmer": zedmer}))
        snakemake(tmp_path, "--configfile", "config.json")

        results = tmp_path / "my $results"
        (bed,) = results.glob("*.bed.gz")
        assert unzipped(bed) == single_run(zedmer, "-f", matrix, "-p", "$HOME;x=GAN{1,2}ATTCC", genome, READS)
        assert Path(f"{bed}.tbi").exists()
        assert {json.loads(path.read_text())["sample"] for path in results.glob("summaries/*/*")} == {name}
        assert not list(tmp_path.rglob("ran"))

        def would_scan():
            return "rule scan_shard:" in snakemake(tmp_path, "--configfile", "config.json", "--dry-run")

        assert not would_scan()
        before = genome.stat()
        genome.touch()
        assert would_scan()
        os.utime(genome, ns=(before.st_atime_ns, before.st_mtime_ns))

        # Also when the run that first saw the change was cut short.
        matrix.write_text(matrix.read_text() + "\n")
        snakemake(tmp_path, "--configfile", "config.json", "--until", "watch_inputs")
        assert would_scan()

    def test_the_index_reads_across_empty_shards(self, zedmer, tmp_path):
        (tmp_path / "sheet.tsv").write_text(f"sample\tpath\nlambda\t{LAMBDA}\n")
        snakemake(tmp_path, "results/lambda.bed.gz.csi", "--config", "samples=sheet.tsv", "options=-e EcoRI",
                  f"zedmer={zedmer}")
        assert run(zedmer, "scan", "-e", "EcoRI", "--shard", "1/4", LAMBDA).stdout == ""
        assert rows_by_index(tmp_path / "results/lambda.bed.gz") == single_run(zedmer, "-e", "EcoRI", LAMBDA)

    def test_a_bad_sheet_ends_in_a_message(self, zedmer, tmp_path):
        (tmp_path / "sheet.tsv").write_text("sample\tpath\nliver\tliver.fa\n")
        said = snakemake(tmp_path, "--config", "samples=sheet.tsv", f"motifs={SITES}", f"zedmer={zedmer}",
                         status=1)
        assert "sheet.tsv, line 2: there is no file" in said
        assert "Traceback" not in said

    @pytest.mark.parametrize("sheet, message", [
        (b"", "must name the columns"),
        (b"liver\ta.fa\n", "must name the columns"),
        (b"sample path\nliver a.fa\n", "separated by a tab or a comma"),
        (b"sample\tpath\n", "no samples"),
        (b"sample\tpath\n\n# comment\nliver\n", "line 4: a row needs both"),
        (b"sample,path\n,a.fa\n", "line 2: a row needs both"),
        (b"sample,path\nliver,left,a.fa\n", "line 2: more cells than columns"),
        (b'sample,path\n"liver,a.fa\n', "check the quotes"),
        (b"sample,path\nliver,.\n", "line 2: there is no file"),
        (b"sample,path\nliver,a.fa\nliver,./a.fa\n", "line 3: 'liver' already has the file"),
        (b"sample,path\na b,a.fa\na/b,a.fa\n", "line 3: .* both be written to a_b.bed.gz"),
        ("sample,path\n".encode("utf-16"), "not UTF-8"),
    ])
    def test_each_fault_of_a_sheet_is_named(self, monkeypatch, tmp_path, sheet, message):
        monkeypatch.syspath_prepend(WORKFLOWS / "snakemake")
        from zedmer_samples import SheetError, read_sample_sheet
        (tmp_path / "a.fa").touch()
        (tmp_path / "sheet").write_bytes(sheet)
        with pytest.raises(SheetError, match=message):
            read_sample_sheet(str(tmp_path / "sheet"))

    @pytest.mark.parametrize("change, message", [
        ({"shard": 4}, "no setting 'shard'"),
        ({"samples": None}, "name a sample sheet"),
        ({"motifs": None}, "name a motif file"),
        ({"motifs": "absent.meme"}, "no file 'absent.meme'"),
        ({"shards": 0}, "'shards' must be a whole number"),
        ({"options": "-p 'A"}, "cannot be split"),
        ({"options": "--format=gff3"}, "the workflow decides"),
        ({"outdir": "a{b}"}, "'outdir' cannot"),
        ({"index": "bai"}, "csi, tbi or none"),
        ({"zedmer": "./absent"}, "cannot run './absent'"),
    ])
    def test_each_fault_of_the_settings_is_named(self, monkeypatch, change, message):
        monkeypatch.syspath_prepend(WORKFLOWS / "snakemake")
        from zedmer_settings import SettingsError, read_settings
        with pytest.raises(SettingsError, match=message):
            read_settings({"samples": "sheet.tsv", "motifs": str(SITES), **change})


@pytest.mark.parametrize("squeue, sacct, answer", [
    ("echo PENDING", "exit 1", "running"),
    ("echo COMPLETING", "exit 1", "running"),
    ("echo COMPLETED", "exit 1", "success"),
    ("echo OUT_OF_MEMORY", "exit 1", "failed"),
    ("echo Unable to contact slurm controller >&2; exit 1", "exit 1", "running"),
    ("echo Invalid job id specified >&2; exit 1", "echo COMPLETED", "success"),
    ("echo Invalid job id specified >&2; exit 1", "echo CANCELLED by 1000", "failed"),
    ("echo Invalid job id specified >&2; exit 1", "exit 1", "failed"),
])
def test_the_profile_tells_a_jobs_state(tmp_path, squeue, sacct, answer):
    write_script(tmp_path / "squeue", f"#!/bin/sh\n{squeue}\n")
    write_script(tmp_path / "sacct", f"#!/bin/sh\n{sacct}\n")
    result = run(WORKFLOWS / "snakemake/profiles/slurm/job-status", "7;cluster",
                 env={"PATH": f"{tmp_path}:{os.environ['PATH']}"})
    assert result.stdout == answer + "\n"


class MockCluster:
    """Its sbatch runs a job at once, but for the array tasks in `lost`; its squeue prints `queued`."""

    def __init__(self, zedmer, folder):
        self.folder = folder
        self.output = folder / f"{AWKWARD}.bed.gz"
        self.genome = folder / f"{AWKWARD}.fa.gz"
        shutil.copy(LAMBDA, self.genome)
        self.environment = {"PATH": f"{folder}:{os.environ['PATH']}", "ZEDMER": zedmer}
        write_script(folder / "squeue", '#!/bin/sh\nprintf %s "$QUEUED"\n')
        write_script(folder / "sbatch", f"""
            #!{sys.executable}
            import os, subprocess, sys
            words, options = sys.argv[1:], {{}}
            while words[0].startswith("--"):
                name, _, value = words.pop(0).partition("=")
                options[name] = value
            tasks = []
            for part in options.get("--array", "0").split(","):
                tasks += range(int(part.split("-")[0]), int(part.split("-")[-1]) + 1)
            for task in map(str, tasks):
                if task not in os.environ["LOST"].split():
                    print(task if "--array" in options else "gather", file=open("started", "a"))
                    subprocess.run(words, env={{**os.environ, "SLURM_ARRAY_TASK_ID": task}})
            print("17;cluster")
            """)

    def submit(self, *arguments, shards=4, lost="", queued="", status=0):
        """Gives the jobs that ran, and keeps what was said."""
        (self.folder / "started").write_text("")
        result = run(WORKFLOWS / "slurm/submit", "-n", shards, "-o", self.output.name, "--", *arguments,
                     self.genome.name, cwd=self.folder, status=status,
                     env={**self.environment, "LOST": lost, "QUEUED": queued})
        self.said = result.stdout + result.stderr
        return " ".join((self.folder / "started").read_text().split())


class TestSlurmScripts:
    @pytest.fixture
    def cluster(self, zedmer, tmp_path):
        require("tabix")
        return MockCluster(zedmer, tmp_path)

    def test_resubmitting_runs_only_what_is_missing(self, zedmer, cluster):
        assert cluster.submit("-f", SITES, "--header", lost="2 4") == "1 3 gather"
        assert "missing shards: 2 4;" in cluster.said
        assert not cluster.output.exists()
        assert cluster.submit("-f", SITES, "--header", queued="17_2") == ""
        assert cluster.submit("-f", SITES, "--header") == "2 4 gather"
        assert unzipped(cluster.output) == single_run(zedmer, "-f", SITES, "--header", LAMBDA)
        assert cluster.submit("-f", SITES, "--header") == ""
        assert not (cluster.folder / "ran").exists()

    def test_the_index_reads_across_empty_shards(self, zedmer, cluster):
        cluster.submit("-e", "EcoRI", shards=12)
        assert rows_by_index(cluster.output) == single_run(zedmer, "-e", "EcoRI", LAMBDA)

    def test_shards_of_another_scan_are_not_reused(self, zedmer, cluster):
        motifs = cluster.folder / "motifs.txt"
        motifs.write_text("GAATTC\n")
        cluster.submit("-e", "BamHI", shards=2, lost="2")
        assert cluster.submit(f"--motif-file={motifs}", shards=2, lost="2") == "1 gather"
        motifs.write_text("AAGCTT\nGGATCC\n")
        assert cluster.submit(f"--motif-file={motifs}", shards=2, lost="2") == "1 gather"
        cluster.genome.touch()
        assert cluster.submit(f"--motif-file={motifs}", shards=2) == "1 2 gather"
        assert unzipped(cluster.output) == single_run(zedmer, "-f", motifs, LAMBDA)

    def test_a_failed_scan_leaves_the_older_output(self, cluster):
        cluster.submit("-e", "EcoRI")
        older = cluster.output.read_bytes()
        cluster.submit("-e", "NoSuchEnzyme")
        assert "missing shards: 1 2 3 4;" in cluster.said
        assert cluster.output.read_bytes() == older

    def test_positions_beyond_a_tbi_get_a_csi(self, zedmer, tmp_path):
        require("tabix", "bgzip")
        (tmp_path / "shards").mkdir()
        row = f"wheat\t{2 ** 29 + 10}\t{2 ** 29 + 16}\tEcoRI\t0\t.\n"
        (tmp_path / "shards/1.bed").write_text(row)
        run("bgzip", tmp_path / "shards/1.bed")
        (tmp_path / "hits.bed.gz.tbi").write_text("an older index")
        run(WORKFLOWS / "slurm/gather.sbatch", tmp_path, 1, tmp_path / "hits.bed.gz")
        assert [path.name for path in tmp_path.glob("hits.bed.gz.*")] == ["hits.bed.gz.csi"]
        assert rows_by_index(tmp_path / "hits.bed.gz") == row

    @pytest.mark.parametrize("arguments, shards, message", [
        (["-e", "EcoRI"], 0, "-n takes the number of shards"),
        (["-e", "EcoRI", "--index"], 2, "'--index' cannot be given"),
        (["-e", "EcoRI", "-o", "other.bed"], 2, "'-o' cannot be given"),
    ])
    def test_wrong_usage_submits_nothing(self, cluster, arguments, shards, message):
        assert cluster.submit(*arguments, shards=shards, status=2) == ""
        assert message in cluster.said

    def test_the_output_cannot_be_an_input(self, cluster):
        cluster.output = cluster.genome
        assert cluster.submit("-e", "EcoRI", status=2) == ""
        assert "would overwrite the input" in cluster.said


MODULE = WORKFLOWS / "nextflow/modules/zedmer/scan"
TASKS = {
    "indexed": ("script", {"args": "--index -m 1"}, f"sequences/{AWKWARD}.fa.gz", ["motifs/a b.tsv"]),
    "enzyme": ("script", {"args": "-e EcoRI", "prefix": "-named"}, ["sequences/a.gz", "sequences/b.gz"], []),
    "stub": ("stub", {"args": "--index"}, "sequences/a.gz", "motifs/a b.tsv"),
}


class TestNextflowModule:
    """Groovy evaluates the module's own text with the variables that Nextflow would give it."""

    @pytest.fixture(scope="class")
    def rendered(self, tmp_path_factory):
        require("groovy", "java")
        folder = tmp_path_factory.mktemp("groovy")
        text = (MODULE / "main.nf").read_text()
        program = "import groovy.json.*\n" + text[:text.index("process ")]
        for name, (section, ext, sequences, motifs) in TASKS.items():
            (folder / f"{name}.json").write_text(json.dumps({
                "meta": {"id": AWKWARD}, "sequences": sequences, "motifs": motifs,
                "task": {"ext": ext, "cpus": 2, "process": "ZEDMER_SCAN"}}))
            body = re.search(rf'^    {section}:\n(.*?""".*?""")', text, re.DOTALL | re.MULTILINE)[1]
            program += (f"new JsonSlurper().parse(new File('{name}.json'))"
                        f".each {{ binding[it.key] = it.value }}\n"
                        f"new File('{name}.sh').text = {{ ->\n{body}\n}}.call()\n")
        (folder / "render.groovy").write_text(program)
        java_home = Path(shutil.which("java")).resolve().parents[1]
        run("groovy", "render.groovy", cwd=folder, env={"JAVA_HOME": str(java_home), **os.environ})
        return {name: textwrap.dedent((folder / f"{name}.sh").read_text()) for name in TASKS}

    @pytest.fixture
    def run_task(self, zedmer, rendered, tmp_path):
        """Gives the files that each declared output matches."""
        for folder in "sequences", "motifs", "bin":
            (tmp_path / folder).mkdir()
        for link, target in [(f"sequences/{AWKWARD}.fa.gz", LAMBDA), ("sequences/a.gz", LAMBDA),
                             ("sequences/b.gz", READS), ("motifs/a b.tsv", SITES), ("bin/zedmer", zedmer)]:
            (tmp_path / link).symlink_to(target)

        def run_rendered(name):
            run("bash", "-ue", "-c", rendered[name], cwd=tmp_path,
                env={"PATH": f"{tmp_path}/bin:{os.environ['PATH']}"})
            assert not (tmp_path / "ran").exists()
            version = run(zedmer, "--version").stdout.split()[1]
            assert (tmp_path / "versions.yml").read_text() == f'"ZEDMER_SCAN":\n    zedmer: {version}\n'
            outputs = re.findall(r'path[( ]"(.*?)"\)?, emit: (\w+)', (MODULE / "main.nf").read_text())
            list_matches = "shopt -s nullglob; for file in {}; do echo \"$file\"; done"
            return {emit: run("bash", "-c", list_matches.format(glob), cwd=tmp_path).stdout.splitlines()
                    for glob, emit in outputs}

        return run_rendered

    def test_the_script_equals_a_single_run(self, zedmer, run_task, tmp_path):
        outputs = run_task("indexed")
        assert outputs == {"bed": [f"{AWKWARD}.bed.gz"], "index": [f"{AWKWARD}.bed.gz.tbi"],
                           "summary": [f"{AWKWARD}.summary.json"], "versions": ["versions.yml"]}
        assert unzipped(tmp_path / outputs["bed"][0]) == single_run(zedmer, "-f", SITES, "-m", 1, LAMBDA)
        assert json.loads((tmp_path / outputs["summary"][0]).read_text())["sample"] == AWKWARD

    def test_several_files_a_prefix_and_no_motif_file(self, zedmer, run_task, tmp_path):
        assert run_task("enzyme")["index"] == []
        assert unzipped(tmp_path / "-named.bed.gz") == single_run(zedmer, "-e", "EcoRI", LAMBDA, READS)

    def test_the_stub_makes_every_output(self, run_task, tmp_path):
        outputs = run_task("stub")
        assert [len(files) for files in outputs.values()] == [1, 1, 1, 1]
        assert unzipped(tmp_path / outputs["bed"][0]) == ""

    def test_meta_yml_describes_the_inputs_and_outputs(self):
        meta = pytest.importorskip("yaml").safe_load((MODULE / "meta.yml").read_text())
        text = (MODULE / "main.nf").read_text()
        assert list(meta["output"]) == re.findall(r"emit: (\w+)", text)
        assert ([tuple(name for item in channel for name in item) for channel in meta["input"]] ==
                re.findall(r"tuple val\((\w+)\), path\((\w+)", text))
