"""FIMO's recipe, written out a second time from its description, against real matrices."""
import math

import pytest

from running import bases, fasta, reverse_complement, rows, samples

numpy = pytest.importorskip("numpy")
motifs = pytest.importorskip("Bio.motifs")

NRDB = [0.281774, 0.222020, 0.228876, 0.267330]


def recipe_rows(matrix, letters, background, strands, pseudocount):
    counts = numpy.array([matrix.counts[base] for base in "ACGT"]).T
    sites = counts.sum(axis=1, keepdims=True)
    x = numpy.log2((counts / sites * sites + pseudocount * background) / (sites + pseudocount) / background)
    offset = math.floor(x.min())
    scale = math.floor(1000 / (x.max() - offset))
    cells = numpy.floor((x - offset) * scale + 0.5).astype(int)
    width = len(cells)
    chances = numpy.zeros(1000 * width + 1)
    chances[0] = 1
    for column in cells:
        chances = sum(numpy.roll(chances, cell) * chance for cell, chance in zip(column, background))
    pvalues = numpy.cumsum(chances[::-1])[::-1]
    for strand in strands:
        codes = numpy.array(
            ["ACGT".index(c) for c in (letters if strand == "+" else reverse_complement(letters))]
        )
        sums = sum(column[codes[i:len(codes) - width + 1 + i]] for i, column in enumerate(cells))
        for at in numpy.flatnonzero(pvalues[sums] <= 1e-4):
            start, p = at if strand == "+" else len(letters) - at - width, pvalues[sums[at]]
            yield [
                str(start),
                f"{matrix.matrix_id}_{matrix.name}",
                str(round(-10 * math.log10(p))),
                strand,
                "%g" % (sums[at] / scale + width * offset),
                "%.3g" % p,
            ]


@pytest.mark.parametrize("strand, pseudocount", [("both", 0.1), ("plus", 1), ("minus", 0.01)])
def test_all_of_jaspar(strand, pseudocount):
    path = samples("jaspar") / "JASPAR2024_CORE_vertebrates_nr.jaspar"
    letters = bases(6000)
    background = numpy.array(NRDB)
    if strand == "both":
        background = (background + background[::-1]) / 2
    strands = {"both": "+-", "plus": "+", "minus": "-"}[strand]
    with open(path) as file:
        matrices = motifs.parse(file, "jaspar")
    expected = [
        row for matrix in matrices for row in recipe_rows(matrix, letters, background, strands, pseudocount)
    ]
    found = rows(
        "scan",
        "-f",
        path,
        "--details",
        "-s",
        strand,
        "--pseudocount",
        pseudocount,
        stdin=fasta([("s", letters)]),
    )
    assert sorted([row[1], *row[3:6], *row[7:]] for row in found) == sorted(expected)
    assert len(expected) > 300
