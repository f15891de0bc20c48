#include "motif_files/parsed_motifs.hpp"

namespace zedmer::testing {
namespace {

TEST(PatternFasta, JoinsWrappedLinesAndNamesByTheFirstWord) {
    expect_motifs("; note\n> a first\nac\n\nGT\n>a\nN{2,\n3}T\n>\nGG", "a=ACGT a=N{2,3}T GG=GG");
    expect_motifs_and_warning("Our sites\n>a\nACGT\n", "a=ACGT", 1, "title");
}

TEST(PatternFasta, NamesTheLineOfAFault) {
    expect_motifs_refused(">a\nACGT\nAJ\n", 3, "'J'");
    expect_motifs_refused(">a\nACGT\n>b\n>c\nGG\n", 3, "nothing follows '>b'");
    expect_motifs_refused("ACJT\n>a\nGG\n", 1, "above the first '>'");
}

TEST(PatternList, ReadsPatternsAsTyped) {
    expect_motifs("# sites\nacgt\n\nAN{1, 2}T # gap, short\nG^AATTC",
                  "ACGT=ACGT AN{1,2}T=AN{1,2}T GAATTC=GAATTC");
    expect_motifs("ACG TAC GT\n5'- GGA TCC -3'\nRRR CWW GYY Y\n",
                  "ACGTACGT=ACGTACGT GGATCC=GGATCC RRRCWWGYYY=RRRCWWGYYY");
    expect_motifs("TTGACA N{15,19} TATAAT\n", "TTGACAN{15,19}TATAAT=TTGACAN{15,19}TATAAT");
    expect_motifs("TAG\nTAA\n", "TAG=TAG TAA=TAA");
    expect_motifs("tag\ntaa\n", "TAG=TAG TAA=TAA");
}

TEST(PatternList, SkipsATitleWithAWarning) {
    for (const std::string title :
         {"My primers for March", "A list of sites", "Primers, May 2024", "Human", "DNA", "tag"}) {
        expect_motifs_and_warning(title + "\nACGT\nGGCC\n", "ACGT=ACGT GGCC=GGCC", 1,
                                  "skipped '" + title + "'");
    }
}

TEST(PatternList, NeverTakesAMistypedPatternForATitleOrName) {
    for (const std::string slip :
         {"ACJT", "acjt", "AXXT", "RYJWS", "GAATTC1", "GAA-TTC", "ACG TJC", "ACG TAC GJ"}) {
        expect_motifs_refused(slip + "\nGGCC\n", 1, "not an IUPAC letter");
    }
    expect_motifs_refused("GGCC\n\nlist\n", 3, "not an IUPAC letter");
}

TEST(PatternTable, ReadsEverySeparatorInEitherOrder) {
    const auto row = [](std::string first, char separator, const char* second) {
        return first.append(1, separator).append(second).append("\n");
    };
    for (const char s : {'\t', ',', ';', ' '}) {
        const std::string body = row("our site", s, "acg tac") + row("GATA", s, "WGATAN{1,2}R");
        const std::string swapped = row("acg tac", s, "our site") + row("WGATAN{1,2}R", s, "GATA");
        for (const std::string& text :
             {body, swapped, row("name", s, "sequence") + body, row("DNA", s, "ID") + swapped}) {
            expect_motifs(text, "our_site=ACGTAC GATA=WGATAN{1,2}R");
        }
    }
}

TEST(PatternTable, ReadsASpreadsheet) {
    expect_motifs_and_warning(
        "sep=;\nOrder 12;;\n;;\nName;Sequence (5'-3');Tm\n\"a;b\";acg tac;55,2\n;;\nc;GGCC;60\n",
        "a;b=ACGTAC c=GGCC", 2, "title");
    expect_motifs("1,primer #1,ACGT,55.1\n2,,GGCC,60\n", "primer_#1=ACGT GGCC=GGCC");
    expect_motifs("\"name\",\"seq\"\n\"1\",\"a\",\"ACGT\"\n", "a=ACGT");
    expect_motifs("Sequence,Tm,GC,Strand\nACGT,55,50,+\n", "ACGT=ACGT");
    expect_motifs("p1 ACGT 55.2 good\np2 GGCC 60 bad\n", "p1=ACGT p2=GGCC");
}

TEST(PatternTable, TellsNamesAndHeadersThatAreIupacFromPatterns) {
    expect_motifs("SRY\tAACAAT\n", "SRY=AACAAT");
    expect_motifs("name\ttag\nx\tACGT\n", "x=ACGT");
    expect_motifs("site\tTAG\nx\tTAA\n", "site=TAG x=TAA");
    expect_motifs("DNA,ACGT\nRNA,GGCC\n", "DNA=ACGT RNA=GGCC");
    expect_motifs("#name\tsequence\nGATA\tTATA\n", "GATA=TATA");
    expect_motifs("Gene,Primer\nGATA,TATA\n", "GATA=TATA");
    expect_motifs("GAATTC,GAATTC\n", "GAATTC=GAATTC");
    expect_motifs("primer A ACGTACGT\nprimer R GGCCGGCC\n", "primer_A=ACGTACGT primer_R=GGCCGGCC");
}

TEST(PatternTable, WarnsOfAGuess) {
    expect_motifs_and_warning("GATA,WGATAR\n", "GATA=WGATAR", 1, "took 'WGATAR' for the pattern");
    expect_motifs_and_warning("acg tac my site\n", "site=ACGTACMY", 1, "took 'my' for part of the pattern");
    expect_motifs_and_warning("SRY AAC AAT\n", "SRY=AACAAT", 1, "took 'SRY' for a name");
    expect_motifs_and_warning("Eco\tGAATTC\nGATA\n", "Eco=GAATTC GATA=GATA", 2, "without a name");
}

TEST(PatternTable, LosesNoRowSilently) {
    expect_motifs_refused("BsaI,GGTCTC(1/5)\nMnlI,CCTC(7/6)\nEcoRI,G^AATTC\n", 1, "'('");
    expect_motifs_refused("(CA)n\nGGCC\n", 1, "'('");
    expect_motifs_and_warning("name,sequence\n#1,ACGTAC\nx,ACCCGT\n", "x=ACCCGT", 2, "as a comment");
    expect_motifs_and_warning("a,ACGTAC\nb,NA\n", "a=ACGTAC b=NA", 2, "missing value");
    expect_motifs_and_warning("GAATTC GGATCC AAGCTT\n", "GAATTCGGATCCAAGCTT=GAATTCGGATCCAAGCTT", 1,
                              "for one pattern");
}

TEST(PatternTable, FindsTheNamesOfOrderSheetsAndOfTypedPatterns) {
    expect_motifs("Plate Name,Well Position,Sequence Name,Sequence\nP1,A1,f1,ACGTAAGG\n", "f1=ACGTAAGG");
    expect_motifs("#name\tsequence\tpam\ng1\tACGTAAGG\tAGG\n", "g1=ACGTAAGG");
    expect_motifs("EcoRI=GAATTC\nGGATCC\n", "EcoRI=GAATTC GGATCC=GGATCC");
}

TEST(PatternTable, RefusesWhatIsAmbiguous) {
    expect_motifs_refused("name,fwd,rev\np,ACGTACGT,GGCCGGCC\n", 2, "could be the pattern");
    expect_motifs_refused("p ACGTACGTAC GGCCGGCCAA\n", 1, "could be the pattern");
    expect_motifs_refused("ACGT,GGCC,TTAA\n", 1, "could be the pattern");
    expect_motifs_refused("p1 GAATT C\n", 1, "unclear whether 'C'");
    expect_motifs_refused("foo,bar\nx,ACGT\n", 1, "could be a title");
    expect_motifs_refused("TATA box motifs\nACGT\nGGCC\n", 1, "could be a title");
}

TEST(PatternTable, NeverSearchesANameInPlaceOfABadPattern) {
    expect_motifs_refused("GATA\tAACJAT\n", 1, "'J'");
    expect_motifs_refused("SRY\tAACAAT\nMYB\tfoo\n", 2, "'FOO'");
    expect_motifs_refused("SRY,/5Phos/ACGTACGTACGT\n", 1, "'/'");
    expect_motifs_refused("Eco\tGAATTC\nSRY\t\n", 2, "no pattern");
    expect_motifs_refused("a,ACGT\nb GGCC\n", 2, "no pattern");
    expect_motifs_refused("name,sequence\nSRY,\nx,ACGT\n", 2, "no pattern");
    expect_motifs_refused("a,ACGT\n\"b,GGCC\n", 2, "never closed");
}

TEST(PatternTable, ReadsRowsPastThoseItJudgesBy) {
    const std::string rows = repeat_text("p,ACGT\n", 999);
    const ParsedMotifs parsed = parse_motifs(rows + "last,GG");
    ASSERT_EQ(parsed.motifs.size(), 1000U);
    EXPECT_EQ(parsed.motifs.back().name, "last");
    expect_motifs_refused(rows + "last,GJ", 1000, "'J'");
}

TEST(MotifFile, RefusesAFileWithoutMotifs) {
    expect_motifs_refused("", 1, "no motifs");
    expect_motifs_refused("# nothing\n;;\n", 1, "no motifs");
    expect_motifs_refused("name,sequence\n", 1, "no pattern");
    expect_motifs_refused("MEME version 4\n", 1, "no motifs");
}

TEST(MotifFile, NamesAForeignFormat) {
    expect_motifs_refused(std::string_view("PK\3\4\0", 5), 1, "binary");
    expect_motifs_refused("<?xml version='1.0'?>\n", 1, "XML");
    expect_motifs_refused("@r\nACGT\n+\nIIII\n", 1, "FASTQ");
}

TEST(MotifFile, KeepsToTheLimits) {
    const std::string longest = ">chr\n" + repeat_text("ACGTACGTAC\n", 10'000);
    EXPECT_EQ(parse_motifs(longest).motifs.at(0).pattern.size(), max_pattern_span);
    expect_motifs_refused(longest + "A", 1, "100,000 bases");
    expect_motifs_refused(std::string(1'000'000, 'A'), 1, "100,000 bases");
    expect_motifs_refused(repeat_text("A\n", max_motif_count + 1), max_motif_count + 1, "10 million");
}

}  // namespace
}  // namespace zedmer::testing
