import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert runs.log(1).contains('No model found: there is no folder src/main/lcoe')
assert runs.log(2).contains('No model found: shared/prices.lcoe has no model line')
assert runs.log(3).contains('absent.lcoe does not exist')
assert runs.log(4).contains('lcoe.samples is "100.000". Write a whole number')
