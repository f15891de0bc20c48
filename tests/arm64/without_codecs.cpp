// The cross compiler has no compression libraries, and the tests built with it read only plain text.
#include <stdexcept>

#include "io/decompressor.hpp"

namespace zedmer {

std::unique_ptr<Decompressor> make_gzip_body_decompressor() {
    throw std::logic_error("this test build has no codecs");
}
std::unique_ptr<Decompressor> make_bzip2_decompressor() {
    return make_gzip_body_decompressor();
}
std::unique_ptr<Decompressor> make_xz_decompressor() {
    return make_gzip_body_decompressor();
}
std::unique_ptr<Decompressor> make_zstd_decompressor() {
    return make_gzip_body_decompressor();
}

}  // namespace zedmer
