packages:
  - packages/*
  - playground
  - test
  - test/highest-babylon
  - scripts/api
