#include "scan/feed.hpp"

namespace zedmer {

std::vector<Input> inputs_from_paths(const std::vector<std::string>& paths) {
    std::vector<Input> inputs;
    inputs.reserve(paths.size());
    for (const std::string& path : paths) {
        // A lone URL is about to be opened anyway, and some can be fetched only once.
        const auto size = is_url(path) && paths.size() == 1 ? std::nullopt : check_readable(path);
        inputs.push_back(
            {path, size, [path](const ReadSettings& settings) { return open_sequences(path, settings); }});
    }
    return inputs;
}

Feed::Feed(const std::vector<Input>& inputs, ReadSettings read_settings, const ChunkSettings& chunk_settings,
           const Scope& scope)
    : inputs_(inputs),
      read_settings_(std::move(read_settings)),
      records_(chunk_settings.with_mask),
      chunker_(chunk_settings, scope) {
    read_settings_.with_mask = chunk_settings.with_mask;
    read_settings_.cancelled = &cancelled_;
    if (!scope.is_everything()) read_settings_.wanted = [this] { return chunker_.needed_bases(); };
    for (const Input& input : inputs) {
        if (!input.size) {
            bytes_before_.clear();
            break;
        }
        bytes_before_.push_back(bytes_before_.back() + static_cast<double>(*input.size) + 1);
    }
}

bool Feed::fetch(Block& block) {
    if (!reader_) reader_ = inputs_[next_input_++].open(read_settings_);
    block.reader = reader_;
    block.input = next_input_ - 1;
    reader_->fetch(block.bytes);
    if (block.bytes.is_last) reader_.reset();
    return reader_ || next_input_ < inputs_.size();
}

Feed::Parsed Feed::parse(const Block& block, std::vector<std::unique_ptr<Chunk>>& chunks) {
    const bool is_whole = block.reader->parse(block.bytes, records_);
    chunker_.add(records_);
    const bool ends_input = is_whole && block.bytes.is_last;
    const bool is_enough = chunker_.has_all() || (ends_input && block.input + 1 == inputs_.size());
    if (ends_input || is_enough) chunker_.flush();
    for (auto& chunk : chunker_.finished) {
        chunk->input = block.input;
        chunk->progress = progress(block.input);
        chunks.push_back(std::move(chunk));
    }
    chunker_.finished.clear();
    return is_enough ? Parsed::enough : is_whole ? Parsed::wholly : Parsed::partly;
}

std::optional<double> Feed::progress(std::size_t input) const {
    if (const auto of_shard = chunker_.share_done(); of_shard || bytes_before_.empty()) return of_shard;
    const double in_input = (bytes_before_[input + 1] - bytes_before_[input]) * records_.share_read;
    return (bytes_before_[input] + in_input) / bytes_before_.back();
}

}  // namespace zedmer
