import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
def files = runs.files('plain')
assert files.contains('INITIAL.json')
assert runs.text('plain/TEST-lcoe.xml').contains('mod\u00e8les f\u00fcr \u0130zmir/INITIAL.lcoe')
def figures = { run -> runs.log(run).readLines().findAll { it.contains('/MWh') } }
assert !figures(1).isEmpty()
['turkish', 'german'].eachWithIndex { folder, index ->
    assert runs.files(folder) == files
    files.each { assert runs.text("$folder/$it") == runs.text("plain/$it") }
    assert figures(index + 2) == figures(1)
}
true
