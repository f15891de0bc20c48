#include "cli/commands.hpp"

#include <fcntl.h>
#include <htslib/hts_log.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

#include "cli/help.hpp"
#include "output/pending_file.hpp"
#include "support/text.hpp"
#include "zedmer/z.hpp"

namespace zedmer {
namespace {

enum ExitStatus { success = 0, io_failed = 1, wrong_usage = 2, reader_gone = 128 + SIGPIPE };

// A file opened later would take a closed one's number, and get its messages. Input and output are opened
// the wrong way round, so that using them still fails.
void occupy_standard_descriptors() {
    for (const int number : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (::fcntl(number, F_GETFD) < 0) ::open("/dev/null", number == STDOUT_FILENO ? O_RDONLY : O_WRONLY);
    }
}

ExitStatus print_out(std::string_view text) {
    PendingFile output("-");
    output.write(text);
    output.publish();
    return success;
}

void run_zarray_command(const Arguments& arguments) {
    if (arguments.operands().size() != 1)
        throw UsageError("zarray takes one TEXT; put it in quotes if it has blanks");
    const std::string& text = arguments.operands().front();
    const auto pattern = arguments.text("pattern");
    if (pattern == "") throw UsageError("--pattern is empty; give the text to look for");
    std::vector<std::string> numbers;
    for (const std::size_t number : pattern ? z_search(text, *pattern) : z_array(text))
        numbers.push_back(std::to_string(number));
    print_out(join(numbers, " ") + '\n');
}

bool would_read_a_terminal(const Arguments& arguments) {
    const std::vector<std::string>& files = arguments.operands();
    return (files.empty() || std::find(files.begin(), files.end(), "-") != files.end()) &&
           ::isatty(STDIN_FILENO) != 0;
}

ExitStatus dispatch(const std::vector<std::string>& words, Console& console) {
    if (words.empty()) {
        console.print(general_help());
        return wrong_usage;
    }
    if (words[0] == "--version") return print_out(version_text());
    if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
        return print_out(words.size() > 1 ? command_help(command_named(words[1])) : general_help());
    }
    const Arguments arguments(command_named(words[0]), {words.begin() + 1, words.end()});
    if (arguments.has("help")) return print_out(command_help(arguments.command()));
    if (arguments.has("version")) return print_out(version_text());
    console.set_quiet(arguments.has("quiet"));
    switch (arguments.command().bit) {
        case scan_bit:
        case count_bit:
            if (would_read_a_terminal(arguments)) {
                console.print(command_help(arguments.command()) + '\n');
                throw UsageError("no input; name a sequence file, or pipe one in");
            }
            run_search_command(arguments, console);
            break;
        case motifs_bit:
            run_motifs_command(arguments, console);
            break;
        case report_bit:
            run_report_command(arguments, console);
            break;
        case zarray_bit:
            run_zarray_command(arguments);
            break;
    }
    return success;
}

}  // namespace

int run_command_line(const std::vector<std::string>& words) {
    occupy_standard_descriptors();
    hts_set_log_level(HTS_LOG_OFF);  // Its failures are reported in zedmer's own words.
    std::signal(SIGXFSZ, SIG_IGN);   // A file size limit then fails like a full disk.
    Console console;
    try {
        return dispatch(words, console);
    } catch (const ReaderGone&) {
        return reader_gone;
    } catch (const UsageError& error) {
        console.error(error.what());
        return wrong_usage;
    } catch (const std::bad_alloc&) {
        console.error("out of memory; allow the job more, or use fewer motifs or threads");
    } catch (const std::exception& error) {
        console.error(error.what());
    }
    return io_failed;
}

}  // namespace zedmer
