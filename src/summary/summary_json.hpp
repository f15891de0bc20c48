#pragma once

#include "summary/summary.hpp"

namespace zedmer {

/// Equal summaries give equal bytes.
std::string summary_to_json(const Summary& summary);

/// Throws IoError, naming `source`, for anything but a sound summary of a format version that is known.
/// Fields that are not known are ignored.
Summary summary_from_json(std::string_view text, const std::string& source);

}  // namespace zedmer
