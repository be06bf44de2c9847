import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert runs.log(1) =~ /\[WARNING] .*b.lcoe:8:\d+: warning\[target-missed]/
assert runs.json('target/lcoe/b.json').passed
assert runs.log(2).contains('1 warning, and lcoe.failOnWarning is set')
