// Compiles the kernels for every vector target, and picks one at run time.
#include "simd/kernels.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <cstring>

#include "support/text.hpp"
#include "zedmer/error.hpp"

#define HWY_WANT_AVX3_DL
#define HWY_COMPILE_ALL_ATTAINABLE
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#define HWY_IS_DEBUG_BUILD 0  // Highway's assertions would need its shared library.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "simd/kernels.cpp"
#include <hwy/foreach_target.h>
// Highway wants these two in this order.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace zedmer::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

#include "simd/bytes-inl.hpp"
// The rest build on the first.
#include "simd/deficits-inl.hpp"
#include "simd/planes-inl.hpp"
#include "simd/text-inl.hpp"

constexpr Kernels kernels_named(std::string_view target) {
    return {target,          byte_lanes,   bases_per_lookup, copy_fasta_lines, copy_fastq_records, pack,
            count_each_base, select_bases, filter_planes,    spread_codes,     filter_deficits};
}

}  // namespace zedmer::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace zedmer {
namespace {

static_assert(std::endian::native == std::endian::little, "the bit planes assume a little-endian processor");

std::vector<const Kernels*> detect_targets() {
    std::vector<const Kernels*> targets;
#if HWY_ARCH_X86
    static constexpr Kernels avx512vbmi = N_AVX3_DL::kernels_named("avx512vbmi");
    static constexpr Kernels avx512 = N_AVX3::kernels_named("avx512");
    static constexpr Kernels avx2 = N_AVX2::kernels_named("avx2");
    static constexpr Kernels sse4 = N_SSE4::kernels_named("sse4");
    __builtin_cpu_init();
    const bool has_sse4 = __builtin_cpu_supports("sse4.2");
    const bool has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                          __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma");
    const bool has_avx512 = has_avx2 && __builtin_cpu_supports("avx512f") &&
                            __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl") &&
                            __builtin_cpu_supports("avx512dq");
    const bool has_vbmi = has_avx512 && __builtin_cpu_supports("avx512vbmi") &&
                          __builtin_cpu_supports("avx512vbmi2") && __builtin_cpu_supports("avx512bitalg") &&
                          __builtin_cpu_supports("avx512vpopcntdq");
    if (has_vbmi) targets.push_back(&avx512vbmi);
    if (has_avx512) targets.push_back(&avx512);
    if (has_avx2) targets.push_back(&avx2);
    if (has_sse4) targets.push_back(&sse4);
#elif HWY_ARCH_ARM_A64
    static constexpr Kernels neon = N_NEON::kernels_named("neon");
    targets.push_back(&neon);
#endif
#if HWY_TARGETS & HWY_EMU128
    static constexpr Kernels scalar = N_EMU128::kernels_named("scalar");
#else
    static constexpr Kernels scalar = N_SCALAR::kernels_named("scalar");
#endif
    targets.push_back(&scalar);
    return targets;
}

}  // namespace

std::span<const Kernels* const> available_kernels() {
    static const std::vector<const Kernels*> targets = detect_targets();
    return targets;
}

std::string vector_library() {
    return "Highway " + std::to_string(HWY_MAJOR) + "." + std::to_string(HWY_MINOR) + "." +
           std::to_string(HWY_PATCH);
}

const Kernels& chosen_kernels() {
    const char* const wanted = std::getenv("ZEDMER_SIMD");
    if (wanted == nullptr || *wanted == '\0') return *available_kernels().front();
    std::vector<std::string> names;
    for (const Kernels* kernels : available_kernels()) {
        if (to_upper(kernels->target) == to_upper(wanted)) return *kernels;
        names.emplace_back(kernels->target);
    }
    throw UsageError("ZEDMER_SIMD is " + in_quotes(wanted) +
                     ", which is not a vector target of this processor; unset it or choose from " +
                     join(names, ", "));
}

}  // namespace zedmer
#endif
