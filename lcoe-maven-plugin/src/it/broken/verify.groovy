import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert runs.log(1).contains('units.html')
def log = runs.log(2)
assert log =~ /units.lcoe:4:\d+: error\[unit-mismatch]/
assert log.contains('names.lcoe:4:9: error[unknown-name]')
assert log.contains('names.lcoe:8:8: error[unknown-name]')
assert log.contains('4 | capex = plant')
assert log.contains('|         ^^^^^')
assert log =~ /twin1.lcoe:1:\d+: error\[duplicate]/
assert log.contains('5 errors in 4 files')
assert !log.contains('\tat ') && !log.contains('org.lcoe.dsl')
assert runs.files('target/lcoe') == ['TEST-lcoe.xml', 'lcoe.sarif', 'sound.html', 'sound.json', 'summary.md']

assert runs.log(3).contains('Nothing was accepted')
assert runs.files('src/main/lcoe').every { it.endsWith('.lcoe') }
