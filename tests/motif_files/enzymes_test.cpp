#include "motif_files/enzymes.hpp"

#include <gmock/gmock.h>

#include "support/text.hpp"
#include "zedmer/error.hpp"

namespace zedmer {
namespace {

TEST(Enzymes, AreFoundInAnyCaseAndKeepTheirSpelling) {
    const Motif motif = enzyme_motif("hinfi");
    EXPECT_EQ(motif.name, "HinfI");
    EXPECT_EQ(motif.pattern, "GANTC");
}

TEST(Enzymes, EachHasItsOwnNameAndAValidSite) {
    ASSERT_GT(enzymes().size(), 500U);
    for (const Enzyme& enzyme : enzymes()) {
        const Motif motif = enzyme_motif(to_upper(enzyme.name));
        EXPECT_EQ(motif.name, enzyme.name);
        EXPECT_EQ(motif.pattern, enzyme.site);
    }
}

TEST(Enzymes, AnUnknownNameGetsTheNearest) {
    EXPECT_THAT([] { enzyme_motif("EcoR1"); },
                ::testing::ThrowsMessage<UsageError>(::testing::HasSubstr("nearest: EcoRI")));
}

}  // namespace
}  // namespace zedmer
