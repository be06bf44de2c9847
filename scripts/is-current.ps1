# For lcoe.cmd and studio.cmd: exits with 0 if the first path exists, and no source under the others is newer.
$built, $sources = $args
if (-not (Test-Path -LiteralPath $built)) { exit 1 }
$time = (Get-Item -LiteralPath $built).LastWriteTimeUtc

function Test-Newer($item) {
  if (-not $item.PSIsContainer) { return $item.LastWriteTimeUtc -gt $time }
  if ($item.Name -in 'target', 'lib', 'test') { return $false }
  foreach ($child in Get-ChildItem -LiteralPath $item.FullName) {
    if (Test-Newer $child) { return $true }
  }
  return $false
}

foreach ($source in $sources) {
  if (Test-Newer (Get-Item -LiteralPath $source)) { exit 1 }
}
exit 0
