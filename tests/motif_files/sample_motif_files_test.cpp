#include <map>

#include "motif_files/parsed_motifs.hpp"
#include "support/shared_data.hpp"

namespace zedmer::testing {
namespace {

TEST_F(SampleFiles, MotifFilesLoad) {
    struct Expected {
        const char* file;
        std::size_t count;
        const char* first;
    };
    for (const Expected& expected : std::initializer_list<Expected>{
             {"biopython_Arnt.sites", 20, "MA0004=CACGTGATGTCCTC"},
             {"biopython_MA0056.1.transfac", 1, "MA0056.1_MZF1/6"},
             {"biopython_REB1.pfm", 1, "biopython_REB1/9"},
             {"biopython_SRF.pfm", 1, "biopython_SRF/12"},
             {"biopython_clusterbuster.pfm", 3, "MA0004.1/6"},
             {"biopython_fourcolumns.pfm", 8, "biopython_fourcolumns_1/8"},
             {"biopython_fourrows.pfm", 9, "biopython_fourrows_1/6"},
             {"biopython_meme.out", 1, "1/10"},
             {"biopython_minimal_test.meme", 3, "KRP/19"},
             {"biopython_minimal_test_rna.meme", 3, "KRP_fake_RNA/19"},
             {"biopython_transfac.dat", 2, "motif1/12"},
             {"lightmotif_DNA.meme", 2, "crp/19"},
             {"lightmotif_DREME.meme", 16, "CCMCRCCC_DREME-1/8"},
             {"lightmotif_Gal4.uniprobe", 1, "Gal4-primary/19"},
             {"lightmotif_M00005.transfac", 1, "M00005_V$AP4_01/18"},
             {"lightmotif_MA0001.2.transfac", 1, "MA0001.2_AGL3/18"},
             {"lightmotif_MA0001.3.pfm", 1, "MA0001.3_AGL3/10"},
             {"lightmotif_MA0017.3.pfm", 1, "MA0017.3_NR2F1/12"},
             {"lightmotif_MEME.meme", 3, "TACTGTATATAHAHMCAG_MEME-1/18"},
             {"lightmotif_MX000001.transfac", 1, "prodoric_MX000001/15"},
             {"lightmotif_STREME.meme", 7, "1-RGCCACACCCWNNBY_STREME-1/15"},
             {"lightmotif_prodoric.transfac", 342, "MX000001/15"},
             {"universalmotif_cisbp.txt", 2, "M2364_1.02_ANT/21"},
             {"universalmotif_dreme.txt", 3, "DGCARC_DREME-1/6"},
             {"universalmotif_homer.txt", 5, "motif1/10"},
             {"universalmotif_jaspar.txt", 5, "motif1/10"},
             {"universalmotif_meme_full.txt", 3, "1_MEME/15"},
             {"universalmotif_meme_minimal.txt", 5, "motif1/10"},
             {"universalmotif_transfac.txt", 5, "motif1/10"},
             {"universalmotif_uniprobe_minimal.txt", 2, "Arid3a_primary/17"},
             {"../fimo/prodoric_mx000001_meme.txt", 1, "MX000001_MexR/15"},
         }) {
        SCOPED_TRACE(expected.file);
        ParsedMotifs parsed = parse_motifs(read_bytes(samples / "motifs" / expected.file), expected.file);
        EXPECT_EQ(parsed.motifs.size(), expected.count);
        parsed.motifs.resize(1);
        EXPECT_EQ(parsed.summary(), expected.first);
    }
}

TEST_F(SampleFiles, UnusableMotifFilesGetTheirCause) {
    expect_motifs_refused(read_bytes(samples / "motifs/universalmotif_hocomoco.txt"), 2, "log-odds");
    expect_motifs_refused(read_bytes(samples / "motifs/universalmotif_meme_custom_alph.txt"), 26,
                          "is custom");
}

TEST_F(SampleFiles, JasparIsTheSameInEveryFormat) {
    const auto load = [&](const std::string& extension) {
        const auto parsed =
            parse_motifs(read_bytes(samples / ("jaspar/JASPAR2024_CORE_vertebrates_nr." + extension)));
        EXPECT_THAT(parsed.warnings, ::testing::IsEmpty());
        std::map<std::string, std::vector<MatrixColumn>> columns;
        for (const Motif& motif : parsed.motifs) columns[motif.name] = motif.matrix->columns;
        EXPECT_EQ(columns.size(), 879U);
        return columns;
    };
    const auto reference = load("jaspar");
    for (const char* extension : {"meme", "transfac"}) {
        for (const auto& [name, columns] : load(extension)) {
            SCOPED_TRACE(name + " in " + extension);
            const std::vector<MatrixColumn>& expected = reference.at(name);
            ASSERT_EQ(columns.size(), expected.size());
            for (std::size_t i = 0; i < columns.size(); ++i) {
                // Rounding moves a count by up to 0.5 and a sum by up to 2; MEME has six decimals.
                const double slack = 2.5 / expected[i].sites + 1e-6;
                EXPECT_THAT(columns[i].probabilities,
                            ::testing::Pointwise(::testing::DoubleNear(slack), expected[i].probabilities));
            }
        }
    }
}

}  // namespace
}  // namespace zedmer::testing
