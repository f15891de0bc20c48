#include "io/foreign_format.hpp"

#include <array>

#include "io/codec.hpp"

namespace zedmer {
namespace {

struct Signature {
    std::size_t offset;
    std::string_view bytes;
    ForeignFormat format;
};

constexpr std::string_view by_samtools = "convert it with 'samtools fasta FILE | zedmer ...'";
constexpr std::string_view by_seqret = "convert it to FASTA, for example with EMBOSS seqret";

constexpr std::array<Signature, 14> signatures{{
    {0, "BAM\1", {"a BAM file", by_samtools, true}},
    {0, "CRAM\2", {"a CRAM file", by_samtools, true}},
    {0, "CRAM\3", {"a CRAM file", by_samtools, true}},
    {0, "@HD\tVN:", {"a SAM file", by_samtools, false}},
    {0, "@SQ\tSN:", {"a SAM file", by_samtools, false}},
    {0, "LOCUS  ", {"a GenBank file", by_seqret, false}},
    {0, "ID   ", {"an EMBL file", by_seqret, false}},
    {0, "##fileformat=VCF", {"a VCF file", "make sequences of it with 'bcftools consensus'", false}},
    {0,
     "PK\3\4",
     {"a zip archive (or an Office document)", "unpack it, or use 'unzip -p FILE | zedmer ...'", true}},
    {257, "ustar", {"a tar archive", "unpack it, or use 'tar -xOf FILE | zedmer ...'", true}},
    {0, "\xd0\xcf\x11\xe0", {"an Office document", "save it as plain text", true}},
    {0, "{\\rtf", {"a rich-text (RTF) document", "save it as plain text", true}},
    {0, "<!DOCTYPE", {"a web page", "the download may have failed", false}},
    {0, "NCBI.sra", {"an SRA archive", "convert it with fasterq-dump", true}},
}};

}  // namespace

std::optional<ForeignFormat> foreign_format_of(std::string_view head) {
    if (codec_starting(head) != nullptr) return ForeignFormat{"compressed twice", "decompress it once", true};
    for (const Signature& signature : signatures) {
        const bool is_header_text = signature.offset > 0 && head.find('\0') == std::string_view::npos;
        if (!is_header_text && head.size() > signature.offset &&
            head.substr(signature.offset).starts_with(signature.bytes)) {
            return signature.format;
        }
    }
    return std::nullopt;
}

}  // namespace zedmer
