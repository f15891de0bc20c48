name: zedmer_scan
description: Find patterns, restriction sites and weight matrices in DNA, and write the hits as BED
keywords:
  - motif
  - pattern
  - scan
  - bed
tools:
  - zedmer:
      description: Fast, exact DNA motif scanner
      licence: ["MIT"]
input:
  - - meta:
        type: map
        description: The sample, such as `[ id:'liver' ]`; its id names it in the summary
    - sequences:
        type: file
        description: One or more FASTA, FASTQ or .2bit files, compressed or not
  - - meta2:
        type: map
        description: The motif collection, such as `[ id:'jaspar' ]`
    - motifs:
        type: file
        description: Pattern or matrix files, or `[]` when ext.args has -p or -e
output:
  bed:
    - - meta:
          type: map
          description: The sample
      - "*.bed.gz":
          type: file
          description: The hits, as sorted BED in BGZF
          pattern: "*.bed.gz"
  index:
    - - meta:
          type: map
          description: The sample
      - "*.bed.gz.{tbi,csi}":
          type: file
          description: The tabix index, when ext.args has --index
          pattern: "*.bed.gz.{tbi,csi}"
  summary:
    - - meta:
          type: map
          description: The sample
      - "*.summary.json":
          type: file
          description: The summary of the run, for `zedmer report`
          pattern: "*.summary.json"
  versions:
    - versions.yml:
        type: file
        description: The version of zedmer
        pattern: versions.yml
