#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "motif_files/motif_file.hpp"

namespace zedmer::testing {

struct ParsedMotifs {
    std::vector<Motif> motifs;
    std::vector<std::string> warnings;

    /// "NAME=PATTERN" for a pattern and "NAME/WIDTH" for a matrix, separated by blanks.
    std::string summary() const {
        std::string text;
        for (const Motif& motif : motifs) {
            text.append(text.empty() ? "" : " ").append(motif.name).append(motif.matrix ? "/" : "=");
            text += motif.matrix ? std::to_string(motif.matrix->columns.size()) : motif.pattern;
        }
        return text;
    }
};

inline ParsedMotifs parse_motifs(std::string_view text, const std::string& file_name = "in.txt") {
    ParsedMotifs parsed;
    parsed.motifs =
        parse_motif_file(text, file_name, [&](const std::string& w) { parsed.warnings.push_back(w); });
    return parsed;
}

inline std::string repeat_text(std::string_view text, std::size_t times) {
    std::string repeated;
    for (std::size_t i = 0; i < times; ++i) repeated += text;
    return repeated;
}

inline auto names_line_and_cause(std::size_t line, const std::string& cause) {
    return ::testing::AllOf(::testing::StartsWith("in.txt: line " + std::to_string(line) + ": "),
                            ::testing::HasSubstr(cause));
}

inline void expect_motifs(std::string_view text, std::string_view summary) {
    SCOPED_TRACE(text.substr(0, 200));
    const ParsedMotifs parsed = parse_motifs(text);
    EXPECT_EQ(parsed.summary(), summary);
    EXPECT_THAT(parsed.warnings, ::testing::IsEmpty());
}

inline void expect_motifs_and_warning(std::string_view text, std::string_view summary, std::size_t line,
                                      const std::string& cause) {
    SCOPED_TRACE(text.substr(0, 200));
    const ParsedMotifs parsed = parse_motifs(text);
    EXPECT_EQ(parsed.summary(), summary);
    EXPECT_THAT(parsed.warnings, ::testing::ElementsAre(names_line_and_cause(line, cause)));
}

inline void expect_motifs_refused(std::string_view text, std::size_t line, const std::string& cause) {
    SCOPED_TRACE(text.substr(0, 200));
    EXPECT_THAT([&] { parse_motifs(text); },
                ::testing::ThrowsMessage<UsageError>(names_line_and_cause(line, cause)));
}

}  // namespace zedmer::testing
