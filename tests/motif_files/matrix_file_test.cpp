#include "motif_files/parsed_motifs.hpp"

namespace zedmer::testing {
namespace {

Matrix first_matrix_of(std::string_view text) {
    const Motif motif = parse_motifs(text).motifs.at(0);
    if (!motif.matrix) throw std::runtime_error("read as the pattern " + motif.pattern);
    return *motif.matrix;
}

std::string meme_file(const std::string& rest) {
    return "MEME version 5\nMOTIF m\nletter-probability matrix:" + rest;
}

TEST(MatrixFile, EveryLayoutGivesTheSameCounts) {
    for (const char* text : {
             ">m\nA [ 1 8 ]\nC [ 2 0 ]\nG [ 3 4 ]\nT [ 4 4 ]\n",
             "1 8\n2 0\n3 4\n4 4",
             "u | 4 4\ng | 3 4\na | 1 8\nc | 2 0\n",
             "base,1,2\nA,1,8\nC,2,0\nG,3,4\nT,4,4\n",
             ",0,1\nA,1,8\nC,2,0\nG,3,4\nT,4,4\n",
             "  [,1] [,2]\nA 1 8\nC 2 0\nG 3 4\nT 4 4\n",
             ">m\n# note\n1\t2\t3\t4\n\n8.0\t0\t4\t4e0\n",
             "A,C,G,T,Pos\n1,2,3,4,1\n8,0,4,4,2\n",
             "T A G C\n4 1 3 2\n4 8 4 0\n",
             "Pos;A;C;G;T\n1;1;2;3;4\n2;8;0;4;4\n",
             "ID m\nP0 A T G C\n00 1 4 3 2 N\n01 8 4 4 0 -\nXX\n//\n",
         }) {
        SCOPED_TRACE(text);
        const Matrix matrix = first_matrix_of(text);
        ASSERT_EQ(matrix.columns.size(), 2U);
        EXPECT_EQ(matrix.columns[0].probabilities, (PerBase{0.1, 0.2, 0.3, 0.4}));
        EXPECT_EQ(matrix.columns[1].probabilities, (PerBase{0.5, 0, 0.25, 0.25}));
        EXPECT_EQ(matrix.columns[0].sites, 10);
        EXPECT_EQ(matrix.columns[1].sites, 16);
    }
}

TEST(MatrixFile, SitesComeFromCountsOrNsitesOrAreTwenty) {
    const auto sites = [](std::string_view text) { return first_matrix_of(text).columns.at(0).sites; };
    EXPECT_EQ(sites("0.33 0.33 0.33 0\n"), 20);
    EXPECT_EQ(sites("1 0 0 0\n"), 20);
    EXPECT_EQ(sites("1.5 2.25 0 0\n"), 3.75);
    EXPECT_EQ(sites("P0 A C G T\n01 1 0 0 0\n"), 1);
    EXPECT_EQ(sites(meme_file(" w=1 nsites= 7\n1 0 0 0\n")), 7);
    EXPECT_EQ(sites(meme_file(" nsites= 0\n1 0 0 0\n")), 20);
}

TEST(MatrixFile, TakesNamesFromEachFormat) {
    expect_motifs(">MA1.2\tFOX extra\n1 2 3 4\n", "MA1.2_FOX/1");
    expect_motifs(">T\tmy factor\t6.1\t-10\n0 0 0 1\n", "my_factor/1");
    expect_motifs("TF\tT1\nTF Name\tFOX\nGene\tg\nMotif\tM1\nPos\tA\tC\tG\tT\n1\t1\t0\t0\t0\n", "M1_FOX/1");
    expect_motifs("Gene: Fox Motif: AC Enrichment Score: 0.4\nA: 1 0\nC: 0 1\nG: 0 0\nT: 0 0\n", "Fox/2");
    expect_motifs("AC M1\nID V$FOX\nNA Fox\nPO A C G T\n01 1 2 3 4\n//\n", "M1_V$FOX/1");
    expect_motifs("MEME version 3\nMOTIF 1 width = 1\nletter-probability matrix:\n1 0 0 0\n", "1/1");
}

TEST(MatrixFile, NamesAnUnnamedMatrixAfterItsFile) {
    const std::string matrix = "1 8\n2 0\n3 4\n4 4\n";
    EXPECT_EQ(parse_motifs(matrix, "a.b/MA1.2.pfm.gz").summary(), "MA1.2/2");
    EXPECT_EQ(parse_motifs(matrix + "\n" + matrix, "fox.pfm").summary(), "fox_1/2 fox_2/2");
}

TEST(MatrixFile, TellsTheLayoutOfFourByFourFromItsSums) {
    const PerBase first{0.1, 0.2, 0.3, 0.4};
    EXPECT_EQ(first_matrix_of("1 2 3 4\n10 0 0 0\n10 0 0 0\n0 5 5 0\n").columns[0].probabilities, first);
    EXPECT_EQ(first_matrix_of("1 10 10 0\n2 0 0 5\n3 0 0 5\n4 0 0 0\n").columns[0].probabilities, first);
    expect_motifs_refused("0 9 0 0\n0 0 0 9\n9 0 0 0\n0 0 9 0\n", 1, "bases or positions");
}

TEST(MatrixFile, ZerosGiveNoNaN) {
    const std::string text = ">m\n1 2 3 4\n0 0 0 0\n";
    expect_motifs_and_warning(text, "m/2", 3, "only zeros");
    EXPECT_EQ(first_matrix_of(text).columns[1].probabilities, uniform_composition);
    EXPECT_EQ(first_matrix_of(text).columns[1].sites, 0);
    expect_motifs_and_warning(">a\n0 0 0 0\n>b\n1 2 3 4\n", "b/1", 1, "empty");
    expect_motifs_refused(">a\n0 0 0 0\n", 1, "empty");
}

TEST(MatrixFile, RefusesBadShapes) {
    expect_motifs_refused(">m\nA [ 1 2 ]\nC [ 1 ]\nG [ 1 2 ]\nT [ 1 2 ]\n", 3, "ragged");
    expect_motifs_refused(">m\nA [ 1 2 ]\nC [ 1 2 ]\nG [ 1 2 ]\n", 2, "3 rows");
    expect_motifs_refused(">m\nA [ ]\nC [ ]\nG [ ]\nT [ ]\n", 1, "empty");
    expect_motifs_refused(">a\n1 2 3 4\n>b\n", 3, "empty");
    expect_motifs_refused("Pos A C G T\n1 .5 .2 .2\n2 .1 .2 .3\n3 0 0 1\n", 2, "3 numbers after");
    expect_motifs_refused("A 1 2\nC 1 2\nC 1 2\nT 1 2\n", 3, "twice");
    expect_motifs_refused("A 1 2\nC 1 2\nD 1 2\nE 1 2\n", 3, "protein");
    expect_motifs_refused(repeat_text(repeat_text("1 ", 20) + "\n", 6), 1, "protein");
    expect_motifs_refused("P0 A C G T\n01 1 2 3 4\n03 1 2 3 4\n", 3, "lost row");
    expect_motifs_refused("P0 A C G T\n01 1 2 3 4\n//\nP0 A C G T\n01 1 2 3 4\n", 5, "cut");
}

TEST(MatrixFile, RefusesBadNumbers) {
    expect_motifs_refused(">m\n1 2 3 4\n1 -2 3 4\n1 2 3 4\n", 3, "-2 is negative");
    expect_motifs_refused(">m\n1.2 -2 0.3 -1\n-1 -2 1.3 0.4\n", 2, "log-odds");
    expect_motifs_refused(">m\n0.5 0.5 0 0\n0.2 0.1 0.1 0\n", 3, "neither counts nor probabilities");
    expect_motifs_refused(">m\n1 2 3 4\n1 x 3 4\n", 3, "'x'");
    expect_motifs_refused(">m\n1 2 3 4\nNA NA NA NA\n", 3, "'NA'");
    expect_motifs_refused(">m\n0,5\t0,5\t0\t0\n", 2, "with a point");
    expect_motifs_refused(">m\n1e308 1e308 0 0\n", 2, "too large");
}

TEST(MatrixFile, KeepsToTheWidthLimit) {
    expect_motifs(repeat_text("1 2 3 4\n", 1000), "in/1000");
    expect_motifs(repeat_text(repeat_text("2 ", 1000) + "\n", 4), "in/1000");
    expect_motifs_refused(repeat_text("1 2 3 4\n", 1001), 1001, "1,000");
    expect_motifs_refused(repeat_text(repeat_text("2 ", 1001) + "\n", 4), 1, "1,000");
}

TEST(MemeFile, KeepsTheBackgroundAndSkipsLogOdds) {
    const Matrix matrix = first_matrix_of(
        "MEME version 5\nALPHABET \"RNA\" RNA-LIKE\nA\nC\nG\nU \"Uracil\"\nN = ACGU\nEND ALPHABET\n"
        "Background letter frequencies (from x):\nA 0.125 C 0.25\nG 0.125 U 0.5\nMOTIF id alt\n"
        "log-odds matrix: alength= 4 w= 1\n-9 -9 200 -9\nletter-probability matrix: alength= 4 w= 1\n0 0 1 "
        "0\n");
    EXPECT_EQ(matrix.id, "id");
    EXPECT_EQ(matrix.alternate_name, "alt");
    EXPECT_EQ(matrix.background, (PerBase{0.125, 0.25, 0.125, 0.5}));
    ASSERT_EQ(matrix.columns.size(), 1U);
    EXPECT_EQ(matrix.columns[0].probabilities, (PerBase{0, 0, 1, 0}));
    EXPECT_FALSE(first_matrix_of(meme_file("\n1 0 0 0\n")).background);
}

TEST(MemeFile, NamesTheTrueCause) {
    expect_motifs_refused("MEME version 5\nALPHABET= ACDEFGHIKLMNPQRSTVWY\n", 2, "is protein");
    expect_motifs_refused("MEME version 5\nALPHABET \"x\" DNA-LIKE\nA ~ T\nC ~ G\nm ~ 1\n", 2, "is custom");
    expect_motifs_refused(meme_file(" alength= 20 w= 1\n"), 3, "protein");
    expect_motifs_refused(meme_file(" w= 2\n1 0 0 0\n"), 3, "w= 2 but the matrix has 1");
    expect_motifs_refused(meme_file(" w= 1\n1 0 0 0\n1 0 0 0\n"), 3, "w= 1 but the matrix has 2");
    expect_motifs_refused(meme_file("\n1 0 0 0\nMOTIF b\n"), 5, "cut");
    expect_motifs_refused("MEME version 5\nMOTIF m\nlog-odds matrix:\n1 -1 -1 -1\n", 2, "only log-odds");
}

}  // namespace
}  // namespace zedmer::testing
