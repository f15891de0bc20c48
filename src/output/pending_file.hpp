#pragma once

#include <string>

#include "support/descriptor.hpp"

namespace zedmer {

/// Thrown when the reader of a pipe has gone, as after `| head`. The run ends without a message.
struct ReaderGone {};

/// An output that appears whole or not at all. Until publish(), the bytes go to a file without a name, or
/// where the file system has none such, to a hidden one that is removed on failure and on a fatal signal.
/// Standard output ("-"), devices and FIFOs are written directly.
class PendingFile {
public:
    enum class Hiding { nameless_if_possible, hidden_name };

    explicit PendingFile(const std::string& path, Hiding hiding = Hiding::nameless_if_possible);
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;
    ~PendingFile();

    const std::string& name() const { return name_; }
    const Descriptor& descriptor() const { return descriptor_; }
    bool is_direct() const { return final_path_.empty(); }

    /// A path that opens what has been written, for libraries that take no descriptor.
    std::string current_path() const;

    void write(std::string_view bytes) const;

    /// Throws for errno, as a failed write does.
    [[noreturn]] void fail() const;

    /// Does all that can fail for lack of space, so that several files can then be published together.
    void seal();
    void publish();

private:
    std::string name_;
    std::string final_path_;
    std::string hidden_path_;
    Descriptor descriptor_;
};

/// Throws UsageError if writing `output` would destroy `input`. Either may be "-".
void refuse_same_file(const std::string& output, const std::string& input);

}  // namespace zedmer
