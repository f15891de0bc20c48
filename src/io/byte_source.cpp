#include "io/byte_source.hpp"

namespace zedmer {

ByteSource::ByteSource(std::unique_ptr<InputFile> file, std::size_t block_size, WarningHandler warn)
    : file_(std::move(file)), block_size_(block_size), input_(*file_, block_size) {
    if (codec_starting(input_.peek(codec_lookahead)) != nullptr)
        streams_.emplace(*file_, input_, std::move(warn));
    for (ByteBlock block; head_.size() < head_size && !head_is_all_; block.clear()) {
        fetch_new(block, head_size);
        complete(block);
        head_.append(block.bytes.view());
        head_is_all_ = block.is_last;
    }
}

void ByteSource::fetch(ByteBlock& block) {
    block.clear();
    if (head_given_ < head_.size() || head_is_all_) {
        block.bytes.append(head_.view().substr(head_given_, block_size_));
        head_given_ += block.bytes.size();
        block.is_last = head_is_all_ && head_given_ == head_.size();
    } else {
        // Each call of a decompressor has to save its window, which larger blocks make a smaller share.
        fetch_new(block, streams_ && streams_->is_in_stream() ? 4 * block_size_ : block_size_);
    }
    block.file_end = offset_;
}

void ByteSource::fetch_new(ByteBlock& block, std::size_t size) {
    if (streams_) {
        streams_->fetch(block, size);
        offset_ = input_.offset();
        block.ends_in_stream = streams_->is_in_stream();
    } else if (const auto file_size = file_->size()) {
        block.unread_size = std::min<std::uint64_t>(size, *file_size - offset_);
        offset_ += block.unread_size;
        block.is_last = offset_ == *file_size;
    } else {
        block.bytes.append(input_.held().substr(0, size));
        input_.consume(block.bytes.size());
        while (block.bytes.size() < size && !block.is_last && (block.bytes.empty() || !file_->is_stalled())) {
            const std::size_t room = size - block.bytes.size();
            const std::size_t got = file_->read({block.bytes.room_for(room), room});
            block.bytes.grow(got);
            block.is_last = got == 0;
        }
        offset_ += block.bytes.size();
    }
    block.file_end = offset_;
}

void ByteSource::complete(ByteBlock& block) const {
    if (!block.deflated.empty()) streams_->complete(block);
    if (const std::size_t size = std::exchange(block.unread_size, 0); size > 0) {
        file_->read_at(block.file_end - size, {block.bytes.room_for(size), size});
        block.bytes.grow(size);
    }
}

void ByteSource::read_all(const std::function<void(std::string_view)>& take) {
    for (ByteBlock block; !block.is_last;) {
        fetch(block);
        complete(block);
        take(block.bytes.view());
    }
}

}  // namespace zedmer
