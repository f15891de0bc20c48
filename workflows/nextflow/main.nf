// An example pipeline: one indexed BED and one summary for each sequence file.

include { ZEDMER_SCAN } from './modules/zedmer/scan/main'

workflow {
    def samples = channel.fromPath(params.sequences, checkIfExists: true).map { found -> [[id: found.simpleName], found] }
    def motifs = file(params.motifs, checkIfExists: true)
    ZEDMER_SCAN(samples, channel.value([[id: motifs.simpleName], motifs]))
}
