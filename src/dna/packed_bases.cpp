#include "dna/packed_bases.hpp"

#include <bit>

namespace zedmer {
namespace {

// Calls visit(word index, the bits of that word that lie from `begin` up to `end`).
template <class Visit>
void for_each_word(std::size_t begin, std::size_t end, Visit visit) {
    if (begin >= end) return;
    const std::size_t first = begin / word_bits;
    const std::size_t last = (end - 1) / word_bits;
    const Word head = ~low_bits(begin % word_bits);
    const Word tail = low_bits(end - last * word_bits);
    if (first == last) return visit(first, head & tail);
    visit(first, head);
    for (std::size_t word = first + 1; word < last; ++word) visit(word, ~Word{0});
    visit(last, tail);
}

// May overwrite the rest of the last word it touches.
void append_bits(Word* __restrict to, std::size_t at, const Word* __restrict from, std::size_t offset,
                 std::size_t count) {
    to += at / word_bits;
    const std::size_t used = at % word_bits;
    *to = (*to & low_bits(used)) | word_at(from, offset) << used;
    const std::size_t taken = word_bits - used;
    if (count <= taken) return;
    from += (offset + taken) / word_bits;
    const std::size_t shift = (offset + taken) % word_bits;
    const std::size_t words = words_for(count - taken);
    for (std::size_t i = 0; i < words; ++i) to[i + 1] = from[i] >> shift | from[i + 1] << 1 << (63 - shift);
}

}  // namespace

std::size_t count_bits(const Word* plane, std::size_t begin, std::size_t end) {
    std::size_t count = 0;
    for_each_word(begin, end,
                  [&](std::size_t word, Word bits) { count += std::popcount(plane[word] & bits); });
    return count;
}

void fill_bits(Word* plane, std::size_t begin, std::size_t end, bool value) {
    for_each_word(begin, end, [&](std::size_t word, Word bits) {
        plane[word] = value ? plane[word] | bits : plane[word] & ~bits;
    });
}

void PackedBases::resize(std::size_t size) {
    size_ = size;
    reserve(size);
}

void PackedBases::reserve(std::size_t size) {
    const std::size_t words = words_for(size) + padding;
    if (words <= planes_[0].size()) return;
    for (std::size_t plane = 0; plane < plane_count(); ++plane) planes_[plane].resize(words);
}

void PackedBases::append(const PackedBases& source, std::size_t offset, std::size_t count) {
    const std::size_t at = size_;
    resize(at + count);
    for (std::size_t plane = 0; plane < plane_count(); ++plane) {
        append_bits(planes_[plane].data(), at, source.planes_[plane].data(), offset, count);
    }
}

}  // namespace zedmer
