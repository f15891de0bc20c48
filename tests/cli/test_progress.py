"""The progress bar, on a pseudo-terminal. A slow pipe makes the run pass a second."""
import os
import pty
import re
import subprocess
import time

from running import LAMBDA, ZEDMER, bases, fasta

GENOME = fasta([("s", bases(1000) * 6000)])


def shown_on_terminal(words, while_running=lambda run: None, hits_too=False, **pipes):
    screen, terminal = pty.openpty()
    pipes.setdefault("stdout", terminal if hits_too else subprocess.DEVNULL)
    with subprocess.Popen([ZEDMER, "scan", *map(str, words)], stderr=terminal, **pipes) as run:
        os.close(terminal)
        while_running(run)
        text = b""
        try:
            while chunk := os.read(screen, 65536):
                text += chunk
        except OSError:  # How a terminal says that the other side has closed.
            pass
    assert run.returncode == 0
    return text.decode()


def feed_slowly(run):
    run.stdin.write(GENOME)
    run.stdin.flush()
    time.sleep(1.6)
    run.stdin.write(b">last\nGATTACAGATTACAGATTACA\n")
    run.stdin.close()


def test_a_file_shows_percentage_rate_and_time_left(write):
    def read_slowly(run):
        run.stdout.read(20_000_000)
        time.sleep(1.6)
        run.stdout.read()

    text = shown_on_terminal(["-p", "A", write("in.fa", GENOME)], read_slowly, stdout=subprocess.PIPE)
    assert re.search(r"\r\d+% \[#*-+\] .*b/s +\d+ s left", text)
    hits = GENOME.count(b"A") + GENOME.count(b"T")
    assert re.search(rf"\r\x1b\[Kzedmer: {hits} hits in 1 sequence, 6 Mb, [\d.]+ s\r\n$", text)


def test_a_pipe_shows_bases_and_rate():
    text = shown_on_terminal(["-p", "GATTACAGATTACAGATTACA"], feed_slowly, stdin=subprocess.PIPE)
    assert re.search(r"\r[\d.]+ Mb +[\d.]+ .b/s", text) and "%" not in text


def test_no_bar_is_mixed_into_hits_on_the_terminal():
    text = shown_on_terminal(
        ["-p", "x=GATTACAGATTACAGATTACA"], feed_slowly, hits_too=True, stdin=subprocess.PIPE
    )
    assert re.fullmatch(r"last\t0\t21\tx\t0\t\+\r\nzedmer: 1 hit in 2 sequences, [^\r]*\r\n", text)


def test_nothing_is_shown_when_quiet_short_or_not_on_a_terminal():
    assert shown_on_terminal(["-q", "-p", "ACGTACGT"], feed_slowly, stdin=subprocess.PIPE) == ""
    assert shown_on_terminal(["-p", "GAATTC", LAMBDA]) == ""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE}
    with subprocess.Popen([ZEDMER, "scan", "-p", "ACGTACGT"], **pipes) as run:
        feed_slowly(run)
        assert run.stderr.read() == b""
