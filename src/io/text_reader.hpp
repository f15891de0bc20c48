#pragma once

#include "io/byte_source.hpp"
#include "io/record_parsers.hpp"
#include "io/text_decoder.hpp"

namespace zedmer {

/// Streams FASTA or FASTQ; the first header says which.
class TextReader : public SequenceReader {
public:
    TextReader(std::unique_ptr<ByteSource> source, const ReadSettings& settings);

    void fetch(ByteBlock& block) override { source_->fetch(block); }
    void complete(ByteBlock& block) const override { source_->complete(block); }
    bool parse(const ByteBlock& block, RecordBlock& records) override;

private:
    void find_first_header();
    void skip_line(std::string_view line);

    std::unique_ptr<ByteSource> source_;
    TextDecoder decoder_;
    ParseState state_;
    std::unique_ptr<RecordParser> parser_;
    bool in_line_ = false;
    std::string title_;
    std::size_t title_bytes_ = 0;
};

}  // namespace zedmer
