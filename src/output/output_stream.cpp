#include "output/output_stream.hpp"

#include "output/bgzf_writer.hpp"

namespace zedmer {

OutputStream::OutputStream(const std::string& path, unsigned compression_threads)
    : file_(path),
      bgzf_(is_bgzf_name(path) ? std::make_unique<BgzfWriter>(file_, compression_threads) : nullptr) {}

OutputStream::~OutputStream() = default;

void OutputStream::write(std::string_view text) {
    bgzf_ ? bgzf_->write(text) : file_.write(text);
}

void OutputStream::finish() {
    if (bgzf_) bgzf_->finish();
}

}  // namespace zedmer
