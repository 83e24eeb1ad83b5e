packages:
  - packages/*
  - apps/*
  - tests
  - tests/oldest
  - tests/secrets
  - bench

# Lets the demo name plain version ranges, so that a copy of it installs outside this repository.
linkWorkspacePackages: true

allowBuilds:
  # These work without their install scripts.
  "@apollo/protobufjs": false
  "@nestjs/core": false
  "@parcel/watcher": false
  aws-sdk: false
  better-sqlite3: false
  esbuild: false
  msgpackr-extract: false
  node-cron: false
  protobufjs: false
