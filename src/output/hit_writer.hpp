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

    /// What every row of a motif needs, together, since a large run has few of them in the cache.
    struct MotifFields {
        const char* label;                ///< The motif's name as this format wants it.
        const std::uint16_t* bed_scores;  ///< Null for a pattern.
        std::uint32_t label_size;
        std::array<char, 2> strands;
    };

    const MotifFields& fields_of(const ChunkHit& hit) const { return fields_[hit.target.motif()]; }
    std::string_view label_of(const ChunkHit& hit) const {
        return {fields_of(hit).label, fields_of(hit).label_size};
    }
    char strand_of(const ChunkHit& hit) const { return fields_of(hit).strands[hit.target.id() % 2]; }
    void prefetch_fields(std::span<const ChunkHit> hits, std::size_t next) const;

    const MotifSet& motifs_;
    const Kernels& kernels_;
    RowSettings settings_;
    OutputStream& output_;
    std::string labels_;
    std::vector<MotifFields> fields_;
    bool needs_letters_;
    bool has_extras_;
    std::size_t bytes_per_hit_;
};

}  // namespace zedmer
