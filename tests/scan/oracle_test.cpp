// Whole scans against brute force, over random combinations of motifs, options and boundaries.
#include <set>

#include "support/scanning.hpp"

namespace zedmer::testing {
namespace {

using Strategy = PlanSettings::Strategy;

/// Records, and motifs that have hits in them.
class Case {
public:
    explicit Case(std::uint64_t seed) : random(seed) {
        for (std::size_t i = random.between(1, random.one_in(4) ? 30 : 3); i > 0; --i) {
            const std::size_t longest = i > 3 ? 90 : random.one_in(8) ? 5000 : 900;
            records.push_back(
                {"r" + std::to_string(i), random.genome(random.between(0, random.one_in(5) ? 25 : longest))});
            all_letters += records.back().letters;
        }
    }

    std::string excerpt(std::size_t length) {
        const std::string bases = random.excerpt(all_letters, length);
        return random.one_in(2) ? bases : reverse_complement_of(bases);
    }

    /// Some letters changed, and with `gapped` some repeats variable.
    std::string pattern(std::size_t length, bool gapped) {
        const std::size_t rarity = random.one_in(2) ? 6 : 60;
        std::string text;
        std::size_t repeats = 0;
        for (const char base : excerpt(length)) {
            text += random.one_in(rarity) ? random.pick("ACGTRYSWKMBDHVNNN") : base;
            if (!gapped || repeats == 2 || !random.one_in(length / 2 + 1)) continue;
            const std::size_t least = random.between(0, 2);
            const std::size_t most = least + random.between(1, repeats++ == 0 && random.one_in(3) ? 80 : 4);
            text.append(1, random.pick("NNNAWY"))
                .append("{" + std::to_string(least) + "," + std::to_string(most) + "}");
        }
        return gapped && random.one_in(8) ? "N{0,2}" + text : text;
    }

    void choose_record_options() {
        options.strands = random.one_in(2) ? Strands::both : static_cast<Strands>(random.between(0, 2));
        options.circular = random.one_in(3);
        options.skip_masked = random.one_in(5);
        options.no_overlap = random.one_in(5);
        options.best = random.one_in(5);
        flank = random.one_in(2) ? random.between(0, 70) : 0;
    }

    void add_patterns(std::size_t count) {
        const std::size_t shortest = random.between(3, count > 3 ? 24 : 12);
        const std::size_t longest =
            random.one_in(2) ? shortest : shortest + random.between(0, random.one_in(3) ? 150 : 12);
        options.mismatches = random.one_in(3)
                                 ? 0
                                 : random.between(0, std::min<std::size_t>(random.one_in(6) ? 9 : 4,
                                                                           shortest / (count > 3 ? 4 : 2)));
        if (random.one_in(4)) options.exact_3p = random.between(0, shortest - options.mismatches - 1);
        if (random.one_in(3)) options.pam = std::array{"NGG", "R", "NNGRRT", "N{1,2}A"}[random.between(0, 3)];
        if (random.one_in(8)) options.pam5 = random.one_in(2) ? "TTV" : "Y";
        options.palindromes_twice = random.one_in(4);
        const bool has_gaps = random.one_in(3);
        for (std::size_t i = 0; i < count; ++i) {
            const std::string half = excerpt((shortest + 1) / 2);
            const std::string text = random.one_in(12)
                                         ? half + reverse_complement_of(half)
                                         : pattern(random.between(shortest, longest), has_gaps && i < 4);
            motifs.push_back(make_pattern_motif("", text));
        }
    }

    void add_matrices(std::size_t count) {
        options.pvalue = std::array{1e-5, 1e-4, 1e-3, 0.02, 0.3}[random.between(0, 4)];
        if (random.one_in(4)) options.relative_score = static_cast<double>(random.between(70, 100)) / 100;
        for (std::size_t i = 0; i < count; ++i)
            motifs.push_back(random.matrix("m", random.between(1, random.one_in(6) ? 110 : 16)));
    }

    ScanJob job(const Kernels& kernels) {
        ScanJob made = random_job(as_sequence_file(records, random), kernels, random);
        made.chunking.flank = flank;
        return made;
    }

    std::string description() const {
        std::string text = "-m " + std::to_string(options.mismatches) + " --exact-3p " +
                           std::to_string(options.exact_3p) + " --pam " + options.pam;
        for (const Motif& motif : motifs) text += " " + motif.name;
        return text;
    }

    Random random;
    std::vector<Record> records;
    std::string all_letters;
    std::vector<Motif> motifs;
    MatchOptions options;
    std::uint32_t flank = 0;
};

/// Checks each strategy on each case. The cases must have hits, and reach the methods that they are meant
/// for.
void check_cases(const Kernels& kernels, std::size_t count, const std::vector<Strategy>& strategies,
                 const std::set<Method>& meant, const std::function<void(Case&)>& fill) {
    std::size_t with_hits = 0;
    std::set<Method> used;
    for (std::uint64_t seed = 0; seed < count; ++seed) {
        Case made(seed * 64 + kernels.vector_bytes + kernels.bases_per_lookup);
        made.choose_record_options();
        fill(made);
        const MotifSet motifs(made.motifs, made.options);
        const std::vector<FoundHit> expected = brute_force(made.records, motifs, {}, made.flank);
        with_hits += static_cast<std::size_t>(!expected.empty());
        for (const Strategy strategy : strategies) {
            ASSERT_TRUE(same_hits(scan_hits(motifs, made.job(kernels), strategy), expected))
                << "seed " << seed << ", strategy " << static_cast<int>(strategy) << ": "
                << made.description();
            if (used.size() < meant.size() || seed < 20)
                used.insert(make_plan(motifs, {&kernels, 1, strategy}).method_of(0));
        }
    }
    EXPECT_GT(with_hits, count / 8);
    EXPECT_TRUE(std::includes(used.begin(), used.end(), meant.begin(), meant.end()));
}

ZEDMER_ON_EVERY_TARGET(Oracle);

TEST_P(Oracle, ExactMotifsOfEveryLength) {
    std::size_t length = 0;
    check_cases(kernels(), std::max<std::size_t>(200, rounds(220)), {Strategy::cheapest}, {Method::z},
                [&](Case& made) {
                    const std::size_t size = ++length <= 200 ? length : made.random.between(1000, 4000);
                    if (size > 200)
                        made.all_letters = made.records[0].letters = made.random.letters(size + 500);
                    made.motifs = {make_pattern_motif("", made.excerpt(size))};
                });
}

TEST_P(Oracle, ExactMotifsInPeriodicText) {
    check_cases(kernels(), rounds(60), {Strategy::cheapest}, {Method::z}, [](Case& made) {
        const std::string unit = made.random.letters(made.random.between(1, 7), "AT");
        std::string& text = made.records[0].letters;
        for (text.clear(); text.size() < 1500;)
            text += made.random.one_in(60) ? made.random.letters(1, "ACTN") : unit;
        made.all_letters = text;
        made.motifs = {make_pattern_motif("", made.excerpt(made.random.between(20, 300)))};
    });
}

TEST_P(Oracle, AFewPatternsWithAllOptions) {
    check_cases(kernels(), rounds(150),
                {Strategy::one_by_one, Strategy::bit_planes_only, Strategy::indexed, Strategy::gated},
                {Method::z, Method::bit_planes, Method::seed_index, Method::gapped},
                [](Case& made) { made.add_patterns(made.random.between(1, 3)); });
}

// Nearly every start is a candidate here, so they are pruned before they are tried.
TEST_P(Oracle, GapsInRepetitiveText) {
    check_cases(kernels(), rounds(30), {Strategy::one_by_one, Strategy::cheapest}, {Method::gapped},
                [](Case& made) {
                    made.records[0].letters = made.random.letters(700, "AAAAAAAAAAAAAAAAAAAAAAAACGN");
                    made.options.mismatches = made.random.between(0, 1);
                    const auto patterns =
                        std::array{"AAAAN{0,60}AN{0,3}CG", "A{10,70}", "N{0,40}A{3,5}GC", "CA{2,50}G{0,2}"};
                    made.motifs = {make_pattern_motif("", patterns[made.random.between(0, 3)])};
                });
}

TEST_P(Oracle, Panels) {
    check_cases(kernels(), rounds(30), {Strategy::cheapest, Strategy::indexed, Strategy::gated},
                {Method::seed_index}, [](Case& made) { made.add_patterns(made.random.between(10, 80)); });
}

TEST_P(Oracle, LongPatternsWithManyMismatches) {
    check_cases(kernels(), rounds(20), {Strategy::one_by_one, Strategy::indexed}, {Method::bit_planes},
                [](Case& made) {
                    const std::size_t length = made.random.between(40, 700);
                    made.all_letters = made.records[0].letters = made.random.genome(1200);
                    made.options.mismatches = made.random.between(8, length * 2 / 3);
                    made.motifs = {make_pattern_motif("", made.pattern(length, false))};
                });
}

TEST_P(Oracle, MatricesAloneAndWithPatterns) {
    check_cases(kernels(), rounds(25), {Strategy::one_by_one, Strategy::indexed},
                {Method::shuffle, Method::kmer_table}, [](Case& made) {
                    made.add_matrices(made.random.between(1, 4));
                    if (made.random.one_in(3)) made.add_patterns(2);
                });
}

TEST(Scan, JoinedShardsOfRegionsEqualBruteForce) {
    std::size_t with_hits = 0;
    for (std::uint64_t seed = 0; seed < rounds(400); ++seed) {
        Case made(seed);
        made.choose_record_options();
        made.add_patterns(2);
        std::vector<Region> regions;
        std::vector<std::string> typed;
        for (std::size_t i = made.random.one_in(3) ? 0 : made.random.between(1, 12); i > 0; --i) {
            const Record& record = made.records[made.random.between(0, made.records.size() - 1)];
            const std::size_t begin =
                made.random.one_in(4) ? 0 : made.random.between(0, record.letters.size() + 3);
            const std::size_t end = begin + made.random.between(1, made.random.one_in(3) ? 3000 : 100);
            regions.push_back({record.name, {begin, end}});
            typed.push_back(record.name + ":" + std::to_string(begin + 1) + "-" + std::to_string(end));
        }
        const MotifSet motifs(made.motifs, made.options);
        const Regions parsed(typed, {}, [](const std::string&) {});
        std::vector<FoundHit> joined;
        for (Shard shard{1, made.random.between(1, made.random.one_in(10) ? 40 : 5)};
             shard.number <= shard.count; ++shard.number) {
            ScanJob job = made.job(*available_kernels().front());
            job.regions = typed.empty() ? nullptr : &parsed;
            job.shard = shard;
            for (FoundHit& hit : scan_hits(motifs, job)) joined.push_back(std::move(hit));
        }
        ASSERT_TRUE(same_hits(joined, brute_force(made.records, motifs, regions, made.flank)))
            << "seed " << seed << ": " << made.description();
        with_hits += static_cast<std::size_t>(!joined.empty());
    }
    EXPECT_GT(with_hits, rounds(400) / 4);
}

TEST(Scan, AnotherMismatchOnlyAddsHits) {
    std::size_t added = 0;
    for (std::uint64_t seed = 0; seed < rounds(60); ++seed) {
        Case made(seed);
        made.motifs = {
            make_pattern_motif("", made.pattern(made.random.between(6, 14), made.random.one_in(2)))};
        std::vector<FoundHit> fewer;
        for (; made.options.mismatches < 4; ++made.options.mismatches) {
            std::vector<FoundHit> hits =
                scan_hits(MotifSet(made.motifs, made.options), made.job(*available_kernels().front()));
            std::vector<FoundHit> below = hits;
            added += std::erase_if(
                below, [&](const FoundHit& hit) { return hit.penalty == made.options.mismatches; });
            ASSERT_TRUE(same_hits(below, fewer)) << "seed " << seed;
            fewer = std::move(hits);
        }
    }
    EXPECT_GT(added, 100U);
}

TEST(Scan, TheReverseComplementHasMirroredHits) {
    std::size_t count = 0;
    for (std::uint64_t seed = 0; seed < rounds(80); ++seed) {
        Case made(seed);
        made.records.resize(1);
        made.add_patterns(3);
        made.add_matrices(1);
        const MotifSet motifs(made.motifs, made.options);
        const std::uint64_t length = made.records[0].letters.size();
        std::set<std::tuple<std::uint64_t, std::uint64_t, std::uint32_t, char, std::uint32_t>> forward,
            mirrored;
        for (const FoundHit& hit : scan_hits(motifs, made.job(*available_kernels().front())))
            forward.emplace(hit.start, hit.end, hit.motif, hit.strand, hit.penalty);
        made.records[0].letters = reverse_complement_of(made.records[0].letters);
        for (const FoundHit& hit : scan_hits(motifs, made.job(*available_kernels().front()))) {
            mirrored.emplace(length - hit.end, length - hit.start, hit.motif,
                             hit.strand == '.' ? '.' : '+' + '-' - hit.strand, hit.penalty);
        }
        ASSERT_EQ(forward, mirrored) << "seed " << seed;
        count += forward.size();
    }
    EXPECT_GT(count, 100U);
}

TEST(Scan, ARingTooLongToHoldHasNoFlankBeforeItsOrigin) {
    Random random(1);
    const MotifSet motifs({make_pattern_motif("", "AACG")}, {.strands = Strands::plus, .circular = true});
    ScanJob job = random_job(">ring\nTAACGGGGGGAACGC\n", *available_kernels().front(), random);
    job.chunking.flank = 3;
    for (const auto& [held, first] : {std::pair(15, "GCT[AACG]GGG"), std::pair(14, "T[AACG]GGG")}) {
        job.chunking.longest_held_ring = held;
        const std::vector<FoundHit> hits = scan_hits(motifs, job);
        ASSERT_EQ(hits.size(), 2U);
        EXPECT_EQ(hits[0].with_flanks, first);
        EXPECT_EQ(hits[1].with_flanks, "GGG[AACG]CTA");
    }
}

}  // namespace
}  // namespace zedmer::testing
