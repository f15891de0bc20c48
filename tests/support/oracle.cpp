#include "support/oracle.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace zedmer::testing {
namespace {

int code_of_letter(char letter) {
    const auto at = std::string_view("ACGTacgtUu").find(letter);
    return at == std::string_view::npos ? -1 : at >= 8 ? 3 : static_cast<int>(at % 4);
}

struct Slot {
    BaseSet bases;
    bool is_protected;
    bool operator==(const Slot&) const = default;
};
using Spelling = std::vector<Slot>;

// Every fixed-length way to spell the pattern.
std::vector<Spelling> spellings_of(const std::string& text, bool is_protected) {
    std::vector<Spelling> all(1);
    for (const Position position : text.empty() ? Pattern() : parse_pattern(text)) {
        std::vector<Spelling> next = position.is_optional ? all : std::vector<Spelling>();
        for (Spelling& spelling : all) {
            spelling.push_back({position.bases, is_protected});
            if (!position.is_optional || std::find(next.begin(), next.end(), spelling) == next.end())
                next.push_back(std::move(spelling));
        }
        all = std::move(next);
    }
    return all;
}

std::vector<Spelling> whole_spellings(const Motif& motif, const MatchOptions& options) {
    std::vector<Spelling> all;
    for (Spelling body : spellings_of(motif.pattern, false)) {
        for (std::size_t i = 0; i < options.exact_3p; ++i) body[body.size() - 1 - i].is_protected = true;
        for (const Spelling& before : spellings_of(options.pam5, true)) {
            for (const Spelling& after : spellings_of(options.pam, true)) {
                Spelling& whole = all.emplace_back(before);
                whole.insert(whole.end(), body.begin(), body.end());
                whole.insert(whole.end(), after.begin(), after.end());
            }
        }
    }
    return all;
}

Spelling mirrored(Spelling spelling) {
    std::reverse(spelling.begin(), spelling.end());
    for (Slot& slot : spelling) slot.bases = complement(slot.bases);
    return spelling;
}

class RecordOracle {
public:
    RecordOracle(const Record& record, const MotifSet& motifs, const std::vector<Region>& regions)
        : record_(record),
          motifs_(motifs),
          options_(motifs.options()),
          length_(record.letters.size()),
          in_region_(2 * length_, regions.empty()) {
        for (const char letter : record.letters + record.letters) codes_.push_back(code_of_letter(letter));
        for (const Region& region : regions) {
            if (region.record != record.name) continue;
            for (std::size_t i = region.interval.begin; i < std::min(2 * length_, region.interval.end); ++i)
                in_region_[i] = true;
        }
    }

    std::vector<FoundHit> hits(std::size_t flank) {
        for (std::uint32_t motif = 0; motif < motifs_.size(); ++motif)
            motifs_.matrix(motif) != nullptr ? try_matrix(motif) : try_pattern(motif);
        std::vector<FoundHit> all;
        for (const auto& [key, penalty] : found_) {
            const auto [start, end, motif, strand] = key;
            all.push_back({record_.name, start, end, motif, strand, penalty, shown(start, end, flank)});
        }
        if (options_.no_overlap) drop_overlapping(all);
        if (options_.best) keep_best(all);
        return all;
    }

private:
    bool fits(std::size_t start, std::size_t size) const {
        return options_.circular ? size <= length_ : start + size <= length_;
    }
    bool is_searched(bool minus) const {
        return options_.strands != (minus ? Strands::plus : Strands::minus);
    }

    void note(std::size_t start, std::size_t size, std::uint32_t motif, char strand, std::uint32_t penalty) {
        bool is_inside = true, is_inside_wrapped = true;
        for (std::size_t i = start; i < start + size; ++i) {
            if (options_.skip_masked && record_.letters[i % length_] >= 'a') return;
            is_inside &= in_region_[i];
            is_inside_wrapped &= in_region_[i % length_];
        }
        if (!is_inside && !is_inside_wrapped) return;
        std::uint32_t& least =
            found_.try_emplace({start, start + size, motif, strand}, penalty).first->second;
        least = std::min(least, penalty);
    }

    void try_spelling(const Spelling& spelling, std::uint32_t motif, char strand) {
        for (std::size_t start = 0; start < length_ && fits(start, spelling.size()); ++start) {
            std::uint32_t mismatches = 0;
            for (std::size_t i = 0; i < spelling.size() && mismatches <= options_.mismatches; ++i) {
                const int code = codes_[start + i];
                if (code < 0 || (spelling[i].bases >> code & 1) == 0)
                    mismatches += spelling[i].is_protected ? 1'000'000 : 1;
            }
            if (mismatches <= options_.mismatches) note(start, spelling.size(), motif, strand, mismatches);
        }
    }

    void try_pattern(std::uint32_t motif) {
        const std::vector<Spelling> all = whole_spellings(motifs_[motif], options_);
        const bool is_palindrome = std::all_of(all.begin(), all.end(), [&](const Spelling& spelling) {
            return std::find(all.begin(), all.end(), mirrored(spelling)) != all.end();
        });
        const bool once = is_palindrome && options_.strands == Strands::both && !options_.palindromes_twice;
        for (const Spelling& spelling : all) {
            if (is_searched(false)) try_spelling(spelling, motif, once ? '.' : '+');
            if (is_searched(true) && !once) try_spelling(mirrored(spelling), motif, '-');
        }
    }

    void try_matrix(std::uint32_t motif) {
        const ScoredMatrix& matrix = *motifs_.matrix(motif);
        const std::size_t width = matrix.width();
        for (const bool minus : {false, true}) {
            for (std::size_t start = 0;
                 matrix.is_reachable() && is_searched(minus) && start < length_ && fits(start, width);
                 ++start) {
                std::uint32_t deficit = 0;
                for (std::size_t i = 0; i < width && deficit <= matrix.slack(); ++i) {
                    const int code = codes_[start + (minus ? width - 1 - i : i)];
                    deficit += code < 0 ? 10'000'000 : matrix.columns()[i][minus ? 3 - code : code];
                }
                if (deficit <= matrix.slack()) note(start, width, motif, minus ? '-' : '+', deficit);
            }
        }
    }

    std::string shown(std::size_t start, std::size_t end, std::size_t flank) const {
        const std::size_t off_the_hit = length_ - (end - start);
        const std::size_t before = std::min(flank, options_.circular ? off_the_hit : start);
        const std::size_t after = std::min(flank, options_.circular ? off_the_hit : length_ - end);
        const auto letters = [&](std::size_t first, std::size_t count) {
            std::string text;
            for (std::size_t i = first; i < first + count; ++i) text += "NACGT"[codes_[i % length_] + 1];
            return text;
        };
        return letters(start + length_ - before, before) + "[" + letters(start, end - start) + "]" +
               letters(end, after);
    }

    static void drop_overlapping(std::vector<FoundHit>& hits) {
        std::map<std::pair<std::uint32_t, char>, std::uint64_t> last_end;
        std::erase_if(hits, [&](const FoundHit& hit) {
            std::uint64_t& end = last_end[{hit.motif, hit.strand}];
            if (hit.start < end) return true;
            end = hit.end;
            return false;
        });
    }

    static void keep_best(std::vector<FoundHit>& hits) {
        std::map<std::uint32_t, FoundHit> best;
        for (const FoundHit& hit : hits) {
            FoundHit& so_far = best.try_emplace(hit.motif, hit).first->second;
            if (hit.penalty < so_far.penalty) so_far = hit;
        }
        std::erase_if(hits, [&](const FoundHit& hit) { return hit != best.at(hit.motif); });
    }

    const Record& record_;
    const MotifSet& motifs_;
    const MatchOptions& options_;
    std::uint64_t length_;
    std::vector<bool> in_region_;
    std::vector<int> codes_;
    std::map<std::tuple<std::uint64_t, std::uint64_t, std::uint32_t, char>, std::uint32_t>
        found_;  // '+' sorts before '-'.
};

}  // namespace

std::ostream& operator<<(std::ostream& out, const FoundHit& hit) {
    return out << hit.record << ' ' << hit.start << ' ' << hit.end << " motif " << hit.motif << ' '
               << hit.strand << " penalty " << hit.penalty << ' ' << hit.with_flanks.substr(0, 200);
}

std::string reverse_complement_of(std::string_view letters) {
    std::string reversed;
    for (auto letter = letters.rbegin(); letter != letters.rend(); ++letter) {
        const char other = "NTGCA"[code_of_letter(*letter) + 1];
        reversed += static_cast<char>(*letter >= 'a' ? other | 0x20 : other);
    }
    return reversed;
}

std::vector<FoundHit> brute_force(const std::vector<Record>& records, const MotifSet& motifs,
                                  const std::vector<Region>& regions, std::size_t flank) {
    std::vector<FoundHit> all;
    for (const Record& record : records) {
        for (FoundHit& hit : RecordOracle(record, motifs, regions).hits(flank)) all.push_back(std::move(hit));
    }
    return all;
}

}  // namespace zedmer::testing
