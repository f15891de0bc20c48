#include "cli/main_output.hpp"

#include <unistd.h>

namespace zedmer {

MainOutput::MainOutput(const SearchRequest& request, const MotifSet& motifs, const ScanJob& job,
                       unsigned compressing)
    : stream_(request.output_path, compressing), threads_(job.running.threads) {
    std::string header;
    if (request.counts) {
        CountSettings settings = *request.counts;
        settings.regions = job.regions;
        counts_ = make_count_writer(motifs, std::move(settings), stream_);
        header = counts_->header();
    } else {
        header = rows_.emplace(motifs, *job.reading.kernels, request.rows, stream_).header();
    }
    if (request.index && stream_.file().is_direct())
        throw UsageError("--index needs the output to be a regular file");
    if (request.index) index_.emplace(*request.index, request.shard.number == 1);
    if (request.shard.number == 1) stream_.write(header);
    has_rows_ = request.shard.number == 1 || !request.counts || !request.counts->total;
}

bool MainOutput::is_terminal() {
    return ::isatty(stream_.file().descriptor().get()) != 0;
}

void MainOutput::join(BatchConsumers& consumers) {
    if (index_) consumers.add(*index_);
    consumers.add(counts_ ? static_cast<BatchConsumer&>(*counts_) : *rows_);
}

void MainOutput::seal() {
    if (counts_ && has_rows_) counts_->finish();
    stream_.finish();
    if (index_) index_file_ = index_->build(stream_.file(), threads_);
    stream_.file().seal();
}

void MainOutput::publish() {
    // tabix would answer wrongly from the index of an older file.
    const std::string& path = stream_.file().name();
    if (OutputStream::is_bgzf_name(path) && !stream_.file().is_direct()) TabixIndex::remove_older(path);
    stream_.file().publish();
    if (index_file_) index_file_->publish();
}

}  // namespace zedmer
