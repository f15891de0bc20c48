#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "zedmer/error.hpp"
#include "zedmer/options.hpp"

namespace zedmer {

/// The library's version, as X.Y.Z.
std::string_view version();

/// The motifs to look for, in the order that breaks ties between hits. Each method throws UsageError for a
/// bad motif, and then leaves the list as it was.
class MotifList {
public:
    MotifList();
    MotifList(const MotifList& other);
    MotifList& operator=(const MotifList& other);
    ~MotifList();

    /// Without a name, the motif is named by its pattern.
    MotifList& add_pattern(std::string_view pattern, std::string_view name = {});
    MotifList& add_enzyme(std::string_view name);

    /// Patterns or matrices, in any format that the command reads. Throws IoError if it cannot be read.
    MotifList& add_file(const std::string& path, const WarningHandler& warn = {});

    /// Keeps the motifs with one of these names or IDs.
    MotifList& keep_only(const std::vector<std::string>& names);

    std::size_t size() const;
    std::string_view name(std::size_t motif) const;

private:
    friend class Scanner;
    struct Motifs;
    std::unique_ptr<Motifs> motifs_;
};

/// One hit. The views last only as long as the call that gets it. New fields go at the end.
struct Hit {
    std::string_view record;
    std::uint64_t record_number = 0;  ///< From 0; tells records of one name apart.
    std::uint64_t start = 0;          ///< On the plus strand, 0-based and half-open.
    std::uint64_t end = 0;
    std::size_t motif = 0;  ///< Its place in the MotifList.
    std::string_view motif_name;
    char strand = '+';  ///< '+', '-', or '.' for a palindrome that is reported once.
    bool is_matrix = false;
    unsigned mismatches = 0;  ///< For a pattern.
    double score = 0;         ///< For a matrix.
    double pvalue = 0;        ///< For a matrix.
};

/// Called for each hit in output order, one call at a time, but on any of the scan's threads.
/// An exception that it throws ends the scan and reaches the scan's caller.
using HitHandler = std::function<void(const Hit&)>;

/// How a scan runs; never what it finds. New fields go at the end.
struct RunOptions {
    unsigned threads = 1;      ///< 0 for as many as the command would use.
    WarningHandler warn = {};  ///< Called one call at a time, on any of the scan's threads.
};

/// Compiled motifs. Copies are cheap, and any number of threads may scan with one at the same time.
class Scanner {
public:
    /// Throws UsageError if the options are wrong or do not suit a motif, or if the environment variable
    /// ZEDMER_SIMD names a vector target that the processor lacks.
    explicit Scanner(const MotifList& motifs, const MatchOptions& options = {},
                     const WarningHandler& warn = {});

    // Declared so that a move copies, and leaves no Scanner empty.
    Scanner(const Scanner&) = default;
    Scanner& operator=(const Scanner&) = default;

    /// One sequence, as a record called "sequence". Any character but ACGTU takes a position, like N.
    void scan(std::string_view bases, const HitHandler& on_hit, const RunOptions& run = {}) const;

    /// A file or URL in any format that the command reads; "-" is standard input. Throws IoError if it is
    /// damaged, possibly after some hits were handled.
    void scan_file(const std::string& path, const HitHandler& on_hit, const RunOptions& run = {}) const;

private:
    struct Compiled;
    std::shared_ptr<const Compiled> compiled_;
};

}  // namespace zedmer
