#pragma once

#include <cstddef>
#include <cstdint>
#include <new>
#include <vector>

namespace zedmer {

using Word = std::uint64_t;

/// Starts each plane on a cache line, so that vectors do not straddle two, and leaves new words as they are.
template <class Element>
struct PlaneAllocator {
    using value_type = Element;
    static constexpr std::align_val_t cache_line{64};

    PlaneAllocator() = default;
    template <class Other>
    explicit PlaneAllocator(const PlaneAllocator<Other>& /*other*/) {}

    Element* allocate(std::size_t count) {
        return static_cast<Element*>(::operator new(count * sizeof(Element), cache_line));
    }
    void deallocate(Element* elements, std::size_t /*count*/) { ::operator delete(elements, cache_line); }
    void construct(Element* /*element*/) {}

    bool operator==(const PlaneAllocator&) const = default;
};

template <class Element>
using UnclearedVector = std::vector<Element, PlaneAllocator<Element>>;
using Plane = UnclearedVector<Word>;

}  // namespace zedmer
