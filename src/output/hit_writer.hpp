#pragma once

#include "output/hit_letters.hpp"
#include "output/output_stream.hpp"

namespace zedmer {

enum class HitFormat { bed, gff3, fimo };

struct RowSettings {
    HitFormat format = HitFormat::bed;
    bool header = false;
    bool details = false;
    std::optional<std::uint32_t> flank;
    std::vector<std::string> file_names;  ///< Of the inputs, for --with-filename; otherwise empty.
};

/// Writes a row for each hit.
class HitWriter : public BatchConsumer {
public:
    HitWriter(const MotifSet& motifs, const Kernels& kernels, RowSettings settings, OutputStream& output);

    /// What stands above the rows of the first shard; may be empty.
    std::string header() const;

    std::size_t bytes_per_hit() const override { return bytes_per_hit_; }
    void prepare(Batch& batch) const override;
    void consume(const Batch& batch) override { output_.write(batch.text.view()); }

private:
    /// What the fields of one row are made from.
    struct Row {
        std::string_view record;
        std::uint64_t origin;
        const ChunkHit& hit;
        const HitLetters::Spelling& letters;
        std::string_view file_name;
    };

    template <HitFormat Format>
    void write_rows(Batch& batch) const;
    char* put_bed(char* out, const Row& row) const;
    char* put_bed_extras(char* out, const Row& row) const;
    char* put_gff3(char* out, const Row& row) const;
    char* put_fimo(char* out, const Row& row) const;
    char* put_score(char* out, const ChunkHit& hit) const;

    /// The motif's name as this format wants it.
    std::string_view label_of(const ChunkHit& hit) const {
        const std::size_t* const bounds = &label_bounds_[hit.target.motif()];
        return {labels_.data() + bounds[0], bounds[1] - bounds[0]};
    }

    const MotifSet& motifs_;
    const Kernels& kernels_;
    RowSettings settings_;
    OutputStream& output_;
    std::string labels_;
    std::vector<std::size_t> label_bounds_{0};
    bool needs_letters_;
    bool has_extras_;
    std::size_t bytes_per_hit_;
};

}  // namespace zedmer
