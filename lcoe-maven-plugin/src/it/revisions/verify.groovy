import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert runs.log(1).contains('has been loosened since HEAD')
assert runs.json('target/lcoe/b.json').against.weakened*.kind == ['loosened']
assert runs.text('target/lcoe/b-history.csv').contains(',First,151.85220')
