#pragma once

#include "io/parse_state.hpp"

namespace zedmer {

/// Parses all of a state's `rest`, and carries what it knows over to the next block.
class RecordParser {
public:
    virtual ~RecordParser() = default;
    virtual void parse(ParseState& state) = 0;
    virtual void finish_file(ParseState& state) = 0;
};

std::unique_ptr<RecordParser> make_fasta_parser();
std::unique_ptr<RecordParser> make_fastq_parser();

}  // namespace zedmer
