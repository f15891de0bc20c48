#include "io/fasta_index.hpp"

#include <fcntl.h>

#include <array>
#include <filesystem>

#include "io/codec.hpp"
#include "io/record_names.hpp"
#include "io/text_file.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

constexpr std::uint64_t largest_index_value = std::uint64_t{1} << 48;
constexpr std::size_t longest_gap = 1 << 20;
constexpr std::size_t checked_line_length = 128;

// Between two records stand only line ends and the second one's header.
bool is_header_of(std::string_view gap, const std::string& name) {
    const std::string_view header = trim(gap);
    return gap.ends_with('\n') && header.starts_with('>') &&
           header.find_first_of("\r\n") == std::string_view::npos &&
           RecordNames::first_word(header.substr(1)) == name;
}

// samtools counts digits and comments as bases, and zedmer does not.
bool has_only_letters(std::string_view line) {
    return std::none_of(line.begin(), line.end(),
                        [](char c) { return is_blank(c) || is_digit(c) || c == ';' || c == '#'; });
}

}  // namespace

std::unique_ptr<IndexedFasta> IndexedFasta::open(const std::string& path, bool is_compressed,
                                                 const WarningHandler& warn) {
    namespace fs = std::filesystem;
    std::vector<std::string> index_paths{path + ".fai"};
    if (is_compressed) index_paths.push_back(path + ".gzi");
    const auto unused = [&](const std::string& index_path, const std::string& why) {
        warn(index_path + " " + why + ", so the whole file is read; 'samtools faidx' makes a new index");
        return nullptr;
    };
    for (const std::string& index_path : index_paths) {
        std::error_code missing;
        const auto made = fs::last_write_time(index_path, missing);
        if (missing) return nullptr;
        if (made < fs::last_write_time(path, missing)) return unused(index_path, "is older than its file");
    }
    auto fasta = std::make_unique<IndexedFasta>();
    fasta->file_ = open_input(path);
    try {
        if ((!is_compressed || fasta->open_bgzf()) && fasta->load_entries() && fasta->describes_file())
            return fasta;
    } catch (const Error&) {
        // If the fault is the file's and not the index's, reading all of it will say so.
    }
    return unused(index_paths.front(), "does not describe its file");
}

// A .gzi is a count, then where each block but the first starts in the file and in the text. It is read here
// because bgzf_useek() aborts the process on one that belongs to another file.
bool IndexedFasta::open_bgzf() {
    const auto index = open_input(path() + ".gzi");
    const std::uint64_t size = index->size().value_or(0);
    if (size % 16 != 8 || size > file_->size()) return false;
    std::string bytes(size, '\0');
    index->read_at(0, bytes);
    blocks_.push_back({0, 0});
    for (std::string_view pairs = std::string_view(bytes).substr(8); !pairs.empty();
         pairs.remove_prefix(16)) {
        const Block block{little_endian(pairs.substr(0, 8)), little_endian(pairs.substr(8, 8))};
        if (block.file_offset >= file_->size() || block.text_offset < blocks_.back().text_offset)
            return false;
        blocks_.push_back(block);
    }
    bgzf_ = bgzf_of(hfile_of(Descriptor(::open(path().c_str(), O_RDONLY | O_CLOEXEC)), "r"), "r");
    return bgzf_ && bgzf_->is_compressed && !bgzf_->is_gzip && bgzf_check_EOF(bgzf_.get()) == 1;
}

std::size_t IndexedFasta::read_bgzf(std::uint64_t offset, std::span<char> into) {
    const auto read = [&](std::span<char> bytes) {
        const ssize_t got = bgzf_read(bgzf_.get(), bytes.data(), bytes.size());
        if (got < 0) throw IoError(path() + ": the BGZF data is corrupt, or its .gzi index is not its own");
        bgzf_offset_ += got;
        return static_cast<std::size_t>(got);
    };
    const Block block = std::partition_point(blocks_.begin(), blocks_.end(),
                                             [&](Block b) { return b.text_offset <= offset; })[-1];
    if (offset < bgzf_offset_ || bgzf_offset_ < block.text_offset) {
        if (bgzf_seek(bgzf_.get(), static_cast<std::int64_t>(block.file_offset << 16), SEEK_SET) != 0)
            throw_system_error(path(), "cannot read");
        bgzf_offset_ = block.text_offset;
    }
    for (std::array<char, 4096> skipped; bgzf_offset_ < offset;) {
        if (read(std::span(skipped).first(std::min<std::uint64_t>(skipped.size(), offset - bgzf_offset_))) ==
            0)
            return 0;
    }
    return read(into);
}

bool IndexedFasta::load_entries() {
    const std::string text = read_text_file(path() + ".fai", [](const std::string&) {});
    for (const std::string_view line : split(text, '\n')) {
        if (line.empty()) continue;
        const auto fields = split(line, '\t');
        if (fields.size() != 5) return false;
        std::array<std::uint64_t, 4> numbers{};
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            numbers[i] = parse_unsigned(fields[i + 1]).value_or(largest_index_value);
            if (numbers[i] >= largest_index_value) return false;
        }
        const auto [length, offset, line_bases, line_bytes] = numbers;
        if (length > 0 && (line_bases == 0 || line_bytes < line_bases || line_bytes > line_bases + 2))
            return false;
        entries_.push_back({std::string(fields[0]), length, offset, line_bases, line_bytes});
    }
    return true;
}

// An index leaves out records with a repeated name, and a file can be replaced without a newer date.
bool IndexedFasta::describes_file() {
    std::uint64_t reached = 0;
    for (const Entry& entry : entries_) {
        if (entry.offset <= reached || entry.offset - reached > longest_gap) return false;
        const std::size_t gap = entry.offset - reached;
        const std::size_t checked =
            std::min<std::uint64_t>({entry.length, entry.line_bases, checked_line_length});
        const std::string_view text = text_at(reached, gap + checked);
        if (text.size() != gap + checked || !is_header_of(text.substr(0, gap), entry.name) ||
            (reached > 0 && text.starts_with('>') && (&entry)[-1].length > 0) ||
            !has_only_letters(text.substr(gap))) {
            return false;
        }
        reached = entry.offset_after(entry.length);
    }
    if (reached == 0) return false;
    const std::string_view tail = text_at(reached - 1, checked_line_length);
    return !tail.empty() && tail.size() < checked_line_length && trim(tail.substr(1)).empty();
}

std::string_view IndexedFasta::text_at(std::uint64_t offset, std::size_t count) {
    text_.clear();
    char* const into = text_.room_for(count);
    if (bgzf_) {
        text_.grow(read_bgzf(offset, {into, count}));
    } else if (const std::uint64_t size = file_->size().value_or(0); offset < size) {
        text_.grow(std::min<std::uint64_t>(count, size - offset));
        file_->read_at(offset, {into, text_.size()});
    }
    return text_.view();
}

}  // namespace zedmer
