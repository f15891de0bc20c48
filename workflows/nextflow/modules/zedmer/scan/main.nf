// Users' text as one word of a shell command.
def shellWord(text) {
    return "'" + text.toString().replace("'", "'\\''") + "'"
}

process ZEDMER_SCAN {
    tag "${meta.id}"
    label 'process_low'

    input:
    tuple val(meta), path(sequences, stageAs: 'sequences/*')
    tuple val(meta2), path(motifs, stageAs: 'motifs/*')

    output:
    tuple val(meta), path("*.bed.gz"), emit: bed
    tuple val(meta), path("*.bed.gz.{tbi,csi}"), emit: index, optional: true
    tuple val(meta), path("*.summary.json"), emit: summary
    path "versions.yml", emit: versions

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def prefix = task.ext.prefix ?: "${meta.id}"
    def motif_words = (motifs instanceof List ? motifs : [motifs]).collect { motif -> '--motif-file ' + shellWord(motif) }
    def sequence_words = (sequences instanceof List ? sequences : [sequences]).collect { sequence -> shellWord(sequence) }
    """
    zedmer scan \\
        ${args} \\
        ${motif_words.join(' ')} \\
        --threads ${task.cpus} \\
        --sample=${shellWord(meta.id)} \\
        --summary ./${shellWord(prefix)}.summary.json \\
        --output ./${shellWord(prefix)}.bed.gz \\
        ${sequence_words.join(' ')}

    cat <<-END_VERSIONS > versions.yml
    "${task.process}":
        zedmer: \$(zedmer --version | sed -n '1s/^zedmer //p')
    END_VERSIONS
    """

    stub:
    def args = task.ext.args ?: ''
    def prefix = task.ext.prefix ?: "${meta.id}"
    def touch_index = args.contains('--index') ? "touch ./${shellWord(prefix)}.bed.gz.tbi" : ''
    """
    gzip < /dev/null > ./${shellWord(prefix)}.bed.gz
    touch ./${shellWord(prefix)}.summary.json
    ${touch_index}

    cat <<-END_VERSIONS > versions.yml
    "${task.process}":
        zedmer: \$(zedmer --version | sed -n '1s/^zedmer //p')
    END_VERSIONS
    """
}
