#pragma once

#include "io/sequence_reader.hpp"

namespace zedmer {

bool is_two_bit(std::string_view head);

/// UCSC .2bit, of either byte order and version 0 or 1. The file must support read_at().
std::unique_ptr<SequenceReader> make_two_bit_reader(std::shared_ptr<const InputFile> file,
                                                    const ReadSettings& settings);

}  // namespace zedmer
