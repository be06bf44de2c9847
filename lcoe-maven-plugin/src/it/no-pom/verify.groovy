import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert Math.abs(runs.json('target/lcoe/b.json').items.lcoe.value - 151.852209) < 1e-6
assert !runs.files('.').any { it.contains('$') }
