packages:
  - packages/*
  - targets/*

# No dependency needs an install script, and the set-up script does the build itself.
ignoreScripts: true
