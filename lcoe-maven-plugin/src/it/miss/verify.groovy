import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert runs.log(1) =~ /\[ERROR] src.main.lcoe.b.lcoe:8:\d+: error\[target-missed]/
assert runs.log(1).contains('151.852 EUR/MWh is not <= 151.85 EUR/MWh')
assert runs.log(1).contains('what weighs most: capex')
assert !runs.json('target/lcoe/b.json').passed
assert runs.text('target/lcoe/TEST-lcoe.xml').contains('failures="1"')
assert runs.json('target/lcoe/lcoe.sarif').runs[0].results[0].locations[0].physicalLocation.region.startLine == 8
assert runs.json('target/lcoe/lcoe.sarif').runs[0].tool.driver.rules[0].fullDescription.text.startsWith('A target is missed')

assert runs.log(2).contains('1 target missed. The build goes on')
assert !runs.json('reported/b.json').passed
