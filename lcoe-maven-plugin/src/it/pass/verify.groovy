import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert runs.log(1).contains('151.9 EUR/MWh')
assert !runs.log(1).contains('[WARNING] src')
assert runs.files('target/lcoe') == ['TEST-lcoe.xml', 'b-rates.csv', 'b.html', 'b.json', 'index.html', 'lcoe.sarif',
        'second.html', 'second.json', 'summary.md']
def result = runs.json('target/lcoe/b.json')
assert result.passed
assert Math.abs(result.items.lcoe.value - 151.852209) < 1e-6
assert runs.text('target/lcoe/b-rates.csv').contains('\r\n0,100\r\n8,151.85220')

assert runs.log(2).contains('lcoe.failOnMiss')

assert runs.files('chosen') == ['.lcoe-results', 'b.json', 'b.xlsx', 'second.json', 'second.xlsx']
def simulation = runs.json('chosen/second.json').simulation
assert [simulation.samples, simulation.seed] == [2000, 7]
