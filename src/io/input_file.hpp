#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "support/descriptor.hpp"

namespace zedmer {

/// The raw bytes of a file, pipe or URL. Every failure throws IoError.
class InputFile {
public:
    explicit InputFile(std::string name) : name_(std::move(name)) {}
    virtual ~InputFile() = default;

    /// For messages.
    const std::string& name() const { return name_; }

    /// At least one byte, or none at the end.
    virtual std::size_t read(std::span<char> into) = 0;

    /// Whether a pipe has had nothing to give for a moment.
    virtual bool is_stalled() { return false; }

    /// Known for a regular file, which is the only kind that read_at() works on.
    virtual std::optional<std::uint64_t> size() const { return std::nullopt; }

    /// Fills `into`. Threads may call this at the same time.
    virtual void read_at(std::uint64_t offset, std::span<char> into) const;

private:
    std::string name_;
};

bool is_url(std::string_view path);

/// "-" is standard input. A read from a pipe gives up when `cancelled` is set.
std::unique_ptr<InputFile> open_input(const std::string& path, const std::atomic<bool>* cancelled = nullptr);

/// Reads a regular file that is open already, from its start.
std::unique_ptr<InputFile> open_regular_file(Descriptor descriptor, std::string name);

/// Throws if `path` cannot be read, without taking anything from a pipe. Gives a regular file's size.
std::optional<std::uint64_t> check_readable(const std::string& path);

/// Whether opening `path` twice gives the same bytes twice.
bool is_rereadable(const std::string& path);

}  // namespace zedmer
