#include "output/pending_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <optional>
#include <random>

#include "output/signal_cleanup.hpp"
#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

namespace fs = std::filesystem;

constexpr mode_t readable_by_all = 0666;  // Less the umask.

// Replacing the file behind one of these would cut it off from whoever opened it.
std::optional<int> inherited_descriptor(std::string_view path) {
    if (path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
    if (path == "/dev/stderr") return STDERR_FILENO;
    for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
        const auto number =
            path.starts_with(folder) ? parse_unsigned(path.substr(folder.size())) : std::nullopt;
        if (number && *number < INT32_MAX) return static_cast<int>(*number);
    }
    return std::nullopt;
}

// Also a link whose target does not exist yet.
fs::path behind_links(fs::path path) {
    constexpr int most_links = 40;
    std::error_code unreadable;
    for (int links = 0; links < most_links && fs::is_symlink(path, unreadable); ++links) {
        path = path.parent_path() / fs::read_symlink(path, unreadable);
    }
    return path;
}

std::string hidden_path_beside(const fs::path& path) {
    // Jobs on different nodes can share a process number and a folder.
    const std::string tag = std::to_string(::getpid()) + "-" + std::to_string(std::random_device{}());
    return path.parent_path() / ("." + path.filename().string().substr(0, 100) + "." + tag + ".tmp");
}

std::string path_of(const Descriptor& descriptor) {
    return "/proc/self/fd/" + std::to_string(descriptor.get());
}

Descriptor open_nameless([[maybe_unused]] const fs::path& folder) {
#ifdef O_TMPFILE
    Descriptor file(
        ::open(folder.empty() ? "." : folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, readable_by_all));
    if (file.is_open() && ::access(path_of(file).c_str(), R_OK) == 0) return file;
#endif
    return Descriptor();
}

}  // namespace

PendingFile::PendingFile(const std::string& path, Hiding hiding)
    : name_(path == "-" ? "standard output" : path) {
    struct stat older {};
    const bool exists = ::stat(path.c_str(), &older) == 0;
    if (const auto inherited = inherited_descriptor(path)) {
        descriptor_ = Descriptor(::dup(*inherited));
    } else if (exists ? !S_ISREG(older.st_mode) : errno != ENOENT || path.empty() || path.ends_with('/')) {
        descriptor_ = Descriptor(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    } else if (!exists || ::access(path.c_str(), W_OK) == 0) {
        final_path_ = behind_links(path);
        if (hiding == Hiding::nameless_if_possible)
            descriptor_ = open_nameless(fs::path(final_path_).parent_path());
        if (!descriptor_.is_open()) {
            hidden_path_ = hidden_path_beside(final_path_);
            remove_on_signal(hidden_path_);
            descriptor_ = Descriptor(
                ::open(hidden_path_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, readable_by_all));
            if (!descriptor_.is_open()) keep_on_signal(hidden_path_);
        }
        if (exists && descriptor_.is_open()) ::fchmod(descriptor_.get(), older.st_mode & 0777);
    }
    if (!descriptor_.is_open()) fail();
}

PendingFile::~PendingFile() {
    if (hidden_path_.empty()) return;
    ::unlink(hidden_path_.c_str());
    keep_on_signal(hidden_path_);
}

std::string PendingFile::current_path() const {
    return hidden_path_.empty() ? path_of(descriptor_) : hidden_path_;
}

void PendingFile::write(std::string_view bytes) const {
    if (!descriptor_.write_all(bytes)) fail();
}

void PendingFile::fail() const {
    if (errno == EPIPE) throw ReaderGone{};
    throw_system_error(name_, "cannot write");
}

void PendingFile::seal() {
    if (!descriptor_.is_open()) return;
    if (!is_direct() && hidden_path_.empty()) {
        // A link cannot replace an older file, and a rename can.
        hidden_path_ = hidden_path_beside(final_path_);
        remove_on_signal(hidden_path_);
        if (::linkat(AT_FDCWD, path_of(descriptor_).c_str(), AT_FDCWD, hidden_path_.c_str(),
                     AT_SYMLINK_FOLLOW) != 0)
            fail();
    }
    // Network file systems report a full disk only here.
    if (::close(descriptor_.release()) != 0 && errno != EINTR) fail();
}

void PendingFile::publish() {
    seal();
    if (is_direct()) return;
    if (::rename(hidden_path_.c_str(), final_path_.c_str()) != 0) fail();
    keep_on_signal(hidden_path_);
    hidden_path_.clear();
}

void refuse_same_file(const std::string& output, const std::string& input) {
    struct stat written {};
    struct stat read {};
    const bool both_exist =
        (output == "-" ? ::fstat(STDOUT_FILENO, &written) : ::stat(output.c_str(), &written)) == 0 &&
        (input == "-" ? ::fstat(STDIN_FILENO, &read) : ::stat(input.c_str(), &read)) == 0;
    if (both_exist && S_ISREG(written.st_mode) && written.st_dev == read.st_dev &&
        written.st_ino == read.st_ino) {
        throw UsageError("the output would overwrite the input " + in_quotes(input) +
                         "; choose another name");
    }
}

}  // namespace zedmer
