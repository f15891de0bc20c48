#pragma once

#include <functional>
#include <stdexcept>
#include <string>

namespace zedmer {

/// The base of everything zedmer throws. what() names the cause and, where there is one, the file and line.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Reading or writing failed, or an input is damaged or of the wrong kind.
class IoError : public Error {
public:
    using Error::Error;
};

/// A motif or an option is wrong.
class UsageError : public Error {
public:
    using Error::Error;
};

/// Receives each warning, as one line without a newline.
using WarningHandler = std::function<void(const std::string&)>;

}  // namespace zedmer
