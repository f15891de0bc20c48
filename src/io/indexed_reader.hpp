#pragma once

#include <optional>

#include "io/record_names.hpp"

namespace zedmer {

/// The base of readers that know each record's length beforehand, and so read only the wanted bases.
class IndexedReader : public SequenceReader {
public:
    IndexedReader(std::string file_name, const ReadSettings& settings)
        : settings_(settings), names_(std::move(file_name), settings.warn) {}

    void fetch(ByteBlock& block) override {
        block.clear();
        block.is_last = true;
    }
    void complete(ByteBlock& /*block*/) const override {}
    bool parse(const ByteBlock& block, RecordBlock& records) override;

protected:
    struct Record {
        std::string name;
        std::uint64_t length;
    };

    const ReadSettings& settings() const { return settings_; }

    virtual std::optional<Record> next_record() = 0;

    /// Replaces `bases` by a stretch of the current record. The stretches of a record come in order.
    virtual void read_bases(Interval stretch, PackedBases& bases) = 0;

    /// How much of the file lies before this position of the current record.
    virtual double share_before(std::uint64_t position) const = 0;

private:
    ReadSettings settings_;
    RecordNames names_;
    PackedBases stretch_bases_{settings_.with_mask};
    std::optional<std::uint64_t> open_length_;
    std::vector<Interval> wanted_;
    std::size_t next_wanted_ = 0;
    bool has_to_ask_ = false;
};

}  // namespace zedmer
