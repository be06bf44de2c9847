import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert !runs.log(1).contains('threadSafe') && !runs.log(1).contains('thread-safe')
['one', 'two', 'three', 'four'].eachWithIndex { name, index ->
    def own = "$name/target/lcoe/${name}.json"
    assert Math.abs(runs.json(own).items.lcoe.value - (50 + 101.852209 * (index + 1))) < 1e-5
    assert runs.text("together/${name}.json") == runs.text(own)
    assert runs.text('target/lcoe/summary.md').contains("## $name")
    assert runs.text('together/index.html').contains("${name}.html")
}

assert runs.log(3).count('1 Estimate') == 1
assert runs.files('single').contains('two.json')
