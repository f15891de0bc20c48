"""`cmake --install` of the build in ZEDMER_BUILD_DIR, used as someone who installed it would."""

import gzip
import os
import pty
import re
import select
import shlex
import shutil
import subprocess
import termios
import time
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
COMMANDS = ["scan", "count", "motifs", "report", "zarray"]


def run(*words, **options):
    result = subprocess.run([str(word) for word in words], capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result


def require(tool):
    if not shutil.which(tool):
        pytest.skip(f"{tool} is not installed")


@pytest.fixture(scope="module")
def build():
    if "ZEDMER_BUILD_DIR" not in os.environ:
        pytest.skip("ZEDMER_BUILD_DIR does not name a build")
    return Path(os.environ["ZEDMER_BUILD_DIR"])


@pytest.fixture(scope="module")
def prefix(build, tmp_path_factory):
    """Moved after installing, so that nothing can rely on the place it was installed to."""
    folder = tmp_path_factory.mktemp("install")
    run("cmake", "--install", build, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved prefix")


def help_of(prefix, command):
    return run(prefix / "bin/zedmer", command, "--help").stdout


def options_of(prefix, command):
    options = set(re.findall(r"^  (?:-\w, |    )(--[\w-]+)", help_of(prefix, command), re.MULTILINE))
    assert "--help" in options
    return options


def ecori_starts():
    bases = "".join(gzip.decompress((ROOT / "data/lambda.fa.gz").read_bytes()).decode().splitlines()[1:])
    return [match.start() for match in re.finditer("GAATTC", bases)]


def starts_in(rows):
    return [int(row.split("\t")[1]) for row in rows.splitlines()]


def test_the_command_scans_the_installed_example(prefix):
    result = run(prefix / "bin/zedmer", "scan", "-e", "EcoRI", prefix / "share/zedmer/data/lambda.fa.gz")
    assert starts_in(result.stdout) == ecori_starts()


def test_the_installed_workflow_scripts_can_be_run(prefix):
    workflows = prefix / "share/zedmer/workflows"
    assert "Usage" in run(workflows / "slurm/submit", "--help").stdout
    assert os.access(workflows / "snakemake/profiles/slurm/job-status", os.X_OK)


def test_the_manual_page_renders_with_every_option_and_example(prefix):
    require("man")
    result = run("man", "--warnings", "--local-file", prefix / "share/man/man1/zedmer.1",
                 env={**os.environ, "MANWIDTH": "120", "LC_ALL": "C.UTF-8"})
    assert result.stderr == ""
    entries = set(re.findall(r"^ {7}(?:-\w, )?(--[\w-]+)", result.stdout, re.MULTILINE))
    assert entries == set().union(*(options_of(prefix, command) for command in COMMANDS))
    for command in COMMANDS:
        for example in help_of(prefix, command).split("\n\n")[0].splitlines()[1:]:
            assert example.strip() in result.stdout


class Shell:
    """An interactive shell on a terminal, in which `zedmer` only shows its arguments."""

    def __init__(self, words, setup, folder):
        self.terminal, other_end = pty.openpty()
        self.process = subprocess.Popen(
            words, stdin=other_end, stdout=other_end, stderr=other_end, cwd=folder, start_new_session=True,
            env={"PATH": os.environ["PATH"], "HOME": str(folder), "TERM": "dumb", "INPUTRC": os.devnull})
        os.close(other_end)
        self.enter(setup + "; zedmer() { printf '<%s>' words \"$@\" end; }; zedmer")

    def enter(self, keys):
        """Types a line; gives the arguments that zedmer got, and all that the terminal showed."""
        os.write(self.terminal, keys.encode() + b"\n")
        shown = ""
        deadline = time.monotonic() + 30
        while not (match := re.search(r"<words>(.*)<end>", shown)):
            assert time.monotonic() < deadline, shown
            if select.select([self.terminal], [], [], 1)[0]:
                shown += os.read(self.terminal, 65536).decode()
        self.wait_for_line_editor()
        return re.findall(r"<(.*?)>", match[1]), shown

    def wait_for_line_editor(self):
        """A tab completes only once the shell has taken the terminal out of line mode."""
        deadline = time.monotonic() + 30
        while termios.tcgetattr(self.terminal)[3] & termios.ICANON:
            assert time.monotonic() < deadline
            time.sleep(0.005)

    def close(self):
        self.process.kill()
        self.process.wait()
        os.close(self.terminal)


@pytest.fixture(scope="module", params=["bash", "zsh"])
def shell(request, prefix, tmp_path_factory):
    require(request.param)
    folder = tmp_path_factory.mktemp("home")
    (folder / "my genome.fa").touch()
    share = shlex.quote(str(prefix / "share"))
    if request.param == "bash":
        words, setup = ["bash", "--norc", "-i"], f"source {share}/bash-completion/completions/zedmer"
    else:
        words = ["zsh", "-f", "-i"]
        setup = f"fpath=({share}/zsh/site-functions $fpath); autoload compinit; compinit -u -D"
    started = Shell(words, setup, folder)
    yield started
    started.close()


@pytest.mark.parametrize("typed, words", [
    ("sc", ["scan"]),
    ("--vers", ["--version"]),
    ("scan --mism", ["scan", "--mismatches"]),
    ("scan --strand mi", ["scan", "--strand", "minus"]),
    ("scan -s p", ["scan", "-s", "plus"]),
    ("scan --format=g", ["scan", "--format=gff3"]),
    ("scan -f my", ["scan", "-f", "my genome.fa"]),
    ("count -p ACGT --total my", ["count", "-p", "ACGT", "--total", "my genome.fa"]),
    ("report my", ["report", "my genome.fa"]),
    ("scan --tota", ["scan", "--tota"]),
    ("scan --pattern my", ["scan", "--pattern", "my"]),
    ("zarray my", ["zarray", "my"]),
])
def test_tab_completes_what_fits_and_nothing_else(shell, typed, words):
    completed, shown = shell.enter(f"zedmer {typed}\t")
    assert [word.removesuffix("=") for word in completed] == words, shown


@pytest.mark.parametrize("command", COMMANDS)
def test_tab_lists_every_option_of_a_command(shell, prefix, command):
    _, shown = shell.enter(f"LINES=500; zedmer {command} --\t\t")
    assert set(re.findall(r"--[a-z][\w-]*", shown)) == options_of(prefix, command)


def documented(language, word):
    blocks = re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs/library.md").read_text(), re.DOTALL)
    (block,) = [block for block in blocks if word in block]
    return block


def test_the_documented_program_builds_with_find_package(build, prefix, tmp_path):
    cache = dict(re.findall(r"^(\w+):\w+=(.*)$", (build / "CMakeCache.txt").read_text(), re.MULTILINE))
    (tmp_path / "sites.cpp").write_text(documented("cpp", "main"))
    (tmp_path / "CMakeLists.txt").write_text(documented("cmake", "find_package"))
    sanitizers = f"-fsanitize={cache['ZEDMER_SANITIZE']}" if cache["ZEDMER_SANITIZE"] else ""
    run("cmake", "-S", tmp_path, "-B", tmp_path / "build", f"-DCMAKE_PREFIX_PATH={prefix}",
        f"-DCMAKE_CXX_COMPILER={cache['CMAKE_CXX_COMPILER']}",
        f"-DCMAKE_CXX_FLAGS={cache['CMAKE_CXX_FLAGS']} {sanitizers}")
    run("cmake", "--build", tmp_path / "build")
    assert starts_in(run(tmp_path / "build/sites", ROOT / "data/lambda.fa.gz").stdout) == ecori_starts()
