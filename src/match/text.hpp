#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "dna/packed_bases.hpp"
#include "simd/kernels.hpp"

namespace zedmer {

/// The bases being searched, and the other forms of them that matchers share. A form is made when it is
/// first asked for. Each thread has its own Text, and reuses it from chunk to chunk.
class Text {
public:
    explicit Text(const Kernels& kernels) : kernels_(kernels) {}

    /// Only the bases from `starts` to `reach` beyond its end will be looked at.
    void look_at(const PackedBases& bases, Range starts, std::uint32_t reach);

    const Kernels& kernels() const { return kernels_; }
    const PackedBases& bases() const { return *bases_; }

    /// The starts from which `length` bases lie within what is looked at.
    Range fitting(Range starts, std::size_t length) const {
        const std::size_t end = end_ + 1 - std::min(length, end_ + 1);
        return {starts.begin,
                static_cast<std::uint32_t>(std::clamp<std::size_t>(end, starts.begin, starts.end))};
    }

    /// Marks the valid bases that are in `set`.
    const Word* plane_of(BaseSet set);

    /// One byte a base, as Kernels::spread_codes leaves them. It may be read for a matrix's width on either
    /// side.
    const std::uint8_t* codes();

    /// Room for a kernel to list up to `count` starts. The next call reuses it.
    std::uint32_t* room_for_starts(std::size_t count);

private:
    const Kernels& kernels_;
    const PackedBases* bases_ = nullptr;
    std::size_t end_ = 0;
    Range words_;
    std::array<Plane, any_base + 1> planes_;
    std::array<bool, any_base + 1> has_plane_{};
    UnclearedVector<std::uint8_t> codes_;
    bool has_codes_ = false;
    UnclearedVector<std::uint32_t> starts_;
};

}  // namespace zedmer
