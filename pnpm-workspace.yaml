packages:
  - packages/*
  - playground
  - test
