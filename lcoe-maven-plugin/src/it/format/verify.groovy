import org.lcoe.maven.MavenRuns

def runs = new MavenRuns(basedir)
assert runs.log(1).contains('untidy.lcoe:2') && runs.log(1).contains('mvn lcoe:format')
assert !runs.log(1).contains('/tidy.lcoe')
assert new File(basedir, 'src/main/lcoe/untidy.lcoe').getText('windows-1252') == '// Gr\u00f6\u00dfe\r\nparam hull = 410 t\r\n'
assert runs.log(4).contains('error[syntax]')
assert runs.text('broken.lcoe') == 'capex   {\n'
