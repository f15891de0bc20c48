"""Reads the sample sheet of the Snakemake workflow."""

import csv
import io
import os
import re
from dataclasses import dataclass, field

LONGEST_STEM = 200


class SheetError(Exception):
    """The sheet cannot be used; the text names the line and says what to do."""


@dataclass
class Sample:
    name: str
    paths: list[str] = field(default_factory=list)

    def files_read(self) -> list[str]:
        """With the indexes, because they decide where shards are cut."""
        files = [path + ending for path in self.paths for ending in ("", ".fai", ".gzi")]
        return [file for file in files if os.path.exists(file)]


def stem_of(name: str) -> str:
    """The name as it appears in file names, wildcards and job scripts, where no character may be special."""
    return re.sub(r"^[.-]|[^A-Za-z0-9._-]", "_", name)[:LONGEST_STEM]


def read_rows(sheet: str) -> list[tuple[int, list[str]]]:
    """The cells of each row with its line number, less blank lines and comments."""
    try:
        with open(sheet, encoding="utf-8-sig") as file:
            lines = ["\n" if line.startswith("#") else line for line in file]
    except OSError as error:
        raise SheetError(f"{sheet}: cannot read the sample sheet: {error.strerror}") from None
    except UnicodeDecodeError:
        raise SheetError(f"{sheet}: the sample sheet is not UTF-8 text; save it as TSV or CSV") from None
    header = next((line for line in lines if line.strip()), "")
    reader = csv.reader(io.StringIO("".join(lines)), delimiter="\t" if "\t" in header else ",", strict=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
    except csv.Error as error:
        raise SheetError(f"{sheet}, line {reader.line_num}: {error}; check the quotes") from None
    return [(line, cells) for line, cells in rows if any(cells)]


def read_sample_sheet(sheet: str) -> dict[str, Sample]:
    """The samples by their stems. Rows of one name are one sample; paths start at the sheet's folder."""
    rows = read_rows(sheet)
    header = [cell.lower() for cell in rows[0][1]] if rows else []
    if "sample" not in header or "path" not in header:
        raise SheetError(f"{sheet}: the first row must name the columns 'sample' and 'path', "
                         "separated by a tab or a comma")
    if len(rows) == 1:
        raise SheetError(f"{sheet}: there are no samples; add a row for each sequence file")

    samples: dict[str, Sample] = {}
    for line, cells in rows[1:]:
        place = f"{sheet}, line {line}"
        if any(cells[len(header):]):
            raise SheetError(f"{place}: more cells than columns; quote a cell that holds the separator")
        row = dict(zip(header, cells))
        name, path = row.get("sample"), row.get("path")
        if not name or not path:
            raise SheetError(f"{place}: a row needs both a sample and a path")
        path = os.path.join(os.path.dirname(os.path.abspath(sheet)), path)
        if not os.path.isfile(path):
            raise SheetError(f"{place}: there is no file {path!r}; paths start at the sheet's folder")
        sample = samples.setdefault(stem_of(name), Sample(name))
        if sample.name != name:
            raise SheetError(f"{place}: {name!r} and {sample.name!r} would both be written to "
                             f"{stem_of(name)}.bed.gz; rename one")
        if any(os.path.samefile(path, other) for other in sample.paths):
            raise SheetError(f"{place}: {name!r} already has the file {path!r}; remove the row")
        sample.paths.append(path)
    return samples
