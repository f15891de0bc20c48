#include "summary/join_shards.hpp"

#include <map>

#include "summary/check_summary.hpp"
#include "summary/json_writer.hpp"
#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

using ShardGroup = std::vector<LoadedSummary>;

std::vector<std::pair<std::string, std::string>> named_settings(const RunSettings& settings) {
    std::vector<std::pair<std::string, std::string>> named;
    RunSettings::fields(settings, [&](const char* name, const auto& value) {
        JsonWriter writer;
        writer.member(name, value);
        named.emplace_back(name, writer.text());
    });
    return named;
}

// What shows that two shards are of different runs; empty if nothing does.
std::string difference_between(const Summary& a, const Summary& b) {
    const auto same_motif = [](const MotifSummary& x, const MotifSummary& y) {
        return x.name == y.name && x.pattern == y.pattern && x.matrix == y.matrix;
    };
    if (a.shard->count != b.shard->count) return "the number of shards";
    if (a.zedmer_version != b.zedmer_version) return "the version of zedmer";
    if (a.shard->cuts != b.shard->cuts) return "the command";
    if (a.settings.motif_digest != b.settings.motif_digest) return "their motifs";
    if (a.settings.region_digest != b.settings.region_digest) return "their regions";
    if (a.settings != b.settings) {
        const auto ours = named_settings(a.settings);
        const auto theirs = named_settings(b.settings);
        return "the setting '" + std::mismatch(ours.begin(), ours.end(), theirs.begin()).first->first + "'";
    }
    const bool same =
        std::equal(a.motifs.begin(), a.motifs.end(), b.motifs.begin(), b.motifs.end(), same_motif);
    return same ? "" : "their motifs";
}

// The group is sorted by shard number.
void check_one_of_each(const ShardGroup& group) {
    constexpr std::size_t most_named = 10;
    const std::string sample = "sample " + in_quotes(group[0].summary.sample);
    const std::uint64_t count = group[0].summary.shard->count;
    const auto number_of = [&](std::size_t i) { return group[i].summary.shard->number; };
    for (std::size_t i = 1; i < group.size(); ++i) {
        if (const std::string what = difference_between(group[0].summary, group[i].summary); !what.empty()) {
            throw IoError(
                join({{group[0].source, "and", group[i].source, "are shards of", sample, "but differ in",
                       what + "; run all shards alike, or give each run its own --sample"}},
                     " "));
        }
        if (number_of(i) != number_of(i - 1)) continue;
        throw IoError(
            join({{sample, "has shard", std::to_string(number_of(i)) + '/' + std::to_string(count),
                   "twice, in", group[i - 1].source, "and", group[i].source + "; give each shard once"}},
                 " "));
    }
    if (group.size() == count) return;
    std::vector<std::string> missing;
    for (std::uint64_t number = 1, i = 0; number <= count && missing.size() < most_named; ++number) {
        if (i < group.size() && number_of(i) == number) {
            ++i;
        } else {
            missing.push_back(std::to_string(number) + '/' + std::to_string(count));
        }
    }
    const std::uint64_t unnamed = count - group.size() - missing.size();
    throw IoError(sample + " (" + group[0].source + ") is missing " +
                  (missing.size() > 1 ? "shards " : "shard ") + join(missing, ", ") +
                  (unnamed > 0 ? " and " + std::to_string(unnamed) + " more" : "") +
                  "; give the summaries of all its shards");
}

void add_shard_counts(Summary& sum, const Summary& part) {
    sum.totals.sequences += part.totals.sequences;
    sum.totals.stretches += part.totals.stretches;
    sum.totals.bases += part.totals.bases;
    for (std::size_t base = 0; base < 4; ++base) sum.totals.acgt[base] += part.totals.acgt[base];
    sum.totals.skipped_as_masked += part.totals.skipped_as_masked;
    sum.totals.hits += part.totals.hits;
    sum.totals.sequences_with_hit += part.totals.sequences_with_hit;
    for (std::size_t i = 0; i < sum.motifs.size(); ++i) {
        MotifSummary& motif = sum.motifs[i];
        const MotifSummary& more = part.motifs[i];
        motif.hits += more.hits;
        motif.plus += more.plus;
        motif.minus += more.minus;
        motif.unstranded += more.unstranded;
        motif.sequences_with_hit += more.sequences_with_hit;
        for (std::size_t k = 0; k < motif.by_mismatches.size(); ++k)
            motif.by_mismatches[k] += more.by_mismatches[k];
    }
    sum.other_motifs.hits += part.other_motifs.hits;
    sum.other_motifs.sequences_with_hit += part.other_motifs.sequences_with_hit;
    sum.positions.add(part.positions);
    for (const SequenceSummary& sequence : part.longest) sum.offer(sequence);
}

// Both shards counted the sequence where both have a hit, and the stretch that the cut went through.
void continue_shared_sequence(Summary& sum, SharedSequence& open, const SharedSequence& next) {
    SequenceSummary& sequence = open.sequence;
    if (next.sequence.index != sequence.index || next.sequence.name != sequence.name)
        throw SummaryFault("sequence " + in_quotes(sequence.name) + " does not go on in the next shard");
    if (sequence.hits > 0 && next.sequence.hits > 0) --sum.totals.sequences_with_hit;
    if (sequence.bases > 0 && next.sequence.bases > 0 && sequence.density.end == next.sequence.density.begin)
        --sum.totals.stretches;
    std::vector<std::uint64_t>& rows = open.motifs_with_hit;
    for (const std::uint64_t row : next.motifs_with_hit) {
        const auto place = std::lower_bound(rows.begin(), rows.end(), row);
        if (place == rows.end() || *place != row) {
            rows.insert(place, row);
        } else {
            --(row < sum.motifs.size() ? sum.motifs[row].sequences_with_hit
                                       : sum.other_motifs.sequences_with_hit);
        }
    }
    sequence.length = next.sequence.length;
    sequence.bases += next.sequence.bases;
    sequence.hits += next.sequence.hits;
    sequence.density.add(next.sequence.density);
}

Summary sum_of_shards(const ShardGroup& group) {
    Summary sum = group[0].summary;
    sum.shard.reset();
    for (std::size_t i = 1; i < group.size(); ++i) add_shard_counts(sum, group[i].summary);
    std::vector<SharedSequence> pieced;
    for (const LoadedSummary& part : group) {
        for (const SharedSequence& piece : part.summary.shard->shared) {
            if (pieced.empty() || pieced.back().sequence.length) {
                pieced.push_back(piece);
            } else {
                continue_shared_sequence(sum, pieced.back(), piece);
            }
        }
    }
    for (SharedSequence& whole : pieced) {
        if (!whole.sequence.length)
            throw SummaryFault("sequence " + in_quotes(whole.sequence.name) + " has no end");
        sum.offer(std::move(whole.sequence));
    }
    check_summary(sum);
    return sum;
}

LoadedSummary join_shard_group(ShardGroup& group) {
    std::stable_sort(group.begin(), group.end(), [](const LoadedSummary& a, const LoadedSummary& b) {
        return a.summary.shard->number < b.summary.shard->number;
    });
    check_one_of_each(group);
    try {
        return {group[0].source, sum_of_shards(group)};
    } catch (const SummaryFault& fault) {
        throw IoError("the shards of sample " + in_quotes(group[0].summary.sample) + " (" + group[0].source +
                      ") do not fit together: " + fault.what() + "; run them all on the same input");
    }
}

}  // namespace

std::vector<LoadedSummary> join_shards(std::vector<LoadedSummary> summaries) {
    std::vector<ShardGroup> groups;
    std::map<std::string, std::size_t> group_of_sample;
    for (LoadedSummary& loaded : summaries) {
        std::size_t group = groups.size();
        if (loaded.summary.shard)
            group = group_of_sample.try_emplace(loaded.summary.sample, group).first->second;
        if (group == groups.size()) groups.emplace_back();
        groups[group].push_back(std::move(loaded));
    }
    std::vector<LoadedSummary> samples;
    samples.reserve(groups.size());
    for (ShardGroup& group : groups)
        samples.push_back(group[0].summary.shard ? join_shard_group(group) : std::move(group[0]));
    return samples;
}

}  // namespace zedmer
