"""main.py BUILD_FOLDER [SECTION...]; see scripts/bench."""
import os
import sys
from collections.abc import Iterator

from inputs import PANEL_SIZES, make_inputs, ten_times
from measure import duration, medians, messages_of, paired_ratio, peak_megabytes, print_table, text_of
from workloads import GUIDE, Workload, all_workloads, count_agreed_hits, count_hits

Rows = Iterator[list[object]]


def verdict(is_met: bool) -> str:
    return "met" if is_met else "**missed**"


def targets(workloads: list[Workload]) -> Rows:
    for work in workloads:
        hits = count_agreed_hits(work)
        ours, theirs = medians(work.command(), work.command_of(work.peer))
        peak = peak_megabytes(work.command())
        if work.peer == work.floor():
            ratio, target, is_met = f"{ours / theirs:.2f} ×", f"≤ {work.target}", ours / theirs <= work.target
        else:
            ratio, target, is_met = (
                f"{theirs / ours:.0f} × faster",
                f"≥ {work.target}",
                theirs / ours >= work.target,
            )
        yield [
            work.letter,
            work.title,
            f"{hits:,}",
            duration(ours),
            f"{work.peer} {duration(theirs)}",
            ratio,
            f"{peak:.0f} MB",
            f"{target}: {verdict(is_met and peak <= work.megabytes)}",
        ]


def floors(workloads: list[Workload]) -> Rows:
    has_avx2 = "avx2" in text_of("../zedmer --version")
    for work in workloads:
        commands = [work.command_of(work.floor()), work.command(), work.command("-t 1")]
        if has_avx2:
            commands.append("ZEDMER_SIMD=avx2 " + work.command())
        floor, *times = medians(*commands)
        yield [work.letter, f"{work.floor()} {duration(floor)}", *(f"{time / floor:.2f}" for time in times)]


def summaries(workloads: list[Workload]) -> Rows:
    for work in workloads:
        ratio = paired_ratio(work.command("-t 2 --summary /dev/null"), work.command())
        yield [work.letter, f"{ratio - 1:+.1%}"]


def tenfold(workloads: list[Workload]) -> Rows:
    for work in workloads:
        large = work.command(file=ten_times(work.file))
        once, ten = medians(work.command(), large)
        yield [
            work.letter,
            f"{ten / once:.1f} ×",
            f"{peak_megabytes(work.command()):.0f} MB",
            f"{peak_megabytes(large):.0f} MB",
        ]


def stages(workloads: list[Workload]) -> Rows:
    for work in workloads:
        runs = [messages_of("env ZEDMER_STAGE_TIMES=1 " + work.command("-t 1")).split() for _ in range(3)]
        times = {name: min(float(run[2 * i + 2]) for run in runs) for i, name in enumerate(runs[0][1::2])}
        start = times.pop("start")
        total = sum(times.values())
        slowest = max(["fetch", "parse", "consume"], key=lambda stage: times[stage])
        gains = [(start + total) / (start + max(times[slowest], total / cores)) for cores in (8, 32)]
        yield [
            work.letter,
            f"{start / (start + total):.0%}",
            f"{slowest} {times[slowest] / (start + total):.0%}",
            *(f"{gain:.1f} ×" for gain in gains),
        ]


def panels(_: list[Workload]) -> Rows:
    searches = [f"-f panel{size}.fa" for size in PANEL_SIZES]
    searches += [f"-f panel{size}.fa -m 3" for size in PANEL_SIZES[:5]]
    searches += [
        "-f panel1000.fa --pam NGG -m 4",
        f"-p {GUIDE} -m 2",
        f"-p {GUIDE}N{{50,2000}}AAGGACCTGATGGGTTCACT -m 2",
    ]
    for search in searches:
        command = f"../zedmer scan -t 2 {search} chrX.fa"
        ours, floor = medians(command, "cat chrX.fa")
        yield [
            f"`{search}`",
            f"{count_hits(command):,}",
            duration(ours),
            f"{ours / floor:.1f}",
            f"{peak_megabytes(command):.0f} MB",
        ]


def others(workloads: list[Workload]) -> Rows:
    scan = "../zedmer scan -t 2"
    pairs = [
        (
            "A×9,999 + C on 100 Mb of A",
            f"{scan} -p A{{9999}}C poly-a.fa",
            "A×99 + C",
            f"{scan} -p A{{99}}C poly-a.fa",
        ),
        (
            "C + A×9,999 on the same",
            f"{scan} -p CA{{9999}} poly-a.fa",
            "A×99 + C",
            f"{scan} -p A{{99}}C poly-a.fa",
        ),
        ("`GAATTC` in 50 kb (start-up)", f"{scan} -p GAATTC tiny.fa", "cat", "cat tiny.fa"),
        ("An adapter in plain reads", f"{scan} -p AGATCGGAAGAGC reads.fq", "cat", "cat reads.fq"),
    ]
    for work in workloads:
        if work.letter in ("B", "J"):
            whole = work.command(file="chrX.fa")
            pairs += [
                (
                    f"{work.letter}, a 16th of indexed chrX.fa as {kind}",
                    f"{whole} {option}",
                    "all of it",
                    whole,
                )
                for kind, option in [("a region", "-r X:26250001-30625000"), ("a shard", "--shard 7/16")]
            ]
    for title, command, other_title, other in pairs:
        ours, theirs = medians(command, other)
        yield [title, duration(ours), f"{other_title}: {duration(theirs)}", f"{ours / theirs:.2f}"]


SECTIONS = {
    "targets": (targets, " | Workload | Hits | zedmer | Peer | Ratio | Peak memory | Target"),
    "floors": (floors, " | Floor | Two threads | One thread | Two, AVX2"),
    "summaries": (summaries, " | Added time"),
    "tenfold": (tenfold, " | Time | Peak memory | At ten times"),
    "stages": (stages, " | Start-up | Slowest ordered stage | 8 cores | 32 cores"),
    "panels": (panels, "Search of chrX.fa | Hits | Time | × cat | Peak memory"),
    "others": (others, "Run | Time | Compared with | Ratio"),
}


def main() -> None:
    build, *wanted = sys.argv[1:]
    if unknown := set(wanted) - set(SECTIONS):
        raise SystemExit(f"No section {min(unknown)}; choose from {', '.join(SECTIONS)}.")
    workloads = all_workloads()
    os.chdir(f"{build}/data")
    make_inputs()
    print(text_of("../zedmer --version"), end="")
    for name in wanted or SECTIONS:
        measure_rows, header = SECTIONS[name]
        print_table(name, header, measure_rows(workloads))


main()
