import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert runs.log(1).contains('b.html')
assert runs.log(2).contains('Skipped, because lcoe.skip is set')
assert runs.files('target/lcoe') == []
