#include "match/text.hpp"

#include "motif/motif.hpp"

namespace zedmer {
namespace {

constexpr std::size_t words_a_line = 8;
constexpr std::size_t code_margin = max_matrix_width + kernel_overrun;

template <class Vector>
auto* with_room(Vector& buffer, std::size_t size) {
    if (buffer.size() < size) buffer = Vector(size + size / 8);
    return buffer.data();
}

}  // namespace

void Text::look_at(const PackedBases& bases, Range starts, std::uint32_t reach) {
    bases_ = &bases;
    end_ = std::min<std::size_t>(bases.size(), starts.end + reach);
    words_ = {static_cast<std::uint32_t>(starts.begin / word_bits / words_a_line * words_a_line),
              static_cast<std::uint32_t>(words_for(end_) + 1)};
    has_plane_.fill(false);
    has_codes_ = false;
}

const Word* Text::plane_of(BaseSet set) {
    if (set == any_base) return bases_->valid();
    if (!has_plane_[set]) {
        kernels_.select_bases(*bases_, set, words_,
                              with_room(planes_[set], words_.end + PackedBases::padding));
        has_plane_[set] = true;
    }
    return planes_[set].data();
}

const std::uint8_t* Text::codes() {
    if (!has_codes_) {
        with_room(codes_, words_.end * word_bits + 2 * code_margin);
        kernels_.spread_codes(*bases_, words_, codes_.data() + code_margin);
        has_codes_ = true;
    }
    return codes_.data() + code_margin;
}

std::uint32_t* Text::room_for_starts(std::size_t count) {
    return with_room(starts_, count + 1);
}

}  // namespace zedmer
