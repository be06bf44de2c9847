import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert runs.log(1).contains('Wrote pom.xml')
assert runs.json('target/lcoe/first.json').passed
assert !runs.log(2).contains('warning[')
assert runs.log(3).contains('src/main/lcoe/first.lcoe exists, and was left as it is')
assert runs.log(4).contains('Wrote src/main/lcoe/first.lcoe') && !runs.log(4).contains('Wrote pom.xml')
assert runs.log(5).contains('Write -Dlcoe.model=outside')
assert runs.files('src/main') == ['lcoe']
