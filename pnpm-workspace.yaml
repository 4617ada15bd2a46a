packages:
  - apps/*
  - packages/*
  - e2e

catalog:
  zod: ^4.6.7
  temporal-polyfill: ^1.0.9
  re2js: ^2.10.0

onlyBuiltDependencies:
  - esbuild

# These ship their binaries in npm packages. Prisma's scripts would download an engine we do not use.
ignoredBuiltDependencies:
  - "@prisma/engines"
  - prisma
  - lmdb
  - msgpackr-extract
  - sharp
