import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert runs.log(1).contains('lcoe:accept')
assert runs.log(2).contains('Accepted b at an LCOE of 151.9 EUR/MWh')
assert runs.log(3).contains('error[bad-accepted]')
assert runs.log(4).contains('the LCOE has not changed')
assert runs.text('merged/b.accepted.json') == runs.text('b.accepted.json')

// 100 kEUR of capex is 10.1852209 EUR/MWh.
def change = runs.json('target/lcoe/b.json').change
def parts = change.parts.collectEntries { [it.path, [it.kind, Math.round(it.effect / 10.1852209 * 1e6) / 1e6]] }
assert parts == ['capex.hull': ['changed', 1], 'capex.cable': ['added', 2], 'capex.crane': ['removed', -1]]
assert runs.log(5) =~ /capex.crane .* -10.19 +removed/
assert runs.text('target/lcoe/summary.md').contains('| +20.37 | +13.4% |')
assert runs.text('target/lcoe/b.html').contains('crane')
