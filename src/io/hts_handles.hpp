#pragma once

#include <htslib/bgzf.h>
#include <htslib/hfile.h>

#include <memory>

#include "support/descriptor.hpp"

namespace zedmer {

/// These close without a word. Whoever needs the result of closing releases the handle first.
struct HtsCloser {
    void operator()(hFILE* file) const { hclose_abruptly(file); }
    void operator()(BGZF* file) const { bgzf_close(file); }
};
using HFile = std::unique_ptr<hFILE, HtsCloser>;
using BgzfFile = std::unique_ptr<BGZF, HtsCloser>;

/// By descriptor, because hopen() would act on a path such as "data:x". Null on failure.
inline HFile hfile_of(Descriptor descriptor, const char* mode) {
    HFile file(descriptor.is_open() ? hdopen(descriptor.get(), mode) : nullptr);
    if (file) descriptor.release();
    return file;
}

inline BgzfFile bgzf_of(HFile file, const char* mode) {
    BgzfFile bgzf(file ? bgzf_hopen(file.get(), mode) : nullptr);
    if (bgzf)
        static_cast<void>(file.release());  // NOLINT(bugprone-unused-return-value): the BGZF owns it now.
    return bgzf;
}

}  // namespace zedmer
