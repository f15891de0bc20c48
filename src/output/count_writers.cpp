#include "output/count_writers.hpp"

#include "output/escaping.hpp"
#include "output/row_text.hpp"

namespace zedmer {
namespace {

/// Collects rows, and writes them a good many at a time.
class TableWriter : public CountWriter {
public:
    TableWriter(const MotifSet& motifs, CountSettings settings, OutputStream& output)
        : motifs_(motifs), settings_(std::move(settings)), output_(output) {
        for (std::string& name : settings_.file_names) name = as_field(name);
    }

    void finish() override {
        output_.write(text_.view());
        text_.clear();
    }

protected:
    template <class... Fields>
    void add_row(const Fields&... fields) {
        constexpr std::size_t write_size = 1 << 18;
        (add_field(fields), ...);
        if (!settings_.file_names.empty()) add_field(settings_.file_names[input_]);
        text_.data()[text_.size() - 1] = '\n';
        if (text_.size() >= write_size) TableWriter::finish();
    }

    std::string header_of(const std::string& columns) const {
        return columns + (settings_.file_names.empty() ? "\n" : "\tfile\n");
    }

    const MotifSet& motifs_;
    CountSettings settings_;
    std::size_t input_ = 0;

private:
    void add_field(std::string_view text) {
        text_.set_end(put(put(text_.room_for(text.size()), text), '\t'));
    }
    void add_field(std::uint64_t number) { text_.set_end(put(put_number(text_.room_for(0), number), '\t')); }

    OutputStream& output_;
    Buffer text_;
};

class SequenceCounts : public TableWriter {
public:
    using TableWriter::TableWriter;

    std::string header() const override { return header_of("sequence\tlength\tmotif\thits"); }

    void consume(const Batch& batch) override {
        input_ = batch.chunk->input;
        for (const Batch::Portion& portion : batch.portions) {
            for (const ChunkHit& hit : batch.hits_of(portion)) ++hits_[hit.target.motif()];
            for (std::uint32_t motif = 0; portion.closes && motif < motifs_.size(); ++motif) {
                add_row(batch.chunk->name_of(*portion.segment), portion.segment->record_length,
                        motifs_[motif].name, std::exchange(hits_[motif], 0));
            }
        }
    }

private:
    std::vector<std::uint64_t> hits_ = std::vector<std::uint64_t>(motifs_.size());
};

class TotalCounts : public TableWriter {
public:
    using TableWriter::TableWriter;

    std::string header() const override { return "motif\thits\tsequences\n"; }

    void consume(const Batch& batch) override {
        for (const Batch::Portion& portion : batch.portions) {
            for (const ChunkHit& hit : batch.hits_of(portion)) {
                Total& total = totals_[hit.target.motif()];
                total.sequences +=
                    std::exchange(total.last_record, portion.segment->record) != portion.segment->record;
                ++total.hits;
            }
        }
    }

    void finish() override {
        for (std::uint32_t motif = 0; motif < motifs_.size(); ++motif)
            add_row(motifs_[motif].name, totals_[motif].hits, totals_[motif].sequences);
        TableWriter::finish();
    }

private:
    struct Total {
        std::uint64_t hits = 0;
        std::uint64_t sequences = 0;
        std::uint64_t last_record = UINT64_MAX;
    };

    std::vector<Total> totals_ = std::vector<Total>(motifs_.size());
};

// A window is written once a hit beyond it, or the record's end, shows that it is complete.
class WindowCounts : public TableWriter {
public:
    using TableWriter::TableWriter;

    std::string header() const override {
        return settings_.header ? header_of("#chrom\tstart\tend\thits") : "";
    }

    void consume(const Batch& batch) override {
        input_ = batch.chunk->input;
        for (const Batch::Portion& portion : batch.portions) {
            const std::string_view name = batch.chunk->name_of(*portion.segment);
            if (!std::exchange(is_open_, true) && regions_ != nullptr)
                regions_left_ = regions_->by_name().find(name)->second;
            for (const ChunkHit& hit : batch.hits_of(portion)) {
                const std::uint64_t start = portion.segment->origin + hit.start;
                if (start >= begin_ + width_) write_until(name, start / width_ * width_);
                ++hits_;
            }
            if (!portion.closes) continue;
            write_until(name, portion.segment->record_length);
            is_open_ = false;
            begin_ = 0;
        }
    }

private:
    void write_until(std::string_view name, std::uint64_t end) {
        while (begin_ < end) {
            if (regions_ != nullptr) {
                while (!regions_left_.empty() && regions_left_.front().end <= begin_)
                    regions_left_ = regions_left_.subspan(1);
                if (regions_left_.empty() || regions_left_.front().begin >= end) break;
                begin_ = std::max(begin_, regions_left_.front().begin / width_ * width_);
            }
            add_row(name, begin_, std::min(end, begin_ + width_), std::exchange(hits_, 0));
            begin_ += width_;
        }
        begin_ = end;
    }

    std::uint64_t width_ = std::min(*settings_.window, Interval::unbounded);
    const Regions* regions_ = settings_.regions;
    std::span<const Interval> regions_left_;
    bool is_open_ = false;
    std::uint64_t begin_ = 0;
    std::uint64_t hits_ = 0;
};

}  // namespace

std::unique_ptr<CountWriter> make_count_writer(const MotifSet& motifs, CountSettings settings,
                                               OutputStream& output) {
    if (settings.window) return std::make_unique<WindowCounts>(motifs, std::move(settings), output);
    if (settings.total) return std::make_unique<TotalCounts>(motifs, std::move(settings), output);
    return std::make_unique<SequenceCounts>(motifs, std::move(settings), output);
}

}  // namespace zedmer
