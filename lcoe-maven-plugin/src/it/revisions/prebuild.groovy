[['init'], ['add', 'src'], ['commit', '-m', 'First']].each {
    def git = ['git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false']
    assert (git + it).execute(null as List, basedir).waitFor() == 0
}
def model = new File(basedir, 'src/main/lcoe/b.lcoe')
model.text = model.text.replace('151.85', '200')
true
