import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
def items = runs.json('target/lcoe/costs.json').items
assert items['capex'].value == 1_250_000.5
assert items['capex.converter.hull'].value == 600_000.25
assert runs.log(1) =~ /\[WARNING] .*row 6/
assert runs.log(2).contains('costs.lcoe exists, and was left as it is')
assert runs.log(3).contains('-Dlcoe.from=costs.xlsx')
assert runs.log(4).contains('ISO 4217')
assert runs.files('src/main/lcoe') == ['costs.lcoe']
