"""Checks the configuration of the Snakemake workflow, so that a slip is found before any job is queued."""

import os
import re
import shlex
import shutil
from collections.abc import Mapping
from dataclasses import dataclass, fields

from zedmer_samples import Sample

OPTIONS_OF_THE_WORKFLOW = re.compile(
    r"-[ot].*|--(output|threads|shard|index|format|summary|sample|report)(=.*)?")


class SettingsError(Exception):
    """The configuration cannot be used; the text says what to do."""


@dataclass(frozen=True)
class Settings:
    samples: str
    motifs: list[str]
    options: list[str]
    outdir: str
    shards: int
    threads: int
    mem_mb: int
    runtime: int
    index: str
    zedmer: str

    def scan_command(self, sample: Sample) -> list[str]:
        """The words that all shards of the sample share."""
        motif_files = [word for path in self.motifs for word in ("--motif-file", path)]
        return [self.zedmer, "scan", *motif_files, *self.options, f"--sample={sample.name}", *sample.paths]


def positive_number(config: Mapping[str, object], key: str, default: int) -> int:
    text = str(config.get(key, default))
    if not re.fullmatch(r"[1-9][0-9]*", text):
        raise SettingsError(f"'{key}' must be a whole number from 1 up, not {text!r}")
    return int(text)


def motif_files(value: object) -> list[str]:
    paths = [str(path) for path in (value if isinstance(value, list) else [value] if value else [])]
    for path in paths:
        if not os.path.isfile(path):
            raise SettingsError(f"'motifs': there is no file {path!r}")
    return [os.path.abspath(path) for path in paths]


def option_words(value: object) -> list[str]:
    try:
        words = [str(word) for word in value] if isinstance(value, list) else shlex.split(str(value or ""))
    except ValueError as error:
        raise SettingsError(f"'options' cannot be split into words: {error}") from None
    for word in words:
        if OPTIONS_OF_THE_WORKFLOW.fullmatch(word):
            raise SettingsError(f"'options' has {word!r}, which the workflow decides; leave it out")
    return words


def output_folder(value: object) -> str:
    folder = os.path.normpath(str(value))
    # Snakemake takes braces for wildcards, and does not quote the others safely in a cluster job's script.
    if re.search(r"^-|[{}'\\]", folder):
        raise SettingsError(f"'outdir' cannot start with '-' or hold braces, ' or \\, as {folder!r} does")
    return folder


def read_settings(config: Mapping[str, object]) -> Settings:
    known = [field.name for field in fields(Settings)]
    for key in config:
        if key not in known:
            raise SettingsError(f"there is no setting {key!r}; the settings are {', '.join(known)}")
    if not config.get("samples"):
        raise SettingsError("name a sample sheet: --config samples=SHEET.tsv motifs=FILE")
    settings = Settings(
        samples=str(config["samples"]),
        motifs=motif_files(config.get("motifs")),
        options=option_words(config.get("options")),
        outdir=output_folder(config.get("outdir", "results")),
        shards=positive_number(config, "shards", 4),
        threads=positive_number(config, "threads", 2),
        mem_mb=positive_number(config, "mem_mb", 1000),
        runtime=positive_number(config, "runtime", 60),
        index=str(config.get("index", "csi")).lower(),
        zedmer=str(config.get("zedmer", "zedmer")),
    )
    if not settings.motifs and not settings.options:
        raise SettingsError("name a motif file with 'motifs', or give -p or -e in 'options'")
    if settings.index not in ("csi", "tbi", "none"):
        raise SettingsError(f"'index' must be csi, tbi or none, not {settings.index!r}")
    if not shutil.which(settings.zedmer):
        raise SettingsError(f"cannot run {settings.zedmer!r}; put it on PATH, or set 'zedmer' to its path")
    if settings.index != "none" and not shutil.which("tabix"):
        raise SettingsError("cannot run tabix; put it on PATH, or set 'index' to none")
    return settings
