#pragma once

#include "output/output_stream.hpp"
#include "scan/batch.hpp"
#include "scan/regions.hpp"

namespace zedmer {

/// One of the three forms of `zedmer count`. Each needs its records whole.
class CountWriter : public BatchConsumer {
public:
    /// What stands above the rows of the first shard; may be empty.
    virtual std::string header() const = 0;
    virtual void finish() = 0;
};

struct CountSettings {
    bool total = false;
    std::optional<std::uint64_t> window;
    const Regions* regions = nullptr;     ///< Only the windows that overlap one are written.
    bool header = false;                  ///< For windows; the tables always have one.
    std::vector<std::string> file_names;  ///< Of the inputs, for --with-filename; otherwise empty.
};

std::unique_ptr<CountWriter> make_count_writer(const MotifSet& motifs, CountSettings settings,
                                               OutputStream& output);

}  // namespace zedmer
