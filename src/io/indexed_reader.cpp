#include "io/indexed_reader.hpp"

namespace zedmer {

bool IndexedReader::parse(const ByteBlock& /*block*/, RecordBlock& records) {
    constexpr std::size_t most_pieces = 4096;
    records.clear();
    if (std::exchange(has_to_ask_, false)) wanted_ = settings_.wanted();
    while (records.bases.size() < settings_.block_size && records.pieces.size() < most_pieces) {
        const auto offset = static_cast<std::uint32_t>(records.bases.size());
        if (!open_length_) {
            std::optional<Record> record = next_record();
            if (!record) return true;
            const std::string& header = records.names.emplace_back(std::move(record->name));
            const std::string_view name = names_.next(RecordNames::first_word(header), records);
            records.pieces.push_back({name, 0, offset, 0, true, false});
            open_length_ = record->length;
            wanted_.assign(1, {});
            next_wanted_ = 0;
            has_to_ask_ = settings_.wanted != nullptr;
            if (has_to_ask_) break;
        } else if (next_wanted_ == wanted_.size() || wanted_[next_wanted_].begin >= *open_length_) {
            records.pieces.push_back({{}, *open_length_, offset, 0, false, true});
            open_length_.reset();
        } else if (wanted_[next_wanted_].begin == wanted_[next_wanted_].end) {
            ++next_wanted_;
        } else {
            Interval& left = wanted_[next_wanted_];
            const Interval stretch{left.begin,
                                   std::min({left.end, *open_length_, left.begin + settings_.block_size})};
            read_bases(stretch, stretch_bases_);
            records.bases.append(stretch_bases_, 0, stretch_bases_.size());
            records.pieces.push_back(
                {{}, stretch.begin, offset, static_cast<std::uint32_t>(stretch_bases_.size()), false, false});
            records.share_read = share_before(stretch.end);
            left.begin = stretch.end;
        }
    }
    return false;
}

}  // namespace zedmer
