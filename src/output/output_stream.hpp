#pragma once

#include <memory>

#include "output/pending_file.hpp"

namespace zedmer {

class BgzfWriter;

/// The text of a run's main output, on its way to a plain or BGZF file.
class OutputStream {
public:
    /// With no compression threads, BGZF is compressed by whichever thread writes.
    OutputStream(const std::string& path, unsigned compression_threads);
    ~OutputStream();

    static bool is_bgzf_name(std::string_view path) {
        return path.ends_with(".gz") || path.ends_with(".bgz");
    }

    void write(std::string_view text);

    /// Writes out all that is held. The file is then ready to be indexed and published.
    void finish();

    PendingFile& file() { return file_; }

private:
    PendingFile file_;
    std::unique_ptr<BgzfWriter> bgzf_;
};

}  // namespace zedmer
