#include "io/text_file.hpp"

#include "io/byte_source.hpp"
#include "io/foreign_format.hpp"
#include "io/text_decoder.hpp"

namespace zedmer {
namespace {

constexpr std::size_t text_block_size = 1 << 18;
constexpr std::size_t longest_text_line = 1 << 24;

void normalise(std::string& text) {
    if (text.find('\r') == std::string::npos && text.find(utf8_byte_order_mark) == std::string::npos) return;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '\r' && text[i + 1] == '\n') continue;
        // Files that were joined bring their marks with them.
        if (std::string_view(text).substr(i).starts_with(utf8_byte_order_mark)) {
            i += utf8_byte_order_mark.size() - 1;
            continue;
        }
        text[kept++] = text[i] == '\r' ? '\n' : text[i];
    }
    text.resize(kept);
}

}  // namespace

std::string read_text_file(const std::string& path, const WarningHandler& warn) {
    ByteSource source(open_input(path), text_block_size, warn);
    const std::string& name = source.file().name();
    if (const auto foreign = foreign_format_of(source.head()); foreign && foreign->is_binary) {
        throw UsageError(name + ": this is " + std::string(foreign->name) +
                         "; save it as plain text, CSV or TSV");
    }
    TextDecoder decoder(source.head(), name);
    std::string text;
    std::size_t line_length = 0;
    source.read_all([&](std::string_view bytes) {
        const std::string_view decoded = decoder.decode(bytes, false);
        if (decoded.find('\0') != std::string_view::npos)
            throw UsageError(name + ": this is a binary file, not text");
        const std::size_t line_end = decoded.find_last_of("\r\n");
        line_length =
            line_end == std::string_view::npos ? line_length + decoded.size() : decoded.size() - line_end;
        if (line_length > longest_text_line) {
            throw UsageError(name + ": a line is longer than the limit of 16 MiB; is this a sequence file?");
        }
        text += decoded;
    });
    decoder.decode({}, true);
    normalise(text);
    return text;
}

}  // namespace zedmer
