#include "output/hit_writer.hpp"

#include "output/escaping.hpp"
#include "output/row_text.hpp"

namespace zedmer {
namespace {

constexpr std::size_t cached_motifs = 16;

std::string label_for(const Motif& motif, HitFormat format) {
    if (format == HitFormat::bed) return motif.name;
    if (format == HitFormat::gff3) return gff3_value(motif.name);
    return motif.matrix ? motif.matrix->id + '\t' + motif.matrix->alternate_name : motif.name + '\t';
}

std::string_view or_dot(std::string_view field) {
    return field.empty() ? "." : field;
}

}  // namespace

HitWriter::HitWriter(const MotifSet& motifs, const Kernels& kernels, RowSettings settings,
                     OutputStream& output)
    : motifs_(motifs),
      kernels_(kernels),
      settings_(std::move(settings)),
      output_(output),
      needs_letters_(settings_.details || settings_.flank || settings_.format == HitFormat::fimo),
      has_extras_(needs_letters_ || !settings_.file_names.empty()) {
    std::size_t longest_label = 0;
    fields_.reserve(motifs.size());
    for (std::uint32_t motif = 0; motif < motifs.size(); ++motif) {
        const std::string label = label_for(motifs[motif], settings_.format);
        const ScoredMatrix* const matrix = motifs.matrix(motif);
        fields_.push_back({nullptr,
                           matrix != nullptr ? matrix->bed_scores().data() : nullptr,
                           static_cast<std::uint32_t>(label.size()),
                           {motifs.strand_of({motif, false}), motifs.strand_of({motif, true})}});
        labels_ += label;
        longest_label = std::max(longest_label, label.size());
    }
    labels_.append(32, '\0');  // For put_padded().
    const char* label = labels_.data();
    for (MotifFields& fields : fields_) fields.label = std::exchange(label, label + fields.label_size);
    std::size_t longest_file_name = 0;
    for (std::string& name : settings_.file_names) {
        name = settings_.format == HitFormat::gff3 ? gff3_value(name) : as_field(name);
        longest_file_name = std::max(longest_file_name, name.size());
    }
    // The rest of a row is a few numbers and fixed words, for which the buffer's slack is room enough.
    constexpr std::size_t usual_rest = 28;
    bytes_per_hit_ = usual_rest + longest_label + longest_file_name;
    if (needs_letters_)
        bytes_per_hit_ += usual_rest + motifs.longest_span() + 2 * std::size_t{settings_.flank.value_or(0)};
}

std::string HitWriter::header() const {
    if (settings_.format == HitFormat::gff3) return "##gff-version 3\n";
    if (settings_.format == HitFormat::fimo) {
        return "motif_id\tmotif_alt_id\tsequence_name\tstart\tstop\tstrand\tscore\tp-value\tq-value\tmatched_"
               "sequence\n";
    }
    if (!settings_.header) return "";
    std::string line = "#chrom\tstart\tend\tname\tscore\tstrand";
    if (settings_.details) line += "\tsequence\tmatrix_score\tpvalue";
    if (settings_.flank) line += "\tbefore\tafter";
    if (!settings_.file_names.empty()) line += "\tfile";
    return line + '\n';
}

void HitWriter::prepare(Batch& batch) const {
    batch.text.clear();
    if (batch.hits.empty()) return;
    switch (settings_.format) {
        case HitFormat::bed:
            return write_rows<HitFormat::bed>(batch);
        case HitFormat::gff3:
            return write_rows<HitFormat::gff3>(batch);
        case HitFormat::fimo:
            return write_rows<HitFormat::fimo>(batch);
    }
}

// GCC drops a call to a function that only prefetches.
[[gnu::always_inline]] inline void HitWriter::prefetch_fields(std::span<const ChunkHit> hits,
                                                              std::size_t next) const {
    constexpr std::size_t lag = 8;
    if (next + 2 * lag >= hits.size()) return;
    __builtin_prefetch(&fields_of(hits[next + 2 * lag]));
    const MotifFields& fields = fields_of(hits[next + lag]);
    __builtin_prefetch(fields.label);
    if (fields.bed_scores != nullptr) __builtin_prefetch(fields.bed_scores + hits[next + lag].penalty);
}

template <HitFormat Format>
void HitWriter::write_rows(Batch& batch) const {
    const Chunk& chunk = *batch.chunk;
    const auto lower_case =
        Format == HitFormat::fimo ? HitLetters::LowerCase::soft_masked : HitLetters::LowerCase::mismatches;
    HitLetters speller(motifs_, kernels_, settings_.flank.value_or(0), lower_case);
    HitLetters::Spelling letters;
    const std::string_view file_name =
        settings_.file_names.empty() ? std::string_view() : settings_.file_names[chunk.input];
    Buffer record;
    for (const Batch::Portion& portion : batch.portions) {
        if (portion.hits.size() == 0) continue;
        const Segment& segment = *portion.segment;
        record.clear();
        record.append(Format == HitFormat::gff3 ? std::string_view(gff3_seqid(chunk.name_of(segment)))
                                                : chunk.name_of(segment));
        for (const ChunkHit& hit : batch.hits_of(portion)) {
            if (fields_.size() > cached_motifs) prefetch_fields(batch.hits, &hit - batch.hits.data());
            if (needs_letters_) letters = speller.spell(chunk, segment, hit);
            const Row row{record.view(), segment.origin, hit, letters, file_name};
            char* const out = batch.text.room_for(record.size() + bytes_per_hit_);
            batch.text.set_end(put(Format == HitFormat::bed    ? put_bed(out, row)
                                   : Format == HitFormat::gff3 ? put_gff3(out, row)
                                                               : put_fimo(out, row),
                                   '\n'));
        }
    }
}

inline char* HitWriter::put_score(char* out, const ChunkHit& hit) const {
    const std::uint16_t* const bed_scores = fields_of(hit).bed_scores;
    return put_number(out, bed_scores != nullptr ? bed_scores[hit.penalty] : hit.penalty);
}

inline char* HitWriter::put_bed(char* out, const Row& row) const {
    out = put(put_padded(out, row.record), '\t');
    out = put(put_number(out, row.origin + row.hit.start), '\t');
    out = put(put_number(out, row.origin + row.hit.end), '\t');
    out = put(put_padded(out, label_of(row.hit)), '\t');
    out = put(put_score(out, row.hit), '\t');
    out = put(out, strand_of(row.hit));
    return has_extras_ ? put_bed_extras(out, row) : out;
}

char* HitWriter::put_bed_extras(char* out, const Row& row) const {
    if (settings_.details) {
        out = put(put(put(out, '\t'), row.letters.hit), '\t');
        if (const ScoredMatrix* const matrix = motifs_.matrix(row.hit.target.motif())) {
            out = put(put_real(out, matrix->score(row.hit.penalty), 6), '\t');
            out = put_real(out, matrix->pvalue(row.hit.penalty), 3);
        } else {
            out = put(out, ".\t.");
        }
    }
    if (settings_.flank) {
        out = put(put(out, '\t'), or_dot(row.letters.before));
        out = put(put(out, '\t'), or_dot(row.letters.after));
    }
    return row.file_name.empty() ? out : put(put(out, '\t'), row.file_name);
}

char* HitWriter::put_gff3(char* out, const Row& row) const {
    out = put(put(out, row.record), "\tzedmer\tnucleotide_motif\t");
    out = put(put_number(out, row.origin + row.hit.start + 1), '\t');
    out = put(put_number(out, row.origin + row.hit.end), '\t');
    out = put(put_score(out, row.hit), '\t');
    out = put(put(put(out, strand_of(row.hit)), "\t.\tName="), label_of(row.hit));
    if (const ScoredMatrix* const matrix = motifs_.matrix(row.hit.target.motif())) {
        out = put_real(put(out, ";matrix_score="), matrix->score(row.hit.penalty), 6);
        out = put_real(put(out, ";pvalue="), matrix->pvalue(row.hit.penalty), 3);
    } else {
        out = put_number(put(out, ";mismatches="), row.hit.penalty);
    }
    if (settings_.details) out = put(put(out, ";sequence="), row.letters.hit);
    if (!row.letters.before.empty()) out = put(put(out, ";before="), row.letters.before);
    if (!row.letters.after.empty()) out = put(put(out, ";after="), row.letters.after);
    return row.file_name.empty() ? out : put(put(out, ";file="), row.file_name);
}

char* HitWriter::put_fimo(char* out, const Row& row) const {
    out = put(put(put(put(out, label_of(row.hit)), '\t'), row.record), '\t');
    out = put(put_number(out, row.origin + row.hit.start + 1), '\t');
    out = put(put_number(out, row.origin + row.hit.end), '\t');
    out = put(put(out, strand_of(row.hit)), '\t');
    if (const ScoredMatrix* const matrix = motifs_.matrix(row.hit.target.motif())) {
        out = put(put_real(out, matrix->score(row.hit.penalty), 6), '\t');
        out = put_real(out, matrix->pvalue(row.hit.penalty), 3);
    } else {
        out = put(put_number(out, row.hit.penalty), '\t');
    }
    return put(put(out, "\t\t"), row.letters.hit);
}

}  // namespace zedmer
