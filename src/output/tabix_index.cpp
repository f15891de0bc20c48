#include "output/tabix_index.hpp"

#include <htslib/tbx.h>
#include <unistd.h>

#include <cerrno>

#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer {

void TabixIndex::consume(const Batch& batch) {
    for (const Batch::Portion& portion : batch.portions) {
        const Segment& segment = *portion.segment;
        if (layout_ == Layout::bedgraph) {
            highest_end_ = std::max(highest_end_, segment.record_length);
        } else if (portion.hits.size() == 0) {
            continue;
        }
        for (const ChunkHit& hit : batch.hits_of(portion))
            highest_end_ = std::max(highest_end_, segment.origin + hit.end);
        if (std::exchange(record_, segment.record) == segment.record) continue;
        const std::string_view name = batch.chunk->name_of(segment);
        if (!names_.emplace(name).second) {
            throw IoError(
                "--index: the record name " + in_quotes(name) +
                " is repeated, and tabix needs each name once; rename the records, or leave out --index");
        }
        if (name.starts_with('#') && (layout_ == Layout::bed || layout_ == Layout::bedgraph)) {
            throw IoError("--index: tabix would take the rows of record " + in_quotes(name) +
                          " for comments; rename it, or leave out --index");
        }
    }
}

std::unique_ptr<PendingFile> TabixIndex::build(const PendingFile& data, unsigned threads) const {
    constexpr std::uint64_t tbi_limit = std::uint64_t{1} << 29;
    constexpr int csi_bin_bits = 14;
    // FIMO's header has no '#', and a motif's name may.
    const tbx_conf_t fimo_columns{TBX_GENERIC, 3, 4, 5, '\t', is_first_part_ ? 1 : 0};
    const tbx_conf_t columns = layout_ == Layout::gff3   ? tbx_conf_gff
                               : layout_ == Layout::fimo ? fimo_columns
                                                         : tbx_conf_bed;
    const bool needs_csi = highest_end_ > tbi_limit;
    auto index = std::make_unique<PendingFile>(data.name() + (needs_csi ? ".csi" : ".tbi"));
    // htslib reads "name:" at the start of a path as a URL scheme.
    const auto as_local = [](const std::string& path) { return path.starts_with('/') ? path : "./" + path; };
    errno = 0;
    if (tbx_index_build3(as_local(data.current_path()).c_str(), as_local(index->current_path()).c_str(),
                         needs_csi ? csi_bin_bits : 0, threads > 1 ? static_cast<int>(threads) - 1 : 0,
                         &columns) != 0) {
        throw_system_error(index->name(), "cannot make the index");
    }
    index->seal();
    return index;
}

void TabixIndex::remove_older(const std::string& data_path) {
    for (const char* const ending : {".tbi", ".csi"}) ::unlink((data_path + ending).c_str());
}

}  // namespace zedmer
