#include "io/input_file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>

#include "io/hts_handles.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

class HtsInput : public InputFile {
public:
    HtsInput(HFile file, std::string name) : InputFile(std::move(name)), file_(std::move(file)) {
        if (!file_) throw_system_error(this->name(), "cannot open");
    }

    std::size_t read(std::span<char> into) override {
        const ssize_t count = hread(file_.get(), into.data(), into.size());
        if (count < 0 || herrno(file_.get()) != 0) {
            throw_system_error(name(), is_url(name()) ? "the download broke off" : "cannot read");
        }
        return count;
    }

private:
    HFile file_;
};

class RegularInput : public HtsInput {
public:
    RegularInput(Descriptor descriptor, std::string name, std::uint64_t size)
        : HtsInput(hfile_of(Descriptor(::dup(descriptor.get())), "r"), std::move(name)),
          descriptor_(std::move(descriptor)),
          size_(size) {}

    std::optional<std::uint64_t> size() const override { return size_; }

    void read_at(std::uint64_t offset, std::span<char> into) const override {
        while (!into.empty()) {
            const ssize_t count =
                ::pread(descriptor_.get(), into.data(), into.size(), static_cast<off_t>(offset));
            if (count < 0 && errno == EINTR) continue;
            if (count < 0) throw_system_error(name(), "cannot read");
            if (count == 0) throw IoError(name() + ": the file became shorter while it was read");
            into = into.subspan(count);
            offset += count;
        }
    }

private:
    Descriptor descriptor_;
    std::uint64_t size_;
};

// htslib waits until its buffer is full, and a failed run could not end while the writer is silent.
class PipeInput : public InputFile {
public:
    PipeInput(Descriptor descriptor, std::string name, const std::atomic<bool>* cancelled)
        : InputFile(std::move(name)), descriptor_(std::move(descriptor)), cancelled_(cancelled) {
#ifdef F_SETPIPE_SZ
        ::fcntl(descriptor_.get(), F_SETPIPE_SZ, 1 << 20);  // Fewer switches between the two processes.
#endif
    }

    bool is_stalled() override {
        constexpr int patience_ms = 50;
        pollfd readable{descriptor_.get(), POLLIN, 0};
        return ::poll(&readable, 1, patience_ms) == 0;
    }

    std::size_t read(std::span<char> into) override {
        while (cancelled_ == nullptr || !*cancelled_) {
            if (is_stalled()) continue;
            const ssize_t count = ::read(descriptor_.get(), into.data(), into.size());
            if (count >= 0) return count;
            if (errno != EINTR && errno != EAGAIN) throw_system_error(name(), "cannot read");
        }
        throw IoError(name() + ": reading was cancelled");
    }

private:
    Descriptor descriptor_;
    const std::atomic<bool>* cancelled_;
};

void refuse_folder(const struct stat& status, const std::string& name) {
    if (S_ISDIR(status.st_mode)) throw IoError(name + ": this is a directory; name the files in it");
}

}  // namespace

void InputFile::read_at(std::uint64_t /*offset*/, std::span<char> /*into*/) const {
    throw IoError(name() + ": cannot be read out of order");
}

bool is_url(std::string_view path) {
    constexpr std::array<std::string_view, 5> schemes{"http://", "https://", "ftp://", "s3://", "gs://"};
    return std::any_of(schemes.begin(), schemes.end(), [&](auto scheme) { return path.starts_with(scheme); });
}

std::unique_ptr<InputFile> open_input(const std::string& path, const std::atomic<bool>* cancelled) {
    if (is_url(path)) return std::make_unique<HtsInput>(HFile(hopen(path.c_str(), "r")), path);
    std::string name = path == "-" ? "standard input" : path;
    Descriptor descriptor(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (!descriptor.is_open() || ::fstat(descriptor.get(), &status) != 0)
        throw_system_error(name, "cannot open");
    refuse_folder(status, name);
    // Files under /proc claim no size, and standard input may be partly read already.
    if (S_ISREG(status.st_mode) && status.st_size > 0 && ::lseek(descriptor.get(), 0, SEEK_CUR) == 0) {
        return std::make_unique<RegularInput>(std::move(descriptor), std::move(name), status.st_size);
    }
    return std::make_unique<PipeInput>(std::move(descriptor), std::move(name), cancelled);
}

std::unique_ptr<InputFile> open_regular_file(Descriptor descriptor, std::string name) {
    const off_t size = ::lseek(descriptor.get(), 0, SEEK_END);
    if (size < 0 || ::lseek(descriptor.get(), 0, SEEK_SET) != 0) throw_system_error(name, "cannot read");
    return std::make_unique<RegularInput>(std::move(descriptor), std::move(name), size);
}

std::optional<std::uint64_t> check_readable(const std::string& path) {
    if (is_url(path)) return open_input(path)->size();
    struct stat status {};
    if (path == "-") {
        if (::fstat(STDIN_FILENO, &status) != 0) throw_system_error("standard input", "cannot open");
    } else if (::stat(path.c_str(), &status) != 0 || ::access(path.c_str(), R_OK) != 0) {
        throw_system_error(path, "cannot open");
    }
    refuse_folder(status, path);
    return S_ISREG(status.st_mode) ? std::optional<std::uint64_t>(status.st_size) : std::nullopt;
}

bool is_rereadable(const std::string& path) {
    return is_url(path) || (path != "-" && check_readable(path));
}

}  // namespace zedmer
