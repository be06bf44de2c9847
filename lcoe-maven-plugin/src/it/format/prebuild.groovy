// Written here, because a checkout would change its line ends.
new File(basedir, 'src/main/lcoe/untidy.lcoe').setText('// Gr\u00f6\u00dfe\r\nparam   hull=410 t\r\n', 'windows-1252')
new File(basedir, 'broken.lcoe').text = 'capex   {\n'
true
