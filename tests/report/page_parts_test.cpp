#include <gmock/gmock.h>

#include "report/logo.hpp"
#include "report/markup.hpp"
#include "report/numbers.hpp"
#include "report/sample.hpp"

namespace zedmer {
namespace {

TEST(ReportMarkup, EscapesAllThatCouldEndTextOrAnAttribute) {
    EXPECT_EQ(html_text("<a b='c'>\"&amp;"), "&lt;a b=&#39;c&#39;&gt;&quot;&amp;amp;");
}

TEST(ReportMarkup, DoesNotFillGapsInsideValues) {
    EXPECT_EQ(filled("[{}|{}]", {"{}", "b"}), "[{}|b]");
}

TEST(ReportNumbers, HaveCommasAndNoExponents) {
    EXPECT_EQ(with_commas(999), "999");
    EXPECT_EQ(with_commas(5'000'000'001), "5,000,000,001");
    EXPECT_EQ(roughly(0), "0");
    EXPECT_EQ(roughly(3e-9), "<0.001");
    EXPECT_EQ(roughly(11.84), "11.8");
    EXPECT_EQ(roughly(999.7), "1,000");
}

TEST(ReportNumbers, NeverRoundAShareToAllOrNone) {
    EXPECT_EQ(as_percentage(999'999, 1'000'000), ">99.9%");
    EXPECT_EQ(as_percentage(1, 1'000'000), "<0.001%");
    EXPECT_EQ(as_percentage(7, 7), "100%");
    EXPECT_EQ(as_percentage(0, 0), "0%");
}

TEST(ReportLogo, GivesLettersTheHeightOfTheirInformation) {
    const auto logo_of = [](std::array<std::uint16_t, 4> column) { return logo_svg({{column}, {}, {}}); };
    // T's outline begins at its top left corner, and the logo is 99 high.
    EXPECT_THAT(logo_of({0, 0, 0, 1000}), ::testing::HasSubstr(R"(class="T" d="M0 0L)"));
    EXPECT_THAT(logo_of({0, 500, 0, 500}), ::testing::HasSubstr(R"(class="T" d="M0 50L)"));
    EXPECT_THAT(logo_of({250, 250, 250, 250}), ::testing::Not(::testing::HasSubstr("<path")));
}

TEST(ReportSamples, GetLabelsThatNoOtherHas) {
    std::vector<std::string> labels{"a", "a #2", "a", "b", "a"};
    make_labels_distinct(labels);
    EXPECT_THAT(labels, ::testing::ElementsAre("a", "a #2", "a #3", "b", "a #4"));
}

}  // namespace
}  // namespace zedmer
