# Sums JaCoCo's jacoco.csv: the share of lines, branches and methods that the tests reach, and each class they never enter.
BEGIN { FS = "," }
NR > 1 {
  for (column = 6; column <= 13; column++) sum[column] += $column
  if ($5 == 0) unreached = unreached "\n  " $2 "." $3
}
function share(name, missed) {
  return sprintf("%s %.1f%% (%d missed)", name, 100 * sum[missed + 1] / (sum[missed] + sum[missed + 1]), sum[missed])
}
END {
  print "Coverage: " share("lines", 8) ", " share("branches", 6) ", " share("methods", 12)
  if (unreached) print "Classes that no test reaches:" unreached
}
