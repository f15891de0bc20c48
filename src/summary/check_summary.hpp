#pragma once

#include <stdexcept>

#include "summary/summary.hpp"

namespace zedmer {

/// Says what is wrong with a summary; whoever catches it knows the file.
class SummaryFault : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Throws SummaryFault unless the sizes and sums agree. Joining and drawing rely on that.
void check_summary(const Summary& summary);

}  // namespace zedmer
