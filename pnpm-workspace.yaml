packages:
  - packages/*
  - targets/*
  - test/bench

# No dependency needs an install script, and the set-up script does the build itself.
ignoreScripts: true

# Packages name one another by version, so that a plain `npm pack` of each is installable.
linkWorkspacePackages: true
