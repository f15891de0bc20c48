#include <unistd.h>

#include <cstdlib>

#include "io/fasta_index.hpp"
#include "io/foreign_format.hpp"
#include "io/indexed_reader.hpp"
#include "io/text_reader.hpp"
#include "io/two_bit_reader.hpp"
#include "support/text.hpp"

namespace zedmer {
namespace {

class IndexedFastaReader : public IndexedReader {
public:
    IndexedFastaReader(std::unique_ptr<IndexedFasta> fasta, const ReadSettings& read_settings)
        : IndexedReader(fasta->path(), read_settings), fasta_(std::move(fasta)) {}

private:
    const IndexedFasta::Entry& entry() const { return fasta_->entries()[next_ - 1]; }

    std::optional<Record> next_record() override {
        if (next_ == fasta_->entries().size()) return std::nullopt;
        ++next_;
        return Record{entry().name, entry().length};
    }

    void read_bases(Interval stretch, PackedBases& bases) override {
        const std::uint64_t offset = entry().offset_of(stretch.begin);
        std::string_view text = fasta_->text_at(offset, entry().offset_after(stretch.end) - offset);
        letters_.clear();
        while (!text.empty()) {
            const CopiedLetters copied =
                settings().kernels->copy_fasta_lines(text, letters_.room_for(text.size()));
            letters_.grow(copied.written);
            text.remove_prefix(copied.consumed);
            if (text.empty() || !is_blank(text.front())) break;
            text.remove_prefix(1);
        }
        if (!text.empty() || letters_.size() != stretch.end - stretch.begin) {
            const std::string found =
                text.empty()
                    ? "other lines than its .fai index says"
                    : in_quotes(text.substr(0, 1)) + ", which is not a nucleotide letter (is it protein?)";
            throw IoError(fasta_->path() + ": record " + in_quotes(entry().name) + " has " + found +
                          "; remove the .fai to have the whole file read and checked");
        }
        bases.resize(letters_.size());
        settings().kernels->pack(letters_.data(), bases);
    }

    double share_before(std::uint64_t position) const override {
        const IndexedFasta::Entry& last = fasta_->entries().back();
        return static_cast<double>(entry().offset_after(position)) /
               static_cast<double>(last.offset_after(last.length));
    }

    std::unique_ptr<IndexedFasta> fasta_;
    std::size_t next_ = 0;
    Buffer letters_;
};

class LettersReader : public IndexedReader {
public:
    LettersReader(std::string name, std::string_view letters, const ReadSettings& read_settings)
        : IndexedReader(name, read_settings),
          record_(Record{std::move(name), letters.size()}),
          letters_(letters) {}

private:
    std::optional<Record> next_record() override { return std::exchange(record_, std::nullopt); }

    void read_bases(Interval stretch, PackedBases& bases) override {
        padded_.clear();
        padded_.append(letters_.substr(stretch.begin, stretch.end - stretch.begin));
        bases.resize(padded_.size());
        settings().kernels->pack(padded_.data(), bases);
    }

    double share_before(std::uint64_t position) const override {
        return static_cast<double>(position) / static_cast<double>(letters_.size());
    }

    std::optional<Record> record_;
    std::string_view letters_;
    Buffer padded_;
};

// .2bit is read out of order, so one from a pipe, a URL or a compressed file goes to a nameless file first.
std::shared_ptr<const InputFile> with_random_access(std::unique_ptr<ByteSource> source) {
    const InputFile& file = source->file();
    if (file.size() && !source->is_compressed())
        return {std::shared_ptr<ByteSource>(std::move(source)), &file};
    const char* const folder = std::getenv("TMPDIR");
    std::string path = std::string(folder != nullptr && *folder != '\0' ? folder : "/tmp") + "/zedmer-XXXXXX";
    Descriptor copy(::mkstemp(path.data()));
    const auto fail = [&] {
        throw_system_error(file.name(), "cannot copy the .2bit data to " + path + " (see TMPDIR)");
    };
    if (!copy.is_open() || ::unlink(path.c_str()) != 0) fail();
    source->read_all([&](std::string_view bytes) {
        if (!copy.write_all(bytes)) fail();
    });
    return open_regular_file(std::move(copy), file.name());
}

std::unique_ptr<SequenceReader> reader_of(std::unique_ptr<ByteSource> source, const ReadSettings& settings) {
    if (is_two_bit(source->head()))
        return make_two_bit_reader(with_random_access(std::move(source)), settings);
    if (const auto foreign = foreign_format_of(source->head())) {
        throw IoError(source->file().name() + ": this is " + std::string(foreign->name) +
                      ", not FASTA, FASTQ or .2bit; " + std::string(foreign->way_out));
    }
    return std::make_unique<TextReader>(std::move(source), settings);
}

}  // namespace

std::unique_ptr<SequenceReader> open_sequences(const std::string& path, const ReadSettings& settings) {
    auto source = std::make_unique<ByteSource>(open_input(path, settings.cancelled), settings.block_size,
                                               settings.warn);
    if (settings.wanted && path != "-" && source->file().size() && source->head().starts_with('>')) {
        if (auto fasta = IndexedFasta::open(path, source->is_compressed(), settings.warn)) {
            return std::make_unique<IndexedFastaReader>(std::move(fasta), settings);
        }
    }
    return reader_of(std::move(source), settings);
}

std::unique_ptr<SequenceReader> open_sequences(std::unique_ptr<InputFile> file,
                                               const ReadSettings& settings) {
    return reader_of(std::make_unique<ByteSource>(std::move(file), settings.block_size, settings.warn),
                     settings);
}

std::unique_ptr<SequenceReader> open_letters(std::string name, std::string_view letters,
                                             const ReadSettings& settings) {
    return std::make_unique<LettersReader>(std::move(name), letters, settings);
}

}  // namespace zedmer
